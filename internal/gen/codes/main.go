// Command codes generates the tables of package internal/vocab/codes.
package main

import (
	"cmp"
	"fmt"
	"log"
	"maps"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/gen/table"
)

func main() {
	var out strings.Builder
	for _, list := range []struct {
		name  string
		files []string // a later file's label wins
	}{
		{"relators", []string{"lc-relators", "relators-hbz"}},
		{"languages", []string{"lc-languages"}},
		{"countries", []string{"lc-countries"}},
		{"geographicAreas", []string{"lc-geographicAreas"}},
		{"contentTypes", []string{"lc-contentTypes"}},
		{"mediaTypes", []string{"lc-mediaTypes"}},
		{"carriers", []string{"lc-carriers"}},
		{"subjectSchemes", []string{"lc-subjectSchemes"}},
		{"genreFormSchemes", []string{"lc-genreFormSchemes"}},
		{"classSchemes", []string{"lc-classSchemes"}},
	} {
		writeList(&out, list.name, list.files)
	}
	writeGermanRelators(&out)
	writeISOLanguages(&out)
	if err := table.WriteGo("internal/vocab/codes/tables_gen.go", "codes", out.String()); err != nil {
		log.Fatal(err)
	}
}

func read(list string) []table.Row {
	rows, err := table.Read("lists/" + list + ".tsv")
	if err != nil {
		log.Fatal(err)
	}
	return rows
}

func writeList(out *strings.Builder, name string, files []string) {
	rows := map[string]table.Row{}
	for _, file := range files {
		for _, row := range read(file) {
			if row["code"] != "" {
				rows[strings.ToLower(row["code"])] = row
			}
		}
	}
	fmt.Fprintf(out, "var %s = []Entry{\n", name)
	for _, code := range slices.Sorted(maps.Keys(rows)) {
		row := rows[code]
		fmt.Fprintf(out, "{%q, %q, vocabulary + %q},\n", code, cmp.Or(row["term"], row["label"]), name+"/"+row["code"])
	}
	out.WriteString("}\n\n")
}

func writeGermanRelators(out *strings.Builder) {
	out.WriteString("var germanRelators = []synonyms{\n")
	for _, row := range read("relators-hbz") {
		if label := row["label@de"]; label != "" {
			fmt.Fprintf(out, "{%q, %q},\n", row["code"], strings.Join(genderedForms(label), "|"))
		}
	}
	out.WriteString("}\n\n")
}

// genderedForms spells out "Autor/in" and "Beitragende/r".
func genderedForms(label string) []string {
	var forms []string
	for term := range strings.SplitSeq(label, " / ") {
		forms = append(forms, term)
		if strings.Contains(term, "/") {
			forms = append(forms,
				strings.NewReplacer("/in", "", "/r", "r").Replace(term),
				strings.NewReplacer("/in", "in", "/r", "").Replace(term))
		}
	}
	return forms
}

type crosswalk struct {
	Languages []struct {
		Name  string   `xml:"language-name,attr"`
		Tag   string   `xml:"xmllang,attr"`
		Codes []string `xml:"iso6392"`
	} `xml:"language"`
}

func writeISOLanguages(out *strings.Builder) {
	walk, err := table.ReadXML[crosswalk]("bibframe/codes/languageCrosswalk.xml")
	if err != nil {
		log.Fatal(err)
	}
	out.WriteString("var isoLanguages = []isoLanguage{\n")
	var lines []string
	for _, row := range read("lc-languages") {
		code := row["code"]
		tag, terminologic, group := code, code, false
		for _, language := range walk.Languages {
			if !slices.Contains(language.Codes, code) {
				continue
			}
			tag = cmp.Or(language.Tag, code)
			group = strings.Contains(language.Name, "languages") || strings.HasPrefix(language.Name, "Creoles")
			for _, other := range language.Codes {
				if other != code {
					terminologic = other
				}
			}
		}
		lines = append(lines, fmt.Sprintf("{%q, %q, %q, %t},\n", code, terminologic, tag, group))
	}
	slices.Sort(lines)
	out.WriteString(strings.Join(lines, "") + "}\n")
}
