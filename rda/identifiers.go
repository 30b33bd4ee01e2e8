package rda

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/mapping"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

const (
	identifierSchemes = "http://id.loc.gov/vocabulary/identifiers/"
	cancelledStatus   = "http://id.loc.gov/vocabulary/mstatus/cancinv"
)

// nomen adds a name or identifier of n as an entity, so that more can be said of it.
func (n Node) nomen(e *element, value, scheme rdf.Term) Node {
	return n.nomenByKey(e, value.Value(), value, scheme)
}

// headingNomen is nomen for the heading in f.
func (n Node) headingNomen(e *element, f Field, scheme rdf.Term) Node {
	if n.IsZero() {
		return Node{}
	}
	return n.nomenByKey(e, n.c.mintedLabel(f), f.Literal(n.c.label(f)), scheme)
}

func (n Node) nomenByKey(e *element, key string, value, scheme rdf.Term) Node {
	if value.IsZero() || n.IsZero() {
		return Node{}
	}
	c := n.c
	nomen := c.entity(c.mint("Nomen", strings.TrimPrefix(n.Value(), c.stem), e.Name, key, scheme.Value()), reg.Nomen)
	n.link(e, nomen)
	nomen.say("rdan:nomenString", value)
	nomen.say("rdan:schemeOfNomen", scheme)
	return nomen
}

// identifierKinds gives each field's scheme, as a code of LC's list, or else a category in words.
var identifierKinds = [...]struct {
	tag              string
	ind1             rune // 0 for any
	scheme, category string
}{
	{"010", 0, "lccn", ""},
	{"015", 0, "", "national bibliography number"},
	{"016", 0, "", "national bibliographic agency control number"},
	{"017", 0, "", "copyright or legal deposit number"},
	{"020", 0, "isbn", ""},
	{"025", 0, "", "overseas acquisition number"},
	{"027", 0, "strn", ""},
	{"028", '0', "issue-number", ""},
	{"028", '1', "matrix-number", ""},
	{"028", '2', "music-plate", ""},
	{"028", '3', "music-publisher", ""},
	{"028", '4', "videorecording-identifier", ""},
	{"028", 0, "", "publisher or distributor number"},
	{"030", 0, "", "CODEN"},
	{"032", 0, "", "postal registration number"},
	{"035", 0, "", "system control number"},
	{"037", 0, "stock-number", ""},
	{"074", 0, "", "GPO item number"},
	{"086", 0, "", "government document number"},
	{"088", 0, "", "report number"},
}

func identifierKind(f Field) (scheme, category rdf.Term) {
	for i := range identifierKinds {
		switch k := &identifierKinds[i]; {
		case k.tag != f.Tag || k.ind1 != 0 && k.ind1 != f.Ind1:
		case k.scheme != "":
			return rdf.IRI(identifierSchemes + k.scheme), category
		default:
			return f.trimmed(f.Get('2')), rdf.LangLiteral(k.category, "en")
		}
	}
	from := field.Source(f.Field)
	if f.Tag == "024" {
		from = field.NumberScheme(f.Field)
	}
	switch from {
	case "doi", "ean", "hdl", "isan", "isbn", "ismn", "isni", "isrc", "issn", "istc", "iswc", "orcid", "sici", "upc", "uri", "urn", "viaf":
		return rdf.IRI(identifierSchemes + from), category
	default:
		return f.Literal(from), category
	}
}

func convertIdentifier(c *Conversion, f Field) {
	n, e := c.main, c.main.elements().identifier
	f.Language = "" // a number is in no language
	switch from := field.Source(f.Field); {
	case c.isAuthority:
	case f.Tag == "026":
		n.say("rdam:fingerprint", f.Literal(f.Join("abcde", " ")))
		return
	case f.Tag == "028" && f.Ind1 == '2':
		e = named("rdam:plateNumberForNotatedMusic")
	case f.Tag == "028" && f.Ind1 == '3':
		e = named("rdam:publisherNumberForNotatedMusic")
	case f.Tag == "024" && (from == "iswc" || from == "istc" || from == "isan"):
		n, e = c.Work, c.Work.elements().identifier
	case f.Tag == "020" || f.Tag == "024" || f.Tag == "037":
		n.say("rdam:termOfAvailability", f.trimmed(f.Get('c')))
	}
	scheme, category := identifierKind(f)
	qualifiers := slices.Collect(f.All('q'))
	for _, s := range f.Subfields {
		if s.Code != 'a' && s.Code != 'z' || c.walker.Out.Err() != nil {
			continue
		}
		number, qualifier := field.Number(s.Value), ""
		key := number
		switch f.Tag {
		case "010":
			number = field.LCCN(number)
			key = number
		case "020":
			isbn := field.ISBN(number)
			key = strings.ReplaceAll(isbn.Written, "-", "")
			number, qualifier = cmp.Or(isbn.Normal, key), isbn.Qualifier
		}
		nomen := n.nomenByKey(e, isbd.Clean(key), f.Literal(number), scheme)
		nomen.say("rdan:categoryOfNomen", category)
		nomen.say("rdan:noteOnNomen", f.Literal(qualifier))
		for _, q := range qualifiers {
			nomen.say("rdan:noteOnNomen", f.Literal(isbd.Unwrap(q)))
		}
		if f.Tag == "017" || f.Tag == "028" || f.Tag == "037" {
			nomen.say("rdan:assignedByAgent", f.trimmed(f.Get('b')))
		}
		// A $z may be the record's own ISBN with its hyphens misplaced, and the two are then one nomen.
		if s.Code == 'z' && (f.Tag != "020" || !c.read.HasISBN(number)) {
			nomen.say("rdan:statusOfIdentification", rdf.IRI(cancelledStatus))
		}
	}
}

func convertISSN(c *Conversion, f Field) {
	f.Language = ""
	for _, s := range f.Subfields {
		switch number := f.trimmed(s.Value); s.Code {
		case 'a':
			c.Work.sayISSN(s.Value)
		case 'l':
			c.Work.nomen(named("rdaw:identifierForWorkGroup"), number, rdf.IRI(identifierSchemes+"issn-l"))
		case 'y', 'z':
			c.Work.nomen(named("rdaw:identifierForWork"), number, rdf.IRI(identifierSchemes+"issn")).
				say("rdan:statusOfIdentification", rdf.IRI(cancelledStatus))
		}
	}
}

// sayISSN states the ISSN of a work. What has not the form of one is only some identifier.
func (n Node) sayISSN(value string) {
	if issn := field.ISSN(value); issn != "" {
		n.say("rdaw:issn", rdf.Literal(issn))
	} else {
		n.say("rdaw:identifierForWork", Field{}.trimmed(value))
	}
}

// convertAdministration describes the record itself, in Dublin Core terms.
func convertAdministration(c *Conversion, f Field) {
	switch f.Tag {
	case "001":
		c.metadata.add(terms.DCTIdentifier, f.Literal(f.Value))
	case "003":
		c.metadata.add(terms.DCTSource, f.Literal(f.Value))
	case "005":
		c.metadata.add(terms.DCTModified, mapping.Date(field.Day(f.Value)))
	case "040":
		c.metadata.add(rdf.IRI(terms.DCT+"creator"), f.Literal(cmp.Or(f.Get('a'), f.Get('c'))))
		for rules := range f.All('e') {
			c.metadata.add(rdf.IRI(terms.DCT+"conformsTo"), f.trimmed(rules))
		}
	}
}
