package schema

import (
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

func term(name string) rdf.Term { return rdf.IRI(terms.Schema + name) }

var (
	book              = term("Book")
	comment           = term("Comment")
	categoryCode      = term("CategoryCode")
	creativeWork      = term("CreativeWork")
	creativeSeries    = term("CreativeWorkSeries")
	bookSeries        = term("BookSeries")
	definedTerm       = term("DefinedTerm")
	musicGroup        = term("MusicGroup")
	organization      = term("Organization")
	periodical        = term("Periodical")
	person            = term("Person")
	place             = term("Place")
	propertyValue     = term("PropertyValue")
	publicationIssue  = term("PublicationIssue")
	publicationVolume = term("PublicationVolume")
	publicationEvent  = term("PublicationEvent")

	about              = term("about")
	actor              = term("actor")
	alternateName      = term("alternateName")
	artist             = term("artist")
	author             = term("author")
	award              = term("award")
	birthDate          = term("birthDate")
	bookEdition        = term("bookEdition")
	byArtist           = term("byArtist")
	citation           = term("citation")
	codeValue          = term("codeValue")
	conditionsOfAccess = term("conditionsOfAccess")
	contributor        = term("contributor")
	copyrightHolder    = term("copyrightHolder")
	copyrightNotice    = term("copyrightNotice")
	copyrightYear      = term("copyrightYear")
	creator            = term("creator")
	creditText         = term("creditText")
	datePublished      = term("datePublished")
	deathDate          = term("deathDate")
	hasDescription     = term("description")
	director           = term("director")
	editor             = term("editor")
	endDate            = term("endDate")
	exampleOfWork      = term("exampleOfWork")
	familyName         = term("familyName")
	funder             = term("funder")
	genre              = term("genre")
	givenName          = term("givenName")
	hasComment         = term("comment")
	hasPart            = term("hasPart")
	identifier         = term("identifier")
	illustrator        = term("illustrator")
	image              = term("image")
	inDefinedTermSet   = term("inDefinedTermSet")
	inLanguage         = term("inLanguage")
	inSupportOf        = term("inSupportOf")
	isBasedOn          = term("isBasedOn")
	isbn               = term("isbn")
	isPartOf           = term("isPartOf")
	issn               = term("issn")
	keywords           = term("keywords")
	location           = term("location")
	materialExtent     = term("materialExtent")
	musicBy            = term("musicBy")
	name               = term("name")
	numberOfPages      = term("numberOfPages")
	pagination         = term("pagination")
	position           = term("position")
	producer           = term("producer")
	propertyID         = term("propertyID")
	publication        = term("publication")
	publisher          = term("publisher")
	readBy             = term("readBy")
	sameAs             = term("sameAs")
	sponsor            = term("sponsor")
	startDate          = term("startDate")
	subjectOf          = term("subjectOf")
	hasText            = term("text")
	translationOfWork  = term("translationOfWork")
	translator         = term("translator")
	url                = term("url")
	value              = term("value")
	version            = term("version")
	workTranslation    = term("workTranslation")

	xsdInteger = rdf.IRI(terms.XSD + "integer")
)

// types has the Schema.org type of each material.
var types = [field.MaterialCount]string{
	field.OtherMaterial: "CreativeWork", field.Book: "Book", field.Thesis: "Thesis",
	field.Manuscript: "Manuscript", field.Article: "Article", field.Chapter: "Chapter",
	field.Periodical: "Periodical", field.Newspaper: "Newspaper", field.MonographicSeries: "BookSeries",
	field.Website: "WebSite", field.Map: "Map", field.Score: "SheetMusic",
	field.MusicAlbum: "MusicAlbum", field.MusicTrack: "MusicRecording", field.Audiobook: "Audiobook",
	field.Sound: "AudioObject", field.Film: "Movie", field.Video: "VideoObject",
	field.Photograph: "Photograph", field.Artwork: "VisualArtwork", field.Software: "SoftwareApplication",
	field.Dataset: "Dataset", field.Object: "CreativeWork", field.Collection: "Collection",
}
