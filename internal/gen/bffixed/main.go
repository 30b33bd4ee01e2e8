// Command bffixed generates package fixedcodes' tables for the coded positions
// of fields 006, 007 and 008 from LC's conversion specification and code maps.
package main

import (
	"fmt"
	"log"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/gen/table"
)

func main() {
	if err := generate(); err != nil {
		log.Fatal(err)
	}
}

func generate() error {
	maps, err := readCodeMaps()
	if err != nil {
		return err
	}
	for _, t := range []struct{ sheet, prefix, file string }{
		{"001-007", "physical", "physical_gen.go"},
		{"006-008", "material", "material_gen.go"},
	} {
		sections, err := readSheet(t.sheet, maps)
		if err != nil {
			return err
		}
		if err := table.WriteGo("internal/vocab/fixedcodes/"+t.file, "bffixed", source(t.prefix, sections)); err != nil {
			return err
		}
	}
	return nil
}

// source declares a list of elements for each section, and each distinct list of codes once.
func source(prefix string, sections []*section) string {
	var elements, lists strings.Builder
	names := map[string]string{}
	for _, s := range sections {
		var rows strings.Builder
		for _, e := range s.elements {
			if len(e.codes) == 0 {
				continue
			}
			list := codeList(e.codes)
			if names[list] == "" {
				names[list] = fmt.Sprintf("%s%s%02d", prefix, s.name, e.first)
				fmt.Fprintf(&lists, "var %s = []Code{\n%s}\n\n", names[list], list)
			}
			fmt.Fprintf(&rows, "{%d, %d, %s}, // %s\n", e.first, e.last, names[list], e.name)
		}
		if rows.Len() > 0 {
			name := strings.ToUpper(prefix[:1]) + prefix[1:] + s.name
			fmt.Fprintf(&elements, "// %s has the positions of that section of the specification.\nvar %s = []Element{\n%s}\n\n", name, name, &rows)
		}
	}
	return elements.String() + lists.String()
}

func codeList(codes []code) string {
	var rows []string
	for _, c := range codes {
		rows = append(rows, fmt.Sprintf("{%q, %s, %q, %q},\n", c.code, c.fact, c.iri, c.label))
	}
	return strings.Join(slices.Compact(rows), "")
}
