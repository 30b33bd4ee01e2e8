// Characteristics generates the terms of fields 344 to 348 for which the
// BIBFRAME conversion specification names a member of one of LC's lists.
package main

import (
	"fmt"
	"log"
	"os"
	"regexp"
	"strings"

	"github.com/marclod/marclod/internal/gen/table"
	"github.com/marclod/marclod/internal/vocab/codes"
)

func main() {
	spec, err := os.ReadFile(table.Reference("bibframe/spec/3XX.tsv"))
	if err != nil {
		log.Fatal(err)
	}
	heading := regexp.MustCompile(`^\d{3} -`)
	mapping := regexp.MustCompile(`content="?([^";]+?)"?,? +(?:add +)?http://id\.loc\.gov/vocabulary/(\w+/\w+)`)
	var b strings.Builder
	b.WriteString("// characteristicPath takes a tag, a subfield code, a blank and the key of a term.\nfunc characteristicPath(key string) string {\nswitch key {\n")
	var tag string
	for line := range strings.Lines(string(spec)) {
		if heading.MatchString(line) {
			tag = line[:3]
		}
		for _, m := range mapping.FindAllStringSubmatch(line, -1) {
			fmt.Fprintf(&b, "case %q:\nreturn %q\n", tag+line[1:2]+" "+codes.Key(m[1]), m[2])
		}
	}
	if err := table.WriteGo("bibframe/characteristics_gen.go", "characteristics", b.String()+"}\nreturn \"\"\n}\n"); err != nil {
		log.Fatal(err)
	}
}
