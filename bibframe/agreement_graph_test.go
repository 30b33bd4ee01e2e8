package bibframe_test

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/marclod/marclod/bibframe"
)

// node is a term in the form in which it is compared: `bf:Work`, `<http://…>`, `"text"` or `_:b1`.
type node string

type edge struct{ property, object node }

// graph holds what is said of each subject.
type graph map[node][]edge

const mintedStem = "<http://example.org/"

var (
	shortNames = []struct{ namespace, prefix string }{
		{bibframe.Namespace, "bf:"},
		{"http://id.loc.gov/ontologies/bflc/", "bflc:"},
		{"http://id.loc.gov/vocabulary/relators/", "relators:"},
		{"http://www.loc.gov/mads/rdf/v1#", "mads:"},
		{"http://www.w3.org/1999/02/22-rdf-syntax-ns#", "rdf:"},
		{"http://www.w3.org/2000/01/rdf-schema#", "rdfs:"},
	}
	fastPadding = regexp.MustCompile(`/fast/(fst)?0*`)
)

// readGraph does without rdf.Reader, which would repair LC's invalid IRIs and so hide a difference.
func readGraph(t *testing.T, nTriples []byte) graph {
	t.Helper()
	g := graph{}
	for line := range strings.Lines(string(nTriples)) {
		subject, rest, _ := strings.Cut(line, " ")
		property, rest, _ := strings.Cut(rest, " ")
		object, ok := strings.CutSuffix(strings.TrimSpace(rest), " .")
		if !ok {
			t.Fatalf("not a triple: %s", line)
		}
		g.add(nodeOf(t, subject), edge{nodeOf(t, property), nodeOf(t, object)})
	}
	return g
}

func nodeOf(t *testing.T, term string) node {
	switch term[0] {
	case '"':
		end := strings.LastIndexByte(term, '"')
		return literalNode(unescape(t, term[1:end]), term[end+1:])
	case '<':
		return iriNode(unescape(t, term[1:len(term)-1]))
	}
	return node(term)
}

func unescape(t *testing.T, escaped string) string {
	text, err := strconv.Unquote(`"` + escaped + `"`)
	if err != nil {
		t.Fatalf("%s: %v", escaped, err)
	}
	return text
}

// literalNode leaves out what is not compared: the language, the normal form and runs of white space.
func literalNode(text, suffix string) node {
	text = strings.Join(strings.Fields(norm.NFC.String(text)), " ")
	if strings.HasPrefix(suffix, "@") || strings.HasSuffix(suffix, "#string>") {
		suffix = ""
	}
	return node(`"` + text + `"` + suffix)
}

// iriNode gives one form to the ways of writing an IRI.
func iriNode(iri string) node {
	iri = strings.TrimSuffix(iri, "/")
	if rest, ok := strings.CutPrefix(iri, "https://"); ok {
		iri = "http://" + rest
	}
	iri = fastPadding.ReplaceAllString(iri, "/fast/")
	for _, name := range shortNames {
		if local, ok := strings.CutPrefix(iri, name.namespace); ok {
			return node(name.prefix + local)
		}
	}
	return node("<" + iri + ">")
}

func (n node) hasPrefix(prefix string) bool { return strings.HasPrefix(string(n), prefix) }

func (n node) isLiteral() bool { return n.hasPrefix(`"`) }

// rootKind returns "Work" or "Instance" for a root of a record, and else "".
func (n node) rootKind() string {
	if !n.hasPrefix(mintedStem) {
		return ""
	}
	switch _, fragment, _ := strings.Cut(string(n), "#"); fragment {
	case "Work>":
		return "Work"
	case "Instance>":
		return "Instance"
	}
	return ""
}

// isAnonymous reports a node whose name each converter makes up in its own way.
func (n node) isAnonymous() bool {
	return n.hasPrefix("_:") || n.hasPrefix(mintedStem) && n.rootKind() == ""
}

func (g graph) add(subject node, e edge) {
	if !slices.Contains(g[subject], e) {
		g[subject] = append(g[subject], e)
	}
}

func (g graph) remove(subject node, e edge) {
	g[subject] = slices.DeleteFunc(g[subject], func(other edge) bool { return other == e })
}

func (g graph) objects(subject, property node) []node {
	var objects []node
	for _, e := range g[subject] {
		if e.property == property {
			objects = append(objects, e.object)
		}
	}
	return objects
}

func (g graph) has(subject, property node) bool { return len(g.objects(subject, property)) > 0 }

// hasOnly reports whether the subject has no properties but these.
func (g graph) hasOnly(subject node, properties ...node) bool {
	return !slices.ContainsFunc(g[subject], func(e edge) bool { return !slices.Contains(properties, e.property) })
}

// roots returns the Works or the Instances of the records, sorted.
func (g graph) roots(kind string) []node {
	var roots []node
	for subject := range g {
		if subject.rootKind() == kind {
			roots = append(roots, subject)
		}
	}
	slices.Sort(roots)
	return roots
}
