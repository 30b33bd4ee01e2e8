package field

import (
	"iter"
	"strconv"
	"strings"
	"time"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

// Period is a coded date, or the time between two.
type Period struct {
	// EDTF is in the Extended Date/Time Format, or "" if the codes make no sense.
	EDTF string
	// Text has the codes as they stand.
	Text string
}

// PeriodOf reads one or two dates as 033, 046 and 506 code them. Either may be "".
func PeriodOf(start, end string) Period { return periodOf(codedDate, start, end) }

func periodOf(read func(string) string, start, end string) Period {
	first, last := read(start), read(end)
	if end == "" {
		return Period{first, start}
	}
	p := Period{Text: start + "/" + end}
	if last != "" && (first != "" || start == "") {
		// An interval has no times of day.
		first, _, _ = strings.Cut(first, "T")
		last, _, _ = strings.Cut(last, "T")
		p.EDTF = first + "/" + last
	}
	return p
}

// Periods yields the dates of a 033 or a 045, which come in pairs if the first indicator is 2.
func Periods(f *marc.Field) iter.Seq[Period] {
	return func(yield func(Period) bool) {
		code, read := 'a', codedDate
		if f.Tag == "045" {
			code, read = 'b', eraDate
			for value := range f.All('a') {
				if !yield(timePeriod(isbd.Code(value))) {
					return
				}
			}
		}
		var start string
		for value := range f.All(code) {
			var end string
			switch {
			case f.Ind1 != '2':
				start = value
			case start == "":
				start = value
				continue
			default:
				end = value
			}
			if !yield(periodOf(read, start, end)) {
				return
			}
			start = ""
		}
		if start != "" {
			yield(periodOf(read, start, ""))
		}
	}
}

// timePeriod reads the two halves of a code of the time period table.
func timePeriod(code string) Period {
	switch {
	case len(code) != 4 || periodCode(code[:2]) == "" || periodCode(code[2:]) == "" || code[2] == 'a':
		return Period{Text: code}
	case code[:2] == code[2:]:
		return periodOf(periodCode, code[:2], "")
	}
	return periodOf(periodCode, code[:2], code[2:])
}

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
	for _, layout := range [...]struct{ coded, edtf string }{
		{"1504", "T15:04:05"}, {"150405", "T15:04:05"}, {"1504-0700", "T15:04:05-07:00"},
	} {
		if t, err := time.Parse(layout.coded, s); err == nil {
			return t.Format(layout.edtf)
		}
	}
	return ""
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
