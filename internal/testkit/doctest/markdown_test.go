package doctest

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"
)

// block is fenced code. Its opening line is "```language role=name".
type block struct {
	line                       int
	language, role, name, text string
}

// mention is a link or a code span in the prose.
type mention struct {
	line int
	text string
}

type page struct {
	path         string // from the root, with forward slashes
	blocks       []block
	links, spans []mention
	anchors      []string
}

var (
	spanPattern    = regexp.MustCompile("`([^`]+)`")
	linkPattern    = regexp.MustCompile(`\]\(([^)\s]+)\)`)
	headingPattern = regexp.MustCompile(`^#+ (.*)`)
)

func parsePage(path, source string) (*page, error) {
	p := &page{path: path}
	lines := strings.Split(strings.ReplaceAll(source, "\r\n", "\n"), "\n")
	for i := 0; i < len(lines); i++ {
		line := lines[i]
		text := strings.TrimLeft(line, " \t")
		indent := line[:len(line)-len(text)]
		info, fenced := strings.CutPrefix(text, "```")
		switch {
		case fenced:
			length := slices.Index(lines[i+1:], indent+"```")
			if length < 0 {
				return nil, fmt.Errorf("%s:%d: the block is not closed", path, i+1)
			}
			b := block{line: i + 1}
			b.language, info, _ = strings.Cut(info, " ")
			b.role, b.name, _ = strings.Cut(info, "=")
			for _, line := range lines[i+1 : i+1+length] {
				b.text += strings.TrimPrefix(line, indent) + "\n"
			}
			if !b.checkable() {
				return nil, fmt.Errorf("%s:%d: cannot check a block that opens with %s: see docs/development.md", path, i+1, text)
			}
			p.blocks, i = append(p.blocks, b), i+length+1
		case strings.HasPrefix(text, "~~~"), strings.HasPrefix(text, "<pre"),
			text != "" && (len(indent) >= 4 || strings.Contains(indent, "\t")) && (i == 0 || lines[i-1] == ""):
			return nil, fmt.Errorf("%s:%d: put code between lines of ```, so that it is checked", path, i+1)
		default:
			p.addProse(i+1, line)
		}
	}
	return p, nil
}

func (b block) checkable() bool {
	switch b.role {
	case "":
		return b.language == "sh" || b.language == "go"
	case "file", "from":
		return b.name != ""
	}
	return b.role == "output" || b.role == "alike"
}

func (p *page) addProse(number int, line string) {
	if heading := headingPattern.FindStringSubmatch(line); heading != nil {
		p.anchors = append(p.anchors, anchor(heading[1]))
	}
	for _, span := range spanPattern.FindAllStringSubmatch(line, -1) {
		p.spans = append(p.spans, mention{number, strings.ReplaceAll(span[1], `\|`, "|")})
	}
	for _, link := range linkPattern.FindAllStringSubmatch(spanPattern.ReplaceAllString(line, ""), -1) {
		p.links = append(p.links, mention{number, link[1]})
	}
}

// anchor names a heading as GitHub does.
func anchor(heading string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == ' ':
			return '-'
		case r == '-' || r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return -1
	}, heading)
}

// missingFrom returns the first part of shown that output does not have in its turn. Shown output
// is an excerpt: lines may be left out, "…" stands for any text, and layout does not count.
func missingFrom(output, shown string) string {
	squeeze := func(s string) string { return strings.Join(strings.Fields(s), "") }
	rest := squeeze(output)
	for _, part := range strings.FieldsFunc(shown, func(r rune) bool { return r == '\n' || r == '…' }) {
		var found bool
		if _, rest, found = strings.Cut(rest, strings.TrimRight(squeeze(part), ";.,")); !found {
			return part
		}
	}
	return ""
}

func TestUncheckableBlocksAreRefused(t *testing.T) {
	for _, source := range []string{
		"```\nx\n```", "```python\nx\n```", "```json\n{}\n```", "```json file\n{}\n```", "```sh skip\nx\n```",
		"```sh\nmarclod", "Text\n\n    marclod cat", "~~~sh\nx\n~~~",
	} {
		if _, err := parsePage("page.md", source); err == nil {
			t.Errorf("%q is accepted", source)
		}
	}
}

func TestShownOutputIsAnExcerpt(t *testing.T) {
	const output = "a 1 ;\n  b 2 ;\n  c 3 .\n"
	for shown, want := range map[string]string{"a 1 ;\nb 2 .": "", "a…3": "", "b 2\na 1": "a 1", "c 4": "c 4"} {
		if got := missingFrom(output, shown); got != want {
			t.Errorf("%q lacks %q, want %q", shown, got, want)
		}
	}
}
