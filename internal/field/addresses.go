package field

import (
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
	words := strings.ToLower(f.Join("3yzq", " "))
	has := func(word string) bool { return strings.Contains(words, word) }
	switch {
	case has("cover") && !has("coverage") && !has("discover") && len(words) < 40, has("thumbnail"):
		return Cover
	case strings.HasPrefix(strings.ToLower(strings.TrimSpace(f.Get('3'))), "table of contents"):
		return Contents
	case f.Ind2 == '2', has("contents"), has("inhalts"), has("description"), has("biographical"):
		return About
	}
	return Online
}
