package marc

import "strings"

// Aleph splits a field of over 2,000 bytes into several with the same tag. Each further one begins with a $9:
// "^" if it begins with a new subfield, and "^^" if it goes on with the last. A blank at the break is a ^.
const (
	alephNewSubfield  = "^"
	alephSameSubfield = "^^"
)

func continuesAlephField(f *Field, tag string) bool {
	return f.Tag == tag && len(f.Subfields) > 1 && isAlephMark(f.Subfields[0].Code, f.Subfields[0].Value)
}

func isAlephMark(code rune, value string) bool {
	return code == '9' && (value == alephNewSubfield || value == alephSameSubfield)
}

// rejoinAlephFields makes one field of each that Aleph has split.
func rejoinAlephFields(fields []Field) []Field {
	kept := 0
	for i := 0; i < len(fields); kept++ {
		end := i + 1
		for end < len(fields) && len(fields[i].Subfields) > 0 && continuesAlephField(&fields[end], fields[i].Tag) {
			end++
		}
		if end > i+1 {
			fields[i].Subfields = joinAlephParts(fields[i:end])
		}
		fields[kept], i = fields[i], end
	}
	return fields[:kept]
}

func joinAlephParts(parts []Field) []Subfield {
	var joined []Subfield
	var pieces []string // of the last subfield
	for i, part := range parts {
		subfields, goesOn := part.Subfields, false
		if i > 0 {
			subfields, goesOn = subfields[1:], subfields[0].Value == alephSameSubfield
		}
		for _, s := range subfields {
			if goesOn && s.Code == joined[len(joined)-1].Code {
				last := strings.TrimSuffix(pieces[len(pieces)-1], "^")
				// Aleph breaks at a blank where there is one, and some exports leave out its sign.
				if last != pieces[len(pieces)-1] || strings.HasSuffix(last, "--") || strings.HasSuffix(last, ".") {
					last += " "
				}
				pieces[len(pieces)-1] = last
				pieces = append(pieces, s.Value)
			} else {
				if len(joined) > 0 {
					joined[len(joined)-1].Value = strings.Join(pieces, "")
				}
				joined, pieces = append(joined, s), append(pieces[:0], s.Value)
			}
			goesOn = false
		}
	}
	joined[len(joined)-1].Value = strings.Join(pieces, "")
	return joined
}
