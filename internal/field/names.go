package field

import (
	"cmp"
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

// AgentKind is the sort of agent that a heading names. It is zero for a heading
// that names something else, such as a work by the agent or a subject about it.
type AgentKind int

// The kinds of agent.
const (
	Person AgentKind = iota + 1
	Family
	Body
	Meeting
)

// Name is what a heading says of an agent.
type Name struct {
	Kind AgentKind
	// Direct is the name in direct order, without dates or titles.
	Direct                string
	FamilyName, GivenName string
	// Fuller spells out the initials of the name.
	Fuller string
	// Dates is the text of the subfield for dates, and Life what they or others in the heading say.
	Dates string
	Life  Life
	// Number, Date and Place are those of a meeting.
	Number, Date, Place string
}

// KindOf tells what a name field of rec, in either flavour, names.
func KindOf(rec *marc.Record, f *marc.Field) AgentKind {
	if rec.IsUNIMARC() {
		return unimarcKind(rec, f)
	}
	if f == nil || f.Has('t') || !f.Is("8XX") && HasAny(f, "kvxyz") && f.Join("kvxyz", "") != "" {
		return 0
	}
	return KindOfName(f)
}

// KindOfName tells what the name in a MARC 21 heading is, whatever follows it.
func KindOfName(f *marc.Field) AgentKind {
	switch {
	case f.Is("X00") && f.Ind1 == '3':
		return Family
	case f.Is("X00"), f.Tag == "720" && f.Ind1 == '1':
		return Person
	case f.Is("X10"):
		return Body
	case f.Is("X11"):
		return Meeting
	}
	return 0
}

func unimarcKind(rec *marc.Record, f *marc.Field) AgentKind {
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

// Name reads a name field of the record, in either flavour.
func (r *Record) Name(f *marc.Field) Name {
	n := Name{Kind: KindOf(r.Record, f)}
	if n.Kind == Meeting {
		number, date, place := 'n', 'd', 'c'
		if r.IsUNIMARC() {
			number, date, place = 'd', 'f', 'e'
		}
		n.Number, n.Date, n.Place = isbd.Unwrap(f.Get(number)), isbd.Unwrap(f.Get(date)), isbd.Unwrap(f.Get(place))
	}
	if n.Kind != Person || IsFollower(r.Record, f) {
		n.Direct = r.Label(f)
		return n
	}
	p := r.personalName(f)
	n.Dates, n.Fuller = p.dates, p.fuller
	var datesInFuller string
	if startsWithDigit(p.fuller) { // some catalogues have the dates there
		datesInFuller, n.Fuller = p.fuller, ""
	}
	entry, datesInEntry := cutDates(p.entry)
	forenames := p.forenames
	if family, rest, found := cutComma(entry); forenames == "" && p.isInverted && found {
		entry, forenames = family, rest
	}
	forenames, datesInForenames := cutDates(forenames)
	n.Life = r.Calendar.Life(cmp.Or(p.dates, datesInFuller, datesInEntry, datesInForenames))
	n.setParts(entry, withoutTitles(forenames))
	if n.FamilyName == "" && startsWithRomanNumeral(p.numeration) {
		n.Direct += " " + p.numeration
	}
	if isbd.Trim(f.Get('c')) == "Mrs." { // the forenames may well be her husband's
		n.Direct, n.GivenName = "Mrs. "+n.Direct, ""
	}
	return n
}

// personalName is the subfields of a person's name, whichever codes its flavour gives them.
type personalName struct {
	entry, forenames, fuller, numeration, dates string
	isInverted                                  bool
}

func (r *Record) personalName(f *marc.Field) personalName {
	get := func(code rune) string { return isbd.WithoutDirectionMarks(f.Get(code)) }
	p := personalName{entry: isbd.Trim(get('a'))}
	if !r.IsUNIMARC() {
		p.fuller, p.numeration = isbd.Unwrap(get('q')), isbd.Trim(get('b'))
		p.dates, p.isInverted = f.Get('d'), f.Ind1 != '0'
		return p
	}
	p.forenames, p.fuller, p.numeration = isbd.Unwrap(get('b')), isbd.Unwrap(get('g')), isbd.Trim(get('d'))
	p.dates, p.isInverted = f.Get('f'), f.Ind2 != '0'
	// $g spells out the forenames, unless it has dates, or the whole name in another script.
	if p.fuller != "" && !startsWithDigit(p.fuller) && !strings.Contains(p.fuller, ",") {
		p.forenames = p.fuller
	}
	return p
}

// setParts takes the entry element for a family name only if there are forenames.
func (n *Name) setParts(entry, forenames string) {
	switch {
	case forenames == "":
		n.Direct = entry
		return
	case isEastAsian(entry) && !startsInLatin(forenames):
		n.Direct = entry + " " + forenames
	case strings.HasSuffix(forenames, "'") || strings.HasSuffix(forenames, "’"):
		n.Direct = forenames + entry // Charles d'Orléans
	default:
		n.Direct = forenames + " " + entry
	}
	n.FamilyName, n.GivenName = entry, withoutParticles(forenames)
	if spellsOut(n.Fuller, forenames) && !strings.Contains(n.Fuller, entry) {
		n.GivenName = withoutParticles(n.Fuller)
	}
}

// isEastAsian reports a family name in Han or Hangul, which comes first in direct order too.
func isEastAsian(family string) bool {
	script := scriptOfText(family)
	return script == "Hani" || script == "Kore"
}
