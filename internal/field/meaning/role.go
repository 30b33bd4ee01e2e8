// Package meaning reads what a field says about its record's entity, in no
// particular ontology. BIBFRAME and RDA each put the answer in their own terms.
package meaning

// Role is how the thing that a field names is related to the record's entity.
type Role uint8

// The roles. Those up to Focus are expressed alike in every ontology.
const (
	SeeAlso Role = iota
	Broader
	Narrower
	RelatedConcept
	ExactMatch
	CloseMatch
	BroadMatch
	NarrowMatch
	RelatedMatch
	Focus // the real thing that an authority stands for

	Related // in any way, to an entity of any kind
	Agent
	Place
	Subject
	Genre
	Category
	Classification
	Identifier
	Language
	Note

	WorkOf
	Equivalent
	Publisher
	Producer
	Distributor
	Manufacturer
	PublicationPlace
	OriginPlace
	OriginTime
	Coverage
	TimeCoverage
	Capture
	Cartographic
	Holder
	Custody
	Version
	Frequency
	Issuance
	ExtensionPlan
	Audience
	Accessibility
	Supplementary
	Medium
	Key

	Content
	Media
	Carrier
	BaseMaterial
	AppliedMaterial
	ProductionMethod
	Mount
	Reduction
	Colour
	Generation
	Layout
	Binding
	BookFormat
	FontSize
	Polarity
	Illustration
	Sound
	RecordingType
	RecordingMedium
	Groove
	Track
	Channels
	Playback
	SoundContent
	Projection
	Presentation
	AspectRatio
	Video
	VideoFormat
	Broadcast
	Digital
	FileType
	Encoding
	Region
	System
	MusicFormat
	MusicNotation

	Part
	PartOf
	Series
	Subseries
	Translation
	TranslationOf
	Supplement
	SupplementTo
	OtherEdition
	OtherFormat
	Reproduction
	ReproductionOf
	IssuedWith
	BoundWith
	ReviewOf
	DataSource
	PrecededBy
	Continues
	ContinuesInPart
	Replaces
	ReplacesInPart
	MergerOf
	Absorbed
	AbsorbedInPart
	SeparatedFrom
	SucceededBy
	ContinuedBy
	ContinuedInPartBy
	ReplacedBy
	ReplacedInPartBy
	AbsorbedBy
	AbsorbedInPartBy
	SplitInto
	MergedWith
	MergedToForm

	Earlier
	Later
	Superior
	Subordinate
	BirthPlace
	DeathPlace
	Country
	Residence
	Activity
	Affiliation
	Occupation
	Gender
	RealIdentity
	Pseudonym

	// RoleCount is the length of a table indexed by Role.
	RoleCount
)

const skos = "http://www.w3.org/2004/02/skos/core#"

var commonProperties = [Focus + 1]string{
	SeeAlso:        "http://www.w3.org/2000/01/rdf-schema#seeAlso",
	Broader:        skos + "broader",
	Narrower:       skos + "narrower",
	RelatedConcept: skos + "related",
	ExactMatch:     skos + "exactMatch",
	CloseMatch:     skos + "closeMatch",
	BroadMatch:     skos + "broadMatch",
	NarrowMatch:    skos + "narrowMatch",
	RelatedMatch:   skos + "relatedMatch",
	Focus:          "http://xmlns.com/foaf/0.1/focus",
}

// CommonProperty returns the role's property if all ontologies share it, or "".
func (r Role) CommonProperty() string {
	if r > Focus {
		return ""
	}
	return commonProperties[r]
}

// CommonInverse returns the inverse of a property that all ontologies share, or "".
func CommonInverse(property string) string {
	switch property {
	case skos + "broader":
		return skos + "narrower"
	case skos + "narrower":
		return skos + "broader"
	case skos + "broadMatch":
		return skos + "narrowMatch"
	case skos + "narrowMatch":
		return skos + "broadMatch"
	case skos + "related", skos + "exactMatch", skos + "closeMatch", skos + "relatedMatch":
		return property
	}
	return ""
}
