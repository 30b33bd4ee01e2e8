package skos

import (
	"cmp"
	"errors"
	"net/url"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/schemes"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

const codeBadIdentifier = "bad-identifier"

// addMappings links to all that a field points to, and reports whether it points anywhere.
func (v *conversion) addMappings(f *marc.Field, fallback rdf.Term, more ...rdf.Term) bool {
	return v.mapAs(cmp.Or(v.mappingProperty(f), fallback), f, more...)
}

func (v *conversion) mapAs(predicate rdf.Term, f *marc.Field, more ...rdf.Term) bool {
	t, found := v.resolver.Targets(v.rec, f, v.out.Report), len(more) > 0 && !more[0].IsZero()
	for _, target := range append(t.Authorities, more...) {
		v.addMapping(predicate, target)
	}
	for _, thing := range t.Things {
		v.addThing(predicate, thing)
	}
	return found || len(t.Authorities)+len(t.Things) > 0
}

func (v *conversion) addMapping(predicate, target rdf.Term) {
	switch {
	case target.IsZero() || target == v.subject:
	case v.isThing(target):
		v.addThing(predicate, target)
	case !v.isConcept:
		v.add(terms.RDFSSeeAlso, target)
	case isEquivalence(predicate) && v.rec.Kind() == marc.Authority && schemes.IsClass(target.Value()):
		v.add(v.classRelation(), target)
	default:
		v.add(predicate, target)
	}
}

// addThing keeps the mapping properties, which join concepts, away from people and places.
func (v *conversion) addThing(predicate, thing rdf.Term) {
	switch {
	case thing == v.agent || thing == v.subject:
	case field.KindOfURI(thing.Value()) == field.ConceptURI:
		v.addMapping(predicate, thing)
	case !isEquivalence(predicate):
		v.add(terms.RDFSSeeAlso, thing)
	case !v.agent.IsZero():
		v.out.Add(v.agent, terms.OWLSameAs, thing)
	default:
		v.add(terms.FOAFFocus, thing)
	}
}

func (v *conversion) isThing(target rdf.Term) bool {
	id, _ := uri.Parse(target.Value())
	// Wikidata and DBpedia have topics too, and a topic is a concept.
	if (id.Scheme == uri.Wikidata || id.Scheme == uri.DBpedia) && v.heading.Is("150", "155", "162", "18X", "153", "250", "280") {
		return false
	}
	return id.IsThing()
}

// mappingProperty reads $4: a property's URI, or a code of ISO 25964.
func (v *conversion) mappingProperty(f *marc.Field) rdf.Term {
	var stated rdf.Term
	for value := range f.All('4') {
		iri := v.resolver.IRI(f.Tag, value, nil)
		switch strings.TrimPrefix(strings.Replace(strings.TrimSpace(value), "https:", "http:", 1), terms.SKOS) {
		case "=EQ", "exactMatch":
			return terms.SKOSExactMatch
		case "~EQ", "EQ", "closeMatch":
			return terms.SKOSCloseMatch
		case "BM", "broadMatch":
			return terms.SKOSBroadMatch
		case "NM", "narrowMatch":
			return terms.SKOSNarrowMatch
		case "RM", "relatedMatch":
			return terms.SKOSRelatedMatch
		}
		stated = cmp.Or(stated, iri)
	}
	return stated
}

// identify returns the IRI for an identifier in the named source: a 024 $a with its $2.
func (v *conversion) identify(tag, source, id string) rdf.Term {
	if iri := v.resolver.IRI(tag, id, v.out.Report); !iri.IsZero() || id == "" {
		return iri
	}
	u, err := uri.FromIdentifier(source, id)
	if source == "" {
		u, err = uri.FromControlNumber(id)
	}
	if err != nil && !errors.Is(err, uri.ErrUnknownScheme) {
		v.out.Report(marc.Problem{Tag: tag, Code: codeBadIdentifier, Message: "$a gives no URI: " + err.Error()})
	}
	return rdf.IRI(u)
}

// addIdentity converts a field that names the same entity in another file.
func (v *conversion) addIdentity(f *marc.Field, source string) {
	id := strings.TrimSpace(f.Get('a'))
	target := v.identify(f.Tag, source, id)
	if !v.addMappings(f, terms.SKOSExactMatch, target) && id != "" {
		if source != "" {
			id = "(" + source + ")" + id
		}
		v.addIdentifier(id)
	}
}

// addClassMapping converts a class number, and reports whether it has a URI.
func (v *conversion) addClassMapping(f *marc.Field, code, edition string) bool {
	n := field.NotationOf(f, 'a', 'b')
	if code != "ddc" || v.rec.IsUNIMARC() {
		n = field.Notation{Number: strings.TrimSpace(f.Get('a'))}
	}
	predicate := v.classRelation()
	if stated := v.mappingProperty(f); !isEquivalence(stated) {
		predicate = cmp.Or(stated, predicate)
	}
	return v.mapAs(predicate, f, v.classURI(code, edition, n))
}

// classRelation is how a concept stands to a class, which holds a topic and much
// else. Of a name a class tells only the field, as UNIMARC's numbers do.
func (v *conversion) classRelation() rdf.Term {
	if v.standsAlone || v.rec.IsUNIMARC() {
		return terms.SKOSRelatedMatch
	}
	return terms.SKOSBroadMatch
}

func isEquivalence(predicate rdf.Term) bool {
	return predicate == terms.SKOSExactMatch || predicate == terms.SKOSCloseMatch
}

func (v *conversion) classURI(code, edition string, n field.Notation) rdf.Term {
	code = strings.TrimSpace(code)
	if pattern := v.choices.Classifications[code]; pattern != "" && n.Number != "" {
		return rdf.IRI(strings.ReplaceAll(pattern, "{notation}", url.PathEscape(n.String())))
	}
	return rdf.IRI(schemes.ClassificationOf(code, edition).URI(n.Table, n.Number))
}

// schemeOf returns the concept scheme that a concept's URI implies.
func schemeOf(concept, stem string) string {
	const lc = "http://id.loc.gov/authorities/"
	concept, _, _ = strings.Cut(concept, "#")
	directory := concept[:strings.LastIndexAny(strings.TrimSuffix(concept, "/"), "/:")+1]
	switch {
	case strings.HasPrefix(concept, lc):
		return strings.TrimSuffix(directory, "/") // as LC names its schemes
	case strings.HasPrefix(concept+"#", stem) || strings.HasSuffix(directory, "//"):
		return stem
	}
	return directory
}
