package uri

import (
	"cmp"
	"strings"

	"github.com/marclod/marclod/internal/vocab/schemes"
	"github.com/marclod/marclod/marc"
)

// declared returns the URI that an authority or classification record gives
// itself, or "".
func (m Minter) declared(rec *marc.Record) string {
	if kind := rec.Kind(); kind != marc.Authority && kind != marc.Classification {
		return ""
	}
	agency := strings.TrimSpace(rec.Control("003"))
	if !rec.IsMARC21() {
		if isAbsolute(agency) && (strings.Contains(agency, "://") || strings.HasPrefix(agency, "urn:")) {
			return cleanIRI(Canonical(agency))
		}
		return bnfIdentifier(rec).URI()
	}
	if u, err := FromIdentifier("DLC", rec.Get("010", 'a')); err == nil {
		return u
	}
	if id := gndNumber(rec, agency); id != "" {
		return Identifier{GND, id}.URI()
	}
	if u := m.ownIn024(rec); u != "" {
		return u
	}
	if id, ok := unmistakable(rec.ID()); ok {
		return id.URI()
	}
	if thesaurus := schemes.OwnThesaurus(rec); thesaurus != nil {
		if u := cmp.Or(thesaurus.URI(rec.ID()), thesaurus.URI(rec.Get("016", 'a'))); u != "" {
			return u
		}
	}
	// The 001 of MeSH, IdRef or the BNE, where 003 says that it is one.
	if p := patternOfSource(agency, rec.ID()); p != nil && !p.thing {
		if id, err := p.id(rec.ID()); err == nil {
			return p.stem + id + p.suffix
		}
	}
	return ""
}

// bnfIdentifier returns the ARK of a record that is the BnF's, or the zero value.
func bnfIdentifier(rec *marc.Record) Identifier {
	for _, tag := range [...]string{"003", "009"} {
		if id, ok := Parse(rec.Control(tag)); ok && id.Scheme == BnF {
			return id
		}
	}
	if id, ok := unmistakable(rec.ID()); ok && id.Scheme == BnF {
		return id
	}
	return Identifier{}
}

// gndNumber trusts an 024 only in the GND's own records: elsewhere it names the
// same entity in another file.
func gndNumber(rec *marc.Record, agency string) string {
	for f := range rec.All("035") {
		if id, err := gndID(fieldValue(f, "DE-588")); err == nil {
			return id
		}
	}
	if isOneOf(agency, "DE-101", "DE-588") {
		for f := range rec.All("024") {
			if id, err := gndID(fieldValue(f, "gnd")); err == nil {
				return id
			}
			if id, ok := Parse(f.Get('a')); ok && id.Scheme == GND {
				return id.ID
			}
		}
	}
	return ""
}

// ownIn024 returns an 024 $2 uri if there is a sign that it is the record's own:
// it ends in the record's number, lies under Base or in the vocabulary that 040 $f
// names, or is the one thing that identifies the record.
func (m Minter) ownIn024(rec *marc.Record) string {
	id, candidate, candidates := rec.ID(), "", 0
	for f := range rec.All("024") {
		u := fieldValue(f, "uri")
		if known, _ := Parse(u); !isAbsolute(u) || known.IsThing() {
			continue
		}
		u = cleanIRI(Canonical(u))
		vocabulary, _, _ := strings.Cut(strings.TrimSpace(rec.Get("040", 'f')), "/")
		if endsInNumber(u, id) || m.Base != "" && strings.HasPrefix(u, m.Stem()) ||
			vocabulary != "" && strings.Contains(u, "/"+vocabulary+"/") {
			return u
		}
		candidate, candidates = u, candidates+1
	}
	if id == "" && candidates == 1 {
		return candidate
	}
	return ""
}

func endsInNumber(u, id string) bool {
	if id == "" {
		return false
	}
	if u[strings.LastIndexAny(u, "/#:=")+1:] == escapeSegment(id) {
		return true
	}
	// A short number could agree by chance.
	digits := finalDigits(id)
	return len(digits) >= 3 && strings.TrimLeft(finalDigits(u), "0") == strings.TrimLeft(digits, "0")
}

func finalDigits(s string) string { return s[len(strings.TrimRight(s, "0123456789")):] }
