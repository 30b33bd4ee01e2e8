package dc

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/description"
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

func (c conversion) entity(kind, key string) rdf.Term { return rdf.IRI(c.minter.Entity(kind, key)) }

// identify returns the thing's own IRI or, if it has none, the one that mint
// makes, and ties the heading's other links to it.
func (c conversion) identify(h *description.Heading, selves, records []rdf.Term, mint func() rdf.Term) rdf.Term {
	var node rdf.Term
	if len(selves) > 0 {
		node, selves = selves[0], selves[1:]
	} else {
		node = mint()
	}
	h.Label.AddTo(c.out, node, terms.RDFSLabel)
	for _, self := range selves {
		if self != node {
			c.out.Add(node, terms.OWLSameAs, self)
		}
	}
	for _, record := range records {
		if record != node {
			c.out.Add(record, terms.FOAFFocus, node)
		}
	}
	c.seeAlso(node, h)
	c.AddNumbers(c.out, node, h.Identifiers, terms.DCTIdentifier, terms.FOAFFocus)
	return node
}

func (c conversion) seeAlso(node rdf.Term, h *description.Heading) {
	for _, iri := range h.SeeAlso {
		c.out.Add(node, terms.RDFSSeeAlso, iri)
	}
}

// named is identify for a thing whose key is its heading.
func (c conversion) named(kind string, h *description.Heading, qualifier string) rdf.Term {
	return c.identify(h, h.Things, h.Authorities, func() rdf.Term {
		return c.entity(kind, description.Key(h.Label.String(), qualifier, description.Distinct(h.Identity())))
	})
}

func (c conversion) addAgents() {
	for i := range c.Agents {
		a := &c.Agents[i]
		node := c.agent(a)
		switch {
		case a.Creator:
			c.link(dctCreator, node)
		case !a.OfCopy:
			c.link(dctContributor, node)
		case len(a.Roles) == 0:
			c.out.Add(c.IRI, associatedName, node)
		}
		for _, role := range a.Roles {
			c.out.Add(c.IRI, rdf.IRI(codes.Relators.URI(role.Relator)), node)
		}
		for _, property := range a.Properties {
			c.link(property, node)
		}
	}
}

func (c conversion) agent(a *description.Agent) rdf.Term {
	kind, class := "agent", terms.FOAFOrganization
	switch a.Kind {
	case field.Person:
		kind, class = "person", terms.FOAFPerson
	case field.Family:
		class = terms.FOAFGroup
	case 0:
		class = foafAgent
	}
	key := a.NameKey()
	if identity := a.Identity(); identity != "" { // namesakes with different numbers stay apart
		key = strings.TrimPrefix(key+"."+description.Distinct(identity), ".")
	}
	selves, records := a.Selves()
	node := c.identify(&a.Heading, selves, records, func() rdf.Term { return c.entity(kind, key) })
	c.out.Add(node, terms.RDFType, class)
	c.out.Add(node, terms.FOAFName, literal(a.Direct))
	a.OtherNames.AddTo(c.out, node, terms.FOAFName)
	c.out.Add(node, terms.FOAFFamilyName, literal(a.FamilyName))
	c.out.Add(node, terms.FOAFGivenName, literal(a.GivenName))
	if len(selves) > 0 {
		key = description.Distinct(node.Value())
	}
	c.addLifeEvent(node, "birth", key, bioBirth, a.Life.Birth.Text)
	c.addLifeEvent(node, "death", key, bioDeath, a.Life.Death.Text)
	return node
}

// addLifeEvent leaves the date as text, as the British Library does.
func (c conversion) addLifeEvent(person rdf.Term, kind, key string, class rdf.Term, date string) {
	if date == "" {
		return
	}
	node := c.entity(kind, key)
	c.out.Add(person, bioEvent, node)
	c.out.Add(node, terms.RDFType, class)
	c.out.Add(node, bioDate, rdf.Literal(date))
}

func (c conversion) addPublication() {
	for i := range c.Imprints {
		imprint, country := &c.Imprints[i], ""
		if i == 0 {
			country = c.Country
		}
		// The key holds all that is said of the event, so that no record changes another's.
		key := []string{country}
		var places, publishers string
		for _, place := range imprint.Places {
			key, places = append(key, place.Label.String()), isbd.Punctuate(places, " ; ", place.Label.String())
		}
		for _, publisher := range imprint.Publishers {
			key = append(key, publisher.Label.String(), description.Distinct(publisher.Identity()))
			publishers = isbd.Punctuate(publishers, " : ", publisher.Label.String())
		}
		date := imprint.Year.Text
		if date == "" {
			date = imprint.Date
		}
		name := description.Key(append(key, date)...)
		if name == "" {
			continue
		}
		node := c.entity("publication", name)
		c.out.Add(c.IRI, publication, node)
		c.out.Add(node, terms.RDFType, publicationEvent)
		c.out.Add(node, terms.RDFSLabel, literal(isbd.Punctuate(isbd.Punctuate(places, " : ", publishers), ", ", date)))
		c.describeEvent(node, imprint, country)
	}
}

func (c conversion) describeEvent(node rdf.Term, imprint *description.Imprint, country string) {
	for i := range imprint.Places {
		place := c.named("place", &imprint.Places[i], "")
		c.out.Add(node, eventPlace, place)
		c.out.Add(place, terms.RDFType, spatialThing)
	}
	if country != "" {
		c.out.Add(node, eventPlace, c.code(codes.Countries, country))
	}
	for i := range imprint.Publishers {
		publisher := c.named("agent", &imprint.Publishers[i], "")
		c.out.Add(node, eventAgent, publisher)
		c.out.Add(publisher, terms.RDFType, foafAgent)
	}
	if digits := imprint.Year.Text; digits != "" {
		year := c.entity("year", digits)
		c.out.Add(node, eventTime, year)
		c.out.Add(year, terms.RDFType, calendarYear)
		c.out.Add(year, terms.RDFSLabel, rdf.Literal(digits))
	}
}

func (c conversion) addSubjects() {
	for i := range c.Subjects {
		s := &c.Subjects[i]
		property := dctSubject
		if s.Kind == description.Genre {
			property = dctType
		}
		c.out.Add(c.IRI, property, c.concept(s))
		for _, part := range s.Parts {
			c.out.Add(c.IRI, property, part.IRI)
			c.out.Add(part.IRI, terms.RDFSLabel, part.Label)
		}
	}
}

func (c conversion) concept(s *description.Subject) rdf.Term {
	authorities, things := s.Authorities, s.Things
	if s.Agent != nil {
		_, authorities = s.Agent.Selves()
		things = []rdf.Term{c.agent(s.Agent)}
	}
	var concept rdf.Term
	if len(authorities) > 0 {
		concept, authorities = authorities[0], authorities[1:]
	} else {
		concept = c.entity("concept", s.Key())
		if len(s.Label) > 0 && s.Kind != description.Class {
			// What a vocabulary prefers is for its owner to say.
			c.out.Add(concept, terms.SKOSPrefLabel, s.Label[0])
		}
	}
	c.out.Add(concept, terms.RDFType, terms.SKOSConcept)
	s.Label.AddTo(c.out, concept, terms.RDFSLabel)
	schemes := codes.SubjectSchemes
	switch s.Kind {
	case description.Class:
		schemes = codes.ClassSchemes
		s.Label.AddTo(c.out, concept, terms.SKOSNotation)
	case description.Genre:
		schemes = codes.GenreFormSchemes
	}
	c.out.Add(concept, terms.SKOSInScheme, rdf.IRI(schemes.URI(s.Scheme)))
	for _, other := range authorities {
		c.out.Add(concept, terms.SKOSCloseMatch, other)
	}
	for _, thing := range things {
		if thing != concept {
			c.out.Add(concept, terms.FOAFFocus, thing)
		}
	}
	if s.Agent == nil {
		c.seeAlso(concept, &s.Heading)
	}
	c.AddNumbers(c.out, concept, s.Identifiers, terms.DCTIdentifier, terms.FOAFFocus)
	return concept
}

func (c conversion) addSeries() {
	for i := range c.Series {
		s := &c.Series[i]
		node := c.named("series", &s.Heading, s.ISSN)
		if s.IsOnlyCited && s.ISSN != "" { // as records without the number name it; a title alone may be another's
			c.out.Add(c.entity("series", description.Key(s.Label.String(), s.ISSN)), terms.OWLSameAs, node)
		}
		c.out.Add(node, terms.RDFType, biboSeries)
		c.out.Add(node, biboISSN, literal(s.ISSN))
		c.link(dctIsPartOf, node)
		c.out.Add(c.IRI, biboVolume, literal(s.Volume))
	}
}

func (c conversion) addRelated() {
	if work := (description.Heading{Targets: c.Work.Targets}); !work.IsEmpty() {
		work.Label = c.Work.Title
		c.link(workManifested, c.named("work", &work, ""))
	}
	for _, version := range c.Work.Versions {
		c.out.Add(c.IRI, terms.RDFSSeeAlso, version)
	}
	nodes := make([]rdf.Term, len(c.Related))
	for i := range c.Related {
		nodes[i] = c.relatedNode(&c.Related[i])
	}
	for i, node := range nodes {
		r := &c.Related[i]
		c.out.Add(node, biboISSN, literal(r.ISSN))
		c.out.Add(node, identifierProperty(description.Identifier{Scheme: "isbn", Value: r.ISBN}), literal(r.ISBN))
		part := c.IRI
		if r.Inner >= 0 {
			part = nodes[r.Inner]
		}
		for _, property := range r.Properties {
			c.linkFrom(part, property, node)
		}
		switch {
		case r.IsPart:
			c.link(dctHasPart, node)
		case r.Tag == "773" || r.Tag == "760":
			c.linkFrom(part, dctIsPartOf, node)
			c.out.Add(c.IRI, biboLocator, literal(isbd.Punctuate(r.Location.Issue, ", ", r.Location.Pages)))
		}
	}
}

func (c conversion) relatedNode(r *description.Related) rdf.Term {
	// A record that cites its own number says nothing by it.
	r.Things = slices.DeleteFunc(r.Things, func(t rdf.Term) bool { return t == c.IRI })
	if r.Named || r.ISSN != "" || r.ISBN != "" || r.Identity() != "" {
		return c.named("work", &r.Heading, r.ISSN+r.ISBN)
	}
	return c.identify(&r.Heading, nil, nil, c.out.Blank) // a title alone could be anyone's
}

// link states a relationship of the resource, both ways.
func (c conversion) link(property, node rdf.Term) { c.linkFrom(c.IRI, property, node) }

func (c conversion) linkFrom(subject, property, node rdf.Term) {
	c.out.Add(subject, property, node)
	c.out.Add(node, inverse(property), subject)
}
