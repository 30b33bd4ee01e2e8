package drawing

import "testing"

func TestDOTStatements(t *testing.T) {
	g := Graph{
		Nodes: []Node{{ID: 1, Label: "Cats", Link: "/cats"}, {ID: 2, Label: "Pets"}},
		Edges: []Edge{{From: 0, To: 1, Label: "skos:broader"}},
	}
	const want = `  n1 [label="Cats", URL="/cats"];
  n2 [label="Pets"];
  n1 -> n2 [label="skos:broader"];
`
	if got := string(g.AppendDOT(nil)); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
