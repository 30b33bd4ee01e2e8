package field

import (
	"strconv"
	"strings"
)

// lifeDate is one end of a lifespan, before it is held against the other.
type lifeDate struct {
	// text is "" for an end that has no digit.
	text string
	// exact is yyyy, yyyymm or yyyymmdd, if the text says that and no more. Its year may be shorter.
	exact string
	// year is 0 unless all its digits are known.
	year int
	era  era
	// eraText is the name of the era, if that follows the date.
	eraText string
}

// readLifeDate reads tokens of text. The era is notAnEra if any word is not understood.
func readLifeDate(text string, t tokens) lifeDate {
	t = t.withoutEnclosingMarks()
	var stack [32]byte
	letters, date := stack[:0], t
	for i, tok := range t {
		if tok.kind != word || t.qualifiesDate(i) {
			continue
		}
		letters = append(letters, tok.text...)
		if len(date) == len(t) && !t[i:].hasDigits() {
			date = t[:i]
		}
	}
	d := lifeDate{era: eraNamed(letters), eraText: t[len(date):].in(text), exact: date.exactDate()}
	if !t.hasDigits() || isPlaceholder(d.exact) {
		return lifeDate{era: d.era, eraText: d.eraText}
	}
	d.text = t.in(text)
	if first := t.firstNumber(); d.exact != "" || len(first) >= len("999") {
		d.year = number(first)
	}
	return d
}

// withoutEnclosingMarks keeps the stop of "B.C.", and the dots that stand for digits in "19.." and "195.".
func (t tokens) withoutEnclosingMarks() tokens {
	for t.at(0).isOneOf(".,'׳([<（") {
		t = t[1:]
	}
	for {
		last, before := t.at(len(t)-1), t.at(len(t)-2)
		keepsStop := before.kind == word || before.text == "." || mayBeDecade(before.text)
		if !last.isOneOf(",)]>）") && (last.text != "." || keepsStop) {
			return t
		}
		t = t[:len(t)-1]
	}
}

// mayBeDecade reports three digits that may be a year without its last.
func mayBeDecade(s string) bool { return len(s) == len("195") && number(s) >= 100 && number(s) < 210 }

// qualifiesDate reports whether the word at i belongs to a date, and not to the name of an era.
func (t tokens) qualifiesDate(i int) bool {
	switch text := t[i].text; {
	case text == "c" || text == "n": // circa, noin
		return i == 0 && (t.at(1).kind == digits || t.at(2).kind == digits)
	case text == "apr":
		return t.at(i+2).text != "j" // apr. J.-C.
	case isAlternative(text):
		return t[:i].hasDigits() && t[i:].hasDigits()
	case isBound(text) || text == "not":
		return t[i:].hasDigits()
	default:
		isUnknownDigits := strings.Trim(text, "xu") == "" && (t.touches(i-1) || !t.hasDigits())
		return isUnknownDigits || isApproximation(text) || isYearWord(text) || monthNamed(text) != 0
	}
}

// exactDate returns the digits of "1953", "1953 May" or "1953 May 7", and "" for anything else.
func (t tokens) exactDate() string {
	var stack [4]token
	parts := tokens(stack[:0])
	for i, tok := range t {
		isStop := tok.text == "." && (t.at(i-1).kind == word || i == len(t)-1)
		if !isStop && !isYearWord(tok.text) {
			parts = append(parts, tok)
		}
	}
	year, month, day := parts.at(0), monthNamed(parts.at(1).text), number(parts.at(2).text)
	switch {
	case year.kind != digits || len(year.text) > len("yyyy"):
	case len(parts) == 1:
		return year.text
	case month == 0 || len(year.text) != len("yyyy"):
	case len(parts) == 2:
		return year.text + twoDigits(int(month))
	case len(parts) == 3 && day > 0 && day <= 31:
		return year.text + twoDigits(int(month)) + twoDigits(day)
	}
	return ""
}

func twoDigits(n int) string { return strconv.Itoa(100 + n)[1:] }
