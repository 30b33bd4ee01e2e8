package bibframe

import (
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod/rdf"
)

var codedDateType = rdf.IRI("http://id.loc.gov/datatypes/edtf")

// period returns a period as EDTF, or as plain text if its codes make no sense.
func period(p field.Period) rdf.Term {
	if p.EDTF == "" {
		return plain(p.Text)
	}
	return rdf.TypedLiteral(p.EDTF, codedDateType)
}

// convertCaptureCodes converts 033.
func convertCaptureCodes(c *Conversion, f Field) {
	if f.Join("abp", "") == "" {
		return
	}
	capture := c.Work.New(prop.Capture, class.Capture)
	if f.Ind2 >= '0' && f.Ind2 <= '2' {
		capture.note(plain([...]string{"capture", "broadcast", "finding"}[f.Ind2-'0']))
	}
	for p := range field.Periods(f.Field) {
		capture.Add(prop.Date, period(p))
	}
	capture.classedAreas(prop.Place, class.Place, f, 'b', 'c')
	capture.capturePlaces(f)
	capture.appliesTo(f)
}

// capturePlaces converts $p of 033 and 518, and the links, which are to that place.
func (n Node) capturePlaces(f Field) {
	l := n.c.links(f)
	for name := range f.All('p') {
		if place := n.labelled(prop.Place, f.trimmed(name), class.Place); !place.IsZero() {
			if f.Tag == "033" {
				place.source("subjectSchemes", f.Get('2'))
			}
			place.linkedURIs(l)
			l = links{}
		}
	}
	n.linkedURIs(l)
}

// convertTimePeriod converts 045.
func convertTimePeriod(c *Conversion, f Field) {
	for p := range field.Periods(f.Field) {
		c.Work.Add(prop.TemporalCoverage, period(p))
	}
}

// convertCodedDates converts 046.
func convertCodedDates(c *Conversion, f Field) {
	c.Work.Add(prop.OriginDate, period(field.PeriodOf(f.Get('k'), f.Get('l'))))
	c.Work.Add(prop.ValidDate, period(field.PeriodOf(f.Get('m'), f.Get('n'))))
}
