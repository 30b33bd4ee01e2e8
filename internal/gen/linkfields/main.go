// Linkfields generates, for package lod, the table of which field may hold
// which linked-data subfield, from the Avram schemas of MARC 21 and UNIMARC.
package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"log"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/gen/table"
)

type schema struct {
	Fields map[string]struct {
		Subfields map[string]struct{ Label string }
	}
}

// meanings gives, for a code that has other uses too, words of which its label must hold one.
type meanings map[rune][]string

var (
	marc21  = meanings{'0': nil, '1': nil, '2': nil, '4': nil, 'e': {"relator"}, 'j': {"relator"}, 'i': {"relationship"}}
	unimarc = meanings{'2': nil, '3': {"authority"}, '4': {"relator"}, 'o': {"international standard"}, 'R': nil}
)

func main() {
	if err := generate(); err != nil {
		log.Fatal(err)
	}
}

func generate() error {
	var b bytes.Buffer
	for _, format := range []struct {
		function, file string
		codes          meanings
	}{
		{"bibliographicCodes", "avram-marc21-bib.json", marc21},
		{"authorityCodes", "avram-marc21-authority.json", marc21},
		{"unimarcBibliographicCodes", "avram-unimarc-bib.json", unimarc},
	} {
		data, err := os.ReadFile(table.Reference("lists/" + format.file))
		if err != nil {
			return err
		}
		var s schema
		if err := json.Unmarshal(data, &s); err != nil {
			return fmt.Errorf("%s: %w", format.file, err)
		}
		writeSwitch(&b, format.function, tagsByCodes(s, format.codes))
	}
	return table.WriteGo("lod/defined_gen.go", "linkfields", b.String())
}

func tagsByCodes(s schema, wanted meanings) map[string][]string {
	tags := map[string][]string{}
	for _, tag := range slices.Sorted(maps.Keys(s.Fields)) {
		codes := ""
		for _, code := range slices.Sorted(maps.Keys(wanted)) {
			subfield, defined := s.Fields[tag].Subfields[string(code)]
			label := strings.ToLower(subfield.Label)
			inLabel := func(word string) bool { return strings.Contains(label, word) }
			if defined && !inLabel("foreign marc") && !inLabel("same as associated") && !inLabel("obsolete") &&
				(wanted[code] == nil || slices.ContainsFunc(wanted[code], inLabel)) {
				codes += string(code)
			}
		}
		if codes != "" {
			tags[codes] = append(tags[codes], fmt.Sprintf("%q", tag))
		}
	}
	return tags
}

func writeSwitch(b *bytes.Buffer, function string, tags map[string][]string) {
	fmt.Fprintf(b, "\nfunc %s(tag string) string {\nswitch tag {\n", function)
	for _, codes := range slices.Sorted(maps.Keys(tags)) {
		var lines []string
		for line := range slices.Chunk(tags[codes], 14) {
			lines = append(lines, strings.Join(line, ", "))
		}
		fmt.Fprintf(b, "case %s:\nreturn %q\n", strings.Join(lines, ",\n"), codes)
	}
	b.WriteString("}\nreturn \"\"\n}\n")
}
