package field

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

// TitleKind is what an element of a title statement is.
type TitleKind uint8

// The kinds of element.
const (
	TitleProper TitleKind = iota
	OtherTitleInformation
	ParallelTitle
	ParallelOtherTitleInformation
	// FurtherTitle is that of another work, in a resource that has no title for all of them.
	FurtherTitle
	Responsibility
	ParallelResponsibility

	// TitleKindCount is the length of a table indexed by TitleKind.
	TitleKindCount
)

// TitleElement is one element of a title statement, with its final punctuation.
type TitleElement struct {
	Kind TitleKind
	Text string
}

// Title is a title statement taken apart. Its first element is the title proper.
type Title []TitleElement

// AppendTitle splits a 245, or a variant title, by its subfields and ISBD marks. t must be empty.
func AppendTitle(t Title, f *marc.Field) Title {
	t = append(t, TitleElement{Kind: TitleProper})
	open := 0 // the title that a number or name of a part continues
	previous, properHasPart := "", false
	for _, s := range f.Subfields {
		if s.Code < 'a' || s.Code > 'z' {
			continue
		}
		mark, value := isbd.MarkBetween(previous, s.Value)
		previous = s.Value
		switch {
		case s.Code == 'c':
			t = t.appendResponsibility(value)
		case t[0].Text != "" && (s.Code == 'b' || s.Code == 'a'):
			if s.Code == 'a' && mark == 0 {
				mark = ';'
			}
			t, open = t.appendRemainder(value, mark, open)
		case HasCode("abfgknps", s.Code):
			isPart := s.Code == 'n' || s.Code == 'p'
			properHasPart = properHasPart || isPart && open == 0
			title := &t[open]
			if isPart && title.Kind == ParallelTitle && !properHasPart {
				// The part comes once, after all the parallel titles, and is first in the title proper's language.
				title = &t[0]
				value, _, _ = isbd.CutAtMark(value, "=")
			}
			if isPart {
				title.Text = strings.TrimRight(title.Text, " :=/;")
			}
			title.Text = isbd.Continue(title.Text, stopAfter(title.Text), value)
		}
	}
	return t
}

// stopAfter returns what parts a title from its next subfield. A question needs no full stop.
func stopAfter(title string) string {
	if strings.HasSuffix(title, "?") || strings.HasSuffix(title, "!") {
		return " "
	}
	return ". "
}

// appendRemainder adds the elements in a $b, of which the first follows the mark.
func (t Title) appendRemainder(rest string, mark byte, open int) (Title, int) {
	for more := true; more; more = mark != 0 {
		kind := OtherTitleInformation
		switch {
		case mark == '=':
			kind, open = ParallelTitle, len(t)
		case mark == ';':
			kind, open = FurtherTitle, len(t)
		case t[open].Kind == ParallelTitle:
			kind = ParallelOtherTitleInformation
		}
		var text string
		text, mark, rest = isbd.CutAtMark(rest, "=:")
		t = append(t, TitleElement{kind, text})
	}
	return t, open
}

func (t Title) appendResponsibility(rest string) Title {
	kind := Responsibility
	for previous := byte('/'); previous != 0; {
		text, mark, after := isbd.CutAtMark(rest, "=;")
		if previous == '=' {
			kind = ParallelResponsibility
			if title, slash, statement := isbd.CutAtMark(text, "/"); slash != 0 {
				t, text = append(t, TitleElement{ParallelTitle, title}), statement
			}
		}
		t = append(t, TitleElement{kind, text})
		previous, rest = mark, after
	}
	return t
}

// Proper returns the title proper, with the number and name of a part.
func (t Title) Proper() string { return isbd.Trim(t[0].Text) }

// Whole returns the title proper with the other title information and any further titles.
func (t Title) Whole() string {
	whole := t[0].Text
	for _, e := range t[1:] {
		switch e.Kind {
		case OtherTitleInformation:
			whole = isbd.Punctuate(whole, " : ", e.Text)
		case FurtherTitle:
			whole = isbd.Punctuate(whole, " ; ", e.Text)
		}
	}
	return isbd.Trim(whole)
}

// Parallel returns each parallel title with its other title information.
func (t Title) Parallel() []string {
	var titles []string
	for _, e := range t {
		switch last := len(titles) - 1; e.Kind {
		case ParallelTitle:
			titles = append(titles, isbd.Trim(e.Text))
		case ParallelOtherTitleInformation:
			titles[last] = isbd.Punctuate(titles[last], " : ", isbd.Trim(e.Text))
		}
	}
	return titles
}

// IdentifyingTitle returns all in a 245 that tells one work from another: its titles
// and the numbers and names of parts. It is "" for a title that the cataloguer
// supplied, and for that of a volume which means nothing without its set's.
func (r *Record) IdentifyingTitle(f *marc.Field) string {
	title, previous := "", ""
	for _, s := range f.Subfields {
		value := isbd.Clean(s.Value)
		if s.Code == 'c' && previous != "" {
			break
		}
		if value == "" || !HasCode("abfghknps", s.Code) {
			continue
		}
		mark, _ := isbd.MarkBetween(previous, value)
		previous = value
		if s.Code != 'b' && s.Code != 'h' && mark != '=' {
			title = isbd.Punctuate(isbd.TrimPunctuation(title), ". ", isbd.TrimLeading(value))
		}
	}
	if strings.HasPrefix(title, "[") || r.hasDependentTitle() {
		return ""
	}
	return isbd.TrimPunctuation(title)
}

// hasDependentTitle reports a volume whose title, such as "Part 2", means nothing without that of its set.
func (r *Record) hasDependentTitle() bool {
	if !r.isCrosswalked() {
		return r.Leader.At(19) == 'c' && r.Field("245").Join("np", "") == ""
	}
	title := r.Original.Field("200")
	return title != nil && title.Ind1 == '0' && (r.Original.Field("461") != nil || r.Original.Field("462") != nil)
}

// WithTitleOfSet returns the record's 245 f as it is or, if its title is a
// dependent one, as a part under the titles of its hosts.
func (r *Record) WithTitleOfSet(f *marc.Field) *marc.Field {
	if f == nil || !r.hasDependentTitle() || r.Leader.Level() == 'a' || IsStandIn(f) || !f.Has('a') {
		return f
	}
	set := ""
	for host := range r.All("773", "800", "810", "811", "830") {
		title := host.Get('t')
		if host.Tag == "830" {
			title = host.Get('a')
		}
		title, _, _ = isbd.CutAtMark(title, ":/=")
		title = isbd.Trim(title)
		isRepeated := strings.Contains(isbd.Clean(f.Get('a')), title)
		if !isRepeated && (set == "" || host.Tag == "773") {
			set = isbd.Punctuate(set, ". ", title)
		}
	}
	if set == "" {
		return f
	}
	whole := &marc.Field{Tag: f.Tag, Ind1: f.Ind1, Ind2: '0'}
	whole.Add('a', set)
	for _, s := range f.Subfields {
		if s.Code == 'a' {
			s.Code = 'p'
			if strings.ContainsAny(s.Value, "0123456789") {
				s.Code = 'n'
			}
		}
		whole.Subfields = append(whole.Subfields, s)
	}
	return whole
}

// Nonfiling returns the indicator that counts the characters which a title begins with but is not filed by, or 0.
func Nonfiling(f *marc.Field) rune {
	indicator := rune(0)
	switch f.Tag {
	case "130", "630", "730", "740":
		indicator = f.Ind1
	case "222", "240", "242", "243", "245", "440", "830":
		indicator = f.Ind2
	}
	if indicator < '0' || indicator > '9' {
		return 0
	}
	return indicator
}

// Filing drops from a title of f as many characters as its indicator says, if an article can end there.
func Filing(f *marc.Field, title string) string {
	count := Nonfiling(f)
	if count < '1' {
		return title
	}
	// Some systems count an accent as a character, and some do not.
	for _, s := range [...]string{title, norm.NFD.String(title)} {
		last := rune(0)
		for n := count - '0'; n > 0 && s != ""; n-- {
			r, size := utf8.DecodeRuneInString(s)
			last, s = r, s[size:]
		}
		if s != "" && strings.ContainsRune(" '’-\"«لה", last) {
			return s
		}
	}
	return title
}
