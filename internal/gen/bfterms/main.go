// Bfterms generates a term for each class and property of BIBFRAME and BFLC, so
// that a rule cannot name one that the ontologies lack.
package main

import (
	"encoding/xml"
	"fmt"
	"log"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/gen/table"
)

type ontology struct {
	Terms []struct {
		XMLName xml.Name
		About   string `xml:"about,attr"`
	} `xml:",any"`
}

func main() {
	classes, properties := map[string]string{}, map[string]string{}
	for _, file := range []string{"bibframe/bibframe.rdf", "bibframe/bflc.rdf"} {
		o, err := table.ReadXML[ontology](file)
		if err != nil {
			log.Fatal(err)
		}
		for _, term := range o.Terms {
			switch kind := term.XMLName.Local; {
			case !strings.HasPrefix(term.About, "http://id.loc.gov/ontologies/"):
			case kind == "Class":
				add(classes, term.About)
			case strings.HasSuffix(kind, "Property"):
				add(properties, term.About)
			}
		}
	}
	write("internal/vocab/bf/class/class_gen.go", "classes", classes)
	write("internal/vocab/bf/prop/prop_gen.go", "properties", properties)
}

func add(terms map[string]string, iri string) {
	name := strings.Map(func(r rune) rune {
		if r == ':' || r == '-' {
			return -1
		}
		return r
	}, path.Base(iri))
	name = strings.ToUpper(name[:1]) + name[1:]
	if other := terms[name]; other != "" && other != iri {
		name = "BFLC" + name
	}
	terms[name] = iri
}

func write(file, what string, terms map[string]string) {
	var b strings.Builder
	fmt.Fprintf(&b, "import \"github.com/marclod/marclod/lod/rdf\"\n\n// The %s of BIBFRAME and BFLC.\nvar (\n", what)
	for _, name := range slices.Sorted(maps.Keys(terms)) {
		fmt.Fprintf(&b, "%s = rdf.IRI(%q)\n", name, terms[name])
	}
	if err := table.WriteGo(file, "bfterms", b.String()+")\n"); err != nil {
		log.Fatal(err)
	}
}
