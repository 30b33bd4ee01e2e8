// Package fixedcodes has what each code of fields 007 and 008 says, with the
// term that the Library of Congress's conversion specification gives it.
package fixedcodes

//go:generate go run ../../gen/bffixed

// Element is a range of positions, which holds one or more codes.
type Element struct {
	First, Last int
	Codes       []Code
}

// Code is one thing that a code says. A code may say several.
type Code struct {
	Code   string
	Aspect Aspect
	// IRI is "" where the specification has only a text.
	IRI, Label string
}

// Aspect is what a code is about.
type Aspect uint8

// The aspects.
const (
	AspectRatio Aspect = iota
	AspectRatioNote
	BaseMaterial
	CaptureStorage
	Carrier
	ColorContent
	Content
	Designation // the specific kind of map, globe or picture
	Dimensions
	Emulsion
	EncodingFormat
	EncodingLevel
	EntryConvention
	FontSize
	Frequency
	Generation
	GenreForm
	GovernmentPubType
	GrooveCharacteristic
	Illustration
	IntendedAudience
	Media
	Mount
	MovingImageTechnique
	MusicFormat
	Occasion // a conference or a festschrift
	OriginalForm
	PlaybackChannels
	PlaybackCharacteristic
	PlayingSpeed
	Polarity
	PresentationFormat
	ProductionMethod
	Projection
	RecordingMedium
	RecordingMethod
	ReductionRatio
	Relief
	Script
	SerialPubType
	SoundContent
	SupplementaryContent
	TactileNotation
	TapeConfig
	VideoFormat

	// AspectCount is the length of a table indexed by Aspect.
	AspectCount
)

const vocabulary = "http://id.loc.gov/vocabulary/"

// EncodingLevels is Leader/17.
var EncodingLevels = []Element{{17, 17, []Code{
	{" ", EncodingLevel, vocabulary + "menclvl/f", "full"},
	{"1", EncodingLevel, vocabulary + "menclvl/1", "full not examined"},
	{"2", EncodingLevel, vocabulary + "menclvl/7", "minimal"},
	{"3", EncodingLevel, vocabulary + "menclvl/3", "abbreviated"},
	{"4", EncodingLevel, vocabulary + "menclvl/4", "core"},
	{"5", EncodingLevel, vocabulary + "menclvl/5", "preliminary"},
	{"7", EncodingLevel, vocabulary + "menclvl/7", "minimal"},
	{"8", EncodingLevel, vocabulary + "menclvl/8", "prepublication"},
}}}

// Grooves go by the speed and the groove of a sound recording together, which
// tell a disc's width of groove from a cylinder's pitch.
var Grooves = []Element{{0, 1, []Code{
	{"am", GrooveCharacteristic, vocabulary + "mgroove/micro", "microgroove"},
	{"bm", GrooveCharacteristic, vocabulary + "mgroove/micro", "microgroove"},
	{"cm", GrooveCharacteristic, vocabulary + "mgroove/micro", "microgroove"},
	{"em", GrooveCharacteristic, vocabulary + "mgroove/micro", "microgroove"},
	{"im", GrooveCharacteristic, vocabulary + "mgroove/finepitch", "fine pitch"},
	{"ds", GrooveCharacteristic, vocabulary + "mgroove/coarse", "coarse groove"},
	{"hs", GrooveCharacteristic, vocabulary + "mgroove/stanpitch", "standard pitch"},
}}}

// CompositionForms are the codes of 008/18-19 for music, as they stand alone in 047.
var CompositionForms = []Element{{0, 1, materialMusic18}}
