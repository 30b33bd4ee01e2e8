package index

import (
	"strings"

	"github.com/marclod/marclod/lod"
)

// The bits of a stored node.
const (
	isAuthority = 1 << iota
	isResource
	isVariant
	isDeprecated
	isUndifferentiated
	isStub // only mentioned by the input
)

type label struct{ text, language string }

// node is what the index keeps of a labelled IRI. In the row of one label, that
// label comes first, and the preferred one second if it is another.
type node struct {
	flags       int
	headingType lod.HeadingType
	vocabulary  string
	labels      []label
	things      []string
	successors  []string
	// successorHeadings stand for successors that a record names without a URI.
	successorHeadings []string
}

func (n *node) append(b []byte, flags int, labels ...label) []byte {
	b = appendText(appendText(appendNumber(b, n.flags|flags), string(n.headingType)), n.vocabulary)
	b = appendNumber(b, len(labels))
	for _, l := range labels {
		b = appendText(appendText(b, l.text), l.language)
	}
	return appendTexts(appendTexts(appendTexts(b, n.things), n.successors), n.successorHeadings)
}

// readNode decodes a stored row, using the memory of labels.
func readNode(key, value []byte, labels []label) (node, error) {
	value, err := verified(key, value)
	if err != nil {
		return node{}, err
	}
	in := decoder{rest: string(value)}
	n := node{flags: in.number(), headingType: lod.HeadingType(in.text()), vocabulary: in.text(), labels: labels[:0]}
	for count := in.number(); count > 0 && in.err == nil; count-- {
		n.labels = append(n.labels, label{in.text(), in.text()})
	}
	if n.things, n.successors, n.successorHeadings = in.texts(), in.texts(), in.texts(); len(n.labels) == 0 {
		in.fail()
	}
	return n, in.err
}

func (n *node) entry(uri string, matched, preferred label) Entry {
	return Entry{
		URI: uri, Label: preferred.text, Matched: matched.text, Language: matched.language,
		Vocabulary: n.vocabulary, Type: n.headingType, Successors: n.successors, Things: n.things,
		Variant: n.flags&isVariant != 0, Deprecated: n.flags&isDeprecated != 0,
		Undifferentiated: n.flags&isUndifferentiated != 0, Resource: n.flags&isResource != 0,
	}
}

// preferredFor returns the label to show for one that was found.
func (n *node) preferredFor(l label, variant bool) label {
	switch {
	case variant:
		return labelIn(n.labels, l.language)
	case primary(l.language) == "zxx": // LC's tag for the heading in another script
		return n.labels[0]
	}
	return l
}

// labelIn returns the label in the language, or else in a variety of it, or else the first.
func labelIn(labels []label, language string) label {
	best, found := labels[0], false
	for _, l := range labels {
		if language != "" && strings.EqualFold(l.language, language) {
			return l
		}
		if !found && language != "" && strings.EqualFold(primary(l.language), primary(language)) {
			best, found = l, true
		}
	}
	return best
}

func primary(tag string) string {
	language, _, _ := strings.Cut(tag, "-")
	return language
}
