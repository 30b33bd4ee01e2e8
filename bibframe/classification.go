package bibframe

import (
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod/rdf"
)

var (
	usedByAssigner    = rdf.IRI(vocabulary + "mstatus/uba")
	notUsedByAssigner = rdf.IRI(vocabulary + "mstatus/nuba")
)

func classificationClass(tag string) rdf.Term {
	switch tag {
	case "050", "051", "055":
		return class.ClassificationLcc
	case "060":
		return class.ClassificationNlm
	case "070":
		return class.ClassificationNal
	case "080":
		return class.ClassificationUdc
	case "082":
		return class.ClassificationDdc
	}
	return class.Classification
}

// convertClassNumber makes a classification of each $a, but only one of an 082. The item number and the links belong to the first.
func convertClassNumber(c *Conversion, f Field) {
	l, item := c.links(f), plain(f.Get('b'))
	var node Node
	for number := range f.All('a') {
		portion := plain(number)
		if portion.IsZero() {
			continue
		}
		if f.Tag == "082" && !node.IsZero() {
			node.Add(prop.ClassificationPortion, portion)
			continue
		}
		// A class's IRI is shared, so it can stand for the node only if the record has nothing of its own to add.
		iri := l.concept()
		if iri.IsZero() || !item.IsZero() || f.describesClassNumber() {
			iri = c.out.Blank()
		}
		node = c.Work.Link(prop.Classification, iri, classificationClass(f.Tag))
		node.Add(prop.ClassificationPortion, portion)
		node.Add(prop.ItemPortion, item)
		node.linked(l)
		node.describeClassNumber(f)
		l, item = links{}, rdf.Term{}
	}
}

// describesClassNumber reports whether the field says who used or assigned the number, or from which edition.
func (f Field) describesClassNumber() bool {
	return f.Tag != "084" && (f.Ind1 == '0' || f.Ind1 == '1' || f.Ind2 != '4') || field.HasAny(f.Field, "qx")
}

// describeClassNumber converts the indicators, and the subfields that are about all of a field's numbers.
func (n Node) describeClassNumber(f Field) {
	inCollection := f.Ind1 == '0' || f.Ind1 == '1'
	switch f.Tag {
	case "050":
		if n.c.assignedByLC(f) {
			n.organization(prop.Assigner, "DLC")
			n.classStatus(f.Ind1)
		}
	case "055":
		n.classStatus(f.Ind1)
		if '0' <= f.Ind2 && f.Ind2 <= '2' {
			n.Add(prop.Assigner, libraryAndArchivesCanada.iri)
		}
	case "060":
		n.classStatus(f.Ind1)
		if f.Ind2 == '0' {
			n.Add(prop.Assigner, listMember("organizations", "dnlm"))
		}
	case "070":
		n.classStatus(f.Ind1)
		if inCollection {
			n.Add(prop.Assigner, listMember("organizations", "dnal"))
		}
	case "080":
		n.classEdition(f.Ind1)
		for auxiliary := range f.All('x') {
			n.Add(prop.Code, plain(auxiliary))
		}
		n.source("", f.Get('2'))
	case "082":
		n.classEdition(f.Ind1)
		if n.c.assignedByLC(f) {
			n.organization(prop.Assigner, "DLC")
		}
		n.labelled(prop.Assigner, plain(f.Get('q')), class.Agent)
		n.source("", f.Get('2'))
	case "084":
		n.labelled(prop.Assigner, plain(f.Get('q')), class.Agent)
		scheme, _, _ := strings.Cut(f.Get('2'), "/")
		n.source("", scheme)
	}
}

// assignedByLC reads the second indicator. A blank, as old records have it, goes by who made the record.
func (c *Conversion) assignedByLC(f Field) bool {
	if f.Ind2 != ' ' {
		return f.Ind2 == '0'
	}
	if !c.items.readAgency {
		c.items.readAgency, c.items.byLC = true, c.Record.Get("040", 'a') == "DLC"
	}
	return c.items.byLC
}

func (n Node) classStatus(indicator rune) {
	switch indicator {
	case '0':
		n.Add(prop.Status, usedByAssigner)
	case '1':
		n.Add(prop.Status, notUsedByAssigner)
	}
}

func (n Node) classEdition(indicator rune) {
	switch indicator {
	case '0':
		n.Add(prop.Edition, plain("full"))
	case '1':
		n.Add(prop.Edition, plain("abridged"))
	}
}

func (n Node) classScheme(code string) {
	n.Link(prop.Source, listMember("classSchemes", code), class.Source)
}

// convertCopyStatement converts 051, which is about a copy at the Library of Congress.
func convertCopyStatement(c *Conversion, f Field) {
	if f.Join("abc", "") == "" {
		return
	}
	node := c.copyOf("DLC").New(prop.Classification, class.ClassificationLcc)
	node.organization(prop.Assigner, "DLC")
	for number := range f.All('a') {
		node.Add(prop.ClassificationPortion, plain(number))
	}
	node.Add(prop.ItemPortion, plain(f.Get('b')))
	node.note(f.Literal(f.Get('c')))
}

// convertDocumentClass converts 086.
func convertDocumentClass(c *Conversion, f Field) {
	for _, s := range f.Subfields {
		if s.Code != 'a' && s.Code != 'z' {
			continue
		}
		node := c.Work.labelled(prop.Classification, plain(s.Value), class.Classification)
		if node.IsZero() {
			continue
		}
		if s.Code == 'z' {
			node.status(numberInvalid)
		} else {
			node.linked(c.links(f))
		}
		switch f.Ind1 {
		case '0':
			node.classScheme("sudocs")
		case '1':
			node.classScheme("cacodoc")
		default:
			node.source("", f.Get('2'))
		}
	}
}
