package field

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/marc"
)

// Authority is what the codes of an authority or classification record say of it.
type Authority struct {
	// IsReference is set for a record that only points from a heading that is not used.
	IsReference bool
	// IsSubdivision is set for a heading that only follows another.
	IsSubdivision bool
	// IsNodeLabel is set for a heading that only groups others.
	IsNodeLabel bool
	// IsWithdrawn is set for a deleted record, and for a class number that is not valid.
	IsWithdrawn bool
	// IsEstablishedTopic is set for a topical heading that is not provisional.
	IsEstablishedTopic bool
	// IsUndifferentiated is set for a name that several persons share.
	IsUndifferentiated bool
	// Vocabulary is the source code of the record's own file, or "".
	Vocabulary string
	Entered    Date
}

// AuthorityOf reads the leader and the coded data of rec, in either flavour.
func AuthorityOf(rec *marc.Record) Authority {
	a := Authority{IsWithdrawn: strings.IndexByte("dsxo", rec.Leader.Status()) >= 0}
	heading := rec.Heading()
	if rec.IsUNIMARC() {
		general := rec.Get("100", 'a')
		a.IsReference = rec.Leader.Type() == 'y' || rec.Leader.Type() == 'z'
		a.IsSubdivision = rec.Get("106", 'b') == "2" || positionsOf(rec.Get("106", 'a')).at(1) == '2'
		a.IsEstablishedTopic = !a.IsReference && rec.Leader.At(9) == 'j' && positionsOf(general).at(8) == 'a'
		a.IsUndifferentiated = heading.Is("200") && positionsOf(rec.Get("120", 'a')).at(1) == 'b'
		a.Vocabulary, a.Entered = rec.Get("152", 'b'), Day(general)
		if strings.EqualFold(strings.TrimSpace(a.Vocabulary), "lc") {
			a.Vocabulary = "lcsh"
		}
		return a
	}
	fixed := positionsOf(rec.Control("008"))
	a.Entered = entered(fixed)
	if rec.Kind() == marc.Classification {
		a.IsWithdrawn = a.IsWithdrawn || fixed.at(8) == 'd' || fixed.at(8) == 'e'
		return a
	}
	kind := fixed.at(9)
	a.IsReference, a.IsNodeLabel = kind == 'b' || kind == 'c', kind == 'e'
	a.IsSubdivision = kind == 'd' || kind == 'g'
	isProvisional := strings.IndexByte("bcd", fixed.at(33)) >= 0
	a.IsEstablishedTopic = heading.Is("150") && !isProvisional && !a.IsReference && !a.IsNodeLabel
	a.IsUndifferentiated = fixed.at(32) == 'b'
	for i := range thesauri {
		if thesauri[i].fixed == fixed.at(11) {
			a.Vocabulary = thesauri[i].code
		}
	}
	if a.Vocabulary == "lcsh" && heading.Is("100", "110", "111", "130") && fixed.at(14) != 'b' {
		a.Vocabulary = "naf" // it may be a main entry
	}
	a.Vocabulary = cmp.Or(rec.Get("040", 'f'), a.Vocabulary)
	return a
}

// StandsAlone reports a heading that is no topic at the head of a hierarchy, though
// nothing is above it: a name, a title, a subdivision or a subdivided heading.
func StandsAlone(rec *marc.Record, a Authority) bool {
	heading := rec.Heading()
	if rec.IsUNIMARC() {
		return a.IsSubdivision || !heading.Is("250", "270", "280") || HasAny(heading, "jxyz")
	}
	return a.IsSubdivision || !heading.Is("148", "150", "155", "162") || IsSubdivided(heading)
}

// Successors returns the headings that the record says replace its own.
func Successors(rec *marc.Record) []string {
	tag, code := "682", 'a'
	if rec.IsUNIMARC() {
		tag, code = "835", 'b'
	}
	var headings []string
	for f := range rec.All(tag) {
		headings = slices.AppendSeq(headings, f.All(code))
	}
	return headings
}

// AgentLife returns the dates of the agent that an authority record establishes:
// those that it codes (046, the GND's 548, UNIMARC's 103), or else those in the heading.
func (r *Record) AgentLife(name Name) Life {
	var coded Life
	if r.IsUNIMARC() {
		coded = r.lifeIn103()
	} else {
		coded = r.lifeIn046(name.Kind)
		for f := range r.All("548") {
			coded = coded.orFuller(r.LifeIn548(f, name.Kind))
			if f.Get('4') == "datw" && f.Get('a') == name.Dates { // the heading's dates are those of activity
				name.Life = Life{Active: name.Dates}
			}
		}
	}
	// Coded doubt is believed before a heading that states none.
	return Life{cmp.Or(coded.Birth, name.Life.Birth), cmp.Or(coded.Death, name.Life.Death), name.Life.Active}
}

// orFuller takes each date of other that says more than l's.
func (l Life) orFuller(other Life) Life {
	fuller := func(a, b Date) Date {
		if a.Text == "" || len(b.ISO) > len(a.ISO) && strings.HasPrefix(b.ISO, a.ISO) {
			return b
		}
		return a
	}
	return Life{Birth: fuller(l.Birth, other.Birth), Death: fuller(l.Death, other.Death)}
}

// lifeIn046 takes $s and $t for a body's beginning and end. Of a person they are years of activity.
func (r *Record) lifeIn046(kind AgentKind) Life {
	start, end := r.Get("046", 'f'), r.Get("046", 'g')
	if kind != Person {
		start, end = cmp.Or(r.Get("046", 'q'), r.Get("046", 's')), cmp.Or(r.Get("046", 'r'), r.Get("046", 't'))
	}
	return Life{Birth: r.Calendar.Date(start), Death: r.Calendar.Date(end)}
}

// LifeIn548 reads the dates that the GND gives as a related heading. They are empty for dates of another kind.
func (r *Record) LifeIn548(f *marc.Field, kind AgentKind) Life {
	dates := f.Get('a')
	switch code := f.Get('4'); {
	case kind == Person && code == "datx":
		birth, death, _ := strings.Cut(dates, "-")
		return Life{Birth: r.dottedDate(birth), Death: r.dottedDate(death)}
	case kind == Person && code == "datl":
		return r.Calendar.Life(dates)
	case kind == Body && code == "datb":
		start, end, _ := strings.Cut(dates, "-")
		return Life{Birth: r.dottedDate(start), Death: r.dottedDate(end)}
	}
	return Life{}
}

// dottedDate reads "10.12.1815", "XX.12.1815" or "1815".
func (r *Record) dottedDate(s string) Date {
	s = strings.TrimSpace(s)
	if !strings.ContainsFunc(s, unicode.IsDigit) {
		return Date{}
	}
	if len(s) != len("dd.mm.yyyy") || s[2] != '.' || s[5] != '.' {
		return r.Calendar.Date(s)
	}
	day, month, year := s[:2], s[3:5], s[6:]
	if !scan.IsDigits(year) {
		return Date{Text: s}
	}
	known, _, _ := strings.Cut(year+month+day, "XX")
	return Date{s, r.Calendar.Date(known).ISO}
}

// lifeIn103 reads both layouts: the dates in $a and $b, or as at the BnF both in $a.
func (r *Record) lifeIn103() Life {
	const width = len("-yyyymmdd?")
	birth, death := positionsOf(r.Get("103", 'a')), positionsOf(r.Get("103", 'b'))
	if len(birth) > width && death == "" {
		birth, death = birth[:width], birth[width:]
	}
	return Life{Birth: r.dateIn103(string(birth)), Death: r.dateIn103(string(death))}
}

// dateIn103 reads a sign of the era, up to eight digits, and a sign of doubt.
func (r *Record) dateIn103(coded string) Date {
	coded = strings.Trim(coded, " #")
	date := strings.TrimRight(coded, " #?")
	if strings.Trim(date, "-.X ") == "" {
		return Date{}
	}
	d := Date{Text: date}
	if year := positions(date).span(0, 3); scan.IsDigits(year) {
		d.Text = year + knownMonthAndDay(date[len(year):])
		d.ISO = r.Calendar.Date(d.Text).ISO
	}
	if strings.HasSuffix(coded, "?") {
		return Date{Text: cmp.Or(d.ISO, d.Text) + "?"}
	}
	return d
}

// knownMonthAndDay drops from mmdd what stands for a day or a month that is not known.
func knownMonthAndDay(coded string) string {
	coded = strings.TrimRight(coded, ".X ")
	for len(coded)%2 == 0 && strings.HasSuffix(coded, "00") {
		coded = strings.TrimSuffix(coded, "00")
	}
	return coded
}

// MainDate reads the year of UNIMARC's 104, the date of a work. A blank before it, or a d, is for the common era.
func (r *Record) MainDate(f *marc.Field) Date {
	coded := positionsOf(strings.TrimLeft(f.Get('a'), " #d"))
	year := coded.span(0, 3)
	if !scan.IsDigits(year) || strings.Contains(string(coded), "?") {
		return Date{}
	}
	return r.Calendar.Date(year)
}

// Gender returns "female", "male" or "" for UNIMARC's 120, or a 375 in the digits of ISO 5218.
func Gender(f *marc.Field) string {
	male, female := byte('b'), byte('a')
	if f.Tag == "375" {
		male, female = '1', '2'
	}
	switch positionsOf(f.Get('a')).at(0) {
	case male:
		return "male"
	case female:
		return "female"
	}
	return ""
}

// Tracing is how a see-also reference relates two concepts.
type Tracing uint8

// The tracings.
const (
	Broader Tracing = iota
	Narrower
	Related
)

// TracingOf reads the $4 and the $w of a 5XX, or UNIMARC's $5.
func TracingOf(rec *marc.Record, f *marc.Field) Tracing {
	control := f.Get('w')
	if rec.IsUNIMARC() {
		control = f.Get('5')
	}
	for value := range f.All('4') {
		switch strings.TrimPrefix(strings.TrimSpace(value), "http://www.w3.org/2004/02/skos/core#") {
		case "broader", "obal", "obge", "obin", "obpa": // the codes are the GND's
			return Broader
		case "narrower":
			return Narrower
		}
	}
	switch positions(control).at(0) {
	case 'g':
		return Broader
	case 'h':
		return Narrower
	}
	return Related
}

// ResourceTracing returns the code with which UNIMARC's $5 relates two works or expressions, or a blank.
func ResourceTracing(f *marc.Field) byte { return positions(f.Get('5')).at(2) }
