package field

import (
	"strings"

	"github.com/marclod/marclod/marc"
)

// AuthorityNumber returns the local number of a heading's authority, from the subfield that a library
// names. It is "" if there are several, for those are the numbers of the heading's parts.
func AuthorityNumber(f *marc.Field, code rune) string {
	if code == 0 {
		return ""
	}
	number := ""
	for value := range f.All(code) {
		value = strings.TrimSpace(value)
		switch {
		case value == "" || value == "0": // Koha leaves these in a heading that is not linked
		case number == "":
			number = value
		case value != number:
			return ""
		}
	}
	return number
}
