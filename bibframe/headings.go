package bibframe

import (
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

type headingState struct {
	// mainName is the 100, 110 or 111, once sought.
	mainName       *marc.Field
	soughtMainName bool
}

// headingKey returns the bflc:marcKey of some of a field's subfields: tag, indicators, codes and all.
func (f Field) headingKey(subfields []marc.Subfield) rdf.Term {
	tag := f.Tag
	if field.IsStandIn(f.Field) {
		tag = "880"
	}
	size := len(tag) + 2
	for _, s := range subfields {
		size += 2 + len(s.Value)
	}
	var key strings.Builder
	key.Grow(size)
	key.WriteString(tag)
	key.WriteRune(max(f.Ind1, ' '))
	key.WriteRune(max(f.Ind2, ' '))
	for _, s := range subfields {
		key.WriteByte('$')
		key.WriteRune(s.Code)
		key.WriteString(strings.TrimSpace(s.Value))
	}
	return rdf.LangLiteral(key.String(), f.Language)
}

// mintHeading returns the record's IRI for what a heading names. Links, which come and go, do not count.
func (c *Conversion) mintHeading(kind string, f Field) rdf.Term {
	var stack [16]string
	content := append(stack[:0], f.Tag, indicatorText(f.Ind2))
	for _, s := range f.Subfields {
		if 'a' <= s.Code && s.Code <= 'z' || s.Code == '2' || s.Code == '3' || s.Code == '5' {
			content = append(content, s.Value)
		}
	}
	return c.mint(kind, content...)
}

// indicatorText returns an indicator that is a digit, or "".
func indicatorText(indicator rune) string {
	if indicator < '0' || indicator > '9' {
		return ""
	}
	return strconv.Itoa(int(indicator - '0'))
}

// headingNode returns the node with an IRI, or failing that with a minted one.
func (c *Conversion) headingNode(iri rdf.Term, kind string, f Field) Node {
	if iri.IsZero() {
		iri = c.mintHeading(kind, f)
	}
	return c.Node(iri)
}

// has reports whether n has the property already. Fields may name the same
// thing, whose blank nodes must not be made twice.
func (n Node) has(property, object rdf.Term) bool { return n.c.out.Has(n.Term, property, object) }

// headingSource converts the $2 of a heading. What follows a slash is an edition or a language.
func (n Node) headingSource(list string, f Field) {
	code := isbd.Code(f.Get('2'))
	if !strings.Contains(code, "://") {
		code, _, _ = strings.Cut(code, "/")
	} else if iri := n.c.iri(f, code); !iri.IsZero() {
		n.Link(prop.Source, iri, class.Source)
		return
	}
	if code == "fast" && list != "" {
		n.Add(prop.Source, listMember(list, code))
	} else {
		n.source(list, code)
	}
}
