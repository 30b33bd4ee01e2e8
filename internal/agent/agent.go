// Package agent reads a name heading of either flavour as a person, family or body.
package agent

import (
	"cmp"
	"strings"

	"github.com/marclod/marclod/internal/dates"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

// Kind is the sort of agent that a heading names. It is zero for a heading
// that names something else, such as a work by the agent or a subject about it.
type Kind int

// The kinds of agent.
const (
	Person Kind = iota + 1
	Family
	Body
	Meeting
)

// Agent is what a heading says of an agent.
type Agent struct {
	Kind Kind
	// Name is in direct order, without dates or titles.
	Name                  string
	FamilyName, GivenName string
	// Birth and Death are as the heading writes them.
	Birth, Death string
}

// KindOf tells what a name field of rec names.
func KindOf(rec *marc.Record, f *marc.Field) Kind {
	if rec.IsUNIMARC() {
		return unimarcKind(rec, f)
	}
	switch {
	case f.Join("tkvxyz", "") != "" && !f.Is("8XX") || f.Has('t'):
		return 0
	case f.Is("X00") && f.Ind1 == '3':
		return Family
	case f.Is("X00"):
		return Person
	case f.Is("X10"):
		return Body
	case f.Is("X11"):
		return Meeting
	}
	return 0
}

func unimarcKind(rec *marc.Record, f *marc.Field) Kind {
	person, body, family := "X0X", "X1X", "X2X"
	if rec.Kind() == marc.Bibliographic && f.Is("6XX") {
		person, body, family = "600", "601", "602"
	}
	switch {
	case f.Join("tjxyz", "") != "" || f.Is("X15", "X16", "X17", "X19", "X23"):
		return 0
	case f.Is(person):
		return Person
	case f.Is(body) && f.Ind1 == '1':
		return Meeting
	case f.Is(body):
		return Body
	case f.Is(family):
		return Family
	}
	return 0
}

// Of reads a name field of rec.
func Of(rec *marc.Record, f *marc.Field) Agent {
	a := Agent{Kind: KindOf(rec, f)}
	if a.Kind != Person {
		a.Name = rec.Label(f)
		return a
	}
	entry, dateCode := tidy(f.Get('a')), 'd'
	inverted := f.Ind1 != '0'
	if rec.IsUNIMARC() {
		a.GivenName, dateCode, inverted = strings.Trim(tidy(cmp.Or(f.Get('g'), f.Get('b'))), "()"), 'f', f.Ind2 != '0'
	}
	a.Birth, a.Death = dates.Lifespan(f.Get(dateCode))
	switch at := strings.IndexAny(entry, ",،"); {
	case a.GivenName != "":
		a.FamilyName = entry
	case inverted && at > 0:
		a.FamilyName, a.GivenName = strings.TrimSpace(entry[:at]), strings.TrimLeft(entry[at:], ",، ")
	default:
		a.Name = entry
		return a
	}
	a.Name = strings.TrimSpace(a.GivenName + " " + a.FamilyName)
	return a
}

func tidy(s string) string { return isbd.TrimPunctuation(isbd.Clean(s)) }
