package publish

import (
	"cmp"
	"html/template"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

const pageStatementsSize = 1000

// pageResource is the page of a concept, a book, or an outside URI.
type pageResource struct {
	pageFrame
	Heading, Byline pageText
	IRI             pageText
	Kinds           string
	Outside         bool
	Deprecated      bool
	// Anchors are the fragments of the entities that make up the record.
	Anchors   []string
	Paths     [][]pageText
	Rows      []pageRow
	Languages []pageLanguage
	// Copies are further instances and items. Parts are all other hash IRIs.
	Copies, Parts []pagePartSection
	Admin         []pageRow
	Incoming      pageIncoming
	Drawing       template.HTML
	Statements    pageStatements
	// Open unfolds what is folded, since the request is for a page of a list there.
	Open bool
}

type pagePartSection struct {
	ID, Kinds string
	Heading   pageText
	Rows      []pageRow
}

// pageView holds what is known while one page is made.
type pageView struct {
	site  *site
	iri   string
	query url.Values
	// lang is the language to show labels in. chosenLang is the one asked for, which links pass on.
	lang, chosenLang string
	about            map[rdf.Term][]rdf.Triple
	// core are the entities that are shown as one record, such as a work and its instance.
	subjects, core []rdf.Term
	labels         map[string]pageText
	names          map[rdf.Term]string
	nodes, lists   int
	err            error
}

func (s *site) newPageView(iri string, triples []rdf.Triple) *pageView {
	v := &pageView{site: s, iri: iri, about: map[rdf.Term][]rdf.Triple{}, labels: map[string]pageText{}, names: map[rdf.Term]string{}}
	for _, t := range triples {
		if t.Subject.IsIRI() && v.about[t.Subject] == nil {
			v.subjects = append(v.subjects, t.Subject)
		}
		v.about[t.Subject] = append(v.about[t.Subject], t)
	}
	if self := rdf.IRI(iri); strings.Contains(iri, "#") && !s.pageIsOurs(iri) && v.about[self] != nil {
		v.core = []rdf.Term{self}
		return v
	}
	for _, fragment := range [...]string{"", "Instance", "Manifestation", "Expression", "Work"} {
		for _, subject := range v.subjects {
			if pageFragment(subject) == fragment {
				v.core = append(v.core, subject)
			}
		}
	}
	if len(v.core) == 0 && len(v.subjects) > 0 {
		v.core = v.subjects[:1]
	}
	return v
}

func pageFragment(t rdf.Term) string {
	_, fragment, _ := strings.Cut(t.Value(), "#")
	return fragment
}

// note keeps the first error.
func (v *pageView) note(err error) {
	if v.err == nil {
		v.err = err
	}
}

// href returns the address of another part of this page.
func (v *pageView) href(query url.Values, anchor string) string {
	if v.chosenLang != "" {
		query.Set("lang", v.chosenLang)
	}
	return pageWithQuery(v.site.documentPath(v.iri, ".html"), query) + "#" + anchor
}

func (s *site) resourcePage(w http.ResponseWriter, r *http.Request, iri string, triples []rdf.Triple) {
	v := s.newPageView(iri, triples)
	v.query = r.URL.Query()
	v.chosenLang = rdf.LangLiteral("", v.query.Get("lang")).Language()
	v.lang = v.chosenLang

	var p pageResource
	main := iri
	if len(v.core) > 0 {
		main = v.core[0].Value()
	}
	p.Heading = v.heading(main)
	v.lang = cmp.Or(v.lang, p.Heading.Lang)
	p.pageFrame = s.pageFrame(p.Heading.Text)
	p.Formats = pageFormats(s.documentPaths(iri))
	p.IRI, p.Outside, p.Open = pageText{Text: main}, !s.pageIsOurs(iri), v.query.Has("list")
	if p.Outside && pageIsWebAddress(main) {
		p.IRI.Href = main
	}
	p.Kinds, p.Byline = v.kinds(v.core...), v.byline()
	v.record(&p)
	v.parts(&p)
	p.Paths = v.pathsToTop(main)
	p.Incoming = v.incoming()
	p.Drawing = pageDrawing(&p)
	p.Statements = v.statements(triples)
	if v.err != nil {
		s.failPage(w, r, v.err)
		return
	}
	writePage(s, w, r, http.StatusOK, "resource", &p)
}

// heading is the label of the first of the record's entities that has one.
func (v *pageView) heading(main string) pageText {
	heading := v.label(main)
	for _, subject := range v.core {
		if label := v.label(subject.Value()); label.Text != pageShortIRI(subject.Value()) {
			heading = label
			break
		}
	}
	heading.Href = ""
	return heading
}

func (v *pageView) kinds(subjects ...rdf.Term) string {
	var kinds []string
	for _, subject := range subjects {
		for _, t := range v.about[subject] {
			if t.Predicate != terms.RDFType || !t.Object.IsIRI() {
				continue
			}
			if kind := pageWords(t.Object.Value()); !slices.Contains(kinds, kind) {
				kinds = append(kinds, kind)
			}
		}
	}
	return strings.Join(kinds, " · ")
}

// record shows the core entities as one description.
func (v *pageView) record(p *pageResource) {
	var shown, labels, admin []rdf.Triple
	for _, subject := range v.core {
		if fragment := pageFragment(subject); fragment != "" {
			p.Anchors = append(p.Anchors, fragment)
		}
		hasImprint := !v.object(subject, "provisionActivity").IsZero()
		for _, t := range v.about[subject] {
			switch name := v.words(t.Predicate); {
			case t.Predicate == terms.RDFType, slices.Contains(v.core, t.Object) && len(v.core) > 1,
				name == "Label" && t.Object.Value() == p.Heading.Text:
			case name == "Deprecated":
				p.Deprecated = t.Object.Value() == "true" || t.Object.Value() == "1"
			case t.Object.IsLiteral() && (name == "Preferred label" || name == "Also known as"):
				labels = append(labels, t)
			case pageIsAdministrative(t, name), hasImprint && name == "Publication statement":
				admin = append(admin, t)
			default:
				shown = append(shown, t)
			}
		}
	}
	p.Rows, p.Admin = pageWithoutRepeatedTitle(v.rows(shown)), v.rows(admin)
	if len(labels) > 1 {
		p.Languages = v.languages(labels)
	}
}

func pageIsAdministrative(t rdf.Triple, name string) bool {
	switch pageLocalName(t.Predicate.Value()) {
	case "adminMetadata", "marcKey", "modified", "changeNote", "hiddenLabel", "elementList", "aap", "aap-normalized":
		return true
	case "created":
		return pageFragment(t.Subject) == ""
	}
	return t.Object.IsIRI() && strings.HasSuffix(t.Object.Value(), "#Record") || strings.Contains(name, "ccess point for")
}

// parts gives each other hash IRI a section, so that links to it land somewhere.
func (v *pageView) parts(p *pageResource) {
	for _, subject := range v.subjects[:min(len(v.subjects), pageMaxSorted)] {
		if slices.Contains(v.core, subject) {
			continue
		}
		part := pagePartSection{ID: pageFragment(subject), Kinds: v.kinds(subject), Heading: v.label(subject.Value())}
		if part.Heading.Href = ""; part.Heading.Text == pageShortIRI(subject.Value()) {
			part.Heading.Text = cmp.Or(part.ID, part.Heading.Text)
		}
		isCopy := strings.HasPrefix(part.ID, "Item") || strings.HasPrefix(part.ID, "Instance")
		part.Rows = v.rows(slices.DeleteFunc(slices.Clone(v.about[subject]), func(t rdf.Triple) bool {
			return t.Predicate == terms.RDFType || t.Object.Value() == part.Heading.Text ||
				isCopy && (slices.Contains(v.core, t.Object) || pageIsAdministrative(t, ""))
		}))
		if isCopy {
			p.Copies = append(p.Copies, part)
		} else {
			p.Parts = append(p.Parts, part)
		}
	}
}

// byline tells a book from others of the same title: "Jane Austen · 1816".
func (v *pageView) byline() pageText {
	var who, when string
	for _, subject := range v.core {
		for _, t := range v.about[subject] {
			switch v.words(t.Predicate) {
			case "Contributor", "Author", "Creator":
				agent := cmp.Or(v.object(t.Object, "agent"), t.Object)
				if who != "" {
					continue
				}
				if lines := v.value(rdf.Triple{Predicate: t.Predicate, Object: agent}, 0).Lines; len(lines) > 0 {
					who = lines[0][0].Value.Text
				}
			case "Provision activity":
				when = cmp.Or(when, v.object(t.Object, "simpleDate").Value(), v.object(t.Object, "date").Value())
			case "Date of publication", "Date published", "Issued":
				if t.Object.IsLiteral() {
					when = cmp.Or(when, t.Object.Value())
				}
			}
		}
	}
	if who != "" && when != "" {
		who += " · "
	}
	return pageText{Text: who + when}
}

// pageStatements is the data as it is, marked up in RDFa. The readable rows join,
// reorder and leave out too much to carry it.
type pageStatements struct {
	Total    int
	Subjects []pageSubject
	Paging   *pagePaging
}

type pageSubject struct {
	About      string
	Statements []pageStatement
}

// pageStatement has either a Resource or a Literal.
type pageStatement struct {
	Property, Name, Resource, Datatype string
	Literal                            pageText
}

func (v *pageView) statements(triples []rdf.Triple) pageStatements {
	from, to, paging := v.paging("page-statements", len(triples), pageStatementsSize)
	all := pageStatements{Total: len(triples), Paging: paging}
	blanks, places := map[rdf.Term]string{}, map[rdf.Term]int{}
	name := func(t rdf.Term) string {
		if !t.IsBlank() {
			return t.Value()
		}
		if blanks[t] == "" {
			blanks[t] = "_:b" + strconv.Itoa(from+len(blanks)+1)
		}
		return blanks[t]
	}
	for _, t := range triples[from:to] {
		i, ok := places[t.Subject]
		if !ok {
			i, places[t.Subject] = len(all.Subjects), len(all.Subjects)
			all.Subjects = append(all.Subjects, pageSubject{About: name(t.Subject)})
		}
		s := pageStatement{Property: t.Predicate.Value(), Name: v.words(t.Predicate)}
		if t.Object.IsLiteral() {
			s.Literal, s.Datatype = pageText{Text: t.Object.Value(), Lang: t.Object.Language()}, t.Object.Datatype().Value()
		} else {
			s.Resource = name(t.Object)
		}
		all.Subjects[i].Statements = append(all.Subjects[i].Statements, s)
	}
	return all
}
