package index

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/uri"
)

// facts is what the triples of one IRI say that bears on its entry.
type facts struct {
	preferred, variants, forms, titles, names []label
	// stated is the type by a record, and the others are weaker evidence.
	stated, byMARCKey, byClass, byPart, byNote lod.HeadingType
	vocabulary                                 string
	schemes, things, equivalents               []string
	successors, successorHeadings, mentioned   []string

	isScheme, isCollection, isConcept, isBibliographic, isResource bool
	deprecated, undifferentiated                                   bool
	// described is set once more is said than a stub says.
	described, linkedTo, linkedAside bool
}

func (f *facts) reset() {
	*f = facts{preferred: f.preferred[:0], variants: f.variants[:0], names: f.names[:0], schemes: f.schemes[:0]}
}

// maxValues bounds the lists of an entry.
const maxValues = 2000

func appendNew[T comparable](list []T, value T) []T {
	var none T
	if value == none || len(list) >= maxValues || slices.Contains(list, value) {
		return list
	}
	return append(list, value)
}

func labelOf(t rdf.Term) label {
	if !t.IsLiteral() || strings.TrimSpace(t.Value()) == "" {
		return label{}
	}
	return label{t.Value(), t.Language()}
}

// readFacts reads the chunk in hand.
func (c *commit) readFacts(from origin) {
	s := &c.subject
	s.linkedTo = s.linkedTo || from == fromStub
	for _, t := range s.chunk {
		if t.Subject != s.iri {
			continue
		}
		r := roleOf(t.Predicate)
		if from == fromFocus || from == fromMention {
			if r == rolePreferred || r == roleName || r == roleTitle {
				s.names = appendNew(s.names, labelOf(t.Object))
			}
			continue
		}
		s.described = s.described || from != fromStub && (r == roleNone || r > roleName)
		if t.Object.IsLiteral() {
			s.readLiteral(r, t)
		} else {
			c.readLink(r, t.Object)
		}
	}
}

func (f *facts) readLiteral(r role, t rdf.Triple) {
	switch text := t.Object.Value(); r {
	case rolePreferred:
		f.preferred = appendNew(f.preferred, labelOf(t.Object))
	case roleVariant:
		f.variants = appendNew(f.variants, labelOf(t.Object))
	case roleForm:
		f.forms = appendNew(f.forms, labelOf(t.Object))
	case roleTitle:
		f.titles = appendNew(f.titles, labelOf(t.Object))
	case roleName:
		f.names = appendNew(f.names, labelOf(t.Object))
	case roleDeprecated:
		f.deprecated = f.deprecated || text == "true" || text == "1"
	case roleMARCKey:
		if len(text) > 4 {
			hasTitle := strings.Contains(text, "$t") || strings.Contains(text, "$k")
			f.byMARCKey = cmp.Or(f.byMARCKey, lod.HeadingType(field.MARC21HeadingType(text[:3], rune(text[3]), hasTitle)))
		}
	case roleNote:
		f.readNote(text)
	case roleHint:
		f.readHint(t)
	}
}

// readNote finds what LC says only in prose: that this is a subdivision, or what replaces it.
func (f *facts) readNote(note string) {
	if rest, ok := strings.CutPrefix(note, "Use as a "); ok && strings.Contains(rest[:min(len(rest), 40)], "subdivision") {
		f.byNote = lod.Subdivision
	}
	if !strings.Contains(note, "has been deleted") || !strings.Contains(note, "covered by") && !strings.Contains(note, "replaced by") {
		return
	}
	for _, after := range strings.Split(note, "(DLC)")[1:] {
		after = strings.TrimLeft(after, " ")
		digits := strings.TrimLeft(strings.TrimLeft(after, "abcdefghijklmnopqrstuvwxyz"), " ")
		number := after[:len(after)-len(strings.TrimLeft(digits, "0123456789"))]
		if successor, err := uri.FromControlNumber("(DLC)" + number); err == nil {
			f.mentioned = appendNew(f.mentioned, successor)
		}
	}
}

func (f *facts) readHint(t rdf.Triple) {
	switch text := t.Object.Value(); t.Predicate {
	case hintType:
		f.stated = cmp.Or(f.stated, lod.HeadingType(text))
	case hintVocabulary:
		f.vocabulary = text
	case hintUndifferentiated:
		f.undifferentiated = true
	case hintSuccessor:
		f.successorHeadings = appendNew(f.successorHeadings, text)
	case hintResource:
		f.isResource, f.preferred = true, appendNew(f.preferred, labelOf(t.Object))
	}
}

func (c *commit) readLink(r role, object rdf.Term) {
	s, iri := &c.subject, ""
	if object.IsIRI() {
		iri = object.Value()
	}
	switch r {
	case roleClass:
		s.readClass(iri)
	case rolePreferredNode, roleVariantNode:
		list := &s.variants
		if r == rolePreferredNode {
			list = &s.preferred
		}
		for _, form := range c.objectsOf(object, roleForm) {
			*list = appendNew(*list, labelOf(form))
		}
	case roleComponents:
		for _, first := range c.objectsOf(object, roleFirst) {
			for _, class := range c.objectsOf(first, roleClass) {
				s.byPart = cmp.Or(s.byPart, typeOfClass(class.Value()))
			}
		}
	case roleScheme:
		s.schemes = appendNew(s.schemes, iri)
	case roleCollection:
		if strings.HasSuffix(iri, "Subdivisions") {
			s.stated = lod.Subdivision
		}
		s.undifferentiated = s.undifferentiated || strings.HasSuffix(iri, "Undifferentiated")
	case roleSuccessor:
		s.successors = appendNew(s.successors, iri)
	case roleSeeAlso:
		if strings.HasPrefix(iri, lcAuthorities) && strings.HasPrefix(s.iri.Value(), lcAuthorities) {
			s.mentioned = appendNew(s.mentioned, iri)
		}
	case roleFocus:
		s.things = appendNew(s.things, thingOf(iri))
		for _, t := range c.appendLoose(nil, object) {
			if t.Object == terms.FOAFPerson {
				s.byPart = cmp.Or(s.byPart, lod.Person)
			} else if roleOf(t.Predicate) == roleSame {
				s.things = appendNew(s.things, thingOf(t.Object.Value()))
			}
		}
	case roleSame, roleClose:
		s.equivalents = appendNew(s.equivalents, thingOf(iri))
	}
}

// objectsOf returns the values that another node has in a role.
func (c *commit) objectsOf(of rdf.Term, r role) (objects []rdf.Term) {
	triples := c.subject.chunk
	if !of.IsBlank() || !slices.ContainsFunc(triples, func(t rdf.Triple) bool { return t.Subject == of }) {
		triples = c.appendLoose(nil, of)
	}
	for _, t := range triples {
		if t.Subject == of && roleOf(t.Predicate) == r {
			objects = append(objects, t.Object)
		}
	}
	return objects
}

func (f *facts) readClass(class string) {
	switch class {
	case terms.SKOS + "ConceptScheme", mads + "MADSScheme":
		f.isScheme = true
	case terms.SKOS + "Collection", terms.SKOS + "OrderedCollection", mads + "MADSCollection", terms.OWL + "Ontology":
		f.isCollection = true
	case terms.SKOS + "Concept", mads + "Authority":
		f.isConcept = true
	case mads + "DeprecatedAuthority":
		f.deprecated = true
	default:
		f.isBibliographic = f.isBibliographic || strings.HasPrefix(class, bibframe)
		f.byClass = cmp.Or(f.byClass, typeOfClass(class))
	}
}

// node weighs the facts. Its first label is the one for a reader of the language.
func (f *facts) node(iri, language string) node {
	n := node{labels: f.preferred, vocabulary: cmp.Or(vocabularyOf(iri), f.vocabulary)}
	// LC gives a deleted heading no preferred label.
	if len(n.labels) == 0 && len(f.forms) > 0 && (f.deprecated || strings.HasPrefix(iri, lcAuthorities) && !strings.Contains(iri, "#")) {
		n.labels, f.deprecated = f.forms, true
	}
	stub := !f.described && f.linkedTo
	switch {
	case f.isScheme || f.isCollection:
	case f.isResource || len(n.labels) == 0 && len(f.titles) > 0:
		n.flags = isResource
	case len(n.labels) == 0 || f.isBibliographic && !f.isConcept && f.stated == "":
	case stub && (f.linkedAside && (f.byMARCKey == "" || !strings.HasPrefix(iri, lcAuthorities)) || thingOf(iri) != ""):
		// Only a MARC key tells whether a part of a heading is a heading itself.
	case n.vocabulary == "lcc":
		if !stub {
			n.flags = isResource
		}
	default:
		n.flags = isAuthority
		f.describeAuthority(&n, iri, stub)
	}
	for _, other := range [...][]label{f.titles, f.names, f.forms} {
		if len(n.labels) == 0 {
			n.labels = other
		}
	}
	if len(n.labels) > 1 && f.stated == "" && !f.isResource { // a record has its own order
		slices.SortStableFunc(n.labels, func(a, b label) int { return rank(a, language) - rank(b, language) })
	}
	return n
}

func rank(l label, language string) int {
	return slices.Index([]bool{l.language == language, l.language == "", primary(l.language) != "zxx", true}, true)
}

func (f *facts) describeAuthority(n *node, iri string, stub bool) {
	n.headingType = cmp.Or(f.stated, f.byMARCKey, f.byClass, f.byPart)
	if strings.HasPrefix(iri, lcAuthorities) {
		if n.headingType = cmp.Or(n.headingType, f.byNote); strings.HasSuffix(iri, "-781") {
			n.headingType = lod.Subdivision
		}
	}
	for _, scheme := range f.schemes {
		n.vocabulary = cmp.Or(n.vocabulary, vocabularyOf(scheme))
	}
	if n.vocabulary == "lcgft" && n.headingType == "" {
		n.headingType = lod.Genre
	}
	// For a topic, a link to Wikidata joins two concepts.
	n.things = f.things
	if t := n.headingType; t == lod.Person || t == lod.Family || t == lod.Body || t == lod.Meeting || t == lod.Place || t == "" && n.vocabulary == "naf" {
		for _, thing := range f.equivalents {
			n.things = appendNew(n.things, thing)
		}
	}
	if stub {
		n.flags |= isStub
	}
	if f.undifferentiated {
		n.flags |= isUndifferentiated
	}
	if !f.deprecated {
		return
	}
	n.flags |= isDeprecated
	switch {
	case len(f.successorHeadings) > 0:
		n.successorHeadings = f.successorHeadings
	case len(f.successors) > 0:
		n.successors = f.successors
	default:
		n.successors = f.mentioned
	}
	n.successors = slices.DeleteFunc(n.successors, func(successor string) bool { return successor == iri })
}
