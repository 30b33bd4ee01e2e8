package lod

import (
	"cmp"
	"context"
	"encoding/json"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// labelChoices is what a profile says of the languages of an authority's labels.
type labelChoices struct {
	Language string            `json:"language"`
	Scripts  map[string]string `json:"scripts"`
}

func labelChoicesOf(p *uri.Profile) labelChoices {
	var c labelChoices
	_ = json.Unmarshal(p.Section("skos"), &c) // package skos reports a faulty section
	return c
}

// matchOwnHeading links an authority record to its equivalent in another vocabulary.
func (e *enrichment) matchOwnHeading(ctx context.Context) {
	main := e.rec.Heading()
	if main == nil || len(main.Tag) != 3 || !e.establishesHeading() {
		return
	}
	h := Heading{Type: e.headingType(main), Own: e.resolver.Record(e.local.source).Value(), Authorities: e.equivalents()}
	if h.Type == "" || h.Type == Subdivision {
		return
	}
	var best Match
	var source *marc.Field
	for _, f := range e.ownLabels(main) {
		if h.Label, h.Language = e.rec.Label(f), ""; h.Label == "" {
			continue
		}
		// A name is the same in any language, but the French "Pain" is not the English one.
		if h.Type == Topic || h.Type == Genre || h.Type == Event {
			h.Language = e.labelLanguage(f)
		}
		m := e.ask(ctx, main.Tag, h)
		if source == nil || m.Outcome == Matched || len(best.Candidates) == 0 && len(m.Candidates) > 0 {
			best, source = m, f
		}
		if m.Outcome == Matched || m.Outcome == Unanswered || m.Outcome == AlreadyLinked && len(m.Candidates) > 0 {
			best = m
			break
		}
	}
	if source == nil {
		return
	}
	if best.Outcome == Matched {
		f := e.linkingEntry(main, source, best.Candidates[0])
		if e.write(ctx, &f, &best); best.Outcome == Matched {
			e.enrichField(&f)
			e.markProvenance(&f)
			e.insertField(f)
		}
	}
	e.Matches = append(e.Matches, best)
}

// establishesHeading is false for deleted and reference records.
func (e *enrichment) establishesHeading() bool {
	a := field.AuthorityOf(e.rec)
	return !a.IsWithdrawn && !a.IsReference && !a.IsNodeLabel && (e.unimarc || !a.IsSubdivision)
}

// equivalents returns the URIs that the record has for its heading in other files.
func (e *enrichment) equivalents() []string {
	var uris []string
	for f := range e.rec.All("7XX", "024", "033", "035", "822") {
		if f.Tag[0] == '7' {
			t := e.resolver.Targets(e.rec, f, nil)
			for _, target := range slices.Concat(t.Authorities, t.Things) {
				uris = appendNew(uris, target.Value())
			}
		} else if u, ok := valueURI(cmp.Or(f.Get('u'), f.Get('a'))); ok {
			uris = appendNew(uris, u)
		}
	}
	// Enrichment puts the record's own URI in 024, and that is no equivalent.
	own := e.resolver.Record(e.local.source).Value()
	return slices.DeleteFunc(uris, func(u string) bool { return u == own })
}

// ownLabels returns the fields to match by: those in English, then the heading.
func (e *enrichment) ownLabels(main *marc.Field) []*marc.Field {
	var fields []*marc.Field
	for f := range e.rec.All(main.Tag, "7"+main.Tag[1:]) {
		parallel := f.Tag == main.Tag || f.Has('7') || f.Has('8') || field.StatedLanguage(e.rec, f) != ""
		if lang, _, _ := strings.Cut(e.labelLanguage(f), "-"); f != main && parallel && lang == "en" {
			fields = append(fields, f)
		}
	}
	return append(fields, main)
}

func (e *enrichment) labelLanguage(f *marc.Field) string {
	usual := cmp.Or(field.CataloguingLanguage(e.rec), e.labels.Language)
	return field.LabelLanguages{Usual: usual, ByScript: e.labels.Scripts}.Of(e.rec, f)
}

// linkingEntry makes the 7XX for a match, as yet without its URIs.
func (e *enrichment) linkingEntry(main, source *marc.Field, c Candidate) marc.Field {
	f := marc.Field{Tag: "7" + main.Tag[1:], Ind1: main.Ind1, Ind2: main.Ind2}
	if c.Label == "" || naco.Key(c.Label) == naco.Key(e.rec.Label(source)) {
		for _, s := range source.Subfields {
			if s.Code >= 'a' && s.Code <= 'z' && (e.unimarc || s.Code != 'w' && s.Code != 'i') {
				f.Subfields = append(f.Subfields, s)
			}
		}
	} else {
		code := 'a'
		for part := range strings.SplitSeq(c.Label, "--") {
			f.Add(code, part)
			code = 'x'
		}
	}
	vocabulary := c.Vocabulary
	if id, ok := uri.Parse(c.URI); ok && vocabulary == "" {
		switch id.Scheme {
		case uri.LCNames:
			vocabulary = "naf"
		case uri.LCSubjects, uri.LCChildrensSubjects, uri.LCGenreForms, uri.MeSH, uri.FAST, uri.GND, uri.AAT:
			vocabulary = string(id.Scheme)
		}
	}
	if !e.unimarc {
		f.Ind2 = field.IndicatorOf(vocabulary)
	}
	if vocabulary != "" && (e.unimarc || f.Ind2 == '7') {
		f.Add('2', vocabulary)
	}
	return f
}
