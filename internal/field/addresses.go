package field

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/marc"
)

// AddressKind is what the address in an 856 leads to.
type AddressKind int

// The kinds of address.
const (
	// Online is the resource, or a version of it.
	Online AddressKind = iota
	// About is something about the resource: a review, a publisher's description.
	About
	// Contents is a table of contents.
	Contents
	// Cover is a picture of the cover.
	Cover
)

// KindOfAddress reads the indicator of an 856 and the words that describe its address.
func KindOfAddress(f *marc.Field) AddressKind {
	const longestCaption = 50
	text := f.Join("3yzq", " ")
	var stack [16]token
	t := appendTokens(stack[:0], text)
	// A longer note may name a part among other things: "contents and full text of each issue".
	// A year beside "cover" or "couverture" tells how much of a serial is there.
	isCaption := len(text) < longestCaption && !slices.ContainsFunc(t, token.isYear)
	switch {
	case isCaption && slices.ContainsFunc(t, token.saysCover), slices.ContainsFunc(t, token.saysThumbnail):
		return Cover
	case strings.HasPrefix(strings.ToLower(strings.TrimSpace(f.Get('3'))), "table of contents"):
		return Contents
	case f.Ind2 == '2', slices.ContainsFunc(t, token.saysDescription):
		return About
	case isCaption && slices.ContainsFunc(t, token.saysPartOrReview):
		return About
	}
	return Online
}

func (t token) saysThumbnail() bool { return strings.HasPrefix(t.text, "thumbnail") }

func (t token) saysCover() bool {
	switch t.text {
	case "cover", "coverbild", "buchcover", "umschlagbild", "couverture", "copertina", "cubierta", "kansikuva",
		"omslagsbild", "omslagsbilde", "forsidebilde", "okładka", "обложка":
		return true
	}
	return false
}

func (t token) saysDescription() bool {
	return t.text == "contents" || t.text == "biographical" ||
		strings.HasPrefix(t.text, "description") || strings.HasPrefix(t.text, "inhalts")
}

func (t token) saysPartOrReview() bool {
	switch t.text {
	case "sample", "excerpt", "review", "klappentext", "rezension", "leseprobe", "sommaire", "matières",
		"inhoudsopgave", "sisällysluettelo", "treści", "оглавление", "содержание":
		return true
	}
	return false
}
