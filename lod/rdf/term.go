package rdf

import (
	"hash/maphash"
	"strings"
	"unicode/utf8"
	"unique"

	"github.com/marclod/marclod/internal/text/nfc"
	"github.com/marclod/marclod/internal/text/scan"
)

// Kind tells IRIs, blank nodes and literals apart.
type Kind uint8

// The kinds of term.
const (
	KindNone Kind = iota // the zero Term
	KindIRI
	KindBlank
	KindLiteral
)

// String returns "none", "IRI", "blank node" or "literal".
func (k Kind) String() string {
	switch k {
	case KindIRI:
		return "IRI"
	case KindBlank:
		return "blank node"
	case KindLiteral:
		return "literal"
	}
	return "none"
}

// Term is an IRI, a blank node or a literal. Terms are small values: compare
// them with == and use them as map keys. The zero Term stands for no term.
type Term struct {
	hash      uint32 // first, so that unequal terms differ at once
	kind      Kind
	flags     uint8
	qualifier unique.Handle[string] // language tag or datatype IRI
	value     string
}

const (
	hasLanguage = 1 << iota
	hasDatatype
	needsEscape // without it, N-Triples and Turtle copy a literal unread
)

// Triple is one statement.
type Triple struct {
	Subject, Predicate, Object Term
}

// String returns the triple as a line of N-Triples, without the line end.
func (t Triple) String() string {
	return string(append(appendTriple(nil, &t), " ."...))
}

// The seed differs between runs, so no output may depend on a hash.
var seed = maphash.MakeSeed()

func newTerm(kind Kind, value string) Term {
	return Term{hash: uint32(maphash.String(seed, value)), kind: kind, value: value}
}

// Blank returns the blank node with the given label. A label of ASCII letters,
// digits, '-' and '_' that begins with a letter is kept, unless it looks like
// one that parsers make up ("B1", "genid1"). Any other is rewritten so that
// every format can carry it; distinct labels stay distinct.
func Blank(label string) Term {
	if isSafeLabel(label) {
		return newTerm(KindBlank, label)
	}
	b := append(make([]byte, 0, 64), '_') // no safe label begins so
	for i := range len(label) {
		if c := label[i]; isLetter(c) || isDigit(c) || c == '-' {
			b = append(b, c)
		} else {
			b = append(b, '_', hexDigits[c>>4], hexDigits[c&15])
		}
	}
	return newTerm(KindBlank, string(b))
}

func isSafeLabel(s string) bool {
	if s == "" || !isLetter(s[0]) || strings.HasPrefix(s, "genid") || len(s) > 1 && s[0] == 'B' && isDigit(s[1]) {
		return false
	}
	shared := class[s[0]]
	for i := range len(s) {
		shared &= class[s[i]]
	}
	return shared&inLabel != 0
}

// Literal returns a plain literal in Unicode form NFC. Bytes that are not UTF-8
// become U+FFFD. Characters that XML 1.0 cannot carry (U+FFFE, U+FFFF and the
// C0 controls but tab, line feed and carriage return) are removed, so that all
// formats give the same graph.
func Literal(s string) Term {
	if scan.IsPlain(s, '"', '\\') {
		return newTerm(KindLiteral, s)
	}
	var seen uint8
	for i := range len(s) {
		seen |= class[s[i]]
	}
	if seen&notPlainASCII != 0 {
		s = cleanText(s)
	}
	t := newTerm(KindLiteral, s)
	if seen&escapedInQuotes != 0 {
		t.flags = needsEscape
	}
	return t
}

func cleanText(s string) string {
	for _, r := range s {
		if r == utf8.RuneError || !isXMLChar(r) {
			s = strings.Map(keepXMLChar, s)
			break
		}
	}
	return nfc.String(s)
}

func isXMLChar(r rune) bool {
	return r >= ' ' && r != 0xFFFE && r != 0xFFFF || r == '\t' || r == '\n' || r == '\r'
}

func keepXMLChar(r rune) rune {
	if isXMLChar(r) {
		return r
	}
	return -1
}

// LangLiteral returns a [Literal] with a language tag, which is put in its
// usual case ("sr-Latn-RS"). The literal is plain if lang is empty or is not a
// well-formed BCP 47 tag.
func LangLiteral(s, lang string) Term {
	t := Literal(s)
	if lang == "" {
		return t
	}
	if lang = languageTag(lang); lang != "" {
		t.flags |= hasLanguage
		t.qualifier = unique.Make(lang)
		t.hash ^= uint32(maphash.String(seed, lang)) * 31
	}
	return t
}

// TypedLiteral returns a [Literal] with a datatype. It is plain if datatype is
// xsd:string, rdf:langString or not an IRI. The caller must see to it that s is
// a valid value of the type.
func TypedLiteral(s string, datatype Term) Term {
	t := Literal(s)
	if datatype.kind == KindIRI && datatype.value != xsdString && datatype.value != rdfLangString {
		t.flags |= hasDatatype
		t.qualifier = unique.Make(datatype.value)
		t.hash ^= datatype.hash * 31
	}
	return t
}

// Kind returns the kind of the term.
func (t Term) Kind() Kind { return t.kind }

// IsZero reports whether t is the zero Term.
func (t Term) IsZero() bool { return t.kind == KindNone }

// IsIRI reports whether t is an IRI.
func (t Term) IsIRI() bool { return t.kind == KindIRI }

// IsBlank reports whether t is a blank node.
func (t Term) IsBlank() bool { return t.kind == KindBlank }

// IsLiteral reports whether t is a literal.
func (t Term) IsLiteral() bool { return t.kind == KindLiteral }

// Value returns the IRI, the blank node's label without "_:", or the literal's text.
func (t Term) Value() string { return t.value }

// Language returns a literal's language tag, or "" if it has none.
func (t Term) Language() string {
	if t.flags&hasLanguage == 0 {
		return ""
	}
	return t.qualifier.Value()
}

// Datatype returns the datatype of a typed literal. It is the zero Term for a
// plain literal, a literal with a language, and any other term.
func (t Term) Datatype() Term {
	if t.flags&hasDatatype == 0 {
		return Term{}
	}
	return newTerm(KindIRI, t.qualifier.Value())
}

// String returns the term as N-Triples writes it, or "" for the zero Term.
func (t Term) String() string {
	return string(appendTerm(make([]byte, 0, 128), &t))
}
