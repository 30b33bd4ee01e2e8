package lod

import (
	"errors"
	"fmt"
	"slices"

	"github.com/marclod/marclod/marc"
)

// ResourceIdentifier is a field 758: a resource that the record describes or
// is related to. It needs an Authority or a Thing; the rest may be empty.
type ResourceIdentifier struct {
	// Relationship ($4) and Designator ($i) say how the resource is related.
	Relationship, Designator string
	// Label ($a) names the resource.
	Label string
	// Authority ($0) and Thing ($1) say which resource it is.
	Authority, Thing string
	// Source ($2) is the code of the identifier's source.
	Source string
}

// ResourceIdentifiers returns the record's 758 fields. A field that repeats
// $4, $0 or $1 gives one for each pairing of a relationship and an identifier.
func ResourceIdentifiers(rec *marc.Record) []ResourceIdentifier {
	var all []ResourceIdentifier
	if rec != nil && rec.IsMARC21() {
		for f := range rec.All("758") {
			all = append(all, resourceIdentifiersOf(rec, f)...)
		}
	}
	return all
}

func resourceIdentifiersOf(rec *marc.Record, f *marc.Field) []ResourceIdentifier {
	var all []ResourceIdentifier
	link := formatOf(rec).link(f)
	for r := range max(1, len(link.Relationships)) {
		for i := range max(1, len(link.Authorities), len(link.Things)) {
			all = append(all, ResourceIdentifier{
				Relationship: nth(link.Relationships, r), Designator: nth(link.Designators, 0), Label: f.Get('a'),
				Authority: nth(link.Authorities, i), Thing: nth(link.Things, i), Source: string(link.Source),
			})
		}
	}
	return all
}

func nth[T ~string](values []T, i int) string {
	if i >= len(values) {
		return ""
	}
	return string(values[i])
}

// AddResourceIdentifier adds a 758 to a MARC 21 bibliographic record, unless
// one states the same relationship to the same resource.
func AddResourceIdentifier(rec *marc.Record, id ResourceIdentifier) error {
	if rec == nil {
		return errNilRecord
	}
	if !rec.IsMARC21() || rec.Kind() != marc.Bibliographic {
		return fmt.Errorf("field 758 is %w outside MARC 21 bibliographic records", ErrUndefined)
	}
	if id.Authority == "" && id.Thing == "" {
		return errors.New("a resource identifier needs an Authority or a Thing")
	}
	if slices.ContainsFunc(ResourceIdentifiers(rec), id.matches) {
		return nil
	}
	f := marc.NewField("758", "##", "4", id.Relationship, "i", id.Designator, "a", id.Label)
	for _, v := range []Value{Authority(id.Authority), Thing(id.Thing), Source(id.Source)} {
		if v.String() != "" {
			if err := Add(rec, &f, v); err != nil {
				return err
			}
		}
	}
	rec.Insert(f)
	return nil
}

// RemoveResourceIdentifier removes those of [ResourceIdentifiers] that have the
// Authority, Thing and Relationship of id, as far as id gives them. A 758 that
// states others too keeps those. It returns the number of fields removed or changed.
func RemoveResourceIdentifier(rec *marc.Record, id ResourceIdentifier) int {
	if rec == nil || !rec.IsMARC21() || id.Authority+id.Thing+id.Relationship == "" {
		return 0
	}
	changed := 0
	var fields []marc.Field
	for _, f := range rec.Fields {
		if f.Tag != "758" || !slices.ContainsFunc(resourceIdentifiersOf(rec, &f), id.matches) {
			fields = append(fields, f)
			continue
		}
		changed++
		fields = append(fields, id.remainderOf(rec, f)...)
	}
	if changed > 0 {
		rec.Fields = fields
	}
	return changed
}

// remainderOf returns the fields that state what f does, less id. There are two
// if one of several resources loses one of several relationships.
func (id ResourceIdentifier) remainderOf(rec *marc.Record, f marc.Field) []marc.Field {
	resource := ResourceIdentifier{Authority: id.Authority, Thing: id.Thing}
	others, named := f, f
	for _, stated := range resourceIdentifiersOf(rec, &f) {
		if resource.matches(stated) {
			stated.removeResource(rec, &others)
		}
	}
	for _, stated := range resourceIdentifiersOf(rec, &others) {
		stated.removeResource(rec, &named)
	}
	var remainder []marc.Field
	if link := LinkOf(rec, &others); len(link.Authorities)+len(link.Things) > 0 {
		remainder = append(remainder, others)
	}
	if id.Relationship != "" {
		Remove(rec, &named, Relationship(id.Relationship))
		if len(LinkOf(rec, &named).Relationships) > 0 {
			remainder = append(remainder, named)
		}
	}
	return remainder
}

// removeResource gives f new subfields, so a copy of a field can be changed on its own.
func (id ResourceIdentifier) removeResource(rec *marc.Record, f *marc.Field) {
	Remove(rec, f, Authority(id.Authority))
	Remove(rec, f, Thing(id.Thing))
}

func (id ResourceIdentifier) matches(other ResourceIdentifier) bool {
	agree := func(wanted, found string) bool { return wanted == "" || uriKey(wanted) == uriKey(found) }
	return agree(id.Relationship, other.Relationship) && agree(id.Authority, other.Authority) && agree(id.Thing, other.Thing)
}
