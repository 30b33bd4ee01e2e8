package uri

import (
	"cmp"
	"errors"
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/internal/vocab/schemes"
	"github.com/marclod/marclod/marc"
)

// Link returns the URI of the record that a number in f, a $0 or a UNIMARC $3,
// points to. It follows the pattern by which that record gets its own URI.
//
// A known control number is read as by [FromControlNumber]. In an authority
// record, a number with no prefix, or with the record's 003 as prefix, points to
// a record of the same file. In other records such a number needs a rule in the
// profile, unless the record is plainly the BnF's or Sudoc's, or $2 names a scheme
// whose numbers are recognisable.
//
// The error is [ErrUnknownScheme] whenever the number alone cannot tell the URI,
// as in a file whose URIs come from 010 but whose links use 001.
func (m Minter) Link(rec *marc.Record, f *marc.Field, number string) (string, error) {
	if rec == nil {
		return FromControlNumber(number)
	}
	if u := m.linkByFunction(rec, f, number); u != "" {
		return u, nil
	}
	source, id := splitNumber(number)
	if m.followsThesauri(rec) && rec.IsMARC21() {
		if u := cmp.Or(schemes.ThesaurusOf(f.Get('2')), schemes.OwnThesaurus(rec)).URI(id); u != "" {
			return u, nil
		}
	}
	if _, isURI := cutProtocol(id); isURI || id == "" || f == nil ||
		source != "" && !isOneOf(source, strings.TrimSpace(rec.Control("003"))) {
		return FromControlNumber(number)
	}
	kind := rec.Kind()
	sibling := (kind == marc.Authority || kind == marc.Classification && !f.Is("7XX")) && (source != "" || !leavesFile(rec, f))
	known, err := FromControlNumber(number)
	if err == nil && !sibling {
		return known, nil
	}
	if m.Profile != nil && (sibling || kind != marc.Authority) && (err != nil || keepsSameFile(rec, source, id)) {
		target := subject{rec: rec, kind: targetKind(rec, f, id), link: f, source: source, number: id}
		if u, _ := m.byRules(&target); u != "" {
			return u, nil
		}
	}
	if !errors.Is(err, ErrUnknownScheme) {
		return known, err
	}
	if sibling {
		return m.sibling(rec, source, id)
	}
	if p := patternOfSource(strings.TrimSpace(f.Get('2')), id); p != nil && !p.plain && source == "" {
		if u, err := FromIdentifier(f.Get('2'), id); err == nil {
			return u, nil
		}
	}
	if !rec.IsMARC21() {
		return frenchLink(rec, f, id)
	}
	return "", ErrUnknownScheme
}

// leavesFile reports whether a MARC 21 authority field takes its heading from
// another vocabulary.
func leavesFile(rec *marc.Record, f *marc.Field) bool {
	if !rec.IsMARC21() {
		return false
	}
	if source, _, _ := strings.Cut(strings.TrimSpace(f.Get('2')), "/"); source != "" {
		own, _, _ := strings.Cut(strings.TrimSpace(rec.Get("040", 'f')), "/")
		return !isOneOf(source, own)
	}
	return f.Is("7XX") && strings.ContainsRune("012356", f.Ind2)
}

// keepsSameFile reports whether a well-known number belongs to the record's own file.
func keepsSameFile(rec *marc.Record, source, number string) bool {
	if source != "" {
		return true
	}
	target, _ := unmistakable(number)
	own, _ := unmistakable(rec.ID())
	return target.Scheme == own.Scheme
}

// sibling gives a record of the same file a URI like that of rec.
func (m Minter) sibling(rec *marc.Record, source, number string) (string, error) {
	own, _ := m.identify(rec)
	id := rec.ID()
	known, isKnown := Parse(own)
	if isKnown {
		// GND records link by (DE-101) numbers, which pass for GND numbers but are not.
		if p := known.Scheme.pattern(); source == "" && !p.thing && (known.Scheme == BnF || known.Scheme == IDRef || known.ID == id && p.scheme != GND) {
			if target, err := p.id(number); err == nil {
				return cleanIRI(p.stem + target + p.suffix), nil
			}
		}
		return "", ErrUnknownScheme
	}
	if own == "" {
		return m.Stem() + escapeSegment(number), nil
	}
	if head, ok := strings.CutSuffix(own, escapeSegment(id)); ok && id != "" && !scan.IsDigits(head[max(0, len(head)-1):]) {
		return head + escapeSegment(number), nil
	}
	// HUME28807 is …/c28807, so HUME08282 is …/c08282.
	digits := finalDigits(id)
	if target, ok := strings.CutPrefix(number, id[:len(id)-len(digits)]); ok && digits != "" && finalDigits(own) == digits && scan.IsDigits(target) {
		return own[:len(own)-len(digits)] + target, nil
	}
	return "", ErrUnknownScheme
}

// frenchLink reads the bare numbers in records of the BnF and of Sudoc.
func frenchLink(rec *marc.Record, f *marc.Field, number string) (string, error) {
	if len(number) != 8 && len(number) != 9 || targetKind(rec, f, number) != marc.Authority {
		return "", ErrUnknownScheme
	}
	if len(number) == 8 && scan.IsDigits(number) && bnfIdentifier(rec).Scheme == BnF {
		return FromIdentifier("bnf", number)
	}
	if len(number) == 9 && scan.IsDigits(number[:8]) && isSudoc(rec) {
		return FromIdentifier("idref", number)
	}
	return "", ErrUnknownScheme
}

func isSudoc(rec *marc.Record) bool {
	if strings.Contains(rec.Control("003"), "sudoc.fr/") {
		return true
	}
	if _, err := ppnID(rec.ID()); err != nil {
		return false
	}
	for f := range rec.All("801") {
		if isOneOf(strings.TrimSpace(f.Get('b')), "Abes") {
			return true
		}
	}
	return false
}
