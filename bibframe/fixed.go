package bibframe

import (
	"slices"
	"strings"
	"sync"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/internal/vocab/fixedcodes"
	"github.com/marclod/marclod/lod/rdf"
)

// fixedFact is a kind of statement. Pointers keep the table free of work at start-up.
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

// fixedFacts says how each aspect of the codes is stated.
var fixedFacts = [fixedcodes.AspectCount]fixedFact{
	fixedcodes.EncodingLevel: {about: aboutRecord, property: &prop.EncodingLevel, class: &class.EncodingLevel},
	fixedcodes.Content:       {about: aboutWork, property: &prop.Content, class: &class.Content, unless: by336},
	fixedcodes.Media:         {about: aboutInstance, property: &prop.Media, class: &class.Media, unless: by337},
	fixedcodes.Carrier:       {about: aboutInstance, property: &prop.Carrier, class: &class.Carrier, unless: by338},
	fixedcodes.Dimensions:    {about: aboutInstance, property: &prop.Dimensions, unless: by300c},

	fixedcodes.AspectRatioNote: {about: aboutAspect, property: &prop.Note, class: &class.Note},
	fixedcodes.EntryConvention: {about: aboutRecord, property: &prop.Note, class: &class.Note, noteType: vocabulary + "mnotetype/metaentry"},
	fixedcodes.OriginalForm:    {about: aboutInstance, property: &prop.Note, class: &class.Note, noteType: vocabulary + "mnotetype/orig"},

	fixedcodes.Projection: {about: aboutMap, property: &prop.Projection, class: &class.Projection},
	fixedcodes.Relief:     {about: aboutMap, property: &prop.Relief, class: &class.Relief},

	fixedcodes.AspectRatio:          {about: aboutWork, property: &prop.AspectRatio, class: &class.AspectRatio},
	fixedcodes.GenreForm:            {about: aboutWork, property: &prop.GenreForm, class: &class.GenreForm, unless: by655},
	fixedcodes.GovernmentPubType:    {about: aboutWork, property: &prop.GovernmentPubType, class: &class.GovernmentPubType},
	fixedcodes.Illustration:         {about: aboutWork, property: &prop.IllustrativeContent, class: &class.Illustration},
	fixedcodes.IntendedAudience:     {about: aboutWork, property: &prop.IntendedAudience, class: &class.IntendedAudience},
	fixedcodes.MovingImageTechnique: {about: aboutWork, property: &prop.MovingImageTechnique, class: &class.MovingImageTechnique},
	fixedcodes.MusicFormat:          {about: aboutWork, property: &prop.MusicFormat, class: &class.MusicFormat, unless: by348a},
	fixedcodes.Occasion:             {about: aboutWork, property: &prop.GenreForm, class: &class.GenreForm},
	fixedcodes.Script:               {about: aboutWork, property: &prop.Notation, class: &class.Script},
	fixedcodes.SerialPubType:        {about: aboutWork, property: &prop.SerialPubType, class: &class.SerialPubType},
	fixedcodes.SupplementaryContent: {about: aboutWork, property: &prop.SupplementaryContent, class: &class.SupplementaryContent},

	fixedcodes.BaseMaterial:           {about: aboutInstance, property: &prop.BaseMaterial, class: &class.BaseMaterial},
	fixedcodes.CaptureStorage:         {about: aboutInstance, property: &prop.SoundCharacteristic, class: &class.CaptureStorage},
	fixedcodes.ColorContent:           {about: aboutInstance, property: &prop.ColorContent, class: &class.ColorContent},
	fixedcodes.Emulsion:               {about: aboutInstance, property: &prop.Emulsion, class: &class.Emulsion},
	fixedcodes.EncodingFormat:         {about: aboutInstance, property: &prop.DigitalCharacteristic, class: &class.EncodingFormat, unless: by347b},
	fixedcodes.FontSize:               {about: aboutInstance, property: &prop.FontSize, class: &class.FontSize},
	fixedcodes.Frequency:              {about: aboutInstance, property: &prop.Frequency, class: &class.Frequency},
	fixedcodes.Designation:            {about: aboutInstance, property: &prop.GenreForm, class: &class.GenreForm},
	fixedcodes.Generation:             {about: aboutInstance, property: &prop.Generation, class: &class.Generation},
	fixedcodes.GrooveCharacteristic:   {about: aboutInstance, property: &prop.SoundCharacteristic, class: &class.GrooveCharacteristic},
	fixedcodes.Mount:                  {about: aboutInstance, property: &prop.Mount, class: &class.Mount},
	fixedcodes.PlaybackChannels:       {about: aboutInstance, property: &prop.SoundCharacteristic, class: &class.PlaybackChannels},
	fixedcodes.PlaybackCharacteristic: {about: aboutInstance, property: &prop.SoundCharacteristic, class: &class.PlaybackCharacteristic},
	fixedcodes.PlayingSpeed:           {about: aboutInstance, property: &prop.SoundCharacteristic, class: &class.PlayingSpeed},
	fixedcodes.Polarity:               {about: aboutInstance, property: &prop.Polarity, class: &class.Polarity},
	fixedcodes.PresentationFormat:     {about: aboutInstance, property: &prop.ProjectionCharacteristic, class: &class.PresentationFormat},
	fixedcodes.ProductionMethod:       {about: aboutInstance, property: &prop.ProductionMethod, class: &class.ProductionMethod},
	fixedcodes.RecordingMedium:        {about: aboutInstance, property: &prop.SoundCharacteristic, class: &class.RecordingMedium},
	fixedcodes.RecordingMethod:        {about: aboutInstance, property: &prop.SoundCharacteristic, class: &class.RecordingMethod},
	fixedcodes.ReductionRatio:         {about: aboutInstance, property: &prop.ReductionRatio, class: &class.ReductionRatio},
	fixedcodes.SoundContent:           {about: aboutInstance, property: &prop.SoundContent, class: &class.SoundContent},
	fixedcodes.TactileNotation:        {about: aboutInstance, property: &prop.Notation, class: &class.TactileNotation},
	fixedcodes.TapeConfig:             {about: aboutInstance, property: &prop.SoundCharacteristic, class: &class.TapeConfig},
	fixedcodes.VideoFormat:            {about: aboutInstance, property: &prop.VideoCharacteristic, class: &class.VideoFormat},
}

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

func (c *Conversion) stateCode(code *fixedcodes.Code) {
	fact := &fixedFacts[code.Aspect]
	if by := c.administration.spelledOut & fact.unless; by != 0 && (by != by655 || c.hasGenreTerm(code.Label)) {
		c.converted()
		return
	}
	value, ok := commonCodes()[code]
	if !ok {
		value = termOfCode(code)
	}
	subject, text := c.fixedSubject(fact.about), value.label
	switch {
	case code.IRI != "":
		subject.term(*fact.property, *fact.class, value)
	case fact.class == nil:
		subject.Add(*fact.property, text)
	case fact.noteType == "":
		subject.labelled(*fact.property, text, *fact.class)
	default:
		subject.note(text, rdf.IRI(fact.noteType))
	}
}

func termOfCode(code *fixedcodes.Code) term { return term{rdf.IRI(code.IRI), rdf.Literal(code.Label)} }

// commonCodes has the terms of the leader and of the usual 008s, which need be made only once.
var commonCodes = sync.OnceValue(func() map[*fixedcodes.Code]term {
	made := map[*fixedcodes.Code]term{}
	for _, e := range slices.Concat(fixedcodes.EncodingLevels, fixedcodes.MaterialBooks, fixedcodes.MaterialContinuingResources) {
		for i := range e.Codes {
			made[&e.Codes[i]] = termOfCode(&e.Codes[i])
		}
	}
	return made
})

// hasGenreTerm reports whether a 655 has a term of LC's genre list.
func (c *Conversion) hasGenreTerm(label string) bool {
	for i := range c.Record.Fields {
		if f := &c.Record.Fields[i]; f.Tag == "655" && isbd.Code(f.Get('a')) == label && strings.Contains(f.Get('2'), "lcgft") {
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
