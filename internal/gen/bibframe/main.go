// Command bibframe generates the constants of package bibframe and the table of
// package internal/mapping/bfontology from the BIBFRAME ontology.
package main

import (
	"encoding/xml"
	"fmt"
	"log"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/gen/table"
)

const namespace = "http://id.loc.gov/ontologies/bibframe/"

type reference struct {
	IRI string `xml:"resource,attr"`
}

type definition struct {
	XMLName xml.Name
	IRI     string    `xml:"about,attr"`
	Status  string    `xml:"status"`
	Inverse reference `xml:"inverseOf"`
}

type ontology struct {
	Definitions []definition `xml:",any"`
}

func main() {
	source, err := table.ReadXML[ontology]("bibframe/bibframe.rdf")
	if err != nil {
		log.Fatal(err)
	}
	current := map[string]definition{}
	for _, d := range source.Definitions {
		if name, ok := strings.CutPrefix(d.IRI, namespace); ok && name != "" && !strings.Contains(d.Status, "deprecated") {
			current[name] = d
		}
	}
	if err := table.WriteGo("internal/mapping/bfontology/inverses_gen.go", "bibframe", inverses(current)); err != nil {
		log.Fatal(err)
	}
	if err := table.WriteGo("bibframe/vocabulary_gen.go", "bibframe", constants(current)); err != nil {
		log.Fatal(err)
	}
}

func inverses(current map[string]definition) string {
	var lines []string
	for name, d := range current {
		inverse := strings.TrimPrefix(d.Inverse.IRI, namespace)
		if d.XMLName.Local == "SymmetricProperty" {
			inverse = name
		}
		if _, ok := current[inverse]; ok {
			lines = append(lines, fmt.Sprintf("case bf + %q:\nreturn bf + %q\n", name, inverse),
				fmt.Sprintf("case bf + %q:\nreturn bf + %q\n", inverse, name))
		}
	}
	slices.Sort(lines)
	return "func inverseOf(property string) string {\nswitch property {\n" + strings.Join(slices.Compact(lines), "") + "}\nreturn \"\"\n}\n"
}

func constants(current map[string]definition) string {
	var out strings.Builder
	for _, group := range exported {
		fmt.Fprintf(&out, "// %s\nconst (\n", group.doc)
		for line := range strings.Lines(strings.TrimSpace(group.terms)) {
			name, doc, _ := strings.Cut(strings.TrimSpace(line), " ")
			if _, ok := current[name]; !ok {
				log.Fatalf("the ontology has no current term %s", name)
			}
			constant := strings.ToUpper(name[:1]) + name[1:]
			fmt.Fprintf(&out, "// %s %s.\n%s = Namespace + %q\n", constant, doc, constant, name)
		}
		out.WriteString(")\n\n")
	}
	return out.String()
}
