package main

import (
	"cmp"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/gen/table"
)

// section is a category of 007, or a kind of material of 008.
type section struct {
	name     string
	elements []*element
}

// element is a range of positions.
type element struct {
	name        string
	first, last int
	// headings say, column by column, what kind of fact the codes state.
	headings []string
	codes    []code
}

type code struct{ code, fact, iri, label string }

var (
	sectionRow = regexp.MustCompile(`^00[78]--(.+)`)
	elementRow = regexp.MustCompile(`^(\d\d)(?:-(\d\d))? - (.+)`)
	codeRow    = regexp.MustCompile(`^([a-z]{1,2}|[0-9#]) +- `)
	sameAs     = regexp.MustCompile(`(?i)same as 008-BOOKS/(\d\d)`)
	className  = regexp.MustCompile(`(?:\b[WI]|##) +- +(?:bflc:)?[a-z]\w+ +- *(?:bflc:)?([A-Z]\w+)`)
	member     = regexp.MustCompile(`(http://[^\s;]+) *; (?:[Aa]dd )?rdfs:label "?([^"]+)"`)
	quoted     = regexp.MustCompile(`"([^"]+)"$`)
)

// slips corrects the specification's slips of the pen.
var slips = strings.NewReplacer(
	"https://", "http://", "vocabulary /", "vocabulary/", "vocabularly", "vocabulary", "mmaspect", "maspect",
	"mplayspeed/I", "mplayspeed/i", "mmaterial/gla ", "mmaterial/gls ", "- baseMaterial - baseMaterial", "- baseMaterial - BaseMaterial",
	"aperature", "aperture", "Qaudruplex", "Quadruplex", `"wide-screen"`, `"wide screen"`,
)

func readSheet(name string, maps codeMaps) ([]*section, error) {
	sheet, err := os.ReadFile(table.Reference("bibframe/spec/" + name + ".tsv"))
	if err != nil {
		return nil, err
	}
	var sections []*section
	for line := range strings.SplitSeq(slips.Replace(string(sheet)), "\n") {
		cells := strings.Split(strings.TrimSpace(line), "\t")
		if m := sectionRow.FindStringSubmatch(cells[0]); m != nil {
			sections = append(sections, &section{name: identifier(m[1])})
		} else if len(sections) > 0 && sections[len(sections)-1].name != "AllMaterials" {
			if err := addRow(sections, cells, maps); err != nil {
				return nil, fmt.Errorf("%s: %s: %w", name, cells[0], err)
			}
		}
	}
	return sections, nil
}

func identifier(heading string) (name string) {
	for _, word := range strings.Fields(strings.ReplaceAll(heading, "-", " ")) {
		name += word[:1] + strings.ToLower(word[1:])
	}
	return name
}

func addRow(sections []*section, cells []string, maps codeMaps) error {
	s := sections[len(sections)-1]
	if m := elementRow.FindStringSubmatch(cells[0]); m != nil {
		e := &element{name: m[3], headings: cells}
		e.first, _ = strconv.Atoi(m[1])
		e.last, _ = strconv.Atoi(cmp.Or(m[2], m[1]))
		s.elements = append(s.elements, e)
		for _, heading := range cells[1:] {
			if same := sameAs.FindStringSubmatch(heading); same != nil && !strings.Contains(heading, "fewer") {
				e.codes = bookCodes(sections, same[1])
			} else if category := s.elements[0]; member.MatchString(heading) {
				// A term in a heading holds for the whole category.
				category.codes = append(category.codes, cellCodes(category.codes[0].code, heading, "", maps)...)
			}
		}
		return nil
	}
	m := codeRow.FindStringSubmatch(cells[0])
	if m == nil {
		return nil
	}
	e, value := s.elements[len(s.elements)-1], strings.ReplaceAll(m[1], "#", " ")
	for column := 1; column < len(cells); column++ {
		cell, heading := cells[column], ""
		if column < len(e.headings) {
			heading = e.headings[column]
		}
		if cell == "nac" && e.name == "Nature of contents" {
			e.codes = append(e.codes, maps.natureOfContents(value)...)
		}
		if strings.Contains(cell, "007/03=") {
			continue // Grooves depend on the speed: fixedcodes.Grooves has them.
		}
		found := cellCodes(value, cell, heading, maps)
		if len(found) < strings.Count(cell, "http") || slices.ContainsFunc(found, func(c code) bool { return c.fact == "" }) {
			return fmt.Errorf("cannot read %q", cell)
		}
		for i := range found {
			if found[i].fact == "GenreForm" {
				found[i].fact = genreFact(e.name)
			}
		}
		e.codes = append(e.codes, found...)
	}
	return nil
}

// genreFact tells apart the genres that LC's converter says of the Instance, and those that it says in spite of a 655.
func genreFact(element string) string {
	switch element {
	case "Specific material designation":
		return "Designation"
	case "Conference publication", "Festschrift":
		return "Occasion"
	}
	return "GenreForm"
}

// bookCodes returns the codes of books at a position. Only books imply a media type.
func bookCodes(sections []*section, position string) []code {
	books := sections[slices.IndexFunc(sections, func(s *section) bool { return s.name == "Books" })]
	e := books.elements[slices.IndexFunc(books.elements, func(e *element) bool { return strings.HasPrefix(e.headings[0], position) })]
	return slices.DeleteFunc(slices.Clone(e.codes), func(c code) bool { return c.fact == "Media" })
}

// cellCodes reads what a cell says of a code: members of lists, or a text.
func cellCodes(value, cell, heading string, maps codeMaps) (codes []code) {
	fact := ""
	if m := className.FindStringSubmatch(cell + "\t" + heading); m != nil {
		fact = m[1]
	}
	for _, m := range member.FindAllStringSubmatch(cell, -1) {
		codes = append(codes, code{value, fact, m[1], maps.label(m[1], m[2])})
	}
	text := quoted.FindStringSubmatch(cell)
	if codes != nil || text == nil {
		return codes
	}
	switch {
	case strings.Contains(cell, "- dimensions -"):
		fact = "Dimensions"
	case strings.Contains(cell, "- note -"):
		fact += "Note"
	case strings.Contains(heading, "mnotetype/orig"):
		fact = "OriginalForm"
	case strings.Contains(heading, "mnotetype/metaentry"):
		fact = "EntryConvention"
	}
	return []code{{value, fact, "", text[1]}}
}
