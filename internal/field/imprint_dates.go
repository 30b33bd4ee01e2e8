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
		if tok.kind != digits || len(tok.text) != len("yyyy") || tok.text == "9999" || tok.text < "0100" {
			continue
		}
		year := r.Calendar.Date(tok.text)
		if number(year.ISO) < firstPrinted && r.Leader.Type() == 'a' && year.ISO != r.Fixed.data.span(7, 10) {
			year.ISO = "" // copied from a book that counts its years otherwise
		}
		converts := year.ISO != "" && (found.Year.ISO == "" || found.Year.ISO < "1500" && t.at(i-1).text == "[")
		if found.Year.Text == "" || converts || t.corrects(i) {
			found = t.readYear(i, year)
		}
		if found.Year.Text == "" && year.ISO != "" {
			break // a guess, whose other years are no better
		}
	}
	return found
}

// corrects reports whether "i.e." or "that is" stands before the ith token.
func (t tokens) corrects(i int) bool {
	return t.at(i-4).text == "i" && t.at(i-2).text == "e" || t.at(i-1).text == "is" || t.at(i-2).text == "is" ||
		t.at(i-4).text == "т" && t.at(i-2).text == "е"
}

// readYear reads the year that is the ith token by what stands around it.
func (t tokens) readYear(i int, year Date) ImprintDate {
	d := ImprintDate{Year: year, isCopyright: isCopyrightSign(t.at(i-1).text) || t.at(i-2).text == "cop"}
	for _, tok := range t {
		d.isDoubtful = d.isDoubtful || tok.text == "?" || isApproximation(tok.text)
	}
	next := i + 1
	for t.at(next).text == "]" || t.at(next).text == "?" {
		next++
	}
	after := t.at(next)
	d.isRange = after.isDash() || after.text == "/"
	switch {
	case isAlternative(after.text) && t.at(next+1).kind == digits:
	case t.touches(i) && (after.text == "s" || after.text == "er" || after.isDash() && t.at(next+1).kind == word && t.at(next+2).kind != digits):
		// A decade or a century: "1990s", "1700-talet".
	case t.at(i-1).isDash() && t.at(i-2).kind != word:
		// Only the end of a range is known.
	case after.isDash() && t.at(next+1).kind == digits && d.isDoubtful && t.at(i+1).isDash() && (isApproximation(t.at(i-1).text) || isApproximation(t.at(i-2).text) || t.at(i-1).text == "["):
		// A guess at a period: "[ca. 1900-1920]".
	default:
		return d
	}
	return ImprintDate{}
}

func isCopyrightSign(s string) bool {
	return s == "©" || s == "℗" || s == "c" || s == "p" || s == "copyright" || s == "cop"
}

// TranscribedDate returns the text of a date without its brackets, or "" for the placeholder of a system.
func TranscribedDate(s string) string {
	s = isbd.Unbracket(s)
	if year := strings.TrimRight(s, "- "); year == "0000" || year == "0001" || year == "9999" {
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
	isSigned := isCopyrightSign(t.at(0).text) && (len(t) == 2 || len(t) == 3 && t[1].text == ".")
	switch {
	case !isSigned || year.kind != digits || len(year.text) != len("yyyy"):
		return date, ""
	case found:
		return published, year.text
	}
	return year.text, year.text
}

// WithoutCopyrightSign returns the date in a copyright notice.
func WithoutCopyrightSign(notice string) string { return strings.TrimLeft(notice, "©℗ ") }
