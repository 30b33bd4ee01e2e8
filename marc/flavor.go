package marc

import (
	"fmt"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
)

// Flavor is the family of formats that gives a record's tags their meaning.
// The zero value means that it is yet to be detected.
type Flavor int

const (
	// MARC21 includes the national formats that share its tags, such as NORMARC.
	MARC21 Flavor = iota + 1
	// UNIMARC includes its dialects, such as RUSMARC, IRANMARC and CNMARC.
	UNIMARC
	// INTERMARC is the BnF's own format. It is read and written, but not converted.
	INTERMARC
)

// String returns "MARC 21", "UNIMARC" or "INTERMARC".
func (f Flavor) String() string {
	switch f {
	case MARC21:
		return "MARC 21"
	case UNIMARC:
		return "UNIMARC"
	case INTERMARC:
		return "INTERMARC"
	}
	return "undetected"
}

// ParseFlavor returns the flavour with the name "marc21" or "unimarc".
func ParseFlavor(name string) (Flavor, error) {
	switch strings.ToLower(strings.ReplaceAll(name, " ", "")) {
	case "marc21":
		return MARC21, nil
	case "unimarc", "rusmarc", "iranmarc":
		return UNIMARC, nil
	}
	return 0, fmt.Errorf("unknown flavour %q: use marc21 or unimarc", name)
}

// Kind is what a record describes.
type Kind int

// The kinds of record.
const (
	Bibliographic Kind = iota + 1
	Authority
	Holdings
	Classification
	Community
)

// String returns the kind in words: "bibliographic", "community information".
func (k Kind) String() string {
	if k < Bibliographic || k > Community {
		return "unknown"
	}
	return [...]string{"bibliographic", "authority", "holdings", "classification", "community information"}[k-1]
}

// IsUNIMARC reports whether the record is UNIMARC or one of its dialects.
func (r *Record) IsUNIMARC() bool { return r.flavor() == UNIMARC }

// IsMARC21 reports whether the record is MARC 21.
func (r *Record) IsMARC21() bool { return r.flavor() == MARC21 }

func (r *Record) flavor() Flavor {
	if r == nil {
		return MARC21
	}
	if r.Flavor != 0 {
		return r.Flavor
	}
	return detectFlavor(r)
}

// Kind tells what the record describes, from leader/06 and the flavour.
func (r *Record) Kind() Kind {
	if r == nil {
		return Bibliographic
	}
	switch t := r.Leader.Type(); r.flavor() {
	case UNIMARC:
		switch t {
		case 'x', 'y', 'z':
			if r.hasEarly("004") && (r.Field("171") != nil || r.Field("252") != nil) {
				return Holdings
			}
			return Authority
		case 'w':
			return Classification
		}
	case INTERMARC:
		if r.Field("245") == nil {
			return Authority
		}
	default:
		switch t {
		case 'z':
			return Authority
		case 'u', 'v', 'x', 'y':
			return Holdings
		case 'w':
			return Classification
		case 'q':
			if r.Leader.Level() != 'u' { // which LC gives to the records of hubs
				return Community
			}
		}
	}
	return Bibliographic
}

// hasEarly looks for a control field among the first fields only, since Kind is asked for each field of a record.
func (r *Record) hasEarly(tag string) bool {
	const early = 32
	return slices.ContainsFunc(r.Fields[:min(len(r.Fields), early)], func(f Field) bool { return f.Tag == tag })
}

// detectFlavor weighs the fields that only one family has. The leader counts
// for little, since exports so often rewrite it.
func detectFlavor(r *Record) Flavor {
	marc21, unimarc := 0, 0
	if len(r.Leader) == leaderLength && r.Leader[20:23] == "45 " {
		unimarc++
	}
	for i := range r.Fields {
		f := &r.Fields[i]
		if len(f.Tag) != 3 || f.Tag[0] > '2' && f.Tag[0] != '8' {
			continue
		}
		// No heading of the others has a $w, which in INTERMARC is ten coded positions.
		if f.Tag[0] == '1' && len(f.Get('w')) == 10 {
			return INTERMARC
		}
		// MARC 21's authorities and holdings, which share these types, have no 2XX but 260.
		if t := r.Leader.Type(); t >= 'x' && t <= 'z' && f.Tag[0] == '2' && f.Tag != "245" && f.Tag != "260" {
			unimarc += 2
		}
		switch f.Tag {
		case "008", "153":
			marc21 += 2
		case "245":
			marc21 += 3
		case "004", "040", "852":
			marc21++
		case "100":
			if a := f.Get('a'); len(a) >= 17 && (scan.IsDigits(a[:6]) || strings.Trim(a[:8], " -#|") == "") {
				unimarc += 4
			} else if a != "" {
				marc21++
			}
		case "200":
			unimarc += 3
		case "101", "102", "152", "801":
			unimarc++
		}
	}
	if unimarc > marc21 {
		return UNIMARC
	}
	if !strings.HasSuffix(string(r.Leader), "4500") && strings.HasPrefix(r.Control("001"), "FRBNF") && r.Field("008") != nil {
		return INTERMARC
	}
	return MARC21
}
