package description

import (
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/mapping"
)

func (r *reader) readIdentifiers(f source) bool {
	found := false
	for value := range f.All('a') {
		id := Identifier{Value: isbd.Trim(value)}
		switch f.Tag {
		case "010":
			id = Identifier{"lccn", field.LCCN(value)}
		case "015":
			id.Scheme = "nbn"
		case "020":
			if number := field.ISBN(value).Normal; number != "" {
				id = Identifier{"isbn", number}
			}
		case "022":
			if number := field.ISSN(value); number != "" {
				id = Identifier{"issn", number}
			}
		case "024":
			id.Scheme = field.NumberScheme(f.Field)
		case "030":
			id.Scheme = "coden"
		case "035":
			if number := field.OCLCNumber(value); number != "" {
				id = Identifier{"oclc", number}
			}
		}
		if id.Value != "" {
			r.Identifiers, found = mapping.AppendNew(r.Identifiers, id), true
		}
	}
	return found
}
