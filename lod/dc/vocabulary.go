package dc

import (
	"github.com/marclod/marclod/internal/field"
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

	associatedName = rdf.IRI("http://id.loc.gov/vocabulary/relators/asn")
	workManifested = rdf.IRI("http://rdaregistry.info/Elements/m/P30135")
)

// classes has the BIBO class of each material.
var classes = [field.MaterialCount]string{
	field.OtherMaterial: bibo + "Document", field.Book: bibo + "Book", field.Thesis: bibo + "Thesis",
	field.Manuscript: bibo + "Manuscript", field.Article: bibo + "Article", field.Chapter: bibo + "Chapter",
	field.Periodical: bibo + "Periodical", field.Newspaper: bibo + "Newspaper",
	field.MonographicSeries: bibo + "Series", field.Website: bibo + "Website", field.Map: bibo + "Map",
	field.Score: bibo + "Document", field.MusicAlbum: bibo + "AudioDocument", field.MusicTrack: bibo + "AudioDocument",
	field.Audiobook: bibo + "AudioDocument", field.Sound: bibo + "AudioDocument", field.Film: bibo + "Film",
	field.Video: bibo + "AudioVisualDocument", field.Photograph: bibo + "Image", field.Artwork: bibo + "Image",
	field.Software: bibo + "Document", field.Dataset: bibo + "Document", field.Object: bibo + "Document",
	field.Collection: bibo + "Collection",
}
