package field

import (
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/marc"
)

// The subfields of a uniform title.
const (
	// WorkCodes name the work, and ExpressionCodes tell its expressions apart.
	WorkCodes       = "adgkmnprt"
	ExpressionCodes = "flos"
)

// UniformTitle returns the record's 130 or 240, or nil.
func (r *Record) UniformTitle() *marc.Field {
	if f := r.Field("130"); f != nil {
		return f
	}
	return r.Field("240")
}

// NamesExpression reports whether a uniform title names a translation, an arrangement or a version.
func NamesExpression(f *marc.Field) bool { return HasAny(f, "los") }

// WorkTitle returns the title of the work in a heading, without the name before it.
func (r *Record) WorkTitle(f *marc.Field) string {
	if _, title := SplitAt(f.Subfields, "t"); len(title) > 0 && !f.Is("X30") {
		f = With(f, title)
	}
	if r.IsUNIMARC() {
		return Punctuated(f, "athi", ". ")
	}
	return Punctuated(f, WorkCodes, ". ")
}

// IsCollectiveTitle reports whether a uniform title is one that all of an author's collections share.
func IsCollectiveTitle(f *marc.Field) bool {
	if f.Tag == "243" {
		return true
	}
	if f.Join("np", "") != "" {
		return false
	}
	switch codes.Key(f.Get('k')) {
	case "selections", "auswahl", "extraits", "choix":
		return true
	}
	switch codes.Key(f.Get('a')) {
	case "works", "selections", "poems", "plays", "novels", "essays", "short stories", "correspondence", "speeches",
		"prose works", "songs", "laws etc", "treaties etc", "werke", "sammlung", "oeuvres", "œuvres":
		return !f.Has('d')
	}
	return false
}

// IsAnalytic reports an added entry for a work that the resource contains.
func IsAnalytic(f *marc.Field) bool {
	return f.Ind2 == '2' && (f.Is("730", "740") || f.Is("700", "710", "711") && f.Has('t'))
}

// IsCollection reports a resource that gathers several works: one with a
// collective title, or with no uniform title and entries for two or more works in it.
func (r *Record) IsCollection() bool {
	analytics := 0
	for i := range r.Fields {
		switch f := &r.Fields[i]; {
		case f.Tag == "240" || f.Tag == "243":
			return IsCollectiveTitle(f) // any other names the one work that the record is of
		case f.Ind2 == '2' && IsAnalytic(f):
			analytics++
		}
	}
	return analytics > 1
}

// OriginalTitleCodes returns the subfields in which a 765, or a 246 that says so,
// gives the title of the original. They are "" for any other 246.
func OriginalTitleCodes(f *marc.Field) string {
	phrase := strings.ToLower(f.Get('i'))
	switch {
	case f.Tag == "765" && f.Has('s'):
		return "s"
	case f.Tag == "765":
		return "t"
	case strings.Contains(phrase, "originally"): // an earlier title, in the same language
	case strings.Contains(phrase, "original"), strings.Contains(phrase, "оригинал"):
		return "anp"
	}
	return ""
}

// Edition is an edition statement, whose parts keep their final punctuation.
type Edition struct {
	Designation, ParallelDesignation string
	// Responsibility is in the language of the parallel designation, if there is one.
	Responsibility string
}

// EditionOf takes a 250 apart.
func EditionOf(f *marc.Field) Edition {
	e := Edition{Designation: f.Get('a')}
	mark, rest := isbd.MarkBetween(e.Designation, f.Get('b'))
	if mark == '=' {
		e.ParallelDesignation, _, rest = isbd.CutAtMark(rest, "/")
	}
	e.Responsibility = rest
	return e
}

// Series is a series statement, whose parts keep their final punctuation.
type Series struct {
	// Statement is all of it.
	Statement                                         string
	Titles, ParallelTitles, Responsibility, Numbering []string
}

// SeriesOf takes a 440 or a 490 apart.
func SeriesOf(f *marc.Field) Series {
	var series Series
	previous := ""
	for _, s := range f.Subfields {
		mark, value := isbd.MarkBetween(previous, s.Value)
		separator := ". "
		switch s.Code {
		case 'a':
			title, slash, responsibility := isbd.CutAtMark(value, "/")
			if mark == '=' {
				series.ParallelTitles = append(series.ParallelTitles, title)
			} else {
				series.Titles = append(series.Titles, title)
			}
			if slash != 0 {
				series.Responsibility = append(series.Responsibility, responsibility)
			}
		case 'v':
			series.Numbering, separator = append(series.Numbering, value), " ; "
		case 'x':
			separator = ", "
		case 'n', 'p':
		default:
			continue
		}
		series.Statement, previous = isbd.Continue(series.Statement, separator, s.Value), s.Value
	}
	return series
}

// SeriesTitle returns the series and subseries in a 490, as far as the first parallel title.
func SeriesTitle(f *marc.Field) string {
	title, previous := "", ""
	for _, s := range f.Subfields {
		mark, part := isbd.MarkBetween(previous, s.Value)
		previous = s.Value
		if s.Code != 'a' {
			continue
		}
		if mark == '=' && title != "" {
			break
		}
		title = isbd.Punctuate(title, ". ", isbd.Trim(part))
	}
	return title
}
