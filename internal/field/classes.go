package field

import (
	"strings"

	"github.com/marclod/marclod/marc"
)

// Notation is a class number or a span, in the main schedule or an auxiliary table.
type Notation struct{ Table, Number string }

// String returns the notation as it is shown: "T6--98".
func (n Notation) String() string {
	if n.Table == "" {
		return n.Number
	}
	return "T" + n.Table + "--" + n.Number
}

// NotationsOf reads each number in the subfield first, with the table ($z)
// before it and the end of its span after it. A number that follows a $y
// belongs to an add table under the one before.
func NotationsOf(f *marc.Field, first, last rune) []Notation {
	var all []Notation
	var table, addTable string
	open := false // whether the last number read is one of those wanted
	for _, s := range f.Subfields {
		value := strings.TrimSpace(s.Value)
		switch {
		case value == "":
		case s.Code == 'z':
			table = value
		case s.Code == 'y':
			addTable = ":" + strings.TrimPrefix(value+";", "1;")
		case s.Code == first && addTable != "" && open:
			all[len(all)-1].Number += addTable + value
			addTable = ""
		case s.Code == first:
			all, table, open = append(all, Notation{table, value}), "", true
		case s.Code == last && open:
			all[len(all)-1].Number += "-" + value
		case strings.ContainsRune("abestu", s.Code):
			table, addTable, open = "", "", false // they belonged to that number
		}
	}
	return all
}

// NotationOf returns the first of [NotationsOf], or the zero value.
func NotationOf(f *marc.Field, first, last rune) Notation {
	if all := NotationsOf(f, first, last); len(all) > 0 {
		return all[0]
	}
	return Notation{}
}

// AddedParts reads the digits added ($s, $t), each after the root ($r) that they were taken from.
func AddedParts(step *marc.Field, isDewey bool) []Notation {
	var parts []Notation
	var table, root string
	for _, s := range step.Subfields {
		switch value := strings.TrimSpace(s.Value); s.Code {
		case 'z':
			table = value
		case 'a', 'b', 'u', 'v', 'w':
			table = ""
		case 'r':
			root = value
		case 's', 't':
			number := root + value
			if isDewey && table == "" && len(number) > 3 && !strings.Contains(number, ".") {
				number = number[:3] + "." + number[3:]
			}
			parts, table, root = append(parts, Notation{table, number}), "", ""
		}
	}
	return parts
}
