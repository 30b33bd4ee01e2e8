package frbr

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/description"
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
)

const (
	core = "http://purl.org/vocab/frbr/core#"
	dc   = "http://purl.org/dc/elements/1.1/"
	dcmi = "http://purl.org/dc/dcmitype/"
)

var (
	workClass       = rdf.IRI(core + "Work")
	expressionClass = rdf.IRI(core + "Expression")
	realization     = rdf.IRI(core + "realization")
	part            = rdf.IRI(core + "part")

	dcContributor = rdf.IRI(dc + "contributor")
	dcCreator     = rdf.IRI(dc + "creator")
	dcDescription = rdf.IRI(dc + "description")
	dcIdentifier  = rdf.IRI(dc + "identifier")
	dcLanguage    = rdf.IRI(dc + "language")
	dcSource      = rdf.IRI(dc + "source")
	dcSubject     = rdf.IRI(dc + "subject")
	dcTitle       = rdf.IRI(dc + "title")
	dcType        = rdf.IRI(dc + "type")

	foafDocument = rdf.IRI(terms.FOAF + "Document")
	foafPage     = rdf.IRI(terms.FOAF + "page")

	rdfStatement = rdf.IRI(terms.RDF + "Statement")
	rdfSubject   = rdf.IRI(terms.RDF + "subject")
	rdfPredicate = rdf.IRI(terms.RDF + "predicate")
	rdfObject    = rdf.IRI(terms.RDF + "object")
)

func dcmiType(m field.Material) string {
	switch m {
	case field.Map, field.Photograph, field.Artwork:
		return "StillImage"
	case field.MusicAlbum, field.MusicTrack, field.Audiobook, field.Sound:
		return "Sound"
	case field.Film, field.Video:
		return "MovingImage"
	case field.Software:
		return "Software"
	case field.Dataset:
		return "Dataset"
	case field.Website:
		return "InteractiveResource"
	case field.Object:
		return "PhysicalObject"
	case field.Collection:
		return "Collection"
	}
	return "Text"
}

// addRealization ties a work to an expression, and that to a record.
func addRealization(out *lod.Output, work rdf.Term, e expression, record rdf.Term) {
	node := e.of(work)
	out.Add(work, terms.RDFType, workClass)
	out.Add(work, realization, node)
	out.Add(node, terms.RDFType, expressionClass)
	for tag := range strings.SplitSeq(e.languages(), "+") {
		if tag != undetermined {
			out.Add(node, dcLanguage, rdf.Literal(tag))
		}
	}
	out.Add(node, dcSource, record)
}

// describe writes what needs no other record.
func (c *Converter) describe(out *lod.Output, d *description.Description, id *identity) {
	work, realized := id.work, id.expression.of(id.work)
	d.Work.Title.AddTo(out, work, dcTitle)
	out.Add(work, dcType, rdf.IRI(dcmi+dcmiType(d.Material)))
	for i := range d.Agents {
		switch a := &d.Agents[i]; {
		case a.Creator:
			addHeading(out, d, work, dcCreator, &a.Heading)
		case a.OfCopy || len(a.Roles) > 0 && !slices.ContainsFunc(a.Roles, concernsContent):
			out.NotConverted(a.Tag) // manifestations and items stay in the catalogue
		default:
			addHeading(out, d, realized, dcContributor, &a.Heading)
		}
	}
	for i := range d.Subjects {
		c.addSubject(out, d, work, &d.Subjects[i])
	}
	for _, summary := range d.Summaries {
		addSummary(out, work, summary)
	}
	out.Add(work, foafPage, c.catalogue.expand(d, id.creator))
	addWorkLinks(out, d, work, realized)
	d.TitleProper.AddTo(out, realized, dcTitle)
	if d.ID != "" {
		out.Add(d.IRI, dcIdentifier, rdf.Literal(d.ID))
	}
	d.Title.AddTo(out, d.IRI, terms.RDFSLabel)
}

func concernsContent(role field.Role) bool { return !role.IsOfCopy() && !role.IsOfEdition() }

func addWorkLinks(out *lod.Output, d *description.Description, work, realized rdf.Term) {
	for _, thing := range d.Work.Things {
		out.Add(work, terms.OWLSameAs, thing)
	}
	for _, authority := range d.Work.Authorities {
		out.Add(authority, terms.FOAFFocus, work)
	}
	for _, number := range d.Work.Identifiers {
		out.Add(work, dcIdentifier, rdf.Literal(number))
	}
	for _, version := range d.Work.Versions {
		out.Add(realized, terms.RDFSSeeAlso, version)
	}
	for i := range d.Related {
		if r := &d.Related[i]; r.IsPart {
			addHeading(out, d, work, part, &r.Heading)
		} else {
			addHeading(out, d, work, terms.RDFSSeeAlso, &r.Heading)
		}
	}
}

// addHeading gives the heading's authority URI as the value or, if it has no link, its text.
func addHeading(out *lod.Output, d *description.Description, s, p rdf.Term, h *description.Heading) {
	links := slices.Concat(h.Authorities, h.Things)
	if len(links) == 0 && len(h.Identifiers)+len(h.SeeAlso) == 0 && len(h.Label) == 1 {
		out.Add(s, p, h.Label[0])
		return
	}
	var node rdf.Term
	if len(links) > 0 {
		node, links = links[0], links[1:]
	} else {
		node = out.Blank() // one value, with several labels or a local number
	}
	out.Add(s, p, node)
	h.Label.AddTo(out, node, terms.RDFSLabel)
	for _, link := range slices.Concat(links, h.SeeAlso) {
		if link != node {
			out.Add(node, terms.RDFSSeeAlso, link)
		}
	}
	d.AddNumbers(out, node, h.Identifiers, dcIdentifier, terms.FOAFFocus)
}

func (c *Converter) addSubject(out *lod.Output, d *description.Description, work rdf.Term, s *description.Subject) {
	property := dcSubject
	if s.Kind == description.Genre {
		property = dcType
	}
	for _, term := range s.Parts {
		out.Add(work, property, term.IRI)
		out.Add(term.IRI, terms.RDFSLabel, term.Label)
	}
	if s.Kind != description.Class || len(s.Authorities)+len(s.Things) > 0 {
		addHeading(out, d, work, property, &s.Heading)
		return
	}
	// A bare number would not tell its scheme.
	class := rdf.IRI(c.minter.Entity("concept", s.Key()))
	out.Add(work, dcSubject, class)
	out.Add(class, terms.RDFType, terms.SKOSConcept)
	s.Label.AddTo(out, class, terms.SKOSNotation)
	out.Add(class, terms.SKOSInScheme, rdf.IRI(codes.ClassSchemes.URI(s.Scheme)))
	for _, number := range s.Identifiers {
		out.Add(class, dcIdentifier, rdf.Literal(number))
	}
}

func addSummary(out *lod.Output, work rdf.Term, summary description.Summary) {
	for _, text := range summary.Text {
		out.Add(work, dcDescription, text)
		if len(summary.Sources) == 0 {
			continue
		}
		statement := out.Blank()
		out.Add(statement, terms.RDFType, rdfStatement)
		out.Add(statement, rdfSubject, work)
		out.Add(statement, rdfPredicate, dcDescription)
		out.Add(statement, rdfObject, text)
		for _, source := range summary.Sources {
			out.Add(statement, dcSource, source)
		}
	}
}

// addCreator says who made the document.
func (c *Converter) addCreator(out *lod.Output) {
	creator := c.resolver.IRI("", c.creator, nil)
	if creator.IsZero() {
		creator = rdf.Literal(strings.TrimSpace(c.creator))
	}
	out.Subject = rdf.IRI(c.minter.Stem())
	out.Add(out.Subject, terms.RDFType, foafDocument)
	out.Add(out.Subject, dcCreator, creator)
}
