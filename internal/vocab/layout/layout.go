// Package layout says where the data elements of the leader, the 008 and UNIMARC
// 100 $a stand. What their codes mean is for internal/field to say.
package layout

// Set is a set of the layouts that fixed-length data can have.
type Set uint16

// The layouts. The first seven are the materials of a bibliographic 008.
const (
	Books Set = 1 << iota
	Continuing
	Music
	Maps
	Visual
	ComputerFiles
	Mixed
	Authority
	Holdings
	OtherMARC21
	UNIMARCBibliographic
	UNIMARCAuthority
	OtherUNIMARC

	Bibliographic = Books | Continuing | Music | Maps | Visual | ComputerFiles | Mixed
	MARC21        = Bibliographic | Authority | Holdings | OtherMARC21
	UNIMARC       = UNIMARCBibliographic | UNIMARCAuthority | OtherUNIMARC
	All           = MARC21 | UNIMARC
)

// OfMaterial returns the layout of 008/18-34 that goes with leader/06 and 07, or with 006/00.
func OfMaterial(recordType, level byte) Set {
	switch recordType {
	case 'a', 't':
		if level == 's' || level == 'i' || level == 'b' {
			return Continuing
		}
		return Books
	case 's':
		return Continuing
	case 'c', 'd', 'i', 'j':
		return Music
	case 'e', 'f':
		return Maps
	case 'g', 'k', 'o', 'r':
		return Visual
	case 'm':
		return ComputerFiles
	}
	return Mixed
}

// Place is where an element stands in some layouts.
type Place struct {
	Layouts     Set
	First, Last int
}

// Places are all the places of one element.
type Places []Place

// Of returns the places of an element of the 008 or of UNIMARC 100 $a.
func Of(name string) Places { return field[name] }

// OfLeader returns the places of an element of the leader.
func OfLeader(name string) Places { return leader[name] }

// In returns the element's place in a layout, if it has one.
func (places Places) In(layout Set) (Place, bool) {
	for _, place := range places {
		if place.Layouts&layout != 0 {
			return place, true
		}
	}
	return Place{}, false
}
