// Package dates reads the dates in records, and makes only literals that are valid for their type.
package dates

import (
	"strconv"
	"strings"
	"time"

	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

// Literal returns the xsd:date, gYearMonth or gYear for "19120315", "1912-03"
// or "912". It is the zero Term for anything else, and so for an uncertain date.
func Literal(s string) rdf.Term {
	s = strings.TrimSpace(s)
	if len(s) >= 7 && s[4] == '-' && (len(s) == 7 || s[7] == '-') {
		s = strings.ReplaceAll(s, "-", "")
	}
	if len(s) == 3 {
		s = "0" + s
	}
	if !isDigits(s) || len(s) < 4 || s[:4] == "0000" {
		return rdf.Term{}
	}
	switch {
	case len(s) == 4:
		return rdf.TypedLiteral(s, terms.XSDGYear)
	case len(s) == 6 && s[4:] >= "01" && s[4:] <= "12":
		return rdf.TypedLiteral(s[:4]+"-"+s[4:], terms.XSDGYearMonth)
	case len(s) == 8:
		n, _ := strconv.Atoi(s)
		// time.Date turns a day that does not exist into another.
		if _, month, day := time.Date(n/10000, time.Month(n/100%100), n%100, 0, 0, 0, 0, time.UTC).Date(); int(month)*100+day == n%10000 {
			return rdf.TypedLiteral(s[:4]+"-"+s[4:6]+"-"+s[6:], terms.XSDDate)
		}
	}
	return rdf.Term{}
}

// Day returns the xsd:date with which s begins, as 005 and UNIMARC's 100 $a do.
func Day(s string) rdf.Term {
	if len(s) < 8 {
		return rdf.Term{}
	}
	return Literal(s[:8])
}

// Entered returns the date in MARC 21's 008/00-05. No MARC record is older than 1968.
func Entered(field008 string) rdf.Term {
	if field008 >= "68" {
		return Day("19" + field008[:min(6, len(field008))])
	}
	return Day("20" + field008[:min(6, len(field008))])
}

// Lifespan splits the dates of a name, "1775-1817" or "b. 1950", into their
// ends as they are written. Years of activity are not a lifespan.
func Lifespan(s string) (birth, death string) {
	s = strings.Trim(s, " .,:;()…،")
	for _, word := range [...]string{"b.", "born"} {
		if year, ok := strings.CutPrefix(s, word); ok {
			return strings.TrimSpace(year), ""
		}
	}
	for _, word := range [...]string{"d.", "died"} {
		if year, ok := strings.CutPrefix(s, word); ok {
			return "", strings.TrimSpace(year)
		}
	}
	birth, death, found := strings.Cut(strings.ReplaceAll(s, "–", "-"), "-")
	if !found || strings.HasPrefix(s, "fl") || strings.HasPrefix(s, "active") || strings.Contains(s, "cent") {
		return "", ""
	}
	if birth, death = strings.TrimSpace(birth), strings.TrimSpace(death); strings.Contains(death, "B.C") && birth != "" && !strings.Contains(birth, "B.C") {
		birth += " B.C."
	}
	return birth, death
}

// ASCIIDigits replaces Persian and Arabic digits with 0 to 9.
func ASCIIDigits(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r >= '۰' && r <= '۹':
			return r - '۰' + '0'
		case r >= '٠' && r <= '٩':
			return r - '٠' + '0'
		}
		return r
	}, s)
}

func isDigits(s string) bool {
	for i := range len(s) {
		if s[i]-'0' > 9 {
			return false
		}
	}
	return true
}
