package drawing_test

import (
	"fmt"

	"github.com/marclod/marclod/internal/site/drawing"
)

func Example() {
	g := drawing.Graph{
		Nodes: []drawing.Node{{ID: 1, Label: "Cats", Link: "/cats"}, {ID: 2, Label: "Pets"}},
		Edges: []drawing.Edge{{From: 0, To: 1, Label: "skos:broader"}},
	}
	fmt.Printf("%s%.4s", g.AppendDOT(nil), g.AppendSVG(nil))
	// Output:
	//   n1 [label="Cats", URL="/cats"];
	//   n2 [label="Pets"];
	//   n1 -> n2 [label="skos:broader"];
	// <svg
}
