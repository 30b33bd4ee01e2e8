package lod

import (
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// Value is the content of a linked-data subfield: an [Authority], [Thing],
// [Source], [Relationship], [Role] or [Designator]. Its type decides its code.
type Value interface {
	fmt.Stringer
	// code is 0 where the format has no such subfield.
	code(ft format, tag string) rune
	// key is the same for two ways of writing one value.
	key() string
}

type (
	// Authority is a $0 (UNIMARC: $3): the URI or control number of an authority record or concept.
	Authority string
	// Thing is a $1 (UNIMARC: $R, or an ISNI in $o): the URI of the person, place or work itself.
	Thing string
	// Source is a $2: the code of the vocabulary from which a heading comes.
	Source string
	// Relationship is a $4: the URI of a property, or a relator code.
	Relationship string
	// Role is a $e ($j in a meeting's name): a relator term, such as "editor".
	Role string
	// Designator is a $i: a relationship in words, such as "Sequel to:".
	Designator string
)

// URI returns the canonical URI, worked out from the control number if need be.
// It reports false for a local number, and for a number that is malformed.
func (a Authority) URI() (string, bool) { return valueURI(string(a)) }

// URI returns the canonical URI, or false if the subfield holds something else.
func (t Thing) URI() (string, bool) { return valueURI(withISNIPrefix(string(t))) }

// URI returns the canonical URI of the property; for a MARC relator code, the relator's.
func (r Relationship) URI() (string, bool) {
	if u, ok := asURI(string(r)); ok {
		return canonical(u), true
	}
	u := codes.Relators.URI(strings.Trim(string(r), " .,"))
	return u, u != ""
}

// String returns the subfield's text.
func (a Authority) String() string { return string(a) }

// String returns the subfield's text.
func (t Thing) String() string { return string(t) }

// String returns the subfield's text.
func (s Source) String() string { return string(s) }

// String returns the subfield's text.
func (r Relationship) String() string { return string(r) }

// String returns the subfield's text.
func (r Role) String() string { return string(r) }

// String returns the subfield's text.
func (d Designator) String() string { return string(d) }

func (a Authority) key() string    { return uriKey(string(a)) }
func (t Thing) key() string        { return uriKey(string(t)) }
func (s Source) key() string       { return wordKey(string(s)) }
func (r Relationship) key() string { return uriKey(string(r)) }
func (r Role) key() string         { return wordKey(string(r)) }
func (d Designator) key() string   { return wordKey(string(d)) }

func (Authority) code(ft format, _ string) rune  { return ft.pick('0', '3') }
func (Thing) code(ft format, _ string) rune      { return ft.pick('1', 'R') }
func (Source) code(format, string) rune          { return '2' }
func (Relationship) code(format, string) rune    { return '4' }
func (Designator) code(ft format, _ string) rune { return ft.pick('i', 0) }

func (Role) code(ft format, tag string) rune {
	if strings.HasSuffix(tag, "11") {
		return ft.pick('j', 0)
	}
	return ft.pick('e', 0)
}

func (ft format) pick(marc21, unimarc rune) rune {
	if ft.unimarc {
		return unimarc
	}
	return marc21
}

func uriKey(s string) string {
	if u, ok := asURI(s); ok {
		return canonical(u)
	}
	return strings.TrimSpace(s)
}

func wordKey(s string) string { return strings.ToLower(strings.Trim(s, " .,:;")) }

func valueURI(s string) (string, bool) {
	if u, ok := asURI(s); ok {
		return canonical(u), true
	}
	u, err := uri.FromControlNumber(s)
	return u, err == nil
}

// ErrUndefined is wrapped by the error for a subfield that a field may not hold.
var ErrUndefined = errors.New("not defined")

// Add appends a value to f, a field of rec, unless the field has it already in
// this or another spelling. It fails if the format does not define the subfield
// there, or if a Thing is no URI; [marc.Field.Add] asks no such questions.
func Add(rec *marc.Record, f *marc.Field, v Value) error {
	switch {
	case rec == nil:
		return errNilRecord
	case f == nil:
		return errors.New("the record has no such field")
	case v == nil:
		return errors.New("the value is nil")
	}
	ft := formatOf(rec)
	code := v.code(ft, ft.tagOf(f))
	if code == 0 || !strings.ContainsRune(ft.definedCodes(f), code) {
		return fmt.Errorf("%T is %w for field %s of a %s record", v, ErrUndefined, f.Tag, ft.kind)
	}
	text := strings.TrimSpace(v.String())
	u, isURI := asURI(text)
	switch _, isThing := v.(Thing); {
	case text == "" || isThing && !isURI:
		return fmt.Errorf("%q cannot stand in %s $%c", text, f.Tag, code)
	case slices.ContainsFunc(f.Subfields, holding(code, v)):
		return nil
	case code == '2' && f.Has('2'):
		return fmt.Errorf("field %s has the source %q already, and $2 does not repeat", f.Tag, f.Get('2'))
	case isURI:
		text = u // the prefix "(uri)" is never written
	}
	f.Add(code, text)
	return nil
}

// Remove takes a value, however it is spelled, out of f, a field of rec. It
// reports whether the value was there.
//
// With a URI go the control numbers and relator codes that stand for it, from which
// an [Enricher] would make it again. Removing a number or a code leaves its URI.
func Remove(rec *marc.Record, f *marc.Field, v Value) bool {
	if rec == nil || f == nil || v == nil {
		return false
	}
	ft := formatOf(rec)
	isValue := holding(v.code(ft, ft.tagOf(f)), v)
	_, isURI := asURI(v.String())
	var kept []marc.Subfield
	for _, s := range f.Subfields {
		if !isValue(s) && (!isURI || !ft.standsFor(rec, f, s, v)) {
			kept = append(kept, s)
		}
	}
	if len(kept) == len(f.Subfields) {
		return false
	}
	f.Subfields = kept
	return true
}

// standsFor reports whether s, a subfield of f, is a number or a code for the URI in v.
func (ft format) standsFor(rec *marc.Record, f *marc.Field, s marc.Subfield, v Value) bool {
	value, meaning := strings.TrimSpace(s.Value), ft.meaning(f, s)
	if _, isURI := asURI(value); isURI || value == "" {
		return false
	}
	switch v.(type) {
	case Relationship:
		u, ok := Relationship(value).URI()
		return ok && meaning == meansRelationship && u == v.key()
	case Authority, Thing:
		if meaning != meansAuthority && meaning != meansThing {
			return false
		}
		u := new(Resolver).target(rec, f, s.Code, value, meaning == meansThing, nil).Value()
		if u == "" || strings.HasPrefix(u, uri.DefaultBase) {
			return meaning == meansAuthority && isMintedFrom(v.key(), value)
		}
		return u == v.key()
	}
	return false
}

// isMintedFrom recognises a library's own URI by its last part, since the base is not known here.
func isMintedFrom(u, number string) bool {
	if _, isKnown := uri.Parse(u); isKnown {
		return false
	}
	if _, bare, hasPrefix := strings.Cut(number, ")"); hasPrefix {
		number = strings.TrimSpace(bare)
	}
	last, err := url.PathUnescape(u[strings.LastIndexAny(u, "/#:=")+1:])
	return err == nil && last != "" && last == number
}

func holding(code rune, v Value) func(marc.Subfield) bool {
	key, keyOf := v.key(), uriKey
	if strings.ContainsRune("2eij", code) {
		keyOf = wordKey
	}
	return func(s marc.Subfield) bool { return s.Code == code && keyOf(s.Value) == key }
}
