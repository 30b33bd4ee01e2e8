package marc

import "slices"

// Equal reports whether two records have the same leader and the same fields in
// the same order. It leaves out Flavor, and the positions of the leader that only
// describe a serialisation: 00-04, 10-16, 20-23, and in MARC 21 the character
// coding in 09. Text is compared byte for byte. Nil equals only nil.
func (r *Record) Equal(other *Record) bool {
	if r == nil || other == nil {
		return r == other
	}
	if len(r.Fields) != len(other.Fields) {
		return false
	}
	for i := range r.Fields {
		if !r.Fields[i].Equal(&other.Fields[i]) {
			return false
		}
	}
	for _, position := range [...]int{5, 6, 7, 8, 17, 18, 19} {
		if r.Leader.At(position) != other.Leader.At(position) {
			return false
		}
	}
	return r.Leader.At(9) == other.Leader.At(9) || r.IsMARC21() && other.IsMARC21()
}

// Equal reports whether two fields have the same tag, value, indicators and
// subfields. In a data field a zero indicator is a blank, as it is written.
func (f *Field) Equal(other *Field) bool {
	if f == nil || other == nil {
		return f == other
	}
	return f.Tag == other.Tag && f.Value == other.Value && f.IsControl() == other.IsControl() &&
		orBlank(f.Ind1) == orBlank(other.Ind1) && orBlank(f.Ind2) == orBlank(other.Ind2) &&
		slices.Equal(f.Subfields, other.Subfields)
}
