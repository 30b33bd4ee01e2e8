package field

import (
	"cmp"
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/marc"
)

// DateType is 008/06, which says what the two dates of an 008 are.
type DateType byte

// The types of date that models tell apart.
const (
	StillPublished DateType = 'c'
	Ceased         DateType = 'd'
	InclusiveDates DateType = 'i'
	BulkDates      DateType = 'k'
	Distributed    DateType = 'p' // and the second date is that of production
	Reprinted      DateType = 'r' // and the second date is the original's
	Copyrighted    DateType = 't' // in the second year

	beforeCommonEra DateType = 'b'
	detailed        DateType = 'e'
	severalYears    DateType = 'm'
	unknownDates    DateType = 'n'
	questionable    DateType = 'q'
	singleYear      DateType = 's'
	unknownStatus   DateType = 'u'
	uncoded         DateType = '|'
)

// Dates is when a resource was published, by its 008 as held against its imprint.
type Dates struct {
	Type DateType
	// First and Second are the coded years. Their text has an X for each digit that is not known.
	First, Second Date
	// Start and End are the years of publication; End is set for a range only.
	// They come from the imprint where the 008 has none.
	Start, End Date

	// isOpen is set if the second date is 9999, and monthAndDay is that date as it stands.
	isOpen      bool
	monthAndDay string
}

// Dates returns the dates of a bibliographic record.
func (r *Record) Dates() *Dates {
	if r.dates != nil {
		return r.dates
	}
	data := r.Fixed.data
	d := &Dates{Type: DateType(data.at(6)), monthAndDay: data.span(11, 14)}
	r.dates, d.isOpen = d, d.monthAndDay == "9999"
	d.First = r.codedYear(data.span(7, 10))
	if d.Type != detailed {
		d.Second = r.codedYear(d.monthAndDay)
	}
	stated := r.ImprintDate(r.firstImprintDate())
	r.reconcile(d, stated)
	switch runsBackwards := d.Second.ISO != "" && d.Second.ISO < d.First.ISO; {
	case runsBackwards && d.Type == StillPublished && !r.IsContinuing():
		d.Type = Copyrighted // which older records of books code as c
	case runsBackwards && d.IsSpan():
		d.First, d.Second = Date{}, Date{} // one of them is wrong
	}
	switch {
	case d.Type == beforeCommonEra || d.Type == unknownDates || d.Type == questionable && d.First != d.Second:
	case d.Type == Ceased || d.Type == InclusiveDates || d.Type == BulkDates || d.Type == severalYears:
		d.Start, d.End = d.First.whole(), d.Second.whole()
	default:
		d.Start = d.First.whole()
	}
	switch {
	case d.Start.Text != "":
	case d.Type == beforeCommonEra && number(stated.Year.ISO) < firstPrinted: // some systems write b for no date
	case d.Type == questionable && d.Second.Text != "" && stated.isDoubtful:
	default:
		d.Start = stated.Year
	}
	return d
}

// codedYear returns nothing for the years that systems write when they have none.
func (r *Record) codedYear(s string) Date {
	switch {
	case isPlaceholder(s) || strings.Trim(s, "0123456789uU") != "" || s == "":
		return Date{}
	case (scan.IsDigits(s) && s < "1000" || s == "1111") && r.Leader.Type() == 'a' && r.Calendar == Gregorian:
		return Date{} // nothing was printed then
	case scan.IsDigits(s):
		return r.Calendar.Date(s)
	}
	return Date{Text: strings.ReplaceAll(strings.ToUpper(s), "U", "X")}
}

// whole returns a year only if all its digits are known.
func (d Date) whole() Date {
	if !scan.IsDigits(d.Text) {
		return Date{}
	}
	return d
}

// reconcile lets the imprint, which was copied from the resource, correct the codes.
func (r *Record) reconcile(d *Dates, stated ImprintDate) {
	year := stated.Year
	inOrder := d.First.ISO != "" && d.First.ISO < d.Second.ISO
	originalIsFirst := d.Type == Reprinted && year != d.First
	copyrightIsFirst := d.Type == Copyrighted && year == d.Second && !stated.isCopyright
	if inOrder && (originalIsFirst || copyrightIsFirst) {
		d.First, d.Second = d.Second, d.First
	}
	switch {
	case d.Type == singleYear && isPaddedWithZeros(d.First.Text, stated.knownDigits):
		d.First = Date{Text: stated.knownDigits + "XXXX"[len(stated.knownDigits):]}
	case year.ISO == "" || d.Type == beforeCommonEra || year.ISO == d.First.ISO:
	case d.First.Text == "" && scan.IsDigits(r.Fixed.data.span(7, 10)):
		d.First = year // for a placeholder
	case d.First.ISO == "" && scan.IsDigits(d.First.Text):
		// A year of another calendar cannot end a range that begins in this one.
		d.First, d.Second = year, Date{d.Second.ISO, d.Second.ISO}
	case d.Type == singleYear && stated.replaced != "" && d.First.Text == stated.replaced, r.contradicts(d, stated):
		d.First = year
		if d.Type == detailed || d.Type == questionable {
			d.Type = singleYear
		}
	}
}

// isPaddedWithZeros reports the 1900 that some systems code for "[19--]".
func isPaddedWithZeros(year, knownDigits string) bool {
	zeros, ok := strings.CutPrefix(year, knownDigits)
	return ok && knownDigits != "" && strings.Trim(zeros, "0") == ""
}

// contradicts reports whether the one year of the 008 is none that the imprint allows.
func (r *Record) contradicts(d *Dates, stated ImprintDate) bool {
	coded, year := number(d.First.ISO), number(stated.Year.ISO)
	switch d.Type {
	case singleYear, detailed, Reprinted, Copyrighted, Distributed:
	case questionable:
		if d.Second.Text != "" || d.isOpen || stated.isDoubtful {
			return false
		}
	default:
		return false
	}
	switch country := r.Fixed.Country(); {
	case coded == 0 || r.IsContinuing() || stated.isRange || stated.isCopyright && coded >= year-1:
		return false
	case coded >= firstUnlikeHijri && year < firstUnlikeHijri, country == "np", country == "et", country == "ii":
		return false // the imprint may be in the country's own calendar
	}
	for f := range r.All("260", "264", "533", "534") {
		if strings.Contains(ASCIIDigits(f.Join("cdg", " ")), d.First.ISO) {
			return false
		}
	}
	return true
}

// firstImprintDate returns the date of publication as it is transcribed, or else that of production.
func (r *Record) firstImprintDate() string {
	var produced *marc.Field
	for i := range r.Fields {
		switch f := &r.Fields[i]; {
		case f.Tag != "260" && f.Tag != "264":
		case FunctionOf(f) == Publication:
			return f.Get('c')
		case FunctionOf(f) == Production && produced == nil:
			produced = f
		}
	}
	return produced.Get('c')
}

// IsSpan reports whether the two years are the ends of a period.
func (d *Dates) IsSpan() bool {
	switch d.Type {
	case StillPublished, Ceased, InclusiveDates, BulkDates, severalYears, questionable, unknownStatus:
		return true
	}
	return false
}

// WholeYears returns First and Second, each only if all its digits are known.
func (d *Dates) WholeYears() (first, second Date) {
	if d.Type == beforeCommonEra {
		return Date{}, Date{}
	}
	return d.First.whole(), d.Second.whole()
}

// IsGregorian reports whether the coded years are, as far as their digits are known.
func (d *Dates) IsGregorian() bool {
	return d.First.whole().Text == d.First.ISO && d.Second.whole().Text == d.Second.ISO
}

// EDTF returns the date or the interval in the Extended Date/Time Format, or "".
func (d *Dates) EDTF() string {
	first := d.First.Text
	switch d.Type {
	case beforeCommonEra:
		return ""
	case unknownDates:
		if d.Second.Text == "" {
			return cmp.Or(first, "XXXX")
		}
		return d.interval("")
	case StillPublished:
		if first != "" {
			return first + "/.."
		}
	case detailed:
		return d.withMonthAndDay()
	case Ceased, InclusiveDates, BulkDates, severalYears, unknownStatus:
		return d.interval("")
	case questionable:
		return d.interval("~")
	case uncoded:
		if d.Second.Text != "" || d.isOpen {
			return d.interval("")
		}
	}
	return first
}

func (d *Dates) interval(qualifier string) string {
	first, second := d.First.Text, d.Second.Text
	switch {
	case first == "" && second == "":
		return ""
	case first == "":
		return "/" + second + qualifier
	case d.isOpen:
		return first + qualifier + "/.."
	case second == "":
		return first + qualifier + "/"
	}
	return first + qualifier + "/" + second + qualifier
}

func (d *Dates) withMonthAndDay() string {
	year := d.First.Text
	month, day := positions(d.monthAndDay).span(0, 1), positions(d.monthAndDay).span(2, 3)
	someYear := strings.ReplaceAll(year, "X", "0")
	switch {
	case year == "" || month == "" || isoDate(someYear+month) == "":
		return year
	case day == "uu":
		return year + "-" + month + "-XX"
	case isoDate(someYear+month+day) == "":
		return year + "-" + month
	}
	return year + "-" + month + "-" + day
}
