package rda

import (
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/fixedcodes"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/lod/rdf"
)

// physicalElements maps the aspects of a 007. Each gives way to the subfield that says it in words.
var physicalElements = [fixedcodes.AspectCount]struct {
	element string
	// list has the terms. Without one, the label is the value.
	list reg.TermList
	tag  string
	code rune
}{
	fixedcodes.Designation:            {"rdam:categoryOfManifestation", "", "", 0},
	fixedcodes.ColorContent:           {"rdam:colourContent", "rdacc", "340", 'g'},
	fixedcodes.BaseMaterial:           {"rdam:baseMaterial", "rdamat", "340", 'a'},
	fixedcodes.Mount:                  {"rdam:mount", "rdamat", "340", 'e'},
	fixedcodes.Generation:             {"rdam:generation", "rdagen", "340", 'j'},
	fixedcodes.Polarity:               {"rdam:polarity", "rdapol", "340", 'o'},
	fixedcodes.ProductionMethod:       {"rdam:productionMethod", "rdapm", "340", 'd'},
	fixedcodes.PlayingSpeed:           {"rdam:playingSpeed", "", "344", 'c'},
	fixedcodes.PlaybackChannels:       {"rdam:configurationOfPlaybackChannels", "rdacpc", "344", 'g'},
	fixedcodes.PlaybackCharacteristic: {"rdam:specialPlaybackCharacteristic", "rdaspc", "344", 'h'},
	fixedcodes.SoundContent:           {"rdam:soundContent", "rdasco", "344", 'i'},
	fixedcodes.PresentationFormat:     {"rdam:presentationFormat", "rdapf", "345", 'a'},
	fixedcodes.VideoFormat:            {"rdam:videoFormat", "rdavf", "346", 'a'},
}

// registryLabel returns the RDA Registry's label for one of LC's.
func registryLabel(label string) string {
	switch label {
	case "black and white", "gray scale", "one color":
		return "monochrome"
	case "color":
		return "polychrome"
	case "8mm":
		return "8 mm"
	case "Hi-8mm":
		return "Hi-8 mm"
	case "nitrate base":
		return "nitrate"
	}
	return label
}

// convertPhysicalCodes converts 007, which also stands in for 337 and 338 in records older than they are.
func convertPhysicalCodes(c *Conversion, f Field) {
	physical := field.PhysicalOf(f.Field)
	if media, carrier := physical.MediaAndCarrier(); media != "" {
		c.converted()
		if c.Record.Field("337") == nil {
			c.Manifestation.say("rdam:mediaType", termIRI(reg.MediaTypes.ByCode(media)))
		}
		if c.Record.Field("338") == nil {
			c.Manifestation.say("rdam:carrierType", termIRI(reg.CarrierTypes.ByCode(carrier)))
		}
	}
	for code := range physical.Facts() {
		switch row := &physicalElements[code.Aspect]; {
		case row.element == "":
		case row.tag != "" && c.Record.Get(row.tag, row.code) != "":
			c.converted()
		case row.list == "":
			c.Manifestation.say(row.element, rdf.LangLiteral(code.Label, "en"))
		default:
			c.Manifestation.say(row.element, term(row.list, registryLabel(code.Label)))
		}
	}
}
