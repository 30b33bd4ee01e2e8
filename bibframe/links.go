package bibframe

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

const (
	gndPrefix  = "(DE-588)"
	fastPrefix = "(OCoLC)fst"
	fastPlace  = "//id.worldcat.org/fast/"
	lcNames    = "//id.loc.gov/authorities/names/"
	lcAgents   = "//id.loc.gov/rwo/agents/"
)

// links is what a field's $0, $1 and local link subfields hold. Choose the
// node's IRI with agent, thing or concept, and state the rest with [Node.linked].
type links struct {
	// authorities are the URIs in $0 and those of FAST numbers, after that of a GND number if none of them is of a known scheme.
	authorities []rdf.Term
	// things are the URIs in $1 and in local link subfields.
	things []rdf.Term
	// numbers are the values that are not URIs, such as "(DE-627)363331042".
	numbers []string
	// gnd is the URI of the first GND number.
	gnd rdf.Term
	// derived is set if gnd stands in authorities for want of a known URI.
	derived bool
	// others are URIs that name a part of the heading that cannot be told, or somebody else.
	others []rdf.Term
}

// links reads the link subfields that name the whole of a field.
func (c *Conversion) links(f Field) links {
	named := field.LinksOf(f.Field)
	l := c.linksIn(f, named.Naming(field.Whole).Subfields)
	if named.IsSplit() {
		others := c.linksIn(f, named.Naming(field.Something).Subfields)
		l.others = slices.Concat(others.authorities, others.things)
	}
	return l
}

// linksNaming reads the link subfields that name a part of a heading.
func (c *Conversion) linksNaming(f Field, part field.Referent) links {
	if named := field.LinksOf(f.Field); named.IsSplit() {
		return c.linksIn(f, named.Naming(part).Subfields)
	}
	return links{}
}

// linksOfName reads the links of the agent in a main entry, which may go on to a title.
func (c *Conversion) linksOfName(f Field) links {
	if f.Has('t') {
		return c.linksNaming(f, field.Author)
	}
	return c.links(f)
}

// linksIn reads the links among some of a field's subfields.
func (c *Conversion) linksIn(f Field, subfields []marc.Subfield) links {
	var l links
	for _, s := range subfields {
		if s.Code != '0' && s.Code != '1' && !c.isLinkSubfield(f, s.Code) {
			continue
		}
		switch iri := c.iri(f, s.Value); {
		case iri.IsZero():
			l.addNumber(strings.TrimSpace(s.Value))
		case s.Code == '0', field.KindOfURI(iri.Value()) == field.ConceptURI:
			l.authorities = append(l.authorities, iri)
		default:
			l.things = append(l.things, iri)
		}
	}
	if !l.gnd.IsZero() && !slices.ContainsFunc(l.authorities, mapping.IsKnown) {
		l.authorities, l.derived = slices.Insert(l.authorities, 0, l.gnd), true
	}
	return l
}

func (c *Conversion) isLinkSubfield(f Field, code rune) bool {
	return slices.ContainsFunc(c.converter.resolver.LinkSubfields, func(l lod.LinkSubfield) bool {
		return l.Code == code && (l.Tag == f.Tag || f.Is(l.Tag))
	})
}

func (l *links) addNumber(number string) {
	isGND := strings.HasPrefix(number, gndPrefix)
	if isGND || strings.HasPrefix(number, fastPrefix) {
		if u, err := uri.FromControlNumber(number); err == nil {
			if !isGND {
				l.authorities = append(l.authorities, rdf.IRI(u))
				return
			}
			if l.gnd.IsZero() {
				l.gnd = rdf.IRI(u)
			}
		}
	}
	if number != "" && !slices.Contains(l.numbers[max(0, len(l.numbers)-16):], number) {
		l.numbers = append(l.numbers, number)
	}
}

// thing returns the IRI of a place or another real thing, or the zero Term. An authority record is not the thing.
func (l links) thing() rdf.Term {
	if iri := firstWith(l.things, lcAgents); !iri.IsZero() {
		return iri
	}
	if name := firstWith(l.authorities, lcNames); !name.IsZero() {
		if u, ok := uri.Thing(name.Value()); ok {
			return rdf.IRI(u)
		}
	}
	if iri := firstWith(l.things, "isni.org/"); !iri.IsZero() {
		return iri
	}
	return best(l.things)
}

// best returns the first IRI of a known scheme, or else the first, or the zero Term.
func best(iris []rdf.Term) rdf.Term {
	if len(iris) > 1 {
		return iris[max(0, slices.IndexFunc(iris, mapping.IsKnown))]
	}
	return firstWith(iris, "")
}

// agent is thing, but also takes a $0 from which the agent's IRI follows.
func (l links) agent() rdf.Term {
	thing := l.thing()
	if !thing.IsZero() && (len(l.authorities) == 0 || mapping.IsKnown(thing)) {
		return thing
	}
	for _, iri := range l.authorities {
		if u, ok := uri.Thing(iri.Value()); ok {
			return rdf.IRI(u)
		}
		// LC takes FAST, like the GND, to have one URI for the agent and its record.
		if field.IsThingItself(iri.Value()) || strings.Contains(iri.Value(), fastPlace) {
			return iri
		}
	}
	return cmp.Or(l.gnd, thing)
}

// concept returns the IRI of a topic, a work or a term of a vocabulary, or the zero Term.
func (l links) concept() rdf.Term {
	if len(l.authorities) > 0 {
		return best(l.authorities)
	}
	return best(l.things)
}

// topic is concept for a subject, which its real-world object does not name. Homosaurus has its concepts in $1.
func (l links) topic() rdf.Term {
	if len(l.authorities) > 0 {
		return best(l.authorities)
	}
	return firstWith(l.things, "//homosaurus.org/")
}

// ofWork returns the links of a hub. A GND number beside a title may be the author's, so it stays an
// identifier, unless an unknown URL would name the hub instead.
func (l links) ofWork() links {
	if l.derived && len(l.authorities) == 1 {
		l.authorities, l.derived = nil, false
	}
	return l
}

func firstWith(iris []rdf.Term, part string) rdf.Term {
	for _, iri := range iris {
		if strings.Contains(iri.Value(), part) {
			return iri
		}
	}
	return rdf.Term{}
}

// linked states the numbers of l as identifiers of n, and the URIs other than n's own.
func (n Node) linked(l links) {
	for _, number := range l.numbers {
		n.controlNumber(class.Identifier, number)
	}
	n.linkedURIs(l)
}

// linkedURIs is linked without the numbers.
func (n Node) linkedURIs(l links) {
	for _, iri := range l.authorities {
		if iri != n.Term {
			n.Add(prop.MADSIsIdentifiedByAuthority, iri)
		}
	}
	for _, iri := range l.things {
		if iri != n.Term {
			n.Add(prop.MADSIdentifiesRWO, iri)
		}
	}
	for _, iri := range l.others {
		n.Add(terms.RDFSSeeAlso, iri)
	}
}

// controlNumber adds an identifier such as "(DE-627)363331042", with the code in parentheses as its source.
func (n Node) controlNumber(kind rdf.Term, number string) Node {
	source, number := field.SplitNumber(number)
	node := n.identifier(kind, number)
	if code := plain(source); !code.IsZero() {
		node.New(prop.Source, class.Source).Add(prop.Code, code)
	}
	return node
}
