package rda

import (
	"strings"
	"sync"

	"github.com/marclod/marclod/internal/field/meaning"
	"github.com/marclod/marclod/internal/vocab/rdaregistry"
)

// linkElement returns the element that suits a role and the entities at both
// its ends. It is nil if the record's entity is none of RDA's.
func linkElement(link meaning.Link) *rdaregistry.Element {
	for _, r := range entityElements {
		if r.role == link.Role && r.from == link.From && (r.to == 0 || r.to == link.To) {
			return rdaregistry.Lookup(r.element)
		}
	}
	if name := roleElements[link.Role]; name != "" && link.From.IsResource() {
		return rdaregistry.Lookup(name)
	}
	to := link.To
	if to.IsA(rdaregistry.Agent) && link.From.IsResource() {
		to = rdaregistry.Agent
	}
	return relatedElements()[link.From][to]
}

const entityCount = rdaregistry.AnyEntity + 1

// relatedElements holds the most general element from each entity to each
// other, and at 0 to anything.
var relatedElements = sync.OnceValue(func() *[entityCount][entityCount]*rdaregistry.Element {
	var related [entityCount][entityCount]*rdaregistry.Element
	for e := range rdaregistry.Elements() {
		if e.Domain != 0 && isGeneral(e) {
			related[e.Domain][e.Range] = e
		}
	}
	return &related
})

// isGeneral reports an element that says only that two entities are related.
func isGeneral(e *rdaregistry.Element) bool { return strings.HasPrefix(e.Label, "has related ") }

// entityElements holds the roles whose element depends on the entities.
var entityElements = [...]struct {
	role     meaning.Role
	from, to rdaregistry.Entity // to is 0 for any
	element  string
}{
	{meaning.Language, rdaregistry.Person, 0, "rdaa:languageOfPerson"},
	{meaning.Language, rdaregistry.Family, 0, "rdaa:languageOfFamily"},
	{meaning.Language, rdaregistry.CorporateBody, 0, "rdaa:languageOfCorporateBody"},
	{meaning.Activity, rdaregistry.Person, 0, "rdaa:fieldOfActivityOfPerson"},
	{meaning.Activity, rdaregistry.Family, 0, "rdaa:fieldOfActivityOfFamily"},
	{meaning.Activity, rdaregistry.CorporateBody, 0, "rdaa:fieldOfActivityOfCorporateBody"},
	{meaning.Activity, rdaregistry.Work, 0, "rdaw:subject"},
	{meaning.Category, rdaregistry.Person, 0, "rdaa:categoryOfPerson"},
	{meaning.Category, rdaregistry.Family, 0, "rdaa:categoryOfFamily"},
	{meaning.Category, rdaregistry.CorporateBody, 0, "rdaa:categoryOfCorporateBody"},
	{meaning.Category, rdaregistry.Place, 0, "rdap:categoryOfPlace"},
	{meaning.Category, rdaregistry.Work, 0, "rdaw:categoryOfWork"},
	{meaning.Category, rdaregistry.Expression, 0, "rdae:categoryOfExpression"},
	{meaning.BirthPlace, rdaregistry.Person, 0, "rdaa:placeOfBirth"},
	{meaning.DeathPlace, rdaregistry.Person, 0, "rdaa:placeOfDeath"},
	{meaning.Country, rdaregistry.Person, 0, "rdaa:countryAssociatedWithPerson"},
	{meaning.Residence, rdaregistry.Person, 0, "rdaa:placeOfResidence"},
	{meaning.Occupation, rdaregistry.Person, 0, "rdaa:professionOrOccupation"},
	{meaning.Gender, rdaregistry.Person, 0, "rdaa:gender"},
	{meaning.RealIdentity, rdaregistry.Person, rdaregistry.Person, "rdaa:realIdentityOfPerson"},
	{meaning.Pseudonym, rdaregistry.Person, rdaregistry.Person, "rdaa:alternateIdentityOfPerson"},
	{meaning.Earlier, rdaregistry.CorporateBody, rdaregistry.CorporateBody, "rdaa:predecessorOfCorporateBody"},
	{meaning.Later, rdaregistry.CorporateBody, rdaregistry.CorporateBody, "rdaa:successorOfCorporateBody"},
	{meaning.Earlier, rdaregistry.Family, rdaregistry.Family, "rdaa:predecessorOfFamily"},
	{meaning.Later, rdaregistry.Family, rdaregistry.Family, "rdaa:successorOfFamily"},
	{meaning.Superior, rdaregistry.CorporateBody, rdaregistry.CorporateBody, "rdaa:hierarchicalSuperior"},
	{meaning.Subordinate, rdaregistry.CorporateBody, rdaregistry.CorporateBody, "rdaa:hierarchicalSubordinate"},
	{meaning.Part, rdaregistry.Work, rdaregistry.Expression, "rdae:partExpression"},
}

// roleElements holds the elements of resources.
var roleElements = [meaning.RoleCount]string{
	meaning.Subject:           "rdaw:subject",
	meaning.Genre:             "rdaw:categoryOfWork",
	meaning.Classification:    "rdaw:subject",
	meaning.Identifier:        "rdam:identifierForManifestation",
	meaning.Language:          "rdae:languageOfExpression",
	meaning.Note:              "rdaw:noteOnWork",
	meaning.WorkOf:            "rdam:workManifested",
	meaning.Equivalent:        "rdam:relatedManifestationOfManifestation",
	meaning.Publisher:         "rdam:publisherAgent",
	meaning.Producer:          "rdam:producerAgentOfUnpublishedManifestation",
	meaning.Distributor:       "rdam:distributorAgent",
	meaning.Manufacturer:      "rdam:manufacturerAgent",
	meaning.PublicationPlace:  "rdam:placeOfPublication",
	meaning.OriginPlace:       "rdaw:placeOfOriginOfWork",
	meaning.OriginTime:        "rdaw:dateOfWork",
	meaning.Coverage:          "rdaw:coverageOfContent",
	meaning.TimeCoverage:      "rdaw:coverageOfContent",
	meaning.Capture:           "rdae:captureInformation",
	meaning.Cartographic:      "rdaw:coordinatesOfCartographicContent",
	meaning.Holder:            "rdai:custodianAgent",
	meaning.Custody:           "rdai:custodialHistoryOfItem",
	meaning.Version:           "rdae:designationOfVersion",
	meaning.Frequency:         "rdaw:frequency",
	meaning.Issuance:          "rdam:modeOfIssuance",
	meaning.ExtensionPlan:     "rdaw:extensionPlan",
	meaning.Audience:          "rdae:intendedAudienceOfExpression",
	meaning.Accessibility:     "rdam:accessibilityContent",
	meaning.Supplementary:     "rdam:supplementaryContent",
	meaning.Medium:            "rdae:mediumOfPerformanceOfMusicalContent",
	meaning.Key:               "rdae:keyOfExpression",
	meaning.Content:           "rdae:contentType",
	meaning.Media:             "rdam:mediaType",
	meaning.Carrier:           "rdam:carrierType",
	meaning.BaseMaterial:      "rdam:baseMaterial",
	meaning.AppliedMaterial:   "rdam:appliedMaterial",
	meaning.ProductionMethod:  "rdam:productionMethod",
	meaning.Mount:             "rdam:mount",
	meaning.Reduction:         "rdam:reductionRatioDesignation",
	meaning.Colour:            "rdam:colourContent",
	meaning.Generation:        "rdam:generation",
	meaning.Layout:            "rdam:layout",
	meaning.Binding:           "rdam:typeOfBinding",
	meaning.BookFormat:        "rdam:bibliographicFormat",
	meaning.FontSize:          "rdam:fontSize",
	meaning.Polarity:          "rdam:polarity",
	meaning.Illustration:      "rdam:illustrativeContent",
	meaning.Sound:             "rdam:soundCharacteristic",
	meaning.RecordingType:     "rdam:typeOfRecording",
	meaning.RecordingMedium:   "rdam:recordingMedium",
	meaning.Groove:            "rdam:grooveCharacteristic",
	meaning.Track:             "rdam:trackConfiguration",
	meaning.Channels:          "rdam:configurationOfPlaybackChannels",
	meaning.Playback:          "rdam:specialPlaybackCharacteristic",
	meaning.SoundContent:      "rdam:soundContent",
	meaning.Projection:        "rdam:projectionCharacteristicOfMotionPictureFilm",
	meaning.Presentation:      "rdam:presentationFormat",
	meaning.AspectRatio:       "rdae:aspectRatioDesignation",
	meaning.Video:             "rdam:videoCharacteristic",
	meaning.VideoFormat:       "rdam:videoFormat",
	meaning.Broadcast:         "rdam:broadcastStandard",
	meaning.Digital:           "rdam:digitalFileCharacteristic",
	meaning.FileType:          "rdam:fileType",
	meaning.Encoding:          "rdam:encodingFormat",
	meaning.Region:            "rdam:regionalEncoding",
	meaning.System:            "rdam:equipmentOrSystemRequirement",
	meaning.MusicFormat:       "rdae:formatOfNotatedMusic",
	meaning.MusicNotation:     "rdae:formOfMusicalNotation",
	meaning.Part:              "rdaw:partWork",
	meaning.PartOf:            "rdaw:partOfWork",
	meaning.Series:            "rdaw:issueOf",
	meaning.Subseries:         "rdaw:subseries",
	meaning.Translation:       "rdae:translatedAs",
	meaning.TranslationOf:     "rdae:translationOf",
	meaning.Supplement:        "rdaw:supplementWork",
	meaning.SupplementTo:      "rdaw:supplementToWork",
	meaning.OtherEdition:      "rdae:relatedExpressionOfExpression",
	meaning.OtherFormat:       "rdam:alsoIssuedAs",
	meaning.Reproduction:      "rdam:reproducedAsManifestation",
	meaning.ReproductionOf:    "rdam:reproductionOfManifestationOf",
	meaning.IssuedWith:        "rdam:onCarrierUnitWith",
	meaning.BoundWith:         "rdai:boundWith",
	meaning.ReviewOf:          "rdaw:reviewOfWork",
	meaning.DataSource:        "rdaw:sourceWork",
	meaning.PrecededBy:        "rdaw:precededByWork",
	meaning.Continues:         "rdaw:continuationOfWork",
	meaning.ContinuesInPart:   "rdaw:splitFromWork",
	meaning.Replaces:          "rdaw:replacementOfWork",
	meaning.ReplacesInPart:    "rdaw:replacementInPartOfWork",
	meaning.MergerOf:          "rdaw:mergerOfWork",
	meaning.Absorbed:          "rdaw:absorptionOfWork",
	meaning.AbsorbedInPart:    "rdaw:absorptionInPartOfWork",
	meaning.SeparatedFrom:     "rdaw:separatedFromWork",
	meaning.SucceededBy:       "rdaw:succeededByWork",
	meaning.ContinuedBy:       "rdaw:continuedByWork",
	meaning.ContinuedInPartBy: "rdaw:separatedIntoWork",
	meaning.ReplacedBy:        "rdaw:replacedByWork",
	meaning.ReplacedInPartBy:  "rdaw:replacedInPartByWork",
	meaning.AbsorbedBy:        "rdaw:absorbedByWork",
	meaning.AbsorbedInPartBy:  "rdaw:absorbedInPartByWork",
	meaning.SplitInto:         "rdaw:splitIntoWork",
	meaning.MergedToForm:      "rdaw:mergedToFormWork",
	meaning.Earlier:           "rdaw:precededByWork",
	meaning.Later:             "rdaw:succeededByWork",
}
