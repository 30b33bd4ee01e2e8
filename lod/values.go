package lod

import (
	"errors"
	"fmt"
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
	if f == nil {
		return errors.New("the record has no such field")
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
func Remove(rec *marc.Record, f *marc.Field, v Value) bool {
	if f == nil {
		return false
	}
	ft, before := formatOf(rec), len(f.Subfields)
	f.Subfields = slices.DeleteFunc(f.Subfields, holding(v.code(ft, ft.tagOf(f)), v))
	return len(f.Subfields) < before
}

func holding(code rune, v Value) func(marc.Subfield) bool {
	key, keyOf := v.key(), uriKey
	if strings.ContainsRune("2eij", code) {
		keyOf = wordKey
	}
	return func(s marc.Subfield) bool { return s.Code == code && keyOf(s.Value) == key }
}
