package field

import (
	"cmp"

	"github.com/marclod/marclod/marc"
)

// Form is a field in one script. An 880 has the tag of the field that it stands for.
type Form struct {
	*marc.Field
	// Language tags the text of an 880, and is "" for other fields.
	Language string
}

// pairs ties the 880 fields of a record to their partners.
type pairs struct {
	alternates map[*marc.Field][]*marc.Field
	isPaired   map[*marc.Field]bool
	// first finds the field of which a rule has made a copy.
	first map[pairKey]*marc.Field
}

type pairKey struct {
	tag        string
	occurrence int
}

// pairAlternates gives each 880 one partner. Where several fields have the same
// tag and occurrence number, they take the 880s in turn, and the last takes the rest.
func pairAlternates(rec *marc.Record) pairs {
	count := 0
	for i := range rec.Fields {
		if rec.Fields[i].Tag == "880" {
			count++
		}
	}
	if count == 0 {
		return pairs{}
	}
	waiting := make(map[pairKey][]*marc.Field, count)
	for f := range rec.All() {
		if f.Tag == "880" {
			continue
		}
		if link, ok := f.Linkage(); ok && link.Tag == "880" && link.Occurrence != 0 {
			k := pairKey{f.Tag, link.Occurrence}
			waiting[k] = append(waiting[k], f)
		}
	}
	p := pairs{
		alternates: make(map[*marc.Field][]*marc.Field, count),
		isPaired:   make(map[*marc.Field]bool, count),
		first:      make(map[pairKey]*marc.Field, count),
	}
	for k, fields := range waiting {
		p.first[k] = fields[0]
		for _, f := range fields {
			p.alternates[f] = nil
		}
	}
	for alternate := range rec.All("880") {
		link, _ := alternate.Linkage()
		k := pairKey{link.Tag, link.Occurrence}
		partners := waiting[k]
		if len(partners) == 0 {
			continue
		}
		if len(partners) > 1 {
			waiting[k] = partners[1:]
		}
		p.alternates[partners[0]] = append(p.alternates[partners[0]], alternate)
		p.isPaired[alternate] = true
	}
	return p
}

// Alternates returns the 880 fields that give f in other scripts.
func (r *Record) Alternates(f *marc.Field) []*marc.Field {
	if len(r.pairs.first) == 0 {
		return nil
	}
	if alternates, isOwn := r.pairs.alternates[f]; isOwn {
		return alternates
	}
	if link, ok := f.Linkage(); ok && link.Tag == "880" {
		return r.pairs.alternates[r.pairs.first[pairKey{f.Tag, link.Occurrence}]]
	}
	return nil
}

// IsPaired reports whether f is an 880 that has a partner.
func (r *Record) IsPaired(f *marc.Field) bool { return r.pairs.isPaired[f] }

// StandIn returns an 880 under another tag, with its language.
func (r *Record) StandIn(alternate *marc.Field, tag string) Form {
	retagged := *alternate
	retagged.Tag = tag
	return Form{&retagged, r.AlternateLanguage(alternate)}
}

// IsStandIn reports whether f is an 880 under another tag.
func IsStandIn(f *marc.Field) bool {
	if !f.Has('6') {
		return false
	}
	linkage, ok := f.Linkage()
	return ok && linkage.Tag == f.Tag
}

// AlternateLanguage returns the tag for the text of an 880: its script, from $6
// or from the text, and the resource's language only if that is written in it.
// It is "" for text in Latin script that $6 does not mark as such.
func (r *Record) AlternateLanguage(f *marc.Field) string {
	linkage, _ := f.Linkage()
	script := cmp.Or(scriptOfField(f), linkage.Script)
	if script == "" {
		return ""
	}
	switch lang := r.Fixed.LanguageTag(); {
	case lang == "ja" && isWrittenIn(lang, script):
		return "ja-Jpan"
	case lang == "ko" && isWrittenIn(lang, script):
		return "ko-Kore"
	case lang != "" && isWrittenIn(lang, script):
		return lang + "-" + script
	}
	return "und-" + script
}
