package rdaregistry

import (
	"strings"
	"sync"

	"github.com/marclod/marclod/internal/vocab/codes"
)

type relatorKey struct {
	code  string
	agent Entity
}

var relatorElements = sync.OnceValue(func() map[relatorKey][]*Element {
	index := map[relatorKey][]*Element{}
	for row := range rows(relatorTable) {
		key := relatorKey{row[0], parseEntity(row[1])}
		for _, name := range split(row[2]) {
			if e := Lookup(name); e != nil { // the table has some that are now deprecated
				index[key] = append(index[key], e)
			}
		}
	}
	return index
})

// RelatorElements returns the elements that the MARC2RDA project gives to a MARC
// relator code for a Person, Family or CorporateBody. There are several when the
// role may concern a work, an expression, a manifestation or an item.
func RelatorElements(code string, agent Entity) []*Element {
	return relatorElements()[relatorKey{code, agent}]
}

// Relator returns the one element for a MARC relator code, or nil: the element
// for any agent where there is one, rdaw:P10061 for "aut".
func Relator(code string) *Element { return relators()[code] }

var relators = sync.OnceValue(func() map[string]*Element {
	index := map[string]*Element{}
	matches := registryMatches()
	for entry := range codes.Relators.All() {
		for _, e := range [...]*Element{
			Lookup(chosenRelator(entry.Code)),
			Designator(entry.Label, Work, Person),
			forAnyAgent(RelatorElements(entry.Code, Person)),
			forAnyAgent(RelatorElements(entry.Code, CorporateBody)),
			forAnyAgent(matches[entry.Code]),
		} {
			if e != nil {
				index[entry.Code] = e
				break
			}
		}
	}
	return index
})

// chosenRelator settles the codes that the maps lack or leave open.
func chosenRelator(code string) string {
	switch code {
	case "mus":
		return "rdae:performerAgent"
	case "voc":
		return "rdae:singerAgent"
	case "con", "rsr":
		return "rdai:restorationistAgentOfItem"
	case "waw", "wfw":
		return "rdam:contributorAgentOfText"
	case "tau", "wfs", "wts":
		return "rdaw:screenwriterAgent"
	case "evp":
		return "rdaw:relatedPlaceOfWork"
	}
	return ""
}

// registryMatches gives each code the elements of resources that the Registry's
// own map finds as broad as the relator, or broader.
func registryMatches() map[string][]*Element {
	constrained := map[*Element][]*Element{}
	for e := range Elements() {
		if e.Unconstrained != nil && e.Domain.IsResource() {
			constrained[e.Unconstrained] = append(constrained[e.Unconstrained], e)
		}
	}
	matches := map[string][]*Element{}
	for row := range rows(relatorMatchTable) {
		if row[1] != "broadMatch" {
			matches[row[0]] = append(matches[row[0]], constrained[Lookup(row[2])]...)
		}
	}
	return matches
}

// forAnyAgent picks the element with the most abstract domain, and widens its range.
func forAnyAgent(candidates []*Element) *Element {
	var best *Element
	for _, e := range candidates {
		if best == nil || fit(Work, e.Domain) > fit(Work, best.Domain) {
			best = e
		}
	}
	if best == nil {
		return nil
	}
	for _, agent := range [...]string{"Person", "CorporateBody", "Family", "CollectiveAgent"} {
		if wider := Lookup(strings.Replace(best.Alias, agent, "Agent", 1)); wider != nil && wider != best {
			return wider
		}
	}
	return best
}
