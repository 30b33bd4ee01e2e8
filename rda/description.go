package rda

import (
	"cmp"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/codes"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/lod/rdf"
)

var descriptionRows = []row{
	{"033", "a", each, "rdae:dateOfCapture"},
	{"033 518", "p", each, "rdae:placeOfCapture"},
	{"034", "b", each, "rdae:horizontalScaleOfCartographicContent"},
	{"034", "c", each, "rdae:verticalScaleOfCartographicContent"},
	{"034", "defg", joined, "rdaw:longitudeAndLatitude"},
	{"045", "abc", each, "rdaw:coverageOfContent"},
	{"047", "a", each, "rdaw:categoryOfWork"},
	{"048", "ab", each, "rdae:mediumOfPerformanceOfMusicalContent"},
	{"210", "ab", joined, "rdam:abbreviatedTitle"},
	{"222", "ab", joined, "rdaw:keyTitle"},
	{"242 247", "abnp", joined, "rdam:variantTitleOfManifestation"},
	{"243", "adfgklmnoprs", joined, "rdaw:variantTitleOfWork"},
	{"251", "a", controlled, "rdae:designationOfVersion"},
	{"254", "a", each, "rdam:designationOfEdition"},
	{"255", "a", each, "rdae:scale"},
	{"255", "b", each, "rdae:projectionOfCartographicContent"},
	{"255", "c", each, "rdaw:coordinatesOfCartographicContent"},
	{"255", "d", each, "rdaw:rightAscensionAndDeclination"},
	{"255", "e", each, "rdaw:equinox"},
	{"255", "fg", each, "rdaw:stringsOfCoordinatePairs"},
	{"256", "a", each, "rdam:digitalFileCharacteristic"},
	{"257", "a", controlled, "rdaw:placeOfOriginOfWork"},
	{"263", "a", each, "rdam:noteOnPublicationStatement"},
	{"270", "abcdeklm", joined, "rdam:contactInformation"},
	{"310", "a", controlled, "rdaw:frequency"},
	{"321", "ab", note, "rdaw:noteOnWork"},
	{"334", "a", controlled, "rdam:modeOfIssuance"},
	{"335", "a", controlled, "rdaw:extensionPlan"},
	{"337", "a", controlled, "rdam:mediaType"},
	{"337", "b", code, "rdam:mediaType"},
	{"338", "a", controlled, "rdam:carrierType"},
	{"338", "b", code, "rdam:carrierType"},
	{"341", "abcde", joined, "rdam:accessibilityContent"},
	{"342 343", "abcdefghi", joined, "rdae:detailsOfCartographicContent"},
	{"350", "a", each, "rdam:termOfAvailability"},
	{"351", "abc", note, "rdaw:systemOfOrganization"},
	{"352", "abcdefgiq", joined, "rdam:digitalRepresentationOfCartographicContent"},
	{"353", "a", controlled, "rdam:supplementaryContent"},
	{"365", "bc", joined, "rdam:termOfAvailability"},
	{"370", "g", controlled, "rdaw:placeOfOriginOfWork"},
	{"370", "cf", controlled, "rdaw:relatedPlaceOfWork"},
	{"377", "al", controlled, "rdae:languageOfExpression"},
	{"386", "a", controlled, "rdaw:relatedEntityOfWork"},
	{"753", "abc", each, "rdam:equipmentOrSystemRequirement"},
}

var characteristicRows = []row{
	{"340", "a", controlled, "rdam:baseMaterial"},
	{"340", "b", each, "rdam:dimensions"},
	{"340", "c", controlled, "rdam:appliedMaterial"},
	{"340", "d", controlled, "rdam:productionMethod"},
	{"340", "e", controlled, "rdam:mount"},
	{"340", "fq", controlled, "rdam:reductionRatioDesignation"},
	{"340", "g", controlled, "rdam:colourContent"},
	{"340", "i", each, "rdam:equipmentOrSystemRequirement"},
	{"340", "j", controlled, "rdam:generation"},
	{"340", "k", controlled, "rdam:layout"},
	{"340", "l", controlled, "rdam:typeOfBinding"},
	{"340", "m", controlled, "rdam:bibliographicFormat"},
	{"340", "n", controlled, "rdam:fontSize"},
	{"340", "o", controlled, "rdam:polarity"},
	{"340", "p", controlled, "rdam:illustrativeContent"},
	{"344", "a", controlled, "rdam:typeOfRecording"},
	{"344", "b", controlled, "rdam:recordingMedium"},
	{"344", "c", controlled, "rdam:playingSpeed"},
	{"344", "d", controlled, "rdam:grooveCharacteristic"},
	{"344", "e", controlled, "rdam:trackConfiguration"},
	{"344", "f", controlled, "rdam:tapeConfiguration"},
	{"344", "g", controlled, "rdam:configurationOfPlaybackChannels"},
	{"344", "h", controlled, "rdam:specialPlaybackCharacteristic"},
	{"344", "i", controlled, "rdam:soundContent"},
	{"344", "j", controlled, "rdam:soundCharacteristic"},
	{"345", "a", controlled, "rdam:presentationFormat"},
	{"345", "b", each, "rdam:projectionSpeed"},
	{"345", "c", each, "rdae:aspectRatio"},
	{"345", "d", controlled, "rdae:aspectRatioDesignation"},
	{"346", "a", controlled, "rdam:videoFormat"},
	{"346", "b", controlled, "rdam:broadcastStandard"},
	{"347", "a", controlled, "rdam:fileType"},
	{"347", "b", controlled, "rdam:encodingFormat"},
	{"347", "c", each, "rdam:fileSize"},
	{"347", "d", each, "rdam:resolution"},
	{"347", "e", controlled, "rdam:regionalEncoding"},
	{"347", "f", each, "rdam:encodedBitrate"},
}

// workRows hold in bibliographic and authority records alike.
var workRows = []row{
	{"336", "a", controlled, "rdae:contentType"},
	{"336", "b", code, "rdae:contentType"},
	{"348", "a", controlled, "rdae:formatOfNotatedMusic"},
	{"348", "b", code, "rdae:formatOfNotatedMusic"},
	{"348", "c", controlled, "rdae:formOfMusicalNotation"},
	{"380", "a", controlled, "rdaw:categoryOfWork"},
	{"381", "a", controlled, "rdae:designationOfVersion"},
	{"382", "abdp", controlled, "rdae:mediumOfPerformanceOfMusicalContent"},
	{"383", "a", each, "rdaw:serialNumberOfMusicalWork"},
	{"383", "b", each, "rdaw:opusNumber"},
	{"383", "c", each, "rdaw:thematicIndexNumber"},
	{"384", "a", controlled, "rdaw:keyOfRepresentativeExpression"},
	{"385", "a", controlled, "rdae:intendedAudienceOfExpression"},
	{"387", "a", controlled, "rdaw:aspectRatioOfRepresentativeExpression"},
	{"387", "b", controlled, "rdaw:colourContentOfRepresentativeExpression"},
	{"387", "c", controlled, "rdaw:contentTypeOfRepresentativeExpression"},
	{"387", "d", each, "rdaw:dateOfCaptureOfRepresentativeExpression"},
	{"387", "e", each, "rdaw:dateOfRepresentativeExpression"},
	{"387", "f", each, "rdaw:durationOfRepresentativeExpression"},
	{"387", "g", controlled, "rdaw:intendedAudienceOfRepresentativeExpression"},
	{"387", "h", controlled, "rdaw:languageOfRepresentativeExpression"},
	{"387", "i", controlled, "rdaw:placeOfCaptureOfRepresentativeExpression"},
	{"387", "j", controlled, "rdaw:projectionOfCartographicContentOfRepresentativeExpression"},
	{"387", "k", each, "rdaw:scaleOfRepresentativeExpression"},
	{"387", "l", controlled, "rdaw:scriptOfRepresentativeExpression"},
	{"387", "m", controlled, "rdaw:soundContentOfRepresentativeExpression"},
	{"388", "a", controlled, "rdaw:dateOfWork"},
}

// listedTerm returns the concept found for a subfield, or else looks in the
// lists that only this model has.
func listedTerm(f Field, element, value, concept string) rdf.Term {
	if from := field.Source(f.Field); concept != "" || from != "" && !strings.HasPrefix(from, "rda") {
		return rdf.IRI(concept)
	}
	switch element {
	case "rdaw:frequency":
		return term("rdafr", value)
	case "rdam:modeOfIssuance":
		return term("rdami", value)
	case "rdaw:extensionPlan":
		return term("rdaep", value)
	case "rdaw:contentTypeOfRepresentativeExpression":
		return term(reg.ContentTypes, value)
	}
	return rdf.Term{}
}

func term(list reg.TermList, label string) rdf.Term { return termIRI(list.ByLabel(label)) }

func termIRI(t *reg.Term) rdf.Term {
	if t == nil {
		return rdf.Term{}
	}
	return rdf.IRI(t.IRI)
}

func convertExtent(c *Conversion, f Field) {
	m := c.Manifestation
	m.say("rdam:extentOfManifestation", f.trimmed(isbd.TrimPhysical(noteText(f, "afg"))))
	m.say("rdam:noteOnCarrier", f.trimmed(isbd.TrimPhysical(f.Get('b'))))
	for size := range f.All('c') {
		m.say("rdam:dimensions", f.trimmed(isbd.TrimPhysical(size)))
	}
	m.say("rdam:accompaniedByManifestation", f.trimmed(f.Join("e", " ")))
}

func convertPlayingTime(c *Conversion, f Field) {
	for value := range f.All('a') {
		c.Expression.say("rdae:duration", cmp.Or(mapping.Duration(field.PlayingTime(value)), f.trimmed(value)))
	}
}

func convertNumbering(c *Conversion, f Field) {
	if f.Ind1 == '1' {
		c.Manifestation.say("rdam:noteOnNumberingOfSequence", c.note(f, noteText(f, "az")))
	} else {
		c.Manifestation.say("rdam:numberingOfSequence", f.trimmed(f.Get('a')))
	}
}

// listed returns the URI of a code, or else the code as text.
func listed(list codes.List, f Field, value string) rdf.Term {
	if u := list.URI(value); u != "" {
		return rdf.IRI(u)
	}
	return f.trimmed(value)
}
