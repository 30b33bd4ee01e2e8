package bibframe_test

import (
	"regexp"
	"slices"
	"strings"

	"github.com/marclod/marclod/bibframe"
)

// comparison is LC's output and ours for one set of records.
type comparison struct {
	lc, ours graph
	// convert makes our side anew.
	convert func(bibframe.Options) graph
}

// agreementRule undoes one deliberate difference from LC, and returns how many of its units it changed.
type agreementRule struct {
	name, units string
	apply       func(*comparison) int
}

// agreementRules are applied in this order. The first replaces our side, and so must stay first.
var agreementRules = []agreementRule{
	{"subject-chains", "subjects", leaveOutSubjectChains},
	{"search-pages", "IRIs", renameSearchPages},
	{"materials-specified", "notes", moveMaterialsToTerms},
	{"roles-of-one-copy", "contributions", moveRolesOfCopiesToWorks},
	{"stops-of-abbreviations", "literals", dropStopsOfAbbreviations},
	{"open-ranges", "dates", openRangesEndingIn9999},
}

// leaveOutSubjectChains converts without field 689, which LC ignores.
func leaveOutSubjectChains(c *comparison) int {
	before := countSubjects(c.ours)
	c.ours = c.convert(bibframe.Options{Rules: map[string]bibframe.Rule{"689": nil}})
	return before - countSubjects(c.ours)
}

func countSubjects(g graph) int {
	count := 0
	for _, work := range g.roots("Work") {
		count += len(g.objects(work, "bf:subject"))
		count += len(g.objects(work, "bf:genreForm"))
	}
	return count
}

// renameSearchPages gives what LC names by a search of the DNB's catalogue the IRI of the GND number that LC states.
func renameSearchPages(c *comparison) int {
	renamed := map[node]node{}
	for subject := range c.lc {
		if !subject.hasPrefix("<http://portal.dnb.de/opac.htm?") {
			continue
		}
		if number := gndNumber(c.lc, subject); number != "" {
			renamed[subject] = node("<http://d-nb.info/gnd/" + number + ">")
		}
	}
	for _, edges := range c.lc {
		for i, e := range edges {
			// Both sides keep the page as a link to the authority.
			if iri, ok := renamed[e.object]; ok && e.property != "mads:isIdentifiedByAuthority" {
				edges[i].object = iri
			}
		}
	}
	for page, iri := range renamed {
		c.lc[iri] = append(c.lc[iri], c.lc[page]...)
		delete(c.lc, page)
	}
	return len(renamed)
}

func gndNumber(g graph, subject node) string {
	for _, identifier := range g.objects(subject, "bf:identifiedBy") {
		values := g.objects(identifier, "rdf:value")
		for _, source := range g.objects(identifier, "bf:source") {
			if len(values) == 1 && slices.Contains(g.objects(source, "bf:code"), `"DE-588"`) {
				return strings.Trim(string(values[0]), `"`)
			}
		}
	}
	return ""
}

// moveMaterialsToTerms takes each $3 from our note that names a shared term, and states it of the term.
func moveMaterialsToTerms(c *comparison) int {
	moved := 0
	for _, root := range slices.Concat(c.ours.roots("Work"), c.ours.roots("Instance")) {
		for _, note := range c.ours.objects(root, "bf:note") {
			term, ok := termOfMaterialsNote(c.ours, note)
			if !ok {
				continue
			}
			for _, part := range c.ours.objects(note, "bflc:appliesTo") {
				c.ours.add(term, edge{"bflc:appliesTo", part})
			}
			c.ours.remove(root, edge{"bf:note", note})
			delete(c.ours, note)
			moved++
		}
	}
	return moved
}

// termOfMaterialsNote returns the term in a note that has only a class, a $3 and that term.
func termOfMaterialsNote(g graph, note node) (node, bool) {
	var others []node
	for _, e := range g[note] {
		if e.property != "rdf:type" && e.property != "bflc:appliesTo" {
			others = append(others, e.object)
		}
	}
	if !g.has(note, "bflc:appliesTo") || len(others) != 1 {
		return "", false
	}
	term := others[0]
	return term, !term.isLiteral() && !term.isAnonymous()
}

// moveRolesOfCopiesToWorks changes LC's side too, which has a few such agents on both the Work and an Item.
func moveRolesOfCopiesToWorks(c *comparison) int {
	return moveContributionsOfItems(c.ours) + moveContributionsOfItems(c.lc)
}

func moveContributionsOfItems(g graph) int {
	moved := 0
	for _, instance := range g.roots("Instance") {
		for _, item := range g.objects(instance, "bf:hasItem") {
			moved += moveContributionsOfItem(g, instance, item)
		}
	}
	return moved
}

func moveContributionsOfItem(g graph, instance, item node) int {
	work := node(strings.Replace(string(instance), "#Instance", "#Work", 1))
	moved := 0
	for _, contribution := range g.objects(item, "bf:contribution") {
		if !concernsOneCopy(g, contribution) {
			continue
		}
		g.remove(item, edge{"bf:contribution", contribution})
		g.add(work, edge{"bf:contribution", contribution})
		// For want of a role, we say "associated name" of an Item where LC says "contributor" of the Work.
		if at := slices.Index(g[contribution], edge{"bf:role", "relators:asn"}); at >= 0 {
			g[contribution][at].object = "relators:ctb"
		}
		moved++
	}
	if moved > 0 && g.hasOnly(item, "rdf:type", "bf:itemOf", "bf:heldBy") {
		g.remove(instance, edge{"bf:hasItem", item})
		delete(g, item)
	}
	return moved
}

// concernsOneCopy wants a $5, a former owner or a signer, so that an author on an Item would still count against us.
func concernsOneCopy(g graph, contribution node) bool {
	for _, role := range g.objects(contribution, "bf:role") {
		isFormerOwner := role == "relators:fmo" || slices.Contains(g.objects(role, "rdfs:label"), `"former owner"`)
		if isFormerOwner || role == "relators:sgn" {
			return true
		}
	}
	return g.has(contribution, "bflc:applicableInstitution")
}

// finalAbbreviation matches one that ends an element. The list is the test's own, so that a stop
// which the converter leaves after an ordinary word still counts against it.
var finalAbbreviation = regexp.MustCompile(`\b(` +
	`Inc|inc|Co|Corp|Ltd|Bros|Pub|Publ|Verl|Off|Jr|Mrs|cent|ed|eds|hrsg|Ausg|` +
	`Calif|Conn|Del|Eng|Fla|Ga|Ill|Ind|Mass|Md|Me|Mich|Minn|Mo|Ont|Ore|Pa|Va|Vic|Vt|Wash|Wis` +
	`)\.("$|[:;,] |--)`)

// dropStopsOfAbbreviations replaces a literal that only we have by LC's, if they differ in nothing but those stops.
func dropStopsOfAbbreviations(c *comparison) int {
	inLC := map[edge]bool{}
	lcWording := map[edge]node{}
	for _, edges := range c.lc {
		for _, e := range edges {
			if !e.object.isLiteral() {
				continue
			}
			inLC[e] = true
			// LC may have the text in two forms. Choosing the greater keeps the result repeatable.
			key := withoutStops(e)
			lcWording[key] = max(lcWording[key], e.object)
		}
	}
	changed := 0
	for _, edges := range c.ours {
		for i, e := range edges {
			if !e.object.isLiteral() || inLC[e] {
				continue
			}
			if wording, ok := lcWording[withoutStops(e)]; ok && len(wording) < len(e.object) {
				edges[i].object = wording
				changed++
			}
		}
	}
	return changed
}

func withoutStops(e edge) edge {
	if strings.Contains(string(e.object), ".") {
		e.object = node(finalAbbreviation.ReplaceAllString(string(e.object), "$1$2"))
	}
	return e
}

// openRangesEndingIn9999 rewrites LC's 1994/9999 as 1994/.., which is how EDTF says that a range has not ended.
func openRangesEndingIn9999(c *comparison) int {
	changed := 0
	for _, edges := range c.lc {
		for i, e := range edges {
			if e.property == "bf:date" && strings.Contains(string(e.object), `/9999"`) {
				edges[i].object = node(strings.Replace(string(e.object), `/9999"`, `/.."`, 1))
				changed++
			}
		}
	}
	return changed
}
