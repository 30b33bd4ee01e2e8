package rda

import (
	"strconv"
	"strings"
	"sync"

	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/lod/rdf"
)

// element is a published element with its IRIs ready as terms.
type element struct {
	*reg.Element
	canonical, alias rdf.Term
	inverse          *element
	// constrained are the counterparts of an unconstrained element.
	constrained []*reg.Element
}

func (e *element) term(v *Converter) rdf.Term {
	if v.aliases {
		return e.alias
	}
	return e.canonical
}

// entityElementSet holds the elements that every entity has in its own variant.
type entityElementSet struct {
	className string // as in aliases and minted IRIs: CorporateBody
	class     rdf.Term

	name, preferredName, variantName            *element // titles, for a resource
	accessPoint, authorized, variantAccessPoint *element
	identifier, note, metadata, subject         *element
}

type elementIndex struct {
	byAlias   map[string]*element
	byElement map[*reg.Element]*element
	entities  [entityCount]entityElementSet
}

// named returns the element with an alias. The tests check every alias in this package.
func named(alias string) *element { return registry().byAlias[alias] }

func known(e *reg.Element) *element { return registry().byElement[e] }

var registry = sync.OnceValue(func() *elementIndex {
	const size = 4096 // a little more than the Registry has
	index := &elementIndex{byAlias: make(map[string]*element, size), byElement: make(map[*reg.Element]*element, size)}
	for e := range reg.Elements() {
		namespace := e.IRI[:strings.LastIndexByte(e.IRI, '/')+1]
		_, local, _ := strings.Cut(e.Alias, ":")
		x := &element{Element: e, canonical: rdf.IRI(e.IRI), alias: rdf.IRI(namespace + local)}
		if reg.Lookup(e.Alias) != e { // the alias is another element's too
			x.alias = x.canonical
		} else {
			index.byAlias[e.Alias] = x
		}
		index.byElement[e] = x
	}
	for e := range reg.Elements() {
		index.byElement[e].inverse = index.byElement[e.Inverse]
		if u := index.byElement[e.Unconstrained]; u != nil {
			u.constrained = append(u.constrained, e)
		}
	}
	for class, names := range entityNames {
		if class > 0 {
			index.entities[class] = index.elementsOf(reg.Entity(class), names[0]+":", names[1])
		}
	}
	return index
})

var entityNames = [entityCount][2]string{
	reg.Work: {"rdaw", "Work"}, reg.Expression: {"rdae", "Expression"}, reg.Manifestation: {"rdam", "Manifestation"},
	reg.Item: {"rdai", "Item"}, reg.Agent: {"rdaa", "Agent"}, reg.Person: {"rdaa", "Person"}, reg.Family: {"rdaa", "Family"},
	reg.CorporateBody: {"rdaa", "CorporateBody"}, reg.CollectiveAgent: {"rdaa", "CollectiveAgent"},
	reg.Place: {"rdap", "Place"}, reg.Timespan: {"rdat", "Timespan"}, reg.Nomen: {"rdan", "Nomen"}, reg.AnyEntity: {"rdax", "RDAEntity"},
}

func (index *elementIndex) elementsOf(class reg.Entity, prefix, entity string) entityElementSet {
	of := func(beginning string) *element { return index.byAlias[prefix+beginning+entity] }
	lower := strings.Replace(strings.ToLower(entity[:1])+entity[1:], "rDA", "rda", 1)
	set := entityElementSet{
		className: entity, class: rdf.IRI(ClassNamespace + "C" + strconv.Itoa(10000+int(class))),
		name: of("nameOf"), preferredName: of("preferredNameOf"), variantName: of("variantNameOf"),
		accessPoint: of("accessPointFor"), authorized: of("authorizedAccessPointFor"), variantAccessPoint: of("variantAccessPointFor"),
		identifier: of("identifierFor"), note: of("noteOn"),
		metadata: index.byAlias[prefix+lower+"DescribedWithMetadataBy"], subject: index.byAlias["rdaw:subject"+entity],
	}
	if class.IsResource() {
		set.name, set.preferredName, set.variantName = of("titleOf"), of("preferredTitleOf"), of("variantTitleOf")
	}
	return set
}
