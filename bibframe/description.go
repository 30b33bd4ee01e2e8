package bibframe

import (
	"cmp"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod/rdf"
)

type descriptionState struct {
	// activities wait for the dates and place of the 008.
	activities []activity
	// formerTitle is that of the first 247.
	formerTitle Node
	// merger, split and union are relations that several linking entries share.
	merger, split, union Node
}

// transcribe states each subfield with the code as a literal, without its final punctuation.
func (n Node) transcribe(property rdf.Term, f Field, code rune) {
	for value := range f.All(code) {
		n.Add(property, f.trimmed(value))
	}
}

func convertEdition(c *Conversion, f Field) {
	for form := range c.Forms(f) {
		c.Instance.Add(prop.EditionStatement, form.trimmed(form.Join("ab", " ")))
	}
}

func convertCartographicData(c *Conversion, f Field) {
	attributes := Node{c: c}
	for _, s := range f.Subfields {
		if s.Code == 'a' {
			c.Work.labelled(prop.Scale, f.trimmed(s.Value), class.Scale).appliesTo(f)
		}
		if s.Code < 'b' || s.Code > 'g' || isbd.TrimAsLC(s.Value) == "" {
			continue
		}
		if attributes.IsZero() {
			attributes = c.Work.New(prop.CartographicAttributes, class.Cartographic)
		}
		if s.Code == 'b' {
			attributes.labelled(prop.Projection, f.trimmed(s.Value), class.Projection)
			continue
		}
		properties := [...]rdf.Term{prop.Coordinates, prop.AscensionAndDeclination, prop.Equinox, prop.OuterGRing, prop.ExclusionGRing}
		attributes.Add(properties[s.Code-'c'], f.Literal(isbd.WithoutParentheses(s.Value)))
	}
}

func convertFileCharacteristics(c *Conversion, f Field) {
	c.Instance.note(f.trimmed(f.Get('a')), listMember("mnotetype", "computer"))
}

func convertProjectedDate(c *Conversion, f Field) {
	c.Instance.transcribe(prop.ProjectedProvisionDate, f, 'a')
}

func convertAcquisitionAddress(c *Conversion, f Field) {
	for address := range f.All('a') {
		c.Instance.labelled(prop.AcquisitionSource, f.trimmed(address), class.AcquisitionSource)
	}
}

var (
	physicalDetailsNote      = rdf.IRI(vocabulary + "mnotetype/physical")
	accompanyingMaterialNote = rdf.IRI(vocabulary + "mnotetype/accmat")
)

func convertExtent(c *Conversion, f Field) {
	extent := c.Instance.labelled(prop.Extent, f.Literal(isbd.TrimPhysical(f.Join("afg", " "))), class.Extent)
	extent.appliesTo(f)
	if extent.IsZero() {
		extent = c.Instance
	}
	for _, s := range f.Subfields {
		switch s.Code {
		case 'b':
			extent.note(f.Literal(isbd.TrimPhysical(s.Value)), physicalDetailsNote)
		case 'c':
			c.Instance.Add(prop.Dimensions, f.trimmed(isbd.TrimPhysical(s.Value)))
		case 'e':
			c.Instance.note(f.Literal(isbd.TrimPhysical(s.Value)), accompanyingMaterialNote)
		}
	}
}

func convertPlayingTime(c *Conversion, f Field) {
	for time := range f.All('a') {
		c.Instance.Add(prop.Duration, cmp.Or(mapping.Duration(field.PlayingTime(time)), plain(isbd.TrimAsLC(time))))
	}
}

func convertPublicationFrequency(c *Conversion, f Field) {
	l, label := c.links(f), f.trimmed(f.Get('a'))
	if iri := l.concept(); !iri.IsZero() {
		c.Instance.Link(prop.Frequency, iri, class.Frequency).Add(prop.Label, label)
	} else if label.IsZero() {
		return
	}
	// The dates and the status are this serial's, so they need a node of its own.
	frequency := c.Instance.New(prop.Frequency, class.Frequency)
	frequency.Add(prop.Label, label)
	frequency.transcribe(prop.Date, f, 'b')
	frequency.source("", f.Get('2'))
	frequency.linked(l)
	if f.Tag == "310" {
		frequency.status(imprintCurrent)
	} else {
		frequency.status(lcTerm("mstatus/former", "former"))
	}
}

// accessibilityCaptions is indexed from $a.
var accessibilityCaptions = [...]string{
	"Content access mode: ", "Textual assistive features: ", "Visual assistive features: ",
	"Auditory assistive features: ", "Tactile assistive features: ",
}

func convertAccessibilityContent(c *Conversion, f Field) {
	node := Node{c: c}
	for _, s := range f.Subfields {
		if value := isbd.TrimAsLC(s.Value); 'a' <= s.Code && s.Code <= 'e' && value != "" {
			if node.IsZero() {
				node = c.Work.New(prop.ContentAccessibility, class.ContentAccessibility)
			}
			node.Add(prop.Label, f.Literal(accessibilityCaptions[s.Code-'a']+value))
		}
	}
	node.linked(c.links(f))
	node.source("", f.Get('2'))
	node.appliesTo(f)
}

func convertArrangement(c *Conversion, f Field) {
	if !f.Has('a') && !f.Has('b') && !f.Has('c') {
		return
	}
	node := c.Work.New(prop.CollectionArrangement, class.CollectionArrangement)
	node.transcribe(prop.CollectionOrganization, f, 'a')
	node.transcribe(prop.Pattern, f, 'b')
	node.transcribe(prop.HierarchicalLevel, f, 'c')
	node.appliesTo(f)
}

func convertGraphicRepresentation(c *Conversion, f Field) {
	objects := Node{c: c}
	for _, s := range f.Subfields {
		switch s.Code {
		case 'a':
			c.Instance.labelled(prop.DigitalCharacteristic, f.trimmed(s.Value), class.CartographicDataType)
		case 'b':
			objects = c.Instance.labelled(prop.DigitalCharacteristic, f.trimmed(s.Value), class.CartographicObjectType)
		case 'c':
			objects.Add(prop.Count, plain(isbd.WithoutParentheses(s.Value)))
		case 'q':
			c.Instance.labelled(prop.DigitalCharacteristic, f.trimmed(s.Value), class.EncodingFormat)
		}
	}
}

func convertNumbering(c *Conversion, f Field) {
	first, last, ok := field.Numbering(f.Field)
	if !ok {
		c.Instance.note(f.Literal(f.Get('a')), listMember("mnotetype", "number"))
		return
	}
	c.Instance.Add(prop.FirstIssue, f.trimmed(first))
	c.Instance.Add(prop.LastIssue, f.trimmed(last))
}

func convertPerformanceMedium(c *Conversion, f Field) {
	key := append(make([]byte, 0, 128), f.Tag+string(f.Ind1)+string(f.Ind2)...)
	for _, s := range f.Subfields {
		key = append(append(append(key, '$'), string(s.Code)...), s.Value...)
	}
	medium := c.Work.New(prop.MusicMedium, class.MusicMedium)
	medium.Add(prop.ReadMarc382, rdf.Literal(string(key)))
	medium.appliesTo(f)
	medium.linkedURIs(c.links(f))
	if f.Ind1 == '1' {
		medium.status(lcTerm("mstatus/part", "partial"))
	}
}

func convertMusicDesignation(c *Conversion, f Field) {
	if f.Tag == "384" {
		c.Work.transcribe(prop.MusicKey, f, 'a')
		return
	}
	c.Work.transcribe(prop.MusicSerialNumber, f, 'a')
	c.Work.transcribe(prop.MusicOpusNumber, f, 'b')
	for number := range f.All('c') {
		c.Work.Add(prop.MusicThematicNumber, f.trimmed(isbd.TrimAsLC(number)+" "+f.Get('d')))
	}
}
