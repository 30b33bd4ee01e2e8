package dc

import (
	"github.com/marclod/marclod/internal/description"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

const (
	bibo         = "http://purl.org/ontology/bibo/"
	bio          = "http://purl.org/vocab/bio/0.1/"
	blt          = "http://www.bl.uk/schemas/bibliographic/blterms#"
	event        = "http://purl.org/NET/c4dm/event.owl#"
	isbdElements = "http://iflastandards.info/ns/isbd/elements/"
	interval     = "http://reference.data.gov.uk/def/intervals/"
	geo          = "http://www.w3.org/2003/01/geo/wgs84_pos#"
	lexvo        = "http://lexvo.org/id/iso639-3/"
)

var (
	bibliographicResource = rdf.IRI(terms.DCT + "BibliographicResource")
	dctAbstract           = rdf.IRI(terms.DCT + "abstract")
	dctAlternative        = rdf.IRI(terms.DCT + "alternative")
	dctContributor        = rdf.IRI(terms.DCT + "contributor")
	dctCreator            = rdf.IRI(terms.DCT + "creator")
	dctDateCopyrighted    = rdf.IRI(terms.DCT + "dateCopyrighted")
	dctDescription        = rdf.IRI(terms.DCT + "description")
	dctHasPart            = rdf.IRI(terms.DCT + "hasPart")
	dctIsPartOf           = rdf.IRI(terms.DCT + "isPartOf")
	dctIssued             = rdf.IRI(terms.DCT + "issued")
	dctLanguage           = rdf.IRI(terms.DCT + "language")
	dctSubject            = rdf.IRI(terms.DCT + "subject")
	dctTableOfContents    = rdf.IRI(terms.DCT + "tableOfContents")
	dctType               = rdf.IRI(terms.DCT + "type")

	biboSeries  = rdf.IRI(bibo + "Series")
	biboISBN10  = rdf.IRI(bibo + "isbn10")
	biboISBN13  = rdf.IRI(bibo + "isbn13")
	biboISSN    = rdf.IRI(bibo + "issn")
	biboLCCN    = rdf.IRI(bibo + "lccn")
	biboOCLC    = rdf.IRI(bibo + "oclcnum")
	biboDOI     = rdf.IRI(bibo + "doi")
	biboEAN     = rdf.IRI(bibo + "eanucc13")
	biboUPC     = rdf.IRI(bibo + "upc")
	biboCODEN   = rdf.IRI(bibo + "coden")
	biboEdition = rdf.IRI(bibo + "edition")
	biboVolume  = rdf.IRI(bibo + "volume")
	biboLocator = rdf.IRI(bibo + "locator")

	bioBirth = rdf.IRI(bio + "Birth")
	bioDeath = rdf.IRI(bio + "Death")
	bioDate  = rdf.IRI(bio + "date")
	bioEvent = rdf.IRI(bio + "event")

	hasCreated       = rdf.IRI(blt + "hasCreated")
	hasContributedTo = rdf.IRI(blt + "hasContributedTo")
	publication      = rdf.IRI(blt + "publication")
	publicationEvent = rdf.IRI(blt + "PublicationEvent")
	eventAgent       = rdf.IRI(event + "agent")
	eventPlace       = rdf.IRI(event + "place")
	eventTime        = rdf.IRI(event + "time")
	calendarYear     = rdf.IRI(interval + "CalendarYear")
	spatialThing     = rdf.IRI(geo + "SpatialThing")
	foafAgent        = rdf.IRI(terms.FOAF + "Agent")

	isbdExtent = rdf.IRI(isbdElements + "P1053")
	isbdNote   = rdf.IRI(isbdElements + "P1045")

	workManifested = rdf.IRI("http://rdaregistry.info/Elements/m/P30135")
)

// classes has the BIBO class of each material.
var classes = [description.MaterialCount]string{
	description.Other: bibo + "Document", description.Book: bibo + "Book", description.Thesis: bibo + "Thesis",
	description.Manuscript: bibo + "Manuscript", description.Article: bibo + "Article", description.Chapter: bibo + "Chapter",
	description.Periodical: bibo + "Periodical", description.Newspaper: bibo + "Newspaper",
	description.MonographicSeries: bibo + "Series", description.Website: bibo + "Website", description.Map: bibo + "Map",
	description.Score: bibo + "Document", description.MusicAlbum: bibo + "AudioDocument", description.MusicTrack: bibo + "AudioDocument",
	description.Audiobook: bibo + "AudioDocument", description.Sound: bibo + "AudioDocument", description.Film: bibo + "Film",
	description.Video: bibo + "AudioVisualDocument", description.Photograph: bibo + "Image", description.Artwork: bibo + "Image",
	description.Software: bibo + "Document", description.Dataset: bibo + "Document", description.Object: bibo + "Document",
	description.Collection: bibo + "Collection",
}
