package bibframe

import (
	"strings"

	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/lod/rdf"
)

var xsdDuration = rdf.IRI("http://www.w3.org/2001/XMLSchema#duration")

// controlRule has the rules for 001 to 008. The specification does not convert 006.
func controlRule(tag string) Rule {
	switch tag {
	case "001":
		return convert001
	case "003":
		return convert003
	case "005":
		return convert005
	case "007":
		return convert007
	case "008":
		return convert008
	}
	return nil
}

func convert007(c *Conversion, f Field) {
	data := fixedData(f.Value)
	if data == "" {
		return
	}
	c.convertCodes(data, physicalElements(data[0]))
	switch data[0] {
	case 'h':
		if ratio := fixedRange(data, 6, 8); fixedNumber(ratio) {
			c.stateCode(&factReductionRatio, "", ratio)
		}
	case 's':
		c.convertGroove(fixedRange(data, 3, 3) + fixedRange(data, 5, 5))
	}
}

// physicalElements returns the positions of a category of 007, if the specification converts it.
func physicalElements(category byte) []fixedElement {
	switch category {
	case 'a':
		return physicalMap
	case 'c':
		return physicalElectronicResource
	case 'd':
		return physicalGlobe
	case 'g':
		return physicalProjectedGraphic
	case 'h':
		return physicalMicroform
	case 'k':
		return physicalNonprojectedGraphic
	case 'm':
		return physicalMotionPicture
	case 's':
		return physicalSoundRecording
	case 'v':
		return physicalVideorecording
	}
	return nil
}

// convertGroove takes the speed too, which tells a disc's width of groove from a cylinder's pitch.
func (c *Conversion) convertGroove(speedAndGroove string) {
	switch speedAndGroove {
	case "am", "bm", "cm", "em":
		c.stateCode(&factGrooveCharacteristic, vocabulary+"mgroove/micro", "microgroove")
	case "im":
		c.stateCode(&factGrooveCharacteristic, vocabulary+"mgroove/finepitch", "fine pitch")
	case "ds":
		c.stateCode(&factGrooveCharacteristic, vocabulary+"mgroove/coarse", "coarse groove")
	case "hs":
		c.stateCode(&factGrooveCharacteristic, vocabulary+"mgroove/stanpitch", "standard pitch")
	}
}

// convert008 leaves the dates and the place, 06-17, to finishProvision.
func convert008(c *Conversion, f Field) {
	data := fixedData(f.Value)
	c.convertEntered(data)
	if language := codes.Languages.URI(fixedRange(data, 35, 37)); language != "" {
		c.Work.Add(prop.Language, rdf.IRI(language))
	}
	c.convertMaterial(data)
}

// convertMaterial converts 008/18-34, whose meaning depends on the leader.
// Like LC's converter, it passes over those of manuscript text.
func (c *Conversion) convertMaterial(data string) {
	switch leader := c.Record.Leader; leader.Type() {
	case 'a':
		if level := leader.Level(); level == 'b' || level == 'i' || level == 's' {
			c.convertCodes(data, materialContinuingResources)
		} else {
			c.convertCodes(data, materialBooks)
		}
	case 'c', 'd', 'i', 'j':
		c.convertCodes(data, materialMusic)
	case 'e', 'f':
		c.convertCodes(data, materialMaps)
	case 'g', 'k', 'o', 'r':
		c.convertCodes(data, materialVisualMaterials)
		c.convertRunningTime(fixedRange(data, 18, 20))
	case 'm':
		c.convertCodes(data, materialComputerFiles)
	case 'p':
		c.convertCodes(data, materialMixedMaterials)
	}
}

func (c *Conversion) convertRunningTime(minutes string) {
	if minutes = strings.TrimSpace(minutes); minutes == "000" {
		c.Work.Add(prop.Duration, rdf.Literal("more than 999 minutes"))
	} else if minutes = strings.TrimLeft(minutes, "0"); fixedNumber(minutes) {
		c.Work.Add(prop.Duration, rdf.TypedLiteral("PT"+minutes+"M", xsdDuration))
	}
}
