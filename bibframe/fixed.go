package bibframe

import (
	"strings"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod/rdf"
)

//go:generate go run ../internal/gen/bffixed

// fixedElement is a range of positions of 007 or 008, which holds one or more codes.
type fixedElement struct {
	first, last int
	codes       []fixedCode
}

// fixedCode is one thing that a code says. Without an IRI it is a text.
type fixedCode struct {
	code       string
	fact       *fixedFact
	iri, label string
}

// fixedFact is a kind of statement. Pointers keep the tables free of work at start-up.
type fixedFact struct {
	about           fixedSubject
	property, class *rdf.Term
	// unless names the data field that says it better.
	unless spelledOut
	// noteType is set for a note.
	noteType string
}

type fixedSubject uint8

const (
	aboutWork fixedSubject = iota
	aboutInstance
	aboutRecord
	aboutMap
	aboutAspect
)

// spelledOut is a set of data fields in whose presence codes are not converted.
type spelledOut uint8

const (
	by300c spelledOut = 1 << iota
	by336
	by337
	by338
	by347b
	by348a
	// by655 counts only if a 655 has the same term.
	by655
)

var (
	factContent    = fixedFact{about: aboutWork, property: &prop.Content, class: &class.Content, unless: by336}
	factMedia      = fixedFact{about: aboutInstance, property: &prop.Media, class: &class.Media, unless: by337}
	factCarrier    = fixedFact{about: aboutInstance, property: &prop.Carrier, class: &class.Carrier, unless: by338}
	factDimensions = fixedFact{about: aboutInstance, property: &prop.Dimensions, unless: by300c}

	factAspectRatioNote = fixedFact{about: aboutAspect, property: &prop.Note, class: &class.Note}
	factEntryConvention = fixedFact{about: aboutRecord, property: &prop.Note, class: &class.Note, noteType: vocabulary + "mnotetype/metaentry"}
	factOriginalForm    = fixedFact{about: aboutInstance, property: &prop.Note, class: &class.Note, noteType: vocabulary + "mnotetype/orig"}

	factProjection = fixedFact{about: aboutMap, property: &prop.Projection, class: &class.Projection}
	factRelief     = fixedFact{about: aboutMap, property: &prop.Relief, class: &class.Relief}

	factAspectRatio          = fixedFact{about: aboutWork, property: &prop.AspectRatio, class: &class.AspectRatio}
	factGenreForm            = fixedFact{about: aboutWork, property: &prop.GenreForm, class: &class.GenreForm, unless: by655}
	factGovernmentPubType    = fixedFact{about: aboutWork, property: &prop.GovernmentPubType, class: &class.GovernmentPubType}
	factIllustration         = fixedFact{about: aboutWork, property: &prop.IllustrativeContent, class: &class.Illustration}
	factIntendedAudience     = fixedFact{about: aboutWork, property: &prop.IntendedAudience, class: &class.IntendedAudience}
	factMovingImageTechnique = fixedFact{about: aboutWork, property: &prop.MovingImageTechnique, class: &class.MovingImageTechnique}
	factMusicFormat          = fixedFact{about: aboutWork, property: &prop.MusicFormat, class: &class.MusicFormat, unless: by348a}
	factOccasion             = fixedFact{about: aboutWork, property: &prop.GenreForm, class: &class.GenreForm}
	factScript               = fixedFact{about: aboutWork, property: &prop.Notation, class: &class.Script}
	factSerialPubType        = fixedFact{about: aboutWork, property: &prop.SerialPubType, class: &class.SerialPubType}
	factSupplementaryContent = fixedFact{about: aboutWork, property: &prop.SupplementaryContent, class: &class.SupplementaryContent}

	factBaseMaterial           = fixedFact{about: aboutInstance, property: &prop.BaseMaterial, class: &class.BaseMaterial}
	factCaptureStorage         = fixedFact{about: aboutInstance, property: &prop.SoundCharacteristic, class: &class.CaptureStorage}
	factColorContent           = fixedFact{about: aboutInstance, property: &prop.ColorContent, class: &class.ColorContent}
	factEmulsion               = fixedFact{about: aboutInstance, property: &prop.Emulsion, class: &class.Emulsion}
	factEncodingFormat         = fixedFact{about: aboutInstance, property: &prop.DigitalCharacteristic, class: &class.EncodingFormat, unless: by347b}
	factFontSize               = fixedFact{about: aboutInstance, property: &prop.FontSize, class: &class.FontSize}
	factFrequency              = fixedFact{about: aboutInstance, property: &prop.Frequency, class: &class.Frequency}
	factDesignation            = fixedFact{about: aboutInstance, property: &prop.GenreForm, class: &class.GenreForm}
	factGeneration             = fixedFact{about: aboutInstance, property: &prop.Generation, class: &class.Generation}
	factGrooveCharacteristic   = fixedFact{about: aboutInstance, property: &prop.SoundCharacteristic, class: &class.GrooveCharacteristic}
	factMount                  = fixedFact{about: aboutInstance, property: &prop.Mount, class: &class.Mount}
	factPlaybackChannels       = fixedFact{about: aboutInstance, property: &prop.SoundCharacteristic, class: &class.PlaybackChannels}
	factPlaybackCharacteristic = fixedFact{about: aboutInstance, property: &prop.SoundCharacteristic, class: &class.PlaybackCharacteristic}
	factPlayingSpeed           = fixedFact{about: aboutInstance, property: &prop.SoundCharacteristic, class: &class.PlayingSpeed}
	factPolarity               = fixedFact{about: aboutInstance, property: &prop.Polarity, class: &class.Polarity}
	factPresentationFormat     = fixedFact{about: aboutInstance, property: &prop.ProjectionCharacteristic, class: &class.PresentationFormat}
	factProductionMethod       = fixedFact{about: aboutInstance, property: &prop.ProductionMethod, class: &class.ProductionMethod}
	factRecordingMedium        = fixedFact{about: aboutInstance, property: &prop.SoundCharacteristic, class: &class.RecordingMedium}
	factRecordingMethod        = fixedFact{about: aboutInstance, property: &prop.SoundCharacteristic, class: &class.RecordingMethod}
	factReductionRatio         = fixedFact{about: aboutInstance, property: &prop.ReductionRatio, class: &class.ReductionRatio}
	factSoundContent           = fixedFact{about: aboutInstance, property: &prop.SoundContent, class: &class.SoundContent}
	factTactileNotation        = fixedFact{about: aboutInstance, property: &prop.Notation, class: &class.TactileNotation}
	factTapeConfig             = fixedFact{about: aboutInstance, property: &prop.SoundCharacteristic, class: &class.TapeConfig}
	factVideoFormat            = fixedFact{about: aboutInstance, property: &prop.VideoCharacteristic, class: &class.VideoFormat}
)

// findSpelledOut notes which of the fields that replace codes the record has.
func (c *Conversion) findSpelledOut() (found spelledOut) {
	for i := range c.Record.Fields {
		switch f := &c.Record.Fields[i]; {
		case f.Tag == "300" && f.Has('c'):
			found |= by300c
		case f.Tag == "336":
			found |= by336
		case f.Tag == "337":
			found |= by337
		case f.Tag == "338":
			found |= by338
		case f.Tag == "347" && f.Has('b'):
			found |= by347b
		case f.Tag == "348" && f.Has('a'):
			found |= by348a
		case f.Tag == "655":
			found |= by655
		}
	}
	return found
}

func (c *Conversion) convertCodes(data string, elements []fixedElement) {
	for _, e := range elements {
		width := len(e.codes[0].code)
		for at := e.first; at <= e.last && at+width <= len(data); at += width {
			value := data[at : at+width]
			if strings.Contains(data[e.first:at], value) {
				continue
			}
			for i := range e.codes {
				if code := &e.codes[i]; code.code[0] == value[0] && code.code == value {
					c.stateCode(code.fact, code.iri, code.label)
				}
			}
		}
	}
}

func (c *Conversion) stateCode(fact *fixedFact, iri, label string) {
	if by := c.administration.spelledOut & fact.unless; by != 0 && (by != by655 || c.hasGenreTerm(label)) {
		c.converted()
		return
	}
	subject, text := c.fixedSubject(fact.about), rdf.Literal(label)
	switch {
	case iri != "":
		subject.term(*fact.property, *fact.class, term{rdf.IRI(iri), text})
	case fact.class == nil:
		subject.Add(*fact.property, text)
	case fact.noteType == "":
		subject.labelled(*fact.property, text, *fact.class)
	default:
		subject.note(text, rdf.IRI(fact.noteType))
	}
}

// hasGenreTerm reports whether a 655 has a term of LC's genre list.
func (c *Conversion) hasGenreTerm(label string) bool {
	for i := range c.Record.Fields {
		if f := &c.Record.Fields[i]; f.Tag == "655" && strings.Trim(f.Get('a'), " .") == label && strings.Contains(f.Get('2'), "lcgft") {
			return true
		}
	}
	return false
}

func (c *Conversion) fixedSubject(about fixedSubject) Node {
	switch about {
	case aboutInstance:
		return c.Instance
	case aboutRecord:
		return c.admin()
	case aboutMap:
		return c.Work.New(prop.CartographicAttributes, class.Cartographic)
	case aboutAspect:
		return c.Work.New(prop.AspectRatio, class.AspectRatio)
	default:
		return c.Work
	}
}

// fixedData returns a control field with one byte to a position: a character outside ASCII, which is no code, becomes the fill character.
func fixedData(value string) string {
	return strings.Map(func(r rune) rune {
		if r >= utf8.RuneSelf {
			return '|'
		}
		return r
	}, value)
}

// fixedRange returns the positions first to last, or "" if the field ends before them.
func fixedRange(data string, first, last int) string {
	if last >= len(data) {
		return ""
	}
	return data[first : last+1]
}

// fixedNumber reports whether positions hold digits and nothing else.
func fixedNumber(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }
