package bibframe

import (
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod/rdf"
)

var (
	numberInvalid   = lcTerm("mstatus/cancinv", "invalid")
	numberCanceled  = lcTerm("mstatus/cancinv", "canceled")
	numberIncorrect = lcTerm("mstatus/incorrect", "incorrect")

	libraryAndArchivesCanada = term{rdf.IRI("http://id.loc.gov/authorities/names/no2004037399"), plain("Library and Archives Canada")}
)

// numberField says how to convert a field with a number in $a and invalid ones in $z.
type numberField struct {
	kind rdf.Term
	// qualified numbers may be followed by a qualifier in parentheses.
	qualified bool
	// assigned numbers have the assigner's name in $b.
	assigned bool
}

func numberFieldOf(f Field) numberField {
	switch f.Tag {
	case "010":
		return numberField{kind: class.Lccn}
	case "015":
		return numberField{kind: class.Nbn, qualified: true}
	case "016":
		return numberField{kind: class.Local}
	case "017":
		return numberField{kind: class.CopyrightNumber, assigned: true}
	case "020":
		return numberField{kind: class.Isbn, qualified: true}
	case "024":
		return numberField{kind: otherNumberClass(f), qualified: true}
	case "025":
		return numberField{kind: class.LcOverseasAcq}
	case "027":
		return numberField{kind: class.Strn, qualified: true}
	case "028":
		return numberField{kind: publisherNumberClass(f.Ind1), assigned: true}
	case "030":
		return numberField{kind: class.Coden}
	case "032":
		return numberField{kind: class.PostalRegistration, assigned: true}
	case "036":
		return numberField{kind: class.StudyNumber, assigned: true}
	case "088":
		return numberField{kind: class.ReportNumber}
	}
	return numberField{kind: class.Identifier}
}

// otherNumberClass reads the first indicator and $2 of 024.
func otherNumberClass(f Field) rdf.Term {
	source := field.NumberScheme(f.Field)
	for _, row := range numberSources {
		if row.code == source {
			return *row.kind
		}
	}
	return class.Identifier
}

var numberSources = [...]struct {
	code string
	kind *rdf.Term
}{
	{"ansi", &class.Ansi},
	{"doi", &class.Doi},
	{"ean", &class.Ean},
	{"eidr", &class.Eidr},
	{"gtin-14", &class.Gtin14Number},
	{"hdl", &class.Hdl},
	{"isan", &class.Isan},
	{"ismn", &class.Ismn},
	{"isni", &class.Isni},
	{"iso", &class.Iso},
	{"isrc", &class.Isrc},
	{"istc", &class.Istc},
	{"iswc", &class.Iswc},
	{"matrix-number", &class.MatrixNumber},
	{"music-plate", &class.MusicPlate},
	{"music-publisher", &class.MusicPublisherNumber},
	{"sici", &class.Sici},
	{"stock-number", &class.StockNumber},
	{"upc", &class.Upc},
	{"urn", &class.Urn},
	{"videorecording-identifier", &class.VideoRecordingNumber},
}

// publisherNumberClass reads the first indicator of 028.
func publisherNumberClass(indicator rune) rdf.Term {
	switch indicator {
	case '0':
		return class.AudioIssueNumber
	case '1':
		return class.MatrixNumber
	case '2':
		return class.MusicPlate
	case '3':
		return class.MusicPublisherNumber
	case '4':
		return class.VideoRecordingNumber
	case '6':
		return class.MusicDistributorNumber
	}
	return class.PublisherNumber
}

func convertStandardNumber(c *Conversion, f Field) {
	// A national number is converted only if its source is known.
	if (f.Tag == "015" || f.Tag == "016" && f.Ind1 != ' ') && !f.Has('2') {
		return
	}
	row, owner := numberFieldOf(f), c.identified()
	if row.kind == class.Eidr {
		owner = c.Work
	}
	l := c.links(f)
	for _, s := range f.Subfields {
		if s.Code != 'a' && s.Code != 'z' {
			continue
		}
		read := field.StandardNumber{Written: s.Value}
		if row.kind == class.Isbn {
			read = field.ISBN(s.Value)
		} else if row.qualified {
			read = field.QualifiedNumber(s.Value)
		}
		var number Node
		switch {
		case s.Code == 'z':
			if number = owner.identifier(row.kind, read.Written); !number.IsZero() {
				number.status(numberInvalid)
			}
		case read.Qualifier != "" || field.HasAny(f.Field, "bcdq"):
			// What this record says of the number stays off the number's own IRI.
			number = owner.identifier(row.kind, read.Written)
			number.linkedURIs(l)
			l = links{}
		default:
			number = owner.linkedNumber(row.kind, read.Written, l)
			l = links{}
		}
		if !number.IsZero() {
			number.Add(prop.Qualifier, plain(read.Qualifier))
			number.describeNumber(f, row)
		}
	}
}

// linkedNumber adds an identifier, whose IRI is the one in $0 if there is one.
func (n Node) linkedNumber(kind rdf.Term, value string, l links) Node {
	var number Node
	if len(l.authorities) > 0 {
		number = n.Link(prop.IdentifiedBy, l.authorities[0], kind)
		number.Add(prop.Value, plain(value))
	} else {
		number = n.identifier(kind, value)
	}
	number.linkedURIs(l)
	return number
}

// describeNumber converts what a field says of all its numbers.
func (n Node) describeNumber(f Field, row numberField) {
	for _, s := range f.Subfields {
		switch {
		case s.Code == 'q':
			n.Add(prop.Qualifier, plain(field.Qualifier(s.Value)))
		case s.Code == 'b' && row.assigned:
			n.labelled(prop.Assigner, f.trimmed(s.Value), class.Organization)
		case s.Code == 'c' && (f.Tag == "020" || f.Tag == "024"):
			n.Add(prop.AcquisitionTerms, f.trimmed(s.Value))
		case s.Code == 'd' && f.Tag == "017":
			n.Add(prop.Date, plain(s.Value))
		case s.Code == 'd' && f.Tag == "024":
			n.note(plain(s.Value))
		}
	}
	switch {
	case f.Tag == "015":
		n.source("nationalbibschemes", f.Get('2'))
	case f.Tag == "016" && f.Ind1 == ' ':
		n.term(prop.Source, class.Source, libraryAndArchivesCanada)
	case f.Tag == "016":
		n.source("organizations", f.Get('2'))
	case f.Tag == "024" && row.kind == class.Identifier:
		n.source("", f.Get('2'))
	case f.Tag == "074":
		n.Link(prop.Assigner, listMember("organizations", "dgpo"), class.Agent)
	}
}

// convertISSN converts 022 and 023.
func convertISSN(c *Conversion, f Field) {
	usual := class.Issn
	if f.Tag == "023" {
		if usual = class.IssnL; f.Ind1 != '0' {
			return
		}
	}
	for _, s := range f.Subfields {
		kind, status := usual, term{}
		switch s.Code {
		case 'a':
		case 'l':
			kind = class.IssnL
		case 'm':
			kind, status = class.IssnL, numberCanceled
		case 'y':
			status = numberIncorrect
		case 'z':
			status = numberCanceled
		default:
			continue
		}
		var l links
		if s.Code == 'a' {
			l = c.links(f)
		}
		number := c.Work.linkedNumber(kind, isbd.TrimAsLC(s.Value), l)
		if !number.IsZero() && !status.iri.IsZero() {
			number.status(status)
		}
		number.member(prop.Assigner, class.Agent, "", f.Get('2'))
	}
}

// convertFingerprint converts 026.
func convertFingerprint(c *Conversion, f Field) {
	for _, value := range [...]string{f.Join("abcd", " "), f.Get('e')} {
		if number := c.Instance.identifier(class.Fingerprint, value); !number.IsZero() {
			number.source("fingerprintschemes", f.Get('2'))
			number.applicableInstitutions(f)
		}
	}
}

// convertSystemNumber converts 035.
func convertSystemNumber(c *Conversion, f Field) {
	for _, s := range f.Subfields {
		if s.Code != 'a' && s.Code != 'z' {
			continue
		}
		agency, value := field.SplitNumber(s.Value)
		kind := class.Local
		if agency == "OCoLC" {
			kind, agency = class.OclcNumber, ""
		}
		number := c.identified().identifier(kind, value)
		if number.IsZero() {
			continue
		}
		if s.Code == 'z' {
			number.status(numberInvalid)
		}
		if iri := numberAgency(agency); !iri.IsZero() {
			number.Link(prop.Assigner, iri, class.Agent)
		} else {
			number.member(prop.Assigner, class.Agent, "", agency)
		}
	}
}

// numberAgency returns the IRI for the code before a system number. German ISILs have a directory of their own.
func numberAgency(code string) rdf.Term {
	iri := listMember("organizations", strings.ReplaceAll(code, "-", ""))
	if !iri.IsZero() && strings.HasPrefix(code, "DE-") {
		return rdf.IRI("https://ld.zdb-services.de/resource/organisations/" + code)
	}
	return iri
}

// identified returns what the record's numbers identify.
func (c *Conversion) identified() Node {
	if c.isHub() {
		return c.Work
	}
	return c.Instance
}
