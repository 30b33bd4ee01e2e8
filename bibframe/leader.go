package bibframe

import (
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/internal/vocab/fixedcodes"
	"github.com/marclod/marclod/lod/rdf"
)

// recordTypes maps Leader/06 to the class of the Work, and its content type in the absence of 336.
var recordTypes = [...]struct {
	code           byte
	class          *rdf.Term
	manuscript     bool
	content, label string
}{
	{'a', &class.Text, false, contentTypes + "txt", "text"},
	{'c', &class.NotatedMusic, false, contentTypes + "ntm", "notated music"},
	{'d', &class.NotatedMusic, true, contentTypes + "ntm", "notated music"},
	{'e', &class.Cartography, false, contentTypes + "cri", "cartographic image"},
	{'f', &class.Cartography, true, contentTypes + "cri", "cartographic image"},
	{'g', &class.MovingImage, false, contentTypes + "tdi", "two-dimensional moving image"},
	{'i', &class.NonMusicAudio, false, contentTypes + "spw", "spoken word"},
	{'j', &class.MusicAudio, false, contentTypes + "prm", "performed music"},
	{'k', &class.StillImage, false, contentTypes + "sti", "still image"},
	{'m', &class.Multimedia, false, contentTypes + "cop", "computer program"},
	{'o', &class.MixedMaterial, false, contentTypes + "txt", "text"},
	{'p', &class.MixedMaterial, false, contentTypes + "txt", "text"},
	{'q', &class.Hub, false, "", ""},
	{'r', &class.Object, false, contentTypes + "tdf", "three-dimensional form"},
	{'t', &class.Text, true, contentTypes + "txt", "text"},
}

const contentTypes = vocabulary + "contentTypes/"

// bibliographicLevels maps Leader/07 to a class of the Work and the mode of issuance.
var bibliographicLevels = [...]struct {
	code     byte
	class    *rdf.Term
	issuance string
}{
	{'a', &class.Monograph, vocabulary + "issuance/mono"},
	{'b', &class.Serial, vocabulary + "issuance/serl"},
	{'c', &class.Collection, vocabulary + "issuance/mulm"},
	{'d', &class.Collection, vocabulary + "issuance/mono"},
	{'i', &class.Integrating, vocabulary + "issuance/intg"},
	{'m', &class.Monograph, vocabulary + "issuance/mono"},
	{'s', &class.Serial, vocabulary + "issuance/serl"},
}

func convertLeader(c *Conversion) {
	leader := c.Record.Leader
	c.administration.spelledOut = c.findSpelledOut()
	for i := range recordTypes {
		if t := &recordTypes[i]; t.code == leader.Type() {
			c.Work.Add(prop.Type, *t.class)
			if t.manuscript {
				c.Work.Add(prop.Type, class.Manuscript)
			}
			if t.content != "" {
				c.stateCode(&fixedcodes.Code{Aspect: fixedcodes.Content, IRI: t.content, Label: t.label})
			}
		}
	}
	for i := range bibliographicLevels {
		if level := &bibliographicLevels[i]; level.code == leader.Level() {
			c.Work.Add(prop.Type, *level.class)
			c.Instance.Add(prop.Issuance, rdf.IRI(level.issuance))
		}
	}
	for code := range c.read.EncodingLevel() {
		c.stateCode(code)
	}
	if conventions := c.read.Conventions(); conventions != "" {
		c.followsConventions(conventions)
	}
}
