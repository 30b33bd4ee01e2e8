package lod

import (
	"iter"
	"strings"

	"github.com/marclod/marclod/marc"
)

// Link is the linked data of one field, as the record has it.
type Link struct {
	Tag string
	// Field is the field itself, for [Add] and [Remove].
	Field *marc.Field
	// Label is the heading or term that the field states.
	Label         string
	Authorities   []Authority
	Things        []Thing
	Source        Source
	Relationships []Relationship
	Roles         []Role
	Designators   []Designator
}

// Links yields a Link for each field that has an authority, a thing or a
// relationship, whether or not the format defines it there. A nil record has none.
func Links(rec *marc.Record) iter.Seq[Link] {
	return func(yield func(Link) bool) {
		if rec == nil {
			return
		}
		ft := formatOf(rec)
		for i := range rec.Fields {
			link := ft.link(&rec.Fields[i])
			if len(link.Authorities)+len(link.Things)+len(link.Relationships)+len(link.Roles)+len(link.Designators) == 0 {
				continue
			}
			if link.Label = rec.Label(link.Field); !yield(link) {
				return
			}
		}
	}
}

// LinkOf returns the linked data of f, a field of rec. It may have none.
func LinkOf(rec *marc.Record, f *marc.Field) Link {
	if rec == nil || f == nil {
		return Link{}
	}
	link := formatOf(rec).link(f)
	link.Label = rec.Label(f)
	return link
}

func (ft format) link(f *marc.Field) Link {
	link := Link{Tag: f.Tag, Field: f}
	for _, s := range ft.ownSubfields(f) {
		value := strings.TrimSpace(s.Value)
		if value == "" {
			continue
		}
		switch ft.meaning(f, s) {
		case meansAuthority:
			link.Authorities = append(link.Authorities, Authority(value))
		case meansThing:
			link.Things = append(link.Things, Thing(value))
		case meansSource:
			if link.Source == "" {
				link.Source = Source(value)
			}
		case meansRelationship:
			link.Relationships = append(link.Relationships, Relationship(value))
		case meansRole:
			link.Roles = append(link.Roles, Role(value))
		case meansDesignator:
			link.Designators = append(link.Designators, Designator(value))
		}
	}
	return link
}

// meaning is the part that a subfield plays in a link.
type meaning int

const (
	meansNothing meaning = iota
	meansAuthority
	meansThing
	meansSource
	meansRelationship
	meansRole
	meansDesignator
)

func (ft format) meaning(f *marc.Field, s marc.Subfield) meaning {
	switch s.Code {
	case ft.pick('0', '3'):
		return meansAuthority
	case ft.pick('1', 'R'):
		return meansThing
	case '2':
		return meansSource
	case '4':
		return meansRelationship
	case 'o':
		// Before a title, it is the ISNI of the author, and not of what the field names.
		if ft.unimarc && (strings.HasPrefix(s.Value, "ISNI") || ft.isName(f)) && !f.Has('t') {
			return meansThing
		}
	case 'e', 'j', 'i':
		// These codes mean something else in most fields.
		if strings.ContainsRune(ft.definedCodes(f), s.Code) {
			if s.Code == 'i' {
				return meansDesignator
			}
			return meansRole
		}
	}
	return meansNothing
}
