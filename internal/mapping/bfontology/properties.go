package bfontology

import "github.com/marclod/marclod/internal/field/meaning"

const (
	bf = "http://id.loc.gov/ontologies/bibframe/"
	// LC describes authorities in MADS/RDF, where BIBFRAME has no properties.
	mads = "http://www.loc.gov/mads/rdf/v1#"
)

// roleProperties lacks the roles for which BIBFRAME has only a literal, or nothing.
var roleProperties = [meaning.RoleCount]string{
	meaning.Related:           bf + "relatedTo",
	meaning.Agent:             bf + "agent",
	meaning.Place:             bf + "place",
	meaning.Subject:           bf + "subject",
	meaning.Genre:             bf + "genreForm",
	meaning.Classification:    bf + "classification",
	meaning.Identifier:        bf + "identifiedBy",
	meaning.Language:          bf + "language",
	meaning.Note:              bf + "note",
	meaning.WorkOf:            bf + "instanceOf",
	meaning.Equivalent:        bf + "hasEquivalent",
	meaning.Publisher:         bf + "agent",
	meaning.Producer:          bf + "agent",
	meaning.Distributor:       bf + "agent",
	meaning.Manufacturer:      bf + "agent",
	meaning.PublicationPlace:  bf + "place",
	meaning.OriginPlace:       bf + "originPlace",
	meaning.Coverage:          bf + "geographicCoverage",
	meaning.Capture:           bf + "capture",
	meaning.Cartographic:      bf + "cartographicAttributes",
	meaning.Holder:            bf + "heldBy",
	meaning.Custody:           bf + "agent",
	meaning.Frequency:         bf + "frequency",
	meaning.Issuance:          bf + "issuance",
	meaning.ExtensionPlan:     bf + "issuance",
	meaning.Audience:          bf + "intendedAudience",
	meaning.Accessibility:     bf + "contentAccessibility",
	meaning.Supplementary:     bf + "supplementaryContent",
	meaning.Medium:            bf + "musicMedium",
	meaning.Content:           bf + "content",
	meaning.Media:             bf + "media",
	meaning.Carrier:           bf + "carrier",
	meaning.BaseMaterial:      bf + "baseMaterial",
	meaning.AppliedMaterial:   bf + "appliedMaterial",
	meaning.ProductionMethod:  bf + "productionMethod",
	meaning.Mount:             bf + "mount",
	meaning.Reduction:         bf + "reductionRatio",
	meaning.Colour:            bf + "colorContent",
	meaning.Generation:        bf + "generation",
	meaning.Layout:            bf + "layout",
	meaning.Binding:           bf + "binding",
	meaning.BookFormat:        bf + "bookFormat",
	meaning.FontSize:          bf + "fontSize",
	meaning.Polarity:          bf + "polarity",
	meaning.Illustration:      bf + "illustrativeContent",
	meaning.Sound:             bf + "soundCharacteristic",
	meaning.RecordingType:     bf + "soundCharacteristic",
	meaning.RecordingMedium:   bf + "soundCharacteristic",
	meaning.Groove:            bf + "soundCharacteristic",
	meaning.Track:             bf + "soundCharacteristic",
	meaning.Channels:          bf + "soundCharacteristic",
	meaning.Playback:          bf + "soundCharacteristic",
	meaning.SoundContent:      bf + "soundContent",
	meaning.Projection:        bf + "projectionCharacteristic",
	meaning.Presentation:      bf + "projectionCharacteristic",
	meaning.AspectRatio:       bf + "aspectRatio",
	meaning.Video:             bf + "videoCharacteristic",
	meaning.VideoFormat:       bf + "videoCharacteristic",
	meaning.Broadcast:         bf + "videoCharacteristic",
	meaning.Digital:           bf + "digitalCharacteristic",
	meaning.FileType:          bf + "digitalCharacteristic",
	meaning.Encoding:          bf + "digitalCharacteristic",
	meaning.Region:            bf + "digitalCharacteristic",
	meaning.System:            bf + "systemRequirement",
	meaning.MusicFormat:       bf + "musicFormat",
	meaning.MusicNotation:     bf + "notation",
	meaning.Part:              bf + "hasPart",
	meaning.PartOf:            bf + "partOf",
	meaning.Series:            bf + "hasSeries",
	meaning.Subseries:         bf + "hasSubseries",
	meaning.Translation:       bf + "translation",
	meaning.TranslationOf:     bf + "translationOf",
	meaning.Supplement:        bf + "supplement",
	meaning.SupplementTo:      bf + "supplementTo",
	meaning.OtherEdition:      bf + "otherEdition",
	meaning.OtherFormat:       bf + "otherPhysicalFormat",
	meaning.Reproduction:      bf + "hasReproduction",
	meaning.ReproductionOf:    bf + "reproductionOf",
	meaning.IssuedWith:        bf + "issuedWith",
	meaning.BoundWith:         bf + "relatedTo",
	meaning.ReviewOf:          bf + "references",
	meaning.DataSource:        bf + "dataSource",
	meaning.PrecededBy:        bf + "precededBy",
	meaning.Continues:         bf + "continues",
	meaning.ContinuesInPart:   bf + "continuesInPart",
	meaning.Replaces:          bf + "replacementOf",
	meaning.ReplacesInPart:    bf + "precededBy",
	meaning.MergerOf:          bf + "mergerOf",
	meaning.Absorbed:          bf + "absorbed",
	meaning.AbsorbedInPart:    bf + "precededBy",
	meaning.SeparatedFrom:     bf + "separatedFrom",
	meaning.SucceededBy:       bf + "succeededBy",
	meaning.ContinuedBy:       bf + "continuedBy",
	meaning.ContinuedInPartBy: bf + "continuedInPartBy",
	meaning.ReplacedBy:        bf + "replacedBy",
	meaning.ReplacedInPartBy:  bf + "succeededBy",
	meaning.AbsorbedBy:        bf + "absorbedBy",
	meaning.AbsorbedInPartBy:  bf + "succeededBy",
	meaning.SplitInto:         bf + "splitInto",
	meaning.MergedWith:        bf + "relatedTo",
	meaning.MergedToForm:      bf + "mergedToForm",
	meaning.Earlier:           mads + "hasEarlierEstablishedForm",
	meaning.Later:             mads + "hasLaterEstablishedForm",
	meaning.BirthPlace:        mads + "birthPlace",
	meaning.DeathPlace:        mads + "deathPlace",
	meaning.Country:           bf + "place",
	meaning.Residence:         bf + "place",
	meaning.Activity:          mads + "fieldOfActivity",
	meaning.Affiliation:       bf + "agent",
	meaning.Occupation:        mads + "occupation",
	meaning.RealIdentity:      bf + "relatedTo",
	meaning.Pseudonym:         bf + "relatedTo",
}

// counterpart returns the BIBFRAME property that says what an RDA element says,
// or is the next broader one. The element's sub-properties share it.
func counterpart(alias string) string {
	switch alias {
	case "rdam:workManifested", "rdam:expressionManifested":
		return bf + "instanceOf"
	case "rdaw:manifestationOfWork", "rdae:manifestationOfExpression":
		return bf + "hasInstance"
	case "rdae:workExpressed":
		return bf + "expressionOf"
	case "rdaw:expressionOfWork":
		return bf + "hasExpression"
	case "rdam:exemplarOfManifestation":
		return bf + "hasItem"
	case "rdai:manifestationExemplified":
		return bf + "itemOf"
	case "rdaw:partWork", "rdae:partExpression", "rdam:partManifestation", "rdai:containerOfItem", "rdae:aggregates":
		return bf + "hasPart"
	case "rdaw:partOfWork", "rdae:partOfExpression", "rdam:partOfManifestation", "rdai:containedInItem", "rdae:aggregatedBy":
		return bf + "partOf"
	case "rdaw:issueOf":
		return bf + "hasSeries"
	case "rdaw:issue":
		return bf + "seriesOf"
	case "rdaw:subseries":
		return bf + "hasSubseries"
	case "rdaw:subseriesOf":
		return bf + "subseriesOf"
	case "rdae:translationOf", "rdaw:freeTranslationOfWork", "rdae:freeTranslationOfExpression":
		return bf + "translationOf"
	case "rdae:translatedAs", "rdaw:freelyTranslatedAsWork", "rdae:freelyTranslatedAsExpression":
		return bf + "translation"
	case "rdae:arrangementOf":
		return bf + "arrangementOf"
	case "rdae:arrangedAs":
		return bf + "arrangement"
	case "rdaw:sourceWork", "rdae:sourceExpression",
		"rdaw:remakeOfWork", "rdaw:paraphraseOfWork", "rdaw:imitationOfWork", "rdaw:parodyOfWork":
		return bf + "derivativeOf"
	case "rdaw:derivativeWork", "rdae:derivativeExpression",
		"rdaw:remadeAsWork", "rdaw:paraphrasedAsWork", "rdaw:imitatedAsWork", "rdaw:parodiedAsWork":
		return bf + "hasDerivative"
	case "rdaw:supplementWork", "rdae:supplementExpression":
		return bf + "supplement"
	case "rdaw:supplementToWork", "rdae:supplementToExpression":
		return bf + "supplementTo"
	case "rdaw:augmentedByWork", "rdae:augmentedByExpression", "rdam:accompaniedByManifestation":
		return bf + "accompaniedBy"
	case "rdaw:augmentationOfWork", "rdae:augmentationOfExpression":
		return bf + "accompanies"
	case "rdam:index":
		return bf + "index"
	case "rdaw:indexFor":
		return bf + "indexOf"
	case "rdam:findingAid":
		return bf + "findingAid"
	case "rdaw:findingAidOf":
		return bf + "findingAidOf"
	case "rdam:onCarrierUnitWith":
		return bf + "issuedWith"
	case "rdam:equivalentManifestation", "rdai:equivalentItem":
		return bf + "hasEquivalent"
	case "rdam:alsoIssuedAs":
		return bf + "otherPhysicalFormat"
	case "rdam:reproducedAsManifestation", "rdai:reproducedAsItem":
		return bf + "hasReproduction"
	case "rdam:reproductionOfManifestationOf", "rdam:reproductionOfItemOf":
		return bf + "reproductionOf"
	case "rdaw:descriptionOfWork", "rdaw:descriptionOfExpression", "rdaw:descriptionOfManifestation", "rdaw:descriptionOfItem",
		"rdaw:reviewOfWork", "rdaw:reviewOfExpression", "rdaw:reviewOfManifestation", "rdaw:critiqueOfWork", "rdaw:evaluationOfWork":
		return bf + "references"
	case "rdaw:workDescribedBy", "rdae:expressionDescribedBy", "rdam:manifestationDescribedBy", "rdai:itemDescribedBy",
		"rdaw:workReviewedBy", "rdae:expressionReviewedBy", "rdam:manifestationReviewedBy", "rdaw:workCritiquedBy", "rdaw:workEvaluatedBy":
		return bf + "referencedBy"
	case "rdaw:precededByWork", "rdae:precededByExpression", "rdaw:prequelWork", "rdae:prequelExpression":
		return bf + "precededBy"
	case "rdaw:succeededByWork", "rdae:succeededByExpression", "rdaw:sequelWork", "rdae:sequelExpression":
		return bf + "succeededBy"
	case "rdaw:continuationOfWork", "rdae:continuationOfExpression":
		return bf + "continues"
	case "rdaw:continuedByWork", "rdae:continuedByExpression":
		return bf + "continuedBy"
	case "rdaw:splitFromWork", "rdae:splitFromExpression":
		return bf + "continuesInPart"
	case "rdaw:splitIntoWork", "rdae:splitIntoExpression":
		return bf + "splitInto"
	case "rdaw:separatedFromWork", "rdae:separatedFromExpression":
		return bf + "separatedFrom"
	case "rdaw:separatedIntoWork", "rdae:separatedIntoExpression":
		return bf + "continuedInPartBy"
	case "rdaw:replacementOfWork", "rdae:replacementOfExpression":
		return bf + "replacementOf"
	case "rdaw:replacedByWork", "rdae:replacedByExpression":
		return bf + "replacedBy"
	case "rdaw:absorptionOfWork", "rdae:absorptionOfExpression":
		return bf + "absorbed"
	case "rdaw:absorbedByWork", "rdae:absorbedByExpression":
		return bf + "absorbedBy"
	case "rdaw:mergerOfWork", "rdae:mergerOfExpression":
		return bf + "mergerOf"
	case "rdaw:mergedToFormWork", "rdae:mergedToFormExpression":
		return bf + "mergedToForm"
	}
	return ""
}
