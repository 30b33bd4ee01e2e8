package lod

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

const (
	codeBadIdentifier   = "bad-identifier"
	codeBadURI          = "bad-uri"
	codeNotConvertible  = "not-convertible"
	codeOverLimit       = "over-limit"
	codeUnknownRelation = "unknown-relationship"
)

// LinkSubfield is a local subfield that holds a URI, and is read as $1 is.
type LinkSubfield struct {
	// Tag may have an X for any digit.
	Tag  string
	Code rune
}

// ParseLinkSubfield reads the form "260$9".
func ParseLinkSubfield(s string) (LinkSubfield, error) {
	tag, code, _ := strings.Cut(s, "$")
	if runes := []rune(code); len(tag) == 3 && len(runes) == 1 {
		return LinkSubfield{strings.ToUpper(tag), runes[0]}, nil
	}
	return LinkSubfield{}, fmt.Errorf("%q is not a tag and a subfield code, such as '260$9' (quote it, or a shell takes the $ for itself)", s)
}

// String returns the form that [ParseLinkSubfield] reads.
func (l LinkSubfield) String() string { return l.Tag + "$" + string(l.Code) }

// Resolver turns what records hold into IRIs, in the same way for every model.
// It is what a [Converter] of your own needs. The zero value works.
type Resolver struct {
	// Base is the stem of minted IRIs. It overrides the profile's.
	Base string
	// Profile has a library's URI patterns.
	Profile *uri.Profile
	// KeepURIs leaves URIs as they are written instead of making them canonical.
	KeepURIs bool
	// LinkSubfields are read as $1.
	LinkSubfields []LinkSubfield
}

// Validate reports a Base that is not an absolute IRI, and a link subfield that
// lacks its tag or code.
func (r *Resolver) Validate() error {
	for _, l := range r.LinkSubfields {
		if len(l.Tag) != 3 || l.Code == 0 {
			return fmt.Errorf("the link subfield %q needs a tag of three characters and a code", l)
		}
	}
	return r.minter().Validate()
}

func (r *Resolver) minter() uri.Minter { return uri.Minter{Base: r.Base, Profile: r.Profile} }

// Record returns the IRI of the record's entity, or the zero Term for a nil record.
func (r *Resolver) Record(rec *marc.Record) rdf.Term {
	if rec == nil {
		return rdf.Term{}
	}
	return rdf.IRI(r.minter().Record(rec))
}

// FragmentStem returns what goes before a name, such as "Work", to make the IRI
// of something that the record describes: the record's IRI and "#".
func (r *Resolver) FragmentStem(rec *marc.Record) string {
	if rec == nil {
		return ""
	}
	stem := r.minter().Record(rec)
	if strings.Contains(stem, "#") {
		return stem + "-"
	}
	return stem + "#"
}

// Targets is what one field points to.
type Targets struct {
	// Authorities are the IRIs from $0 or UNIMARC's $3, control numbers included.
	Authorities []rdf.Term
	// Things are the IRIs from $1, UNIMARC's $R and $o, and local link subfields.
	Things []rdf.Term
	// Identifiers are the values of those subfields that give no IRI.
	Identifiers []string
}

// Targets resolves the links of f, a field of rec, and tells report, which may
// be nil, of those that it had to repair or could not use.
func (r *Resolver) Targets(rec *marc.Record, f *marc.Field, report func(marc.Problem)) Targets {
	if rec == nil || f == nil {
		return Targets{}
	}
	var t Targets
	var ft format
	linking := withSourceFirst(f)
	for _, s := range ownSubfields(rec, f) {
		local := len(r.LinkSubfields) > 0 && r.isLinkSubfield(f, s.Code)
		if !local && s.Code != '0' && s.Code != '1' && s.Code != '3' && s.Code != 'R' && s.Code != 'o' {
			continue
		}
		if ft.kind == 0 {
			ft = formatOf(rec)
		}
		into := &t.Things
		switch m := ft.meaning(f, s); {
		case local:
		case m == meansAuthority:
			into = &t.Authorities
		case m != meansThing:
			continue
		}
		value := strings.TrimSpace(s.Value)
		switch iri := r.target(rec, linking, s.Code, value, into == &t.Things, report); {
		case iri.IsZero() && value != "":
			t.Identifiers = appendNew(t.Identifiers, value)
		case !iri.IsZero():
			*into = appendNew(*into, iri)
		}
	}
	return t
}

// withSourceFirst spares each link of a long field a search of it for $2.
func withSourceFirst(f *marc.Field) *marc.Field {
	if f == nil || len(f.Subfields) <= fewSubfields {
		return f
	}
	return field.With(f, append([]marc.Subfield{{Code: '2', Value: f.Get('2')}}, f.Subfields...))
}

func appendNew[T comparable](list []T, v T) []T {
	// A few repeats in a field of thousands of links cost less than comparing them all.
	if slices.Contains(list[max(0, len(list)-64):], v) {
		return list
	}
	return append(list, v)
}

func (r *Resolver) isLinkSubfield(f *marc.Field, code rune) bool {
	return slices.ContainsFunc(r.LinkSubfields, func(l LinkSubfield) bool { return l.Code == code && (l.Tag == f.Tag || f.Is(l.Tag)) })
}

func (r *Resolver) target(rec *marc.Record, f *marc.Field, code rune, value string, isThing bool, report func(marc.Problem)) rdf.Term {
	if _, ok := asURI(value); ok || value == "" {
		return r.IRI(f.Tag, value, report)
	}
	var u string
	var err error
	switch {
	case code == 'o':
		u, err = uri.FromControlNumber("(isni)" + strings.TrimPrefix(value, "ISNI"))
	case isThing:
		u, err = uri.FromControlNumber(withISNIPrefix(value))
	default:
		u, err = r.minter().Link(rec, f, value)
	}
	switch {
	case err == nil:
		return rdf.IRI(u)
	case !errors.Is(err, uri.ErrUnknownScheme):
		notify(report, marc.Noted, codeBadIdentifier, f.Tag, "$%c gives no URI: %v", code, err)
	case isThing && (code != '1' || Defined(rec, f, code)):
		notify(report, marc.Noted, codeBadURI, f.Tag, "$%c should hold a URI, but holds %q", code, value)
	}
	return rdf.Term{}
}

// IRI returns the IRI that a subfield holds: trimmed, canonical, and with the
// characters that an IRI cannot have percent-encoded. It is the zero Term if
// the value is no URI. Repairs and damaged URIs are reported under the tag.
func (r *Resolver) IRI(tag, value string, report func(marc.Problem)) rdf.Term {
	u, ok := asURI(value)
	if !ok {
		return rdf.Term{}
	}
	if !r.KeepURIs {
		u = canonical(u)
	}
	iri := rdf.IRI(u)
	switch {
	case iri.IsZero():
		notify(report, marc.Noted, codeBadURI, tag, "%q is not a valid URI", u)
	case iri.Value() != u:
		notify(report, marc.Repaired, codeBadURI, tag, "%q has characters that a URI cannot have; in RDF they are percent-encoded", u)
	}
	return iri
}

func notify(report func(marc.Problem), outcome marc.Outcome, code, tag, format string, args ...any) {
	if report != nil {
		report(marc.Problem{Tag: tag, Code: code, Message: fmt.Sprintf(format, args...), Outcome: outcome})
	}
}

// asURI returns the URI in a subfield, without a prefix such as "(uri)".
// Local numbers often have a colon, so having one is not enough.
func asURI(value string) (string, bool) {
	u := strings.TrimSpace(value)
	if strings.HasPrefix(u, "http://") || strings.HasPrefix(u, "https://") {
		return u, true
	}
	if strings.HasPrefix(u, "(") {
		_, u, _ = strings.Cut(u, ")")
	}
	if u = strings.TrimSpace(u); strings.HasPrefix(u, "<") && strings.HasSuffix(u, ">") {
		u = u[1 : len(u)-1]
	}
	scheme, rest, _ := strings.Cut(u, ":")
	if rest == "" || scheme == "" || strings.TrimLeft(scheme, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ+") != "" {
		return "", false
	}
	switch strings.ToLower(scheme) {
	case "urn", "info", "tag", "mailto", "ark", "doi", "hdl":
		return u, true
	}
	return u, strings.HasPrefix(rest, "//")
}

// canonical also drops the punctuation that a cataloguer put after a URI of a known scheme.
func canonical(u string) string {
	if bare := strings.TrimRight(u, ".,; "); len(bare) < len(u) {
		// A DBpedia name may well end in a full stop.
		if id, ok := uri.Parse(bare); ok && id.Scheme != uri.DBpedia {
			u = bare
		}
	}
	return uri.Canonical(u)
}

// withISNIPrefix rewrites UNIMARC's "ISNI0000…" as a control number.
func withISNIPrefix(value string) string {
	if number, ok := strings.CutPrefix(value, "ISNI"); ok {
		return "(isni)" + number
	}
	return value
}
