package field

import (
	"strconv"
	"strings"
	"time"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/marc"
)

// Date is a year, a month or a day.
type Date struct {
	// Text is the date as the record has it, or "" for none.
	Text string
	// ISO is "1897", "1897-06" or "1897-06-07". It is "" unless the date is
	// certain, Gregorian and of the common era.
	ISO string
}

// Calendar is how the agency that made a record counts years. The language of
// the resource says nothing of that: a Persian book in London has Gregorian dates.
type Calendar uint8

const (
	// Gregorian agencies mark the years of any other calendar.
	Gregorian Calendar = iota
	// Hijri agencies also write solar and lunar Hijri years, unmarked.
	Hijri
	// Overlapping agencies, in Nepal and Ethiopia, have years that look Gregorian.
	Overlapping
)

const (
	// Hijri years reach firstUnlikeHijri in 2076.
	firstUnlikeHijri = 1500
	// Hebrew and Buddhist years lie beyond lastGregorian.
	lastGregorian = 2100
	// Europe printed nothing before firstPrinted.
	firstPrinted = 1450
)

func (r *Record) agencyCalendar() Calendar {
	switch r.Language {
	case "fa", "ar", "ps", "ur":
		return Hijri
	case "ne", "am", "ti":
		return Overlapping
	}
	if isIranianOrAfghan(r.Original) {
		return Hijri
	}
	if r.Leader.Type() == 'a' && r.isPrintedInHijriYear() {
		return Hijri
	}
	return Gregorian
}

// isPrintedInHijriYear reports a book printed "in 1387" where Hijri years are in use, or
// in their digits. That shows the habit of an agency that has not named itself.
func (r *Record) isPrintedInHijriYear() bool {
	isHijri := func(year string) bool { return number(year) > 1200 && number(year) < firstPrinted }
	if country := r.Fixed.Country(); countsHijriYears(country) && isHijri(r.Fixed.data.span(7, 10)) {
		return true
	}
	if r.Language != "" {
		return false
	}
	stated := isbd.Element(r.firstImprintDate())
	year := ASCIIDigits(stated)
	return year != stated && isHijri(year)
}

func countsHijriYears(country string) bool {
	switch country {
	case "ir", "af", "pk", "su", "ua", "iq", "sy", "le", "jo", "ku", "qa", "ba", "ts", "mk", "ye", "sj", "ly", "ti", "ae", "mr":
		return true
	}
	return false
}

// isIranianOrAfghan goes by the country in UNIMARC's 801, or by the agency's ISIL.
func isIranianOrAfghan(rec *marc.Record) bool {
	agency := rec.Get("040", 'a')
	if rec.IsUNIMARC() {
		agency = rec.Get("801", 'a') + "-"
	}
	return len(agency) > 2 && (strings.EqualFold(agency[:3], "IR-") || strings.EqualFold(agency[:3], "AF-"))
}

func (c Calendar) isGregorian(year int) bool {
	return year > 0 && year <= lastGregorian && (c == Gregorian || c == Hijri && year >= firstUnlikeHijri)
}

// Date reads "19120315", "1912-03-15", "1912-03" or "912". Anything else is only text.
func (c Calendar) Date(s string) Date {
	d := Date{Text: isbd.Element(s)}
	if iso := isoDate(ASCIIDigits(d.Text)); iso != "" && c.isGregorian(number(iso[:4])) {
		d.ISO = iso
	}
	return d
}

// isPlaceholder reports the years that systems write when they have none.
func isPlaceholder(year string) bool { return year == "0000" || year == "0001" || year == "9999" }

func isoDate(s string) string {
	if len(s) >= 7 && s[4] == '-' && (len(s) == 7 || len(s) == 10 && s[7] == '-') {
		s = strings.ReplaceAll(s, "-", "")
	}
	if len(s) == 3 {
		s = "0" + s
	}
	if !scan.IsDigits(s) {
		return ""
	}
	switch len(s) {
	case len("yyyy"):
		return s
	case len("yyyymm"):
		if isDay(s + "01") {
			return s[:4] + "-" + s[4:]
		}
	case len("yyyymmdd"):
		if isDay(s) {
			return s[:4] + "-" + s[4:6] + "-" + s[6:]
		}
	}
	return ""
}

// isDay reports whether eight digits are a day of the calendar.
func isDay(digits string) bool {
	month, day := time.Month(number(digits[4:6])), number(digits[6:])
	if day >= 1 && day <= 28 {
		return month >= time.January && month <= time.December
	}
	// time.Date turns a day that does not exist into another.
	_, m, d := time.Date(number(digits[:4]), month, day, 0, 0, 0, 0, time.UTC).Date()
	return m == month && d == day
}

// number returns the value of a string of digits, or 0 for any other string.
func number(digits string) int {
	if !scan.IsDigits(digits) {
		return 0
	}
	n, _ := strconv.Atoi(digits)
	return min(n, 1<<30)
}

// Day returns the day with which a date of the record itself begins, as 005 and
// UNIMARC's 100 $a do. One from before computers is a placeholder, or of another calendar.
func Day(s string) Date {
	const firstMachineReadable = "1950"
	if day := positionsOf(strings.TrimSpace(s)).span(0, 7); scan.IsDigits(day) && day > firstMachineReadable {
		if !Gregorian.isGregorian(number(day[:4])) {
			return Date{Text: day}
		}
		return Date{day, isoDate(day)}
	}
	return Date{}
}

// Moment returns the date and time of a 005 in ISO 8601, or "".
func Moment(s string) string {
	s = strings.TrimSpace(s)
	clock := positions(s).span(8, 13)
	if !scan.IsDigits(clock) || clock[:2] > "23" || clock[2] > '5' || clock[4] > '5' {
		return ""
	}
	if day := Day(s).ISO; day != "" {
		return day + "T" + clock[:2] + ":" + clock[2:4] + ":" + clock[4:]
	}
	return ""
}

// entered reads 008/00-05, which has no century.
func entered(fixed positions) Date {
	day := fixed.span(0, 5)
	if day < "50" {
		return Day("20" + day)
	}
	return Day("19" + day)
}
