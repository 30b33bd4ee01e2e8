package bibframe_test

import (
	"fmt"
	"slices"
	"strings"
)

// figures are in percent. Recall is the share of LC's output that ours has; precision is the reverse.
type figures struct {
	FactRecall         float64 `json:"fact_recall"`
	FactPrecision      float64 `json:"fact_precision"`
	StatementRecall    float64 `json:"statement_recall"`
	StatementPrecision float64 `json:"statement_precision"`
}

// String returns the figures as cells of a table in Markdown.
func (f figures) String() string {
	return fmt.Sprintf("%.2f | %.2f | %.2f | %.2f",
		f.FactRecall, f.FactPrecision, f.StatementRecall, f.StatementPrecision)
}

// measure gives the figures of the shared tools/compare-bibframe, in a fraction of its time.
func measure(lc, ours graph) figures {
	lcFacts, lcStatements := lc.digest()
	ourFacts, ourStatements := ours.digest()
	return figures{
		FactRecall:         percentFound(lcFacts, ourFacts),
		FactPrecision:      percentFound(ourFacts, lcFacts),
		StatementRecall:    percentFound(lcStatements, ourStatements),
		StatementPrecision: percentFound(ourStatements, lcStatements),
	}
}

func percentFound(sought, in map[string]bool) float64 {
	found := 0
	for key := range sought {
		if in[key] {
			found++
		}
	}
	return 100 * float64(found) / float64(max(1, len(sought)))
}

// digest returns each path from a named node to a value, and each property of a root with all the paths beneath it.
func (g graph) digest() (facts, statements map[string]bool) {
	isObject := map[node]bool{}
	for _, edges := range g {
		for _, e := range edges {
			isObject[e.object] = true
		}
	}
	facts, statements = map[string]bool{}, map[string]bool{}
	for subject, edges := range g {
		owner := string(subject)
		if subject.isAnonymous() {
			if isObject[subject] {
				continue
			}
			owner = "unattached"
		}
		for _, e := range edges {
			paths := g.paths(owner, e, nil)
			for _, path := range paths {
				facts[path] = true
			}
			if len(paths) > 0 && subject.rootKind() != "" {
				slices.Sort(paths)
				statements[strings.Join(slices.Compact(paths), "\n")] = true
			}
		}
	}
	return facts, statements
}

// paths continues a path along an edge, and through anonymous nodes to every value.
func (g graph) paths(path string, e edge, trail []node) []string {
	path += " " + string(e.property)
	switch {
	case e.object.rootKind() != "":
		return []string{path + " #" + e.object.rootKind()}
	case !e.object.isAnonymous():
		return []string{path + " " + string(e.object)}
	case slices.Contains(trail, e.object):
		return nil
	case g.has(e.object, "bf:generationProcess"):
		return nil // each converter names itself
	}
	var paths []string
	for _, next := range g[e.object] {
		paths = append(paths, g.paths(path, next, append(trail, e.object))...)
	}
	return paths
}
