package field

import (
	"strings"

	"github.com/marclod/marclod/internal/isbd"
)

// ImprintDate is what a transcribed date says.
type ImprintDate struct {
	// Year is the one year of publication, or the first of several. There is none
	// for a guess between years ("1999 or 2000"), a limit or a decade.
	Year Date

	// replaced is a year that the imprint goes on to correct, or to convert from another calendar.
	replaced string
	// knownDigits are the "19" of "[19--]".
	knownDigits string

	isRange, isCopyright, isDoubtful bool
}

// ImprintDate reads a 260 or 264 $c. Of "1387 [2008]" it takes the Gregorian
// year, and of "1971 [i.e. 1973]" the true one.
func (r *Record) ImprintDate(transcribed string) ImprintDate {
	var stack [12]token
	t := appendTokens(stack[:0], ASCIIDigits(transcribed))
	var found ImprintDate
	for i, tok := range t {
		if tok.kind == word && isBound(tok.text) {
			return ImprintDate{}
		}
		if !tok.isYear() || tok.text[0] == '0' || isPlaceholder(tok.text) {
			continue
		}
		year, earlier := r.yearAt(t, i), found.Year
		if earlier.Text == "" || t.corrects(i) || t.converts(i, earlier, year) {
			found = t.readYear(i, year)
			found.replaced = earlier.Text
		}
		if found.Year.Text == "" && year.ISO != "" {
			break // a guess, whose other years are no better
		}
	}
	if found.Year.Text == "" {
		found.knownDigits = t.knownDigits()
	}
	return found
}

// yearAt types the year that is the ith token, unless it is of another calendar.
func (r *Record) yearAt(t tokens, i int) Date {
	year := r.Calendar.Date(t[i].text)
	switch era := t.wordsAfter(i).era(); {
	case era == otherEra || t.wordsBefore(i).era() == otherEra:
		year.ISO = ""
	case era == hijriEra && number(year.ISO) < firstUnlikeHijri:
		year.ISO = ""
	case r.Leader.Type() == 'a' && number(year.ISO) < firstPrinted && year.ISO != r.Fixed.data.span(7, 10):
		year.ISO = "" // copied from a book that counts its years otherwise
	}
	return year
}

// converts reports whether year, the ith token, is the Gregorian for an earlier one.
// Old rules also put a year of printing in brackets, but that lies closer than any two calendars do.
func (t tokens) converts(i int, earlier, year Date) bool {
	const ethiopianLag = 7
	if year.ISO == "" || earlier.ISO == "" {
		return year.ISO != ""
	}
	if t.at(i-1).text != "[" {
		return false
	}
	gap := number(year.ISO) - number(earlier.ISO)
	followsYear := t.at(i-2).text == earlier.Text
	return number(earlier.ISO) < firstUnlikeHijri || followsYear && max(gap, -gap) >= ethiopianLag
}

// readYear reads the year that is the ith token by what stands around it.
func (t tokens) readYear(i int, year Date) ImprintDate {
	d := ImprintDate{Year: year, isCopyright: isCopyrightSign(t.at(i-1).text) || t.at(i-2).text == "cop"}
	for _, tok := range t {
		d.isDoubtful = d.isDoubtful || tok.text == "?" || isApproximation(tok.text)
	}
	next := i + 1
	for t.at(next).isOneOf("]?") {
		next++
	}
	d.isRange = t.at(next).isDash() || t.at(next).text == "/"
	isOneOfTwo := isAlternative(t.at(next).text) && t.at(next+1).kind == digits
	endsRange := t.at(i-1).isDash() && t.at(i-2).kind != word
	if isOneOfTwo || endsRange || t.isDecade(i) || d.isDoubtful && t.beginsGuessedRange(i) {
		return ImprintDate{}
	}
	return d
}

// isDecade reports whether the year at i only begins a decade or a century: "1990s", "1700-talet", "années 1990".
func (t tokens) isDecade(i int) bool {
	switch t.at(i - 1).text {
	case "années", "anni", "años", "anos", "jaren", "lata":
		return !t.at(i + 1).isDash()
	}
	if !t.touches(i) {
		return false
	}
	switch after := t[i+1]; after.text {
	case "s", "er", "年代", "년대":
		return true
	default:
		return (after.isDash() || after.isOneOf("'’")) && t.at(i+2).kind == word && t.at(i+3).kind != digits
	}
}

// beginsGuessedRange reports the first year of "[ca. 1900-1920]" or "[1900-1920?]", in a date that has a doubt.
func (t tokens) beginsGuessedRange(i int) bool {
	isSupplied := t.at(i-1).text == "[" || isApproximation(t.at(i-1).text) || isApproximation(t.at(i-2).text)
	return isSupplied && t.at(i+1).isDash() && t.at(i+2).kind == digits
}

// knownDigits returns the digits of a date that is only "[19--]", "[197-?]" or "19..".
func (t tokens) knownDigits() string {
	t = t.withoutEnclosingMarks()
	known := t.at(0).text
	if t.at(0).kind != digits || len(known) < len("19") || len(known) > len("197") || t[1:].hasDigits() {
		return ""
	}
	if !t.at(1).isDash() && !t.at(1).isOneOf(".?") {
		return ""
	}
	return known
}

func isCopyrightSign(s string) bool {
	return s == "©" || s == "℗" || s == "c" || s == "p" || s == "copyright" || s == "cop"
}

// TranscribedDate returns the text of a date without its brackets, or "" for the placeholder of a system.
func TranscribedDate(s string) string {
	s = isbd.Unbracket(s)
	if isPlaceholder(strings.TrimRight(s, "- ")) {
		return ""
	}
	return s
}

// CutCopyright takes the copyright year out of a transcribed date: "1999, c1998".
// A date that is nothing else also stands for the date of publication.
func CutCopyright(date string) (published, copyright string) {
	published, rest, found := strings.Cut(date, ", ")
	if !found {
		rest = date
	}
	rest = isbd.Element(rest)
	var stack [4]token
	t := appendTokens(stack[:0], rest)
	year := t.at(len(t) - 1)
	isCirca := !found && t.at(0).text == "c" && t.at(1).text == "."
	isSigned := isCopyrightSign(t.at(0).text) && !isCirca && (len(t) == 2 || len(t) == 3 && t[1].text == ".")
	switch {
	case !isSigned || !year.isYear():
		return date, ""
	case found:
		return published, year.text
	}
	return year.text, year.text
}

// WithoutCopyrightSign returns the date in a copyright notice.
func WithoutCopyrightSign(notice string) string { return strings.TrimLeft(notice, "©℗ ") }
