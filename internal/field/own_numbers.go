package field

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/marc"
)

// ownNumber is a local subfield in which a library system keeps a record's number.
type ownNumber struct {
	tag  string
	code rune
	// series is the letter of a Sierra number. It is zero where the subfield repeats the 001.
	series byte
}

// localFieldsOf returns the local fields that another record of the catalogue must
// have, given the number that cites it. A URI may be minted from them.
func (r *Record) localFieldsOf(number string) []marc.Field {
	if r.ownNumbers == nil {
		r.ownNumbers = ownNumbersOf(r.Original)
	}
	var fields []marc.Field
	for _, own := range r.ownNumbers {
		if own.series == 0 || own.series == sierraSeries(number) {
			fields = append(fields, marc.NewField(own.tag, "  ", string(own.code), number))
		}
	}
	return fields
}

// ownNumbersOf never returns nil, so that its result can be remembered.
func ownNumbersOf(rec *marc.Record) []ownNumber {
	numbers, id := []ownNumber{}, rec.ID()
	for f := range rec.All("9XX", "09X") {
		for _, s := range f.Subfields {
			own := ownNumber{tag: f.Tag, code: s.Code}
			value := strings.TrimSpace(s.Value)
			if strings.HasPrefix(value, ".") {
				own.series = sierraSeries(value)
			}
			// Each item's field may repeat the number.
			if (own.series != 0 || id != "" && value == id) && !slices.Contains(numbers, own) {
				numbers = append(numbers, own)
			}
		}
	}
	return numbers
}

// sierraSeries returns the letter of a number such as .b12345672 or b1234567, or zero.
func sierraSeries(number string) byte {
	const shortest = len("b123456")
	number = strings.TrimPrefix(number, ".")
	if len(number) < shortest || number[0] < 'a' || number[0] > 'z' || !scan.IsDigits(number[1:shortest]) {
		return 0
	}
	return number[0]
}
