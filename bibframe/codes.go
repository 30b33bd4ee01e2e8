package bibframe

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/lod/rdf"
)

// convertCodedMapData converts 034.
func convertCodedMapData(c *Conversion, f Field) {
	for _, s := range f.Subfields {
		label := "linear horizontal"
		if s.Code == 'c' {
			label = "linear vertical"
		} else if s.Code != 'b' {
			continue
		}
		if ratio := plain(s.Value); !ratio.IsZero() {
			scale := c.Work.labelled(prop.Scale, plain(label), class.Scale)
			scale.Add(prop.Value, ratio)
			scale.appliesTo(f)
		}
	}
	switch category := f.Get('a'); {
	case category == "a" && !f.Has('b') && !f.Has('c'):
		c.Work.labelled(prop.Scale, plain("linear scale"), class.Scale).appliesTo(f)
	case category == "b":
		c.Work.term(prop.Scale, class.Scale, lcTerm("mscale/angular", "angular scale"))
	}
	if coordinates := plain(f.Join("defg", " ")); !coordinates.IsZero() {
		attributes := c.Work.New(prop.CartographicAttributes, class.Cartographic)
		attributes.Add(prop.Coordinates, coordinates)
		attributes.appliesTo(f)
	}
}

// convertAcquisitionSource converts 037.
func convertAcquisitionSource(c *Conversion, f Field) {
	if f.Join("abcfgn", "") == "" {
		return
	}
	source := c.Instance.New(prop.AcquisitionSource, class.AcquisitionSource)
	switch f.Ind1 {
	case '2':
		source.note(plain("intervening source"))
	case '3':
		source.note(plain("current source"))
	}
	for _, s := range f.Subfields {
		switch s.Code {
		case 'a':
			source.identifier(class.StockNumber, s.Value)
		case 'b':
			source.Add(prop.Label, f.trimmed(s.Value))
		case 'c':
			source.Add(prop.AcquisitionTerms, f.Literal(s.Value))
		case 'f', 'g', 'n':
			source.note(f.Literal(s.Value))
		}
	}
	source.appliesTo(f)
	source.applicableInstitutions(f)
}

// convertAreaCodes converts 043.
func convertAreaCodes(c *Conversion, f Field) {
	for _, s := range f.Subfields {
		switch s.Code {
		case 'a':
			if uri := codes.GeographicAreas.URI(s.Value); uri != "" {
				c.Work.Add(prop.GeographicCoverage, rdf.IRI(uri))
			} else {
				c.Work.areaCode(s.Value)
			}
		case 'b':
			c.Work.areaCode(s.Value).source("", f.Get('2'))
		case 'c':
			c.Work.areaCode(s.Value).source("", "ISO 3166")
		}
	}
	l := c.links(f)
	for _, iri := range slices.Concat(l.authorities, l.things) {
		c.Work.Add(prop.GeographicCoverage, iri)
	}
}

// areaCode adds a coverage that is known only by a code.
func (n Node) areaCode(code string) Node {
	value := plain(code)
	if value.IsZero() {
		return Node{c: n.c}
	}
	area := n.New(prop.GeographicCoverage, class.GeographicCoverage)
	area.Add(prop.Value, value)
	return area
}

// convertAreaClass converts 052.
func convertAreaClass(c *Conversion, f Field) {
	if f.Ind1 == ' ' {
		c.Work.classedAreas(prop.GeographicCoverage, class.GeographicCoverage, f, 'a', 'b')
	}
}

// classedAreas links to places by their numbers in class G: each area with each subarea that follows it.
func (n Node) classedAreas(property, kind rdf.Term, f Field, areaCode, subareaCode rune) {
	link := func(number string) {
		if number == "" {
			return
		}
		if number[0] < '0' || number[0] > '9' || strings.Trim(number, "0123456789.ABCDEFGHIJKLMNOPQRSTUVWXYZ:") != "" {
			n.New(property, kind).Add(prop.Value, plain(number))
			return
		}
		n.Add(property, rdf.IRI("http://id.loc.gov/authorities/classification/G"+number))
	}
	var area, alone string
	for _, s := range f.Subfields {
		switch value := isbd.Code(s.Value); {
		case s.Code == areaCode:
			link(alone)
			area = strings.TrimPrefix(value, "G")
			alone = area
		case s.Code == subareaCode && area != "" && value != "":
			link(area + "." + strings.ToUpper(value))
			alone = ""
		}
	}
	link(alone)
}

// convertSubjectCategory converts 072.
func convertSubjectCategory(c *Conversion, f Field) {
	code := plain(f.Join("ax", ""))
	if code.IsZero() {
		return
	}
	topic := c.Work.New(prop.Subject, class.Topic)
	topic.Add(prop.Code, code)
	switch source := strings.TrimSpace(f.Get('2')); {
	case f.Ind2 == '0':
		topic.classScheme("agricola")
	case source == "bisacsh":
		topic.classScheme(source)
	default:
		topic.source("", source)
	}
	topic.linked(c.links(f))
}
