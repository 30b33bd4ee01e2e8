// Package rdaregistry holds the published elements and term lists of the RDA
// Registry, and their maps to MARC codes. Each table is read on its first use.
// The values returned by pointer are shared, and must not be changed.
package rdaregistry

//go:generate go run ../../gen/rda

import (
	"iter"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// ElementBase begins the IRI of every element.
const ElementBase = "http://rdaregistry.info/Elements/"

// Entity is an RDA class. The zero value is none of them: a concept, say.
type Entity uint8

// The entities, numbered as the Registry numbers them (rdac:C10001 is Work).
const (
	Work Entity = iota + 1
	Agent
	Item
	Person
	CorporateBody
	Expression
	Manifestation
	Family
	Place
	Timespan
	CollectiveAgent
	Nomen
	AnyEntity
)

// String returns the entity as the labels of elements name it: "corporate body".
func (e Entity) String() string {
	if e > AnyEntity {
		return ""
	}
	return [...]string{"", "work", "agent", "item", "person", "corporate body", "expression", "manifestation",
		"family", "place", "timespan", "collective agent", "nomen", "RDA entity"}[e]
}

// IsResource reports whether e is Work, Expression, Manifestation or Item.
func (e Entity) IsResource() bool {
	return e == Work || e == Expression || e == Manifestation || e == Item
}

// IsA reports whether e is class or one of its subclasses.
func (e Entity) IsA(class Entity) bool {
	switch class {
	case AnyEntity:
		return e != 0
	case Agent:
		return e == Agent || e == Person || e.IsA(CollectiveAgent)
	case CollectiveAgent:
		return e == CollectiveAgent || e == CorporateBody || e == Family
	}
	return e == class
}

// Element is a canonical or unconstrained property.
type Element struct {
	IRI         string
	Name        string   // rdaw:P10061
	Alias       string   // rdaw:authorAgent
	Label       string   // has author agent
	OtherLabels []string // mostly the designators of the original RDA: "sequel to"
	// Domain is zero in an unconstrained element, and Range also in an attribute.
	Domain, Range Entity
	Inverse       *Element
	Broader       []*Element // the direct super-properties
	Unconstrained *Element   // the counterpart in rdau
}

type elementSet struct {
	all    []*Element
	byName map[string]*Element // also by alias and IRI
}

var elements = sync.OnceValue(func() elementSet {
	count := strings.Count(elementTable, "\n") + 1
	set := elementSet{make([]*Element, 0, count), make(map[string]*Element, 3*count)}
	for row := range rows(elementTable) {
		e := &Element{
			IRI: ElementBase + row[0][3:4] + "/" + row[0][5:], Name: row[0], Alias: row[1], Label: row[2],
			OtherLabels: split(row[3]), Domain: parseEntity(row[4]), Range: parseEntity(row[5]),
		}
		set.all = append(set.all, e)
		set.byName[e.Name], set.byName[e.IRI] = e, e
		if set.byName[e.Alias] == nil { // two unconstrained elements repeat their inverse's alias
			set.byName[e.Alias] = e
		}
	}
	for row := range rows(elementTable) {
		e := set.byName[row[0]]
		e.Inverse, e.Unconstrained = set.byName[row[6]], set.byName[row[8]]
		for _, name := range split(row[7]) {
			e.Broader = append(e.Broader, set.byName[name])
		}
	}
	return set
})

// Elements yields every published element.
func Elements() iter.Seq[*Element] { return slices.Values(elements().all) }

// Lookup returns the element with a name (rdaw:P10061), a lexical alias
// (rdaw:authorAgent) or an IRI made of either, or nil. It takes the variants
// met in records (https, www., #, .en), and gives the canonical element for an
// object or datatype property.
func Lookup(name string) *Element {
	byName := elements().byName
	if e := byName[name]; e != nil {
		return e
	}
	name = strings.TrimSuffix(strings.TrimSpace(name), ".en")
	prefix, local, _ := strings.Cut(name, ":")
	if prefix == "http" || prefix == "https" {
		path, ok := strings.CutPrefix(strings.TrimPrefix(strings.TrimPrefix(local, "//"), "www."), "rdaregistry.info/Elements/")
		if !ok {
			return nil
		}
		prefix, local, _ = strings.Cut(path, "/")
		prefix = "rda" + prefix
		local = strings.TrimPrefix(strings.TrimPrefix(strings.TrimPrefix(local, "object/"), "datatype/"), "#")
	} else if len(prefix) == len("rdawo") && (prefix[4] == 'o' || prefix[4] == 'd') {
		prefix = prefix[:4]
	}
	return byName[prefix+":"+local]
}

// rows yields the lines of a generated table. Missing columns are empty.
func rows(table string) iter.Seq[[9]string] {
	return func(yield func([9]string) bool) {
		for line := range strings.SplitSeq(table, "\n") {
			var row [9]string
			for i := range row {
				row[i], line, _ = strings.Cut(line, "\t")
			}
			if !yield(row) {
				return
			}
		}
	}
}

func split(list string) []string {
	if list == "" {
		return nil
	}
	return strings.Split(list, "|")
}

func parseEntity(number string) Entity {
	if number == "" {
		return 0
	}
	n, _ := strconv.Atoi(number) // generated, and checked by the tests
	return Entity(n)
}
