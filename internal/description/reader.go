package description

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/language"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// Scope says how much of a record a model uses.
type Scope int

// The scopes.
const (
	// Everything reads all that a Description holds.
	Everything Scope = iota
	// Content reads only what belongs to the work and the expression.
	Content
)

type reader struct {
	*Description
	resolver *lod.Resolver
	out      *lod.Output
	report   func(marc.Problem)
	// rec is MARC 21, and original is the record as it came.
	rec, original *marc.Record
	cataloguing   string
	// alternates are the 880 fields that have a partner.
	alternates map[pairing][]form

	uniform, originals []Work
	workLinks          []Related
	transcribedSeries  []Series
	unpublished        []Imprint
}

type pairing struct {
	tag        string
	occurrence int
}

// form is a field in one script. An 880 has the tag of the field that it stands for.
type form struct {
	*marc.Field
	language string
}

// field is a field and its forms in other scripts.
type field struct {
	form
	others []form
}

// Read begins the record in out, and returns its description. It reports
// problems to out, and the tag of each field that it did not read.
func Read(out *lod.Output, resolver *lod.Resolver, model string, rec *marc.Record, scope Scope) (*Description, error) {
	converted, err := resolver.Bibliographic(out, model, rec)
	if err != nil {
		return nil, err
	}
	r := reader{
		Description: &Description{IRI: resolver.Record(rec), ID: rec.ID()},
		resolver:    resolver, out: out, report: out.Report,
		rec: converted, original: rec, cataloguing: language.OfCataloguing(rec),
	}
	out.Begin(model, rec, r.IRI)
	r.readFixed()
	unpaired := r.pairAlternates()
	for i := range converted.Fields {
		f := field{form: form{Field: &converted.Fields[i]}}
		if f.Tag == "880" {
			continue
		}
		if len(r.alternates) > 0 {
			if link, ok := f.Linkage(); ok {
				f.others = r.alternates[pairing{f.Tag, link.Occurrence}]
			}
		}
		if !r.read(f, scope) {
			out.NotConverted(f.Tag)
			for range f.others {
				out.NotConverted("880")
			}
		}
	}
	for _, f := range unpaired {
		if !r.read(field{form: f}, scope) {
			out.NotConverted("880")
		}
	}
	r.settleWork()
	r.settleImprints()
	r.settleSeries()
	return r.Description, nil
}

// pairAlternates files each 880 under its partner, and returns those that have none.
func (r *reader) pairAlternates() (unpaired []form) {
	for f := range r.rec.All("880") {
		link, _ := f.Linkage()
		retagged := marc.Field{Tag: link.Tag, Ind1: f.Ind1, Ind2: f.Ind2, Subfields: slices.Clone(f.Subfields)}
		for i, s := range retagged.Subfields {
			retagged.Subfields[i].Value = strings.Map(dropDirection, s.Value)
		}
		alternate := form{&retagged, language.OfAlternate(r.rec, f)}
		if r.rec.Regular(f) == nil {
			unpaired = append(unpaired, alternate)
			continue
		}
		if r.alternates == nil {
			r.alternates = map[pairing][]form{}
		}
		key := pairing{link.Tag, link.Occurrence}
		r.alternates[key] = append(r.alternates[key], alternate)
	}
	return unpaired
}

// dropDirection removes the marks that lay out a MARC field, and would hide its punctuation.
func dropDirection(r rune) rune {
	if r == '\u200e' || r == '\u200f' || r >= '\u202a' && r <= '\u202e' {
		return -1
	}
	return r
}

// read reports whether it made use of the field.
func (r *reader) read(f field, scope Scope) bool {
	switch f.Tag {
	case "001", "008":
		return true
	case "041":
		return r.readLanguages(f)
	case "050", "060", "080", "082", "083", "084":
		return r.readClasses(f)
	case "100", "110", "111":
		return r.readAgent(f)
	case "700", "710", "711", "720":
		if f.Has('t') {
			return scope == Everything && r.readRelated(f)
		}
		return r.readAgent(f)
	case "130", "240", "243":
		return r.readUniformTitle(f)
	case "245":
		return r.readTitle(f)
	case "246":
		return r.readOriginalTitle(f) || scope == Everything && r.readVariant(f)
	case "520":
		return r.readSummary(f)
	case "600", "610", "611", "630", "647", "648", "650", "651", "653", "654", "655", "656", "657", "658", "662", "688":
		return r.readSubject(f)
	case "758":
		return r.readWorkLink(f) || scope == Everything && r.readRelated(f)
	case "765":
		isOriginal := r.readOriginalTitle(f)
		return scope == Everything && r.readRelated(f) || isOriginal
	}
	return scope == Everything && r.readPublished(f)
}

// readPublished reads the fields that belong to one edition.
func (r *reader) readPublished(f field) bool {
	switch f.Tag {
	case "010", "015", "020", "022", "024", "027", "028", "030", "035", "088":
		return r.readIdentifiers(f)
	case "210", "222", "242", "247":
		return r.readVariant(f)
	case "250", "254":
		return grow(&r.Edition, f.texts("ab"))
	case "260", "264":
		return r.readImprint(f)
	case "300":
		return grow(&r.Extent, f.forms("", extent))
	case "255", "310", "321", "362":
		return r.readNote(f)
	case "440", "490", "800", "810", "811", "830":
		return r.readSeries(f)
	case "730", "740":
		return r.readRelated(f)
	case "856":
		return r.readURLs(f)
	}
	switch {
	case f.Is("5XX") && !f.Is("59X"):
		return r.readNote(f)
	case f.Is("76X", "77X", "78X"):
		return r.readRelated(f)
	}
	return false
}

// forms returns what read makes of the field in each script. The regular form is tagged lang.
func (f field) forms(lang string, read func(*marc.Field) string) Forms {
	if f.language != "" {
		lang = f.language
	}
	forms := addForm(nil, read(f.Field), lang)
	for _, other := range f.others {
		forms = addForm(forms, read(other.Field), other.language)
	}
	return forms
}

func (f field) texts(codes string) Forms {
	return f.forms("", func(f *marc.Field) string { return tidy(f.Join(codes, " ")) })
}

func addForm(forms Forms, s, lang string) Forms {
	if s == "" {
		return forms
	}
	form := rdf.LangLiteral(s, lang)
	if form.Value() == "" || len(forms) > 0 && forms[0].Value() == form.Value() {
		return forms
	}
	return append(forms, form)
}

// grow appends more to a list, and reports whether there was any.
func grow(list *Forms, more Forms) bool {
	*list = append(*list, more...)
	return len(more) > 0
}

// targets returns the links of the field and of its other forms.
func (r *reader) targets(f field) lod.Targets {
	t := r.resolver.Targets(r.rec, f.Field, r.report)
	for _, other := range f.others {
		merge(&t, r.resolver.Targets(r.rec, other.Field, r.report))
	}
	return t
}

func merge(t *lod.Targets, more lod.Targets) {
	t.Authorities = appendNew(t.Authorities, more.Authorities...)
	t.Things = appendNew(t.Things, more.Things...)
	t.Identifiers = appendNew(t.Identifiers, more.Identifiers...)
}

func appendNew[T comparable](list []T, more ...T) []T {
	for _, v := range more {
		// A rare repeat in a very long list costs less than comparing them all.
		if !slices.Contains(list[max(0, len(list)-64):], v) {
			list = append(list, v)
		}
	}
	return list
}

func tidy(s string) string { return isbd.TrimPunctuation(isbd.Clean(s)) }

// unbracket also removes the brackets around what a cataloguer supplied, which may span subfields.
func unbracket(s string) string {
	if strings.ContainsAny(s, "[]") {
		s = strings.ReplaceAll(strings.ReplaceAll(s, "[", ""), "]", "")
	}
	s = tidy(s)
	if opened, closed := strings.Count(s, "("), strings.Count(s, ")"); opened > closed {
		s = strings.TrimPrefix(s, "(")
	} else if closed > opened {
		s = tidy(strings.TrimSuffix(s, ")"))
	}
	return s
}
