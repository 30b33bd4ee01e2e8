package rdaregistry

import (
	"slices"
	"strings"
	"sync"

	"github.com/marclod/marclod/internal/vocab/codes"
)

// Designator returns the element that a relationship designator ("Sequel to:",
// "Adaptation of (work):", "founder") names between two entities, or nil.
// Resources are interchangeable, since a MARC heading rarely says which it is:
// the designator's qualifier decides, and then the entities given. From a
// resource to an agent it gives the element for any agent, where there is one.
func Designator(designation string, from, to Entity) *Element {
	var buffer [codes.KeySize]byte
	key := codes.AppendKey(buffer[:0], designation)
	index := designators()
	if e := bestFit(index[string(key)], from, to); e != nil {
		return e
	}
	for _, qualifier := range [...]Entity{Work, Expression, Manifestation, Item} {
		word := qualifier.String()
		if n := len(key) - len(word) - 1; n > 0 && key[n] == ' ' && string(key[n+1:]) == word && from.IsResource() {
			if to.IsResource() {
				to = qualifier
			}
			return bestFit(index[string(key[:n])], qualifier, to)
		}
	}
	return nil
}

func bestFit(candidates []*Element, from, to Entity) *Element {
	var best *Element
	bestScore := 0
	for _, e := range candidates {
		domain, scope := fit(from, e.Domain), fit(to, e.Range)
		if scope > 0 && from.IsResource() && e.Range == Agent {
			scope = exactFit + 1
		}
		if score := domain*2*exactFit + scope; domain > 0 && scope > 0 && score > bestScore {
			best, bestScore = e, score
		}
	}
	return best
}

const exactFit = 5

// fit tells how well an entity suits a domain or range; 0 is not at all.
func fit(entity, class Entity) int {
	switch {
	case entity == class:
		return exactFit
	case entity.IsResource() && class.IsResource():
		return 1 + slices.Index([]Entity{Item, Manifestation, Expression, Work}, class)
	case class == AnyEntity && entity != 0:
		return 1
	case entity.IsA(class):
		return 2
	}
	return 0
}

var designators = sync.OnceValue(func() map[string][]*Element {
	index := make(map[string][]*Element, 2*len(elements().all))
	add := func(key string, e *Element) {
		if key != "" && !slices.Contains(index[key], e) {
			index[key] = append(index[key], e)
		}
	}
	for _, s := range catalogueDesignators {
		for _, phrase := range split(s.phrases) {
			add(codes.Key(phrase), Lookup(s.element))
		}
	}
	for e := range Elements() {
		if e.Domain == 0 || e.Domain == Nomen || e.Range == Nomen {
			continue
		}
		for _, key := range labelForms(e) {
			add(key, e)
		}
		for _, label := range e.OtherLabels {
			key := codes.Key(label)
			add(key, e)
			if strings.HasSuffix(label, ")") && e.Range.IsResource() {
				add(strings.TrimSuffix(key, " "+e.Range.String()), e)
			}
		}
	}
	// "founder" is given for persons alone, but cataloguers use it for any agent.
	for _, name := range [...]string{"CorporateBody", "Family", "Agent"} {
		add("founder", Lookup("rdaa:founding"+name+"OfCorporateBody"))
	}
	return index
})

// labelForms returns ever shorter forms of an element's label, without the
// entities that it names: "has dedicatee agent of work" down to "dedicatee".
func labelForms(e *Element) []string {
	full := codes.Key(e.Label)
	verb, phrase, _ := strings.Cut(full, " ")
	if verb != "has" && verb != "is" {
		return []string{full}
	}
	forms := []string{full, phrase}
	if e.Range.IsResource() && e.Inverse != nil && e.Inverse.Label == "is "+phrase+" of" && strings.HasSuffix(phrase, " of "+e.Domain.String()) {
		// "Facsimile of (manifestation)" is the inverse of "has facsimile of manifestation".
		forms = forms[:1]
	}
	domain, scope := " "+e.Domain.String(), " "+e.Range.String()
	shorten := func(old, replacement string) {
		if short, ok := strings.CutSuffix(phrase, old); ok && old != " " {
			phrase = short + replacement
			forms = append(forms, phrase)
		}
	}
	drop := func(agent string) {
		if short := strings.Replace(phrase, agent, "", 1); short != phrase {
			phrase = short
			forms = append(forms, phrase)
		}
	}
	if verb == "has" {
		shorten(" of"+domain, "")
		shorten(scope, "")
		if e.Range.IsA(Agent) {
			drop(scope)
		}
		return forms
	}
	shorten(" of"+scope+" of", " of")
	shorten(scope, "")
	if e.Domain.IsA(Agent) {
		drop(domain)
	}
	return forms
}

// catalogueDesignators are phrases of AACR2, CONSER, OCLC and German catalogues
// that are not among the Registry's labels.
var catalogueDesignators = []struct{ element, phrases string }{
	{"rdaw:partWork", "contains|contains (work)|Enthält"},
	{"rdae:partExpression", "contains (expression)"},
	{"rdam:partManifestation", "contains (manifestation)"},
	{"rdaw:partOfWork", "in|Enthalten in"},
	{"rdaw:continuationOfWork", "continues|Fortsetzung von|Vorg."},
	{"rdaw:splitFromWork", "continues in part"},
	{"rdaw:indexFor", "index to"},
	{"rdaw:continuedByWork", "Fortgesetzt durch|Forts."},
	{"rdaw:replacementOfWork", "supersedes|replaces"},
	{"rdaw:replacedByWork", "superseded by"},
	{"rdaw:absorptionOfWork", "absorbed|Darin aufgeg."},
	{"rdaw:supplementWork", "Beil.|Beilage"},
	{"rdaw:supplementToWork", "Beil. zu|Beilage zu"},
	{"rdaw:sourceWork", "based on|Basiert auf"},
	{"rdae:translationOf", "Übersetzung von|traduction de|traducción de|traduzione di"},
	{"rdae:translatedAs", "Übersetzt als"},
	{"rdam:workManifested", "has work"},
	{"rdam:alsoIssuedAs", "print version|online version|electronic version|ebook version|microform version|issued also as|" +
		"Erscheint auch als|Online-Ausg.|Online-Ausgabe|Druckausg.|Druck-Ausgabe"},
	{"rdam:reproductionOfManifestationOf", "Reproduktion von"},
	{"rdam:electronicReproductionOfManifestationOf", "Elektronische Reproduktion von"},
	{"rdaw:sponsoringAgentOfWork", "sponsoring body"},
	{"rdaw:issuingAgent", "issuing body"},
}
