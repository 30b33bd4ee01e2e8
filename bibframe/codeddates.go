package bibframe

import (
	"strconv"
	"strings"
	"time"

	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod/rdf"
)

var codedDateType = rdf.IRI("http://id.loc.gov/datatypes/edtf")

// codedDate returns the EDTF for yyyymmddhhmmss or its beginning, with hyphens for unknown
// digits, or for a date that is in EDTF already. It is "" for anything else.
func codedDate(s string) string {
	s = strings.Trim(s, " .")
	if len(s) >= 7 && s[4] == '-' && s[5] != '-' && (len(s) == 7 || len(s) == 10 && s[7] == '-') {
		s = s[:4] + s[5:7] + s[min(8, len(s)):]
	}
	if n := len(s); n > 1 && n <= 9 && strings.IndexByte("?~%", s[n-1]) >= 0 {
		if date := codedDate(s[:n-1]); date != "" && !strings.ContainsAny(date, "?~%X") {
			return date + s[n-1:]
		}
		return ""
	}
	day := s[:min(8, len(s))]
	if len(day) < 4 || len(day)%2 != 0 || strings.Trim(day, "0123456789-Xu") != "" {
		return ""
	}
	date := make([]byte, 0, 25)
	for i := range len(day) {
		if i == 4 || i == 6 {
			date = append(date, '-')
		}
		if b := day[i]; b >= '0' && b <= '9' {
			date = append(date, b)
		} else {
			date = append(date, 'X')
		}
	}
	edtf := string(date)
	if known, _, unknown := strings.Cut(edtf, "X"); unknown {
		if len(known) >= 7 && !isCalendarDate(known[:7]) {
			return ""
		}
		return edtf
	}
	if !isCalendarDate(edtf) {
		return ""
	}
	return edtf + codedTime(s[len(day):])
}

func isCalendarDate(s string) bool {
	_, err := time.Parse(time.DateOnly[:len(s)], s)
	return err == nil
}

// codedTime returns the EDTF time for hhmm or hhmmss and an offset such as -0500, or "".
func codedTime(s string) string {
	if s == "" {
		return ""
	}
	for _, layout := range [...][2]string{{"1504", "T15:04:05"}, {"150405", "T15:04:05"}, {"1504-0700", "T15:04:05-07:00"}} {
		if t, err := time.Parse(layout[0], s); err == nil {
			return t.Format(layout[1])
		}
	}
	return ""
}

// codedInterval returns one or two coded dates as EDTF, or as plain text if read cannot make sense of them.
func codedInterval(read func(string) string, start, end string) rdf.Term {
	first, last := read(start), read(end)
	switch {
	case end == "" && first != "":
		return rdf.TypedLiteral(first, codedDateType)
	case end == "":
		return plain(start)
	case last != "" && (first != "" || start == ""):
		// An interval has no times of day.
		first, _, _ = strings.Cut(first, "T")
		last, _, _ = strings.Cut(last, "T")
		return rdf.TypedLiteral(first+"/"+last, codedDateType)
	}
	return plain(start + "/" + end)
}

// codedDates states the dates in a subfield, which come in pairs if the first indicator is 2.
func (n Node) codedDates(property rdf.Term, f Field, code rune, read func(string) string) {
	var start string
	for value := range f.All(code) {
		switch {
		case f.Ind1 != '2':
			n.Add(property, codedInterval(read, value, ""))
		case start == "":
			start = value
		default:
			n.Add(property, codedInterval(read, start, value))
			start = ""
		}
	}
	n.Add(property, codedInterval(read, start, ""))
}

// convertCaptureCodes converts 033.
func convertCaptureCodes(c *Conversion, f Field) {
	if f.Join("abp", "") == "" {
		return
	}
	capture := c.Work.New(prop.Capture, class.Capture)
	if f.Ind2 >= '0' && f.Ind2 <= '2' {
		capture.note(plain([...]string{"capture", "broadcast", "finding"}[f.Ind2-'0']))
	}
	capture.codedDates(prop.Date, f, 'a', codedDate)
	capture.classedAreas(prop.Place, class.Place, f, 'b', 'c')
	capture.capturePlaces(f)
	capture.appliesTo(f)
}

// capturePlaces converts $p of 033 and 518, and the links, which are to that place.
func (n Node) capturePlaces(f Field) {
	l := n.c.links(f)
	for name := range f.All('p') {
		if place := n.labelled(prop.Place, f.trimmed(name), class.Place); !place.IsZero() {
			if f.Tag == "033" {
				place.source("subjectSchemes", f.Get('2'))
			}
			place.linkedURIs(l)
			l = links{}
		}
	}
	n.linkedURIs(l)
}

// convertTimePeriod converts 045.
func convertTimePeriod(c *Conversion, f Field) {
	for code := range f.All('a') {
		code = strings.Trim(code, " .")
		switch {
		case len(code) != 4 || periodCode(code[:2]) == "" || periodCode(code[2:]) == "" || code[2] == 'a':
			c.Work.Add(prop.TemporalCoverage, plain(code))
		case code[:2] == code[2:]:
			c.Work.Add(prop.TemporalCoverage, codedInterval(periodCode, code[:2], ""))
		default:
			c.Work.Add(prop.TemporalCoverage, codedInterval(periodCode, code[:2], code[2:]))
		}
	}
	c.Work.codedDates(prop.TemporalCoverage, f, 'b', eraDate)
}

// periodCode returns the decade, or before the common era the century, for a code of the time period table.
func periodCode(code string) string {
	if len(code) != 2 || code[1] != '-' && (code[1] < '0' || code[1] > '9') {
		return ""
	}
	letter, digit := code[0], code[1]
	if digit == '-' {
		digit = 'X'
	} else if letter < 'e' {
		digit = '9' - digit + '0'
	}
	switch {
	case letter == 'a':
		return ".."
	case letter >= 'b' && letter <= 'd':
		return string([]byte{'-', '0' + 'd' - letter, digit, 'X', 'X'})
	case letter >= 'e' && letter <= 'y':
		century := letter - 'e'
		return string([]byte{'0' + century/10, '0' + century%10, digit, 'X'})
	}
	return ""
}

// eraDate reads a date that follows c for B.C.E. or d for C.E. EDTF counts 1 B.C.E. as the year 0.
func eraDate(s string) string {
	if date, ok := strings.CutPrefix(s, "d"); ok {
		return codedDate(date)
	}
	date, ok := strings.CutPrefix(s, "c")
	if !ok || codedDate(date) == "" {
		return ""
	}
	year, err := strconv.Atoi(date[:4])
	switch {
	case err != nil || year < 1:
		return ""
	case year == 1:
		return "0000"
	}
	return "-" + strconv.Itoa(10000 + year - 1)[1:]
}

// convertCodedDates converts 046.
func convertCodedDates(c *Conversion, f Field) {
	c.Work.Add(prop.OriginDate, codedInterval(codedDate, f.Get('k'), f.Get('l')))
	c.Work.Add(prop.ValidDate, codedInterval(codedDate, f.Get('m'), f.Get('n')))
}
