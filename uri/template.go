package uri

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// template is a URI pattern such as {base}{010|lccn}.
type template []part

// part is literal text, or a placeholder: {source:qualifier|filter|filter}.
type part struct {
	literal           string
	source, qualifier string
	// code is the subfield that a placeholder such as {999$c} names, or zero.
	code    rune
	filters []filter
	// sierra is set if the filters accept only Sierra's record numbers.
	sierra bool
	// whole is set if the value is a URI already, so that it is not encoded.
	whole bool
}

// filter changes a value. It returns "" for a value that it does not accept.
type filter func(string) string

var (
	recordSources = []string{"base", "001", "003", "009", "010", "024", "035", "heading"}
	entitySources = []string{"base", "kind", "key"}
)

func parseTemplate(text string, sources []string) (template, error) {
	var t template
	varies := false
	for rest := text; rest != ""; {
		literal, inside, opened := strings.Cut(rest, "{")
		placeholder, after, closed := strings.Cut(inside, "}")
		if opened != closed || strings.Contains(literal, "}") {
			return nil, fmt.Errorf("template %q: its braces do not match", text)
		}
		if cleanIRI(literal) != literal {
			return nil, fmt.Errorf("template %q: %q cannot be part of a URI", text, literal)
		}
		if literal != "" {
			t = append(t, part{literal: literal})
		}
		if opened {
			p, err := parsePlaceholder(placeholder, sources)
			if err == nil && len(t) > 0 && (p.whole || p.source == "base") {
				err = fmt.Errorf("{%s} must come first", placeholder)
			}
			if err != nil {
				return nil, fmt.Errorf("template %q: %w", text, err)
			}
			t, varies = append(t, p), varies || p.source != "base" && p.source != "kind"
		}
		rest = after
	}
	if !varies {
		return nil, fmt.Errorf("template %q would give everything one URI: add a placeholder such as {%s}", text, sources[len(sources)-1])
	}
	if first := t[0]; first.source != "base" && !first.whole && !isAbsolute(first.literal) {
		t = slices.Insert(t, 0, part{source: "base"})
	}
	return t, nil
}

func parsePlaceholder(text string, sources []string) (part, error) {
	steps := strings.Split(text, "|")
	var p part
	p.source, p.qualifier, _ = strings.Cut(strings.TrimSpace(steps[0]), ":")
	ofRecord := slices.Contains(sources, "001")
	switch {
	case ofRecord && strings.Contains(p.source, "$"):
		if err := p.parseSubfield(); err != nil {
			return p, err
		}
	case !slices.Contains(sources, p.source):
		choices := strings.Join(sources, ", ")
		if ofRecord {
			choices += ", or a subfield such as 999$c"
		}
		return p, fmt.Errorf("unknown placeholder {%s}: use one of %s", p.source, choices)
	case p.qualifier != "" && p.source != "024" && p.source != "035":
		return p, errors.New("only {024}, {035} and subfields take a source code")
	case p.source == "base" && len(steps) > 1:
		return p, errors.New("{base} takes no filter")
	}
	for _, step := range steps[1:] {
		name := strings.TrimSpace(step)
		f := filterNamed(name)
		if f == nil {
			return p, fmt.Errorf("unknown filter %q: use %s", name, filterNames)
		}
		p.filters, p.whole = append(p.filters, f), name == "uri"
		p.sierra = p.sierra || name == "sierra"
	}
	return p, nil
}

// parseSubfield splits a source such as 999$c into its tag and its code.
func (p *part) parseSubfield() error {
	tag, code, _ := strings.Cut(p.source, "$")
	codes := []rune(code)
	if len(tag) != 3 || joinWords(tag, "") != tag || len(codes) != 1 || !unicode.IsGraphic(codes[0]) {
		return fmt.Errorf("{%s} is not a tag and one subfield code, such as {999$c}", p.source)
	}
	p.source, p.code = tag, codes[0]
	return nil
}

const filterNames = "lower, upper, fold, compact, slug, digits, after:TEXT, lccn, ark, gnd, ppn, sierra or uri"

func filterNamed(name string) filter {
	if prefix, ok := strings.CutPrefix(name, "after:"); ok {
		return func(s string) string {
			if rest, ok := cutPrefixFold(s, prefix); ok {
				return strings.TrimSpace(rest)
			}
			return ""
		}
	}
	switch name {
	case "lower":
		return strings.ToLower
	case "upper":
		return strings.ToUpper
	case "fold":
		return foldAccents
	case "compact":
		return func(s string) string { return joinWords(s, "") }
	case "slug":
		return func(s string) string { return joinWords(s, "-") }
	case "digits":
		return func(s string) string {
			return strings.Join(strings.FieldsFunc(s, func(r rune) bool { return r < '0' || r > '9' }), "")
		}
	case "lccn":
		return idFilter(normalLCCN, "")
	case "ark":
		return idFilter(arkID, BnF)
	case "gnd":
		return idFilter(gndID, GND)
	case "ppn":
		return idFilter(ppnID, IDRef)
	case "sierra":
		return sierraID
	case "uri":
		return func(s string) string {
			u, _ := FromControlNumber(s) // a value that gives no URI is not accepted
			return u
		}
	}
	return nil
}

// idFilter accepts an identifier of the scheme, or its URI.
func idFilter(normal func(string) (string, error), scheme Scheme) filter {
	return func(s string) string {
		if id, ok := Parse(s); ok && id.Scheme == scheme {
			return id.ID
		}
		id, _ := normal(s)
		return id
	}
}

func joinWords(s, separator string) string {
	return strings.Join(strings.FieldsFunc(s, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r)
	}), separator)
}

// foldAccents takes the accents from Latin and Greek letters. In other scripts
// a mark makes a different letter (й, ガ), and stays.
func foldAccents(s string) string {
	folding := false
	return norm.NFC.String(strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			if folding {
				return -1
			}
			return r
		}
		folding = unicode.In(r, unicode.Latin, unicode.Greek)
		if i := slices.Index(strokedLetters[:], r); i >= 0 {
			return rune("lLoOdDhHi"[i])
		}
		return r
	}, norm.NFD.String(s)))
}

var strokedLetters = [...]rune{'ł', 'Ł', 'ø', 'Ø', 'đ', 'Đ', 'ħ', 'Ħ', 'ı'}

// apply runs the filters, and makes the result fit for a URI.
func (p *part) apply(value string) string {
	value = strings.TrimSpace(value)
	for _, f := range p.filters {
		if value == "" {
			break
		}
		value = f(value)
	}
	if p.whole {
		return value
	}
	return escapeSegment(value)
}

// expand fills the template in. It returns "" if a placeholder has no value.
func (t template) expand(base string, s *subject) string {
	var stack [128]byte
	b := stack[:0]
	for i := range t {
		p := &t[i]
		value := p.literal
		if p.source == "base" {
			value = base
		} else if p.source != "" {
			value = s.value(p)
		}
		if value == "" {
			return ""
		}
		b = append(b, value...)
	}
	return string(b)
}
