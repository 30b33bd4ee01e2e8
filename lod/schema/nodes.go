package schema

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/description"
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

// node describes what a heading names. It goes by the first of selves, or is
// blank; every other link is its sameAs.
func (c conversion) node(h *description.Heading, selves, others []rdf.Term, class rdf.Term) rdf.Term {
	var node rdf.Term
	if len(selves) > 0 && selves[0] != c.IRI {
		node = selves[0]
	} else {
		node = c.out.Blank()
	}
	c.out.Add(node, terms.RDFType, class)
	c.addNames(node, h.Label)
	for _, link := range slices.Concat(selves, others) {
		if link != node && link != c.IRI {
			c.out.Add(node, sameAs, link)
		}
	}
	for _, link := range h.SeeAlso {
		c.out.Add(node, terms.RDFSSeeAlso, link)
	}
	c.AddNumbers(c.out, node, h.Identifiers, identifier, about)
	return node
}

func (c conversion) addAgents() {
	// One agent often has a field for each role.
	nodes := make(map[string]rdf.Term, len(c.Agents))
	for i := range c.Agents {
		a := &c.Agents[i]
		if a.OfCopy {
			c.out.NotConverted(a.Tag) // Schema.org has no property for those who had a copy
			continue
		}
		key := a.Label.String() + "\x00" + a.Identity()
		node, ok := nodes[key]
		if !ok {
			node = c.agent(a)
			nodes[key] = node
		}
		stated := false
		for _, role := range a.Roles {
			if p := c.roleProperty(role.Relator, a.Kind == field.Person); !p.IsZero() {
				c.out.Add(c.IRI, p, node)
				stated = true
			}
		}
		switch {
		case stated:
		case !a.Creator:
			c.out.Add(c.IRI, contributor, node)
		case a.HasRole: // the photographer of a book is not its author
			c.out.Add(c.IRI, creator, node)
		case c.is(field.MusicAlbum, field.MusicTrack) && a.Kind == field.Body: // a person may be only the composer
			c.out.Add(c.IRI, byArtist, node)
		case c.Material > field.OtherMaterial && c.Material <= field.Website || c.is(field.Audiobook):
			c.out.Add(c.IRI, author, node)
		default:
			c.out.Add(c.IRI, creator, node)
		}
		if a.Kind != 0 && a.Kind != field.Person && c.out.Has(c.IRI, byArtist, node) {
			c.out.Add(node, terms.RDFType, musicGroup)
		}
	}
}

// roleProperty returns the zero Term if the resource's type has no property for the role.
func (c conversion) roleProperty(role string, isPerson bool) rdf.Term {
	isFilm := c.is(field.Film, field.Video)
	only := func(fits bool, p rdf.Term) rdf.Term {
		if fits {
			return p
		}
		return rdf.Term{}
	}
	switch role {
	case "aut", "dis":
		return author
	case "edt", "edc":
		return only(isPerson, editor)
	case "trl":
		return translator
	case "ill":
		return only(c.isBook && isPerson, illustrator)
	case "drt", "fmd", "tld":
		return only(isFilm && isPerson, director)
	case "act", "vac":
		return only(isFilm && isPerson, actor)
	case "cmp":
		return only(isFilm && isPerson, musicBy)
	case "nrt":
		return only(c.is(field.Audiobook) && isPerson, readBy)
	case "prf", "sng", "itr", "mus", "cnd", "voc":
		return only(c.is(field.MusicAlbum, field.MusicTrack), byArtist)
	case "art":
		return only(c.is(field.Artwork) && isPerson, artist)
	case "pro", "fmp", "tlp", "prn":
		return producer
	case "pbl":
		return publisher
	case "spn":
		return sponsor
	case "fnd":
		return funder
	case "cph":
		return copyrightHolder
	}
	return rdf.Term{}
}

func (c conversion) agent(a *description.Agent) rdf.Term {
	selves, records := a.Selves()
	if a.Kind == 0 { // a 720 need not say whether it names a person or a body
		return c.node(&a.Heading, selves, records, rdf.Term{})
	}
	if a.Kind != field.Person {
		return c.node(&a.Heading, selves, records, organization)
	}
	h := a.Heading
	if a.Direct != "" {
		h.Label = append(description.Forms{rdf.LangLiteral(a.Direct, firstLanguage(a.Label))}, a.OtherNames...)
	}
	node := c.node(&h, selves, records, person)
	c.addText(node, givenName, a.GivenName)
	c.addText(node, familyName, a.FamilyName)
	c.out.Add(node, birthDate, mapping.Date(a.Life.Birth))
	c.out.Add(node, deathDate, mapping.Date(a.Life.Death))
	return node
}

func firstLanguage(forms description.Forms) string {
	if len(forms) == 0 {
		return ""
	}
	return forms[0].Language()
}

func (c conversion) addSubjects() {
	for i := range c.Subjects {
		s := &c.Subjects[i]
		switch s.Kind {
		case description.Keyword:
			s.Label.AddTo(c.out, c.IRI, keywords)
		case description.Genre: // text or a URL, not a thing
			s.Label.AddTo(c.out, c.IRI, genre)
			for _, link := range slices.Concat(s.Authorities, s.Things) {
				c.out.Add(c.IRI, genre, link)
			}
			for _, part := range s.Parts {
				c.out.Add(c.IRI, genre, part.IRI)
			}
			continue
		case description.Name:
			c.out.Add(c.IRI, about, c.agent(s.Agent))
		case description.Place:
			selves, records := s.PlaceSelves()
			c.out.Add(c.IRI, about, c.node(&s.Heading, selves, records, place))
		case description.Class:
			node := c.node(&description.Heading{Targets: s.Targets}, s.Authorities, s.Things, categoryCode)
			c.out.Add(c.IRI, about, node)
			s.Label.AddTo(c.out, node, codeValue)
			c.out.Add(node, inDefinedTermSet, rdf.IRI(codes.ClassSchemes.URI(s.Scheme)))
		default:
			node := c.node(&s.Heading, s.Authorities, s.Things, definedTerm)
			c.out.Add(c.IRI, about, node)
			c.out.Add(node, inDefinedTermSet, rdf.IRI(codes.SubjectSchemes.URI(s.Scheme)))
		}
		for _, part := range s.Parts {
			c.out.Add(c.IRI, about, part.IRI)
			c.out.Add(part.IRI, name, part.Label)
		}
	}
}

func (c conversion) addRelated() {
	if work := (description.Heading{Targets: c.Work.Targets}); !work.IsEmpty() {
		work.Label = c.Work.Title
		c.out.Add(c.IRI, exampleOfWork, c.node(&work, work.Things, work.Authorities, creativeWork))
	}
	if len(c.Work.Versions) > 0 {
		c.out.Add(c.IRI, exampleOfWork, c.node(&description.Heading{}, nil, c.Work.Versions, creativeWork))
	}
	for i := range c.Series {
		s, class := &c.Series[i], creativeSeries
		if c.isBook {
			class = bookSeries
		}
		node := c.node(&s.Heading, s.Things, s.Authorities, class)
		c.out.Add(c.IRI, isPartOf, node)
		c.addText(node, issn, s.ISSN)
		if len(c.Series) == 1 { // with two, a number would not tell its series
			c.addText(c.IRI, position, s.Volume)
		}
	}
	nodes := make([]rdf.Term, len(c.Related))
	isInner := make([]bool, len(c.Related))
	for i := range c.Related {
		if inner := c.Related[i].Inner; inner >= 0 {
			isInner[inner] = true
		}
	}
	for i := range c.Related {
		nodes[i] = c.relatedNode(&c.Related[i], isInner[i])
	}
	for i, node := range nodes {
		r := &c.Related[i]
		if r.Inner >= 0 {
			c.out.Add(nodes[r.Inner], isPartOf, node)
			continue
		}
		c.out.Add(c.IRI, relation(r), node)
		if r.Tag == "773" && c.is(field.Article, field.Chapter) {
			c.addLocation(r.Location, node)
		}
	}
}

func (c conversion) relatedNode(r *description.Related, isInnerHost bool) rdf.Term {
	class := creativeWork
	switch {
	case r.ISBN != "":
		class = book
	case isInnerHost && c.is(field.Article) && r.Inner < 0:
		class = publicationIssue
	case r.ISSN != "":
		class = periodical
	}
	node := c.node(&r.Heading, r.Things, r.Authorities, class)
	c.addText(node, isbn, r.ISBN)
	if class == periodical {
		c.addText(node, issn, r.ISSN)
	}
	return node
}

// addLocation gives a part its pages, and the issue or the volume of its host that it is in.
func (c conversion) addLocation(location field.Location, host rdf.Term) {
	c.addText(c.IRI, pagination, location.Pages)
	if location.Issue == "" {
		return
	}
	class := publicationIssue
	if c.is(field.Chapter) {
		class = publicationVolume
	}
	issue := c.blank(c.IRI, isPartOf, class)
	c.addText(issue, name, location.Issue)
	c.out.Add(issue, isPartOf, host)
}

// relation returns the nearest of Schema.org's few relationships between works.
func relation(r *description.Related) rdf.Term {
	switch {
	case r.IsPart, r.Tag == "762":
		return hasPart
	case r.Tag == "773", r.Tag == "760":
		return isPartOf
	case r.Tag == "765":
		return translationOfWork
	case r.Tag == "767":
		return workTranslation
	case r.Tag < "700":
		return exampleOfWork
	}
	for _, p := range r.Properties {
		if found := elementRelation(rdaregistry.Lookup(p.Value())); !found.IsZero() {
			return found
		}
	}
	return citation
}

// elementRelation climbs from an RDA element to a broader one that Schema.org has.
func elementRelation(e *rdaregistry.Element) rdf.Term {
	if e == nil {
		return rdf.Term{}
	}
	switch label := e.Label; {
	case strings.HasPrefix(label, "is translation of"):
		return translationOfWork
	case strings.HasPrefix(label, "is translated as"):
		return workTranslation
	case strings.HasPrefix(label, "is based on"), strings.HasPrefix(label, "has source "), strings.HasPrefix(label, "is reproduction of"):
		return isBasedOn
	case label == "has work manifested", label == "has expression manifested":
		return exampleOfWork
	case strings.HasPrefix(label, "has part "):
		return hasPart
	case strings.HasPrefix(label, "is part of "):
		return isPartOf
	case strings.HasPrefix(label, "has subject"):
		return about
	}
	for _, broader := range e.Broader {
		if found := elementRelation(broader); !found.IsZero() {
			return found
		}
	}
	return rdf.Term{}
}
