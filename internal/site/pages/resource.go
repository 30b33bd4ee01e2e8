package pages

import (
	"cmp"
	"html/template"
	"net/http"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/site/wording"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

// resourcePage is the page of a concept, a book, or an outside URI.
type resourcePage struct {
	frame
	Heading, Byline phrase
	IRI             phrase
	Kinds           string
	Outside         bool
	Deprecated      bool
	// Anchors are the fragments of the entities that make up the record.
	Anchors   []string
	Paths     [][]phrase
	Rows      []recordRow
	Languages []languageLabels
	// Copies are further instances and items. Parts are all other hash IRIs.
	Copies, Parts []partSection
	Admin         []recordRow
	Incoming      incomingLinks
	Drawing       template.HTML
	Statements    statementTables
	// Open unfolds what is folded, since the request is for a page of a list there.
	Open bool
}

type partSection struct {
	ID, Kinds string
	Heading   phrase
	Rows      []recordRow
}

// Resource shows the triples that describe an IRI, and what links to it.
func (s *Pages) Resource(w http.ResponseWriter, r *http.Request, iri string) {
	excerpt, err := s.Excerpt(r.Context(), iri, maxSorted)
	if err != nil {
		s.Fail(w, r, err)
		return
	}
	v := s.newView(r.Context(), excerpt)
	v.query = r.URL.Query()
	v.chosenLang = rdf.LangLiteral("", v.query.Get("lang")).Language()
	v.lang = v.chosenLang

	var p resourcePage
	main := iri
	if len(v.core) > 0 {
		main = v.core[0].Value()
	}
	p.Heading = v.heading(main)
	v.lang = cmp.Or(v.lang, p.Heading.Lang)
	p.frame = s.frame(p.Heading.Text)
	p.Formats = formatLinks(s.DocumentPaths(iri))
	p.IRI, p.Outside, p.Open = phrase{Text: main}, !s.isOurs(iri), v.query.Has("list")
	if p.Outside && wording.IsWebAddress(main) {
		p.IRI.Href = main
	}
	p.Kinds, p.Byline = v.kinds(v.core...), v.byline()
	v.record(&p)
	v.parts(&p)
	p.Paths = v.pathsToTop(main)
	p.Incoming = v.incoming()
	p.Drawing = drawNeighbours(&p)
	p.Statements = v.statements(excerpt)
	if v.err != nil {
		s.Fail(w, r, v.err)
		return
	}
	render(s, w, r, http.StatusOK, "resource", &p)
}

// heading is the label of the first of the record's entities that has one.
func (v *view) heading(main string) phrase {
	heading := v.label(main)
	for _, subject := range v.core {
		if label := v.label(subject.Value()); label.Text != wording.ShortIRI(subject.Value()) {
			heading = label
			break
		}
	}
	heading.Href = ""
	return heading
}

func (v *view) kinds(subjects ...rdf.Term) string {
	var kinds []string
	for _, subject := range subjects {
		for _, t := range v.about[subject] {
			if t.Predicate != terms.RDFType || !t.Object.IsIRI() {
				continue
			}
			if kind := wording.Name(t.Object.Value()); !slices.Contains(kinds, kind) {
				kinds = append(kinds, kind)
			}
		}
	}
	return strings.Join(kinds, " · ")
}

// record shows the core entities as one description.
func (v *view) record(p *resourcePage) {
	var shown, labels, admin []rdf.Triple
	for _, subject := range v.core {
		if fragment := fragmentOf(subject); fragment != "" {
			p.Anchors = append(p.Anchors, fragment)
		}
		hasImprint := !v.object(subject, "provisionActivity").IsZero()
		for _, t := range v.about[subject] {
			_, isLong := v.longList(t)
			switch name := v.words(t.Predicate); {
			case t.Predicate == terms.RDFType, slices.Contains(v.core, t.Object) && len(v.core) > 1,
				name == "Label" && t.Object.Value() == p.Heading.Text:
			case name == "Deprecated":
				p.Deprecated = t.Object.Value() == "true" || t.Object.Value() == "1"
			case !isLong && t.Object.IsLiteral() && (name == "Preferred label" || name == "Also known as"):
				labels = append(labels, t)
			case isAdministrative(t, name), hasImprint && name == "Publication statement":
				admin = append(admin, t)
			default:
				shown = append(shown, t)
			}
		}
	}
	p.Rows, p.Admin = withoutRepeatedTitle(v.rows(shown)), v.rows(admin)
	if len(labels) > 1 {
		p.Languages = v.languages(labels)
	}
}

func isAdministrative(t rdf.Triple, name string) bool {
	switch wording.LocalName(t.Predicate.Value()) {
	case "adminMetadata", "marcKey", "modified", "changeNote", "hiddenLabel", "elementList", "aap", "aap-normalized":
		return true
	case "created":
		return fragmentOf(t.Subject) == ""
	}
	return t.Object.IsIRI() && strings.HasSuffix(t.Object.Value(), "#Record") || strings.Contains(name, "ccess point for")
}

// parts gives each other hash IRI a section, so that links to it land somewhere.
func (v *view) parts(p *resourcePage) {
	for _, subject := range v.subjects[:min(len(v.subjects), maxSorted)] {
		if slices.Contains(v.core, subject) {
			continue
		}
		part := partSection{ID: fragmentOf(subject), Kinds: v.kinds(subject), Heading: v.label(subject.Value())}
		if part.Heading.Href = ""; part.Heading.Text == wording.ShortIRI(subject.Value()) {
			part.Heading.Text = cmp.Or(part.ID, part.Heading.Text)
		}
		isCopy := strings.HasPrefix(part.ID, "Item") || strings.HasPrefix(part.ID, "Instance")
		part.Rows = v.rows(slices.DeleteFunc(slices.Clone(v.about[subject]), func(t rdf.Triple) bool {
			return t.Predicate == terms.RDFType || t.Object.Value() == part.Heading.Text ||
				isCopy && (slices.Contains(v.core, t.Object) || isAdministrative(t, ""))
		}))
		if isCopy {
			p.Copies = append(p.Copies, part)
		} else {
			p.Parts = append(p.Parts, part)
		}
	}
}
