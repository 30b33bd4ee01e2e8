package pages

import (
	"slices"
	"strings"
)

// rowOrder has the first words of rows' names, in the order of a catalogue
// record. Rows that it does not foresee go in the place of "".
var rowOrder = [...]string{
	"Replaced by", "Title", "Name", "Other title", "Parallel title", "Variant title", "Responsibility", "Statement of responsibility",
	"Author", "Creator", "Contributor", "Editor", "Translator", "Illustrator", "Composer", "Edition", "Designation of edition",
	"Publi", "Place of publication", "Name of publisher", "Date of publication", "Date published", "Issued", "Production", "Distribution", "Manufacture", "Copyright",
	"Extent", "Dimensions", "Series", "Definition", "Scope note", "Also known as", "Broader", "Narrower", "Related",
	"Summary", "Abstract", "Subject", "Genre", "Language", "Note", "Table of contents", "Online", "ISBN", "ISSN",
	"Exact match", "Close match", "Broad match", "Narrow match", "Same as", "",
	"Supplementary content", "Illustrative content", "Content", "Media", "Carrier", "Issuance", "Source", "Identifier", "Local identifier", "Vocabulary", "Top concept",
}

func rowRank(name string) int {
	if i := slices.Index(rowOrder[:], name); i >= 0 {
		return i
	}
	if i := slices.IndexFunc(rowOrder[:], func(first string) bool { return first != "" && strings.HasPrefix(name, first) }); i >= 0 {
		return i
	}
	return slices.Index(rowOrder[:], "")
}
