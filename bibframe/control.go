package bibframe

import (
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/lod/rdf"
)

func convert007(c *Conversion, f Field) {
	for code := range field.PhysicalOf(f.Field).Facts() {
		c.stateCode(code)
	}
}

// convert008 leaves the dates and the place to finishProvision.
func convert008(c *Conversion, f Field) {
	fixed := c.read.FixedField(f.Field)
	c.creation().Add(prop.Date, mapping.Date(fixed.Entered()))
	if language := codes.Languages.URI(fixed.Language()); language != "" {
		c.Work.Add(prop.Language, rdf.IRI(language))
	}
	if c.Record.Leader.Type() == 't' || c.isHub() {
		return // as LC's converter does
	}
	for code := range fixed.Facts() {
		c.stateCode(code)
	}
	duration, isLonger := fixed.RunningTime()
	c.Work.Add(prop.Duration, mapping.Duration(duration))
	if isLonger {
		c.Work.Add(prop.Duration, rdf.Literal("more than 999 minutes"))
	}
}
