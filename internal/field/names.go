package field

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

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

// IsFollower reports a personal name that an attribution qualifier (X00 $j,
// UNIMARC's $k) turns into somebody else's: "Follower of", "Workshop of".
// The name's dates and URIs are the master's.
func IsFollower(rec *marc.Record, f *marc.Field) bool {
	if !f.Has('j') && !f.Has('k') {
		return false
	}
	if rec.IsUNIMARC() {
		return f.Is("200", "400", "500", "600", "70X") && namesAnother(f.Get('k')) && (rec.Kind() != marc.Bibliographic || f.Tag >= "600")
	}
	return isFollower(f)
}

func isFollower(f *marc.Field) bool {
	return f.Is("X00") && f.Tag != "300" && f.Tag != "200" && namesAnother(f.Get('j'))
}

func namesAnother(qualifier string) bool {
	qualifier = strings.Trim(qualifier, " ,()")
	for _, doubt := range [...]string{"attrib", "zugeschr", "toegeschr", "atribu", "припис"} {
		if strings.Contains(strings.ToLower(qualifier), doubt) {
			return false // the master himself, perhaps
		}
	}
	// NORMARC has the nationality there, as "n." or "eng.-am.".
	const longestNationality = len("sveits")
	for code := range strings.SplitSeq(qualifier, "-") {
		short, isCut := strings.CutSuffix(code, ".")
		if code != "" && (!isCut || len(short) > longestNationality || short != strings.ToLower(short) || short == "after" || short == "school") {
			return true
		}
	}
	return false
}

// Name reads a name field of the record, in either flavour.
func (r *Record) Name(f *marc.Field) Name {
	n := Name{Kind: KindOf(r.Record, f)}
	unimarc := r.IsUNIMARC()
	if n.Kind == Meeting {
		number, date, place := 'n', 'd', 'c'
		if unimarc {
			number, date, place = 'd', 'f', 'e'
		}
		n.Number, n.Date, n.Place = isbd.Unwrap(f.Get(number)), isbd.Unwrap(f.Get(date)), isbd.Unwrap(f.Get(place))
	}
	if n.Kind != Person || IsFollower(r.Record, f) {
		n.Direct = r.Label(f)
		return n
	}
	entry, isInverted := isbd.Trim(f.Get('a')), f.Ind1 != '0'
	n.Dates, n.Fuller = f.Get('d'), isbd.Unwrap(f.Get('q'))
	if unimarc {
		n.Dates, n.Fuller, isInverted = f.Get('f'), isbd.Unwrap(f.Get('g')), f.Ind2 != '0'
	}
	dates := n.Dates
	if startsWithDigit(n.Fuller) { // some catalogues have the dates there
		dates, n.Fuller = cmp.Or(dates, n.Fuller), ""
	}
	entry, datesInEntry := cutDates(entry)
	forenames := ""
	if unimarc {
		forenames = cmp.Or(n.Fuller, isbd.Unwrap(f.Get('b')))
	}
	if family, rest, found := cutComma(entry); forenames == "" && isInverted && found {
		entry, forenames = family, rest
	}
	forenames, datesInForenames := cutDates(forenames)
	n.Life = r.Calendar.Life(cmp.Or(dates, datesInEntry, datesInForenames))
	n.setParts(entry, withoutTitles(forenames))
	return n
}

// setParts takes the entry element for a family name only if there are forenames.
func (n *Name) setParts(entry, forenames string) {
	if forenames == "" {
		n.Direct = entry
		return
	}
	n.Direct, n.FamilyName, n.GivenName = forenames+" "+entry, entry, withoutParticles(forenames)
	if strings.HasSuffix(forenames, "'") || strings.HasSuffix(forenames, "’") {
		n.Direct = forenames + entry // Charles d'Orléans
	}
	if spellsOut(n.Fuller, forenames) && !strings.Contains(n.Fuller, entry) {
		n.GivenName = withoutParticles(n.Fuller)
	}
}

func cutComma(s string) (before, after string, found bool) {
	at := strings.IndexAny(s, ",،")
	if at <= 0 {
		return s, "", false
	}
	return strings.TrimSpace(s[:at]), strings.TrimLeft(s[at:], ",، "), true
}

func startsWithDigit(s string) bool {
	first, _ := utf8.DecodeRuneInString(s)
	return unicode.IsDigit(first)
}

// cutDates takes off the dates that follow a name in the same subfield: "Holm, Aino (1950-)".
func cutDates(name string) (rest, dates string) {
	at := strings.IndexFunc(name, unicode.IsDigit)
	if at <= 0 || !strings.ContainsFunc(name[:at], unicode.IsLetter) {
		return name, ""
	}
	if mark := strings.LastIndexAny(name[:at], ",(،"); mark > 0 && at-mark <= len(", approximately ") {
		at = mark
	}
	dates = strings.TrimLeft(name[at:], ",(، ")
	if digits := strings.IndexFunc(dates, unicode.IsDigit); !strings.ContainsAny(name[at:], "-–,(،") || len(dates)-digits < len("384") {
		return name, "" // a number that is part of the name
	}
	return strings.TrimSpace(name[:at]), dates
}

// withoutTitles returns the forenames in what follows a family name: "Maurice"
// for "Maurice, comte", "John" for "Jr., John", and "Walter" for "Sir Walter".
func withoutTitles(rest string) string {
	rest = strings.ReplaceAll(rest, `,"`, `"`) // American usage puts the comma inside a nickname's quotes
	for rest != "" {
		var part string
		part, rest, _ = cutComma(rest)
		part, _, _ = strings.Cut(part, "(")
		for part = strings.TrimSpace(part); part != ""; {
			first, others, _ := strings.Cut(part, " ")
			if !isTitleOfPerson(first) {
				return part
			}
			if part = others; isParticle(strings.SplitN(part, " ", 2)[0]) {
				part = "" // "comte de"
			}
		}
	}
	return ""
}

// isTitleOfPerson heeds case, since Earl, Duke and Prince are also forenames.
func isTitleOfPerson(word string) bool {
	switch strings.TrimSuffix(word, ".") {
	case "Jr", "jr", "Sr", "sr", "II", "III", "Sir", "sir", "Dame", "Lord", "lord", "Lady", "lady", "Mr", "Mrs", "Miss", "Mme", "Mlle", "Madame",
		"Dr", "dr", "Prof", "prof", "Rev", "Capt", "Col", "Gen", "pseud", "abbé", "père", "saint", "comte", "comtesse", "baron", "baronne",
		"marquis", "marquise", "duc", "duchesse", "vicomte", "chevalier", "prince", "princesse", "Graf", "graf", "Gräfin", "Freiherr", "Fürst",
		"conte", "conde", "граф", "князь", "кн", "гр", "барон":
		return true
	}
	return false
}

// withoutParticles drops the "von" or "van der" that a heading puts after the forenames.
func withoutParticles(forenames string) string {
	for {
		at := strings.LastIndexByte(forenames, ' ')
		if !isParticle(forenames[at+1:]) {
			return forenames
		}
		if at < 0 {
			return ""
		}
		forenames = forenames[:at]
	}
}

func isParticle(word string) bool {
	switch word {
	case "von", "van", "der", "den", "ten", "ter", "zu", "zur", "und", "de", "des", "du", "d'", "d’", "la", "di", "da", "do", "dos", "das",
		"del", "della", "af", "av", "of", "фон", "де", "ван":
		return true
	}
	return false
}

// spellsOut reports whether a fuller form gives in full forenames that have initials.
func spellsOut(fuller, forenames string) bool {
	long, _ := utf8.DecodeRuneInString(fuller)
	short, _ := utf8.DecodeRuneInString(forenames)
	return long == short && strings.Contains(forenames, ".") && !strings.ContainsAny(fuller, ",(")
}
