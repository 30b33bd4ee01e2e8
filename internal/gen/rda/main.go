// Command rda generates the tables of package internal/vocab/rdaregistry.
package main

import (
	"fmt"
	"log"
	"maps"
	"os"
	"path"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/gen/table"
)

func main() {
	write("elements", constant("elementTable",
		"name, alias, label, other labels, domain, range, inverse, super-properties, unconstrained element", elements()))
	write("terms", constant("termTable", "list, its namespace, notation, MARC code, labels", terms()))
	write("relators", constant("relatorTable", "MARC relator code, kind of agent, elements", relators())+
		constant("relatorMatchTable", "MARC relator code, SKOS mapping property, unconstrained element", relatorMatches()))
}

func write(name, declarations string) {
	if err := table.WriteGo("internal/vocab/rdaregistry/"+name+"_gen.go", "rda", declarations); err != nil {
		log.Fatal(err)
	}
}

func constant(name, columns string, rows [][]string) string {
	var lines []string
	for _, row := range rows {
		lines = append(lines, strings.TrimRight(strings.Join(row, "\t"), "\t"))
	}
	return fmt.Sprintf("// Columns: %s.\nconst %s = `%s`\n\n", columns, name, strings.Join(lines, "\n"))
}

func read(name string) []table.Row {
	rows, err := table.Read("rda/" + name + ".csv")
	if err != nil {
		log.Fatal(err)
	}
	return rows
}

func published(name string) []table.Row {
	return slices.DeleteFunc(read(name), func(row table.Row) bool { return row["*status"] != "Published" })
}

// canonical turns rdawo:P10061 into rdaw:P10061.
func canonical(name string) string {
	if prefix, id, _ := strings.Cut(name, ":"); len(prefix) == len("rdawo") {
		return prefix[:4] + ":" + id
	}
	return name
}

func elements() [][]string {
	var all []table.Row
	known, objects, unconstrained := map[string]bool{}, map[string]table.Row{}, map[string]string{}
	for _, set := range "weminaptxu" {
		for _, row := range published("elements/rda" + string(set)) {
			all = append(all, row)
			known[row["*uri"]] = true
			objects[row["*uri"]] = row
		}
		if set != 'u' { // only the object properties state a range and an inverse
			for _, row := range published("elements/rda" + string(set) + "o") {
				objects[canonical(row["*uri"])] = row
			}
		}
	}
	for _, row := range read("maps/mapRDA2Unc") {
		unconstrained[row["RDA"]] = row["Unconstrained"]
	}
	onlyKnown := func(names ...string) string {
		return strings.Join(slices.DeleteFunc(names, func(name string) bool { return !known[name] }), "|")
	}
	var rows [][]string
	for _, row := range all {
		name := row["*uri"]
		object := objects[name]
		rows = append(rows, []string{
			name, strings.TrimSuffix(row["lexicalAlias_en"], ".en"), row["*label_en"], strings.Join(row.Numbered("altLabel"), "|"),
			strings.TrimPrefix(row["domain"], "rdac:C100"), strings.TrimPrefix(object["range"], "rdac:C100"),
			onlyKnown(canonical(object["inverseOf"])), onlyKnown(row.Numbered("subPropertyOf")...), onlyKnown(unconstrained[name]),
		})
	}
	return rows
}

func terms() [][]string {
	marcCodes := map[string]string{}
	for _, name := range []string{"ContentType", "MediaType", "Carrier"} {
		data, err := os.ReadFile(table.Reference("rda/maps/mapRDA2M21" + name + ".ttl"))
		if err != nil {
			log.Fatal(err)
		}
		for line := range strings.Lines(string(data)) {
			if words := strings.Fields(line); len(words) >= 3 && words[1] == "skos:closeMatch" {
				_, marcCodes[words[0]], _ = strings.Cut(strings.TrimSuffix(words[2], "."), ":")
			}
		}
	}
	var rows [][]string
	for _, vocabulary := range read("RDAOntologyMetadata") {
		list := vocabulary["vann:preferredNamespacePrefix"]
		_, folder, isList := strings.Cut(vocabulary["Namespace URI (formula)"], "/termList/")
		if !isList || !strings.HasPrefix(list, "rda") {
			continue
		}
		for _, row := range published("terms/" + list) {
			labels := append(row.Numbered("*preferred label"), row.Numbered("alternative label")...)
			_, notation, _ := strings.Cut(row["*uri"], ":")
			rows = append(rows, []string{list, strings.Trim(folder, "/"), notation, marcCodes[row["*uri"]], strings.Join(labels, "|")})
		}
	}
	return rows
}

type relatorTable struct {
	Rows []struct {
		Field   string `xml:"field"`
		Ind1    string `xml:"ind1"`
		Code    string `xml:"sub4Code"`
		Element string `xml:"rdaPropIri"`
	} `xml:"row"`
}

// relators leaves out X11 and 720, which repeat the other rows, and the rows
// without a code, which repeat the elements' labels.
func relators() [][]string {
	source, err := table.ReadXML[relatorTable]("rda/marc2rda/relators.xml")
	if err != nil {
		log.Fatal(err)
	}
	elements := map[string][]string{}
	for _, row := range source.Rows {
		class := map[string]string{"X00": "04", "X10": "05"}[row.Field]
		if class == "" || row.Code == "" {
			continue
		}
		if row.Ind1 == "3" {
			class = "08"
		}
		_, local, _ := strings.Cut(strings.TrimSpace(row.Element), "/Elements/")
		key := strings.TrimSpace(row.Code) + "\t" + class
		elements[key] = append(elements[key], "rda"+local[:1]+":"+path.Base(local))
	}
	var rows [][]string
	for _, key := range slices.Sorted(maps.Keys(elements)) {
		slices.Sort(elements[key])
		rows = append(rows, []string{key, strings.Join(slices.Compact(elements[key]), "|")})
	}
	return rows
}

func relatorMatches() [][]string {
	var rows [][]string
	for _, row := range read("maps/mapUnc2MRC") {
		rows = append(rows, []string{strings.TrimPrefix(row["MRC"], "mrc:"), strings.TrimPrefix(row["Mapping"], "skos:"), row["RDA"]})
	}
	return rows
}
