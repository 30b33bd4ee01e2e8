package reconciliation

import (
	"slices"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
)

type entityType struct {
	ID   string `json:"id"`
	Name string `json:"name"`
}

const (
	typeAuthority = "authority"
	typeResource  = "resource"
)

// allTypes are the types of heading, between one that covers them all and one for everything else.
var allTypes = [...]entityType{
	{typeAuthority, "Authority"},
	{string(lod.Person), "Person"}, {string(lod.Family), "Family"}, {string(lod.Body), "Corporate body"},
	{string(lod.Meeting), "Meeting"}, {string(lod.NameTitle), "Name and title"}, {string(lod.Title), "Title"},
	{string(lod.Event), "Event"}, {string(lod.Period), "Period"}, {string(lod.Topic), "Topic"},
	{string(lod.Place), "Place"}, {string(lod.Genre), "Genre or form"}, {string(lod.Subdivision), "Subdivision"},
	{typeResource, "Resource"},
}

func (s *Service) countOf(typeID string) int {
	switch typeID {
	case typeAuthority:
		return s.Stats.Authorities
	case typeResource:
		return s.Stats.Resources
	}
	return s.Stats.Types[typeID]
}

// typesInIndex lists the types that the index has.
func (s *Service) typesInIndex() []entityType {
	return slices.DeleteFunc(slices.Clone(allTypes[:]), func(t entityType) bool { return s.countOf(t.ID) == 0 })
}

func typeOf(e index.Entry) entityType {
	id := string(e.Type)
	if e.Resource {
		id = typeResource
	}
	return allTypes[max(0, slices.IndexFunc(allTypes[:], func(t entityType) bool { return t.ID == id }))]
}
