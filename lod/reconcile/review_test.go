package reconcile_test

import (
	"context"
	"encoding/csv"
	"errors"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/reconcile"
)

// fixedMatcher gives every label the same answer.
type fixedMatcher struct {
	candidates []lod.Candidate
	err        error
}

func (m fixedMatcher) Match(_ context.Context, h lod.Heading) ([]lod.Candidate, error) {
	if h.Label == "" {
		return nil, nil
	}
	return m.candidates, m.err
}

var (
	doubtfulHeading = lod.Heading{Label: "Чайки, «морские»", Type: lod.Topic}
	twoDoubts       = fixedMatcher{candidates: []lod.Candidate{{URI: "https://lib.example/чайки", Score: 0.9, Reason: "a"}, {URI: "https://lib.example/2", Score: 0.8, Reason: "b"}}}
)

func reviewRows(t *testing.T, h lod.Heading) [][]string {
	var review reconcile.Review
	for range 3 {
		review.Add(lod.Match{ID: "007", Tag: "650", Heading: h, Outcome: lod.ForReview, Candidates: twoDoubts.candidates})
	}
	var text strings.Builder
	if err := review.WriteCSV(&text); err != nil {
		t.Fatal(err)
	}
	rest, marked := strings.CutPrefix(text.String(), "\uFEFF")
	rows, err := csv.NewReader(strings.NewReader(rest)).ReadAll()
	if err != nil || !marked || len(rows) != 3 || rows[1][6] != "3" || rows[1][10] != "'007" {
		t.Fatalf("%v in %q", err, text.String())
	}
	return rows
}

func saveRows(rows [][]string, separator rune) string {
	var text strings.Builder
	w := csv.NewWriter(&text)
	w.Comma = separator
	_ = w.WriteAll(rows)
	return text.String()
}

func TestNoCellIsAFormula(t *testing.T) {
	for label, want := range map[string]string{
		"=1+1": "'=1+1", " \t+A1": "'+A1", "-ism": "'-ism", "@home": "'@home", "\r=A1": "'=A1", "a; =A1": "a; '=A1", "a\t=A1": "a =A1",
		"1-2": "'1-2", "May 1968": "'May 1968", "TRUE": "'TRUE", "1E5": "'1E5", "Holm, Aino, 1901-": "Holm, Aino, 1901-",
	} {
		if got := reviewRows(t, lod.Heading{Label: label})[1][1]; got != want {
			t.Errorf("%q is written %q, want %q", label, got, want)
		}
	}
}

func TestDecisionsSurviveSpreadsheets(t *testing.T) {
	encoded := func(e encoding.Encoding, separator rune) func([][]string) string {
		return func(rows [][]string) string {
			text, _ := encoding.ReplaceUnsupported(e.NewEncoder()).String(saveRows(rows, separator))
			return text
		}
	}
	for _, tt := range []struct {
		word string
		save func([][]string) string
	}{
		{"x", encoded(unicode.UTF8BOM, ',')},
		{"بله", encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), '\t')},
		{" TRUE ", encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), ',')},
		{"Да", encoded(charmap.Windows1251, ';')},
		{"بله", encoded(charmap.Windows1256, ',')},
		{"sí", encoded(charmap.Windows1252, ';')},
		{"'1", func(rows [][]string) string { return strings.ReplaceAll(saveRows(rows, ','), "\n", "\r") }},
		{"oui", func(rows [][]string) string {
			for i := range rows {
				slices.Reverse(rows[i])
				rows[i] = append([]string{"0,5"}, rows[i]...)
			}
			return "\"To do\n\n" + saveRows([][]string{rows[0], rows[2], {"", ""}, rows[1], {"Total"}}, ';')
		}},
	} {
		rows := reviewRows(t, doubtfulHeading)
		rows[1][0] = tt.word
		var d reconcile.Decisions
		err := d.Read(strings.NewReader(tt.save(rows)))
		if got, _ := d.Apply(twoDoubts).Match(t.Context(), doubtfulHeading); err != nil || describeCandidates(got) != "чайки" {
			t.Errorf("%q: got %v, %v", tt.word, got, err)
		}
	}
}

func TestDecisions(t *testing.T) {
	for _, tt := range []struct{ first, second, uri, want string }{
		{"", "", "", "чайки? a, 2? b"},
		{"no", "", "", "2? b"},
		{"нет", "y", "", "2"},
		{"https://id.loc.gov/authorities/subjects/sh85000411.html", "", "", "sh85000411"},
		{"sh 85000411", "no", "", "sh85000411"},
		{"yes", "", "https://lib.example/3", "3"},
		{"", "", "https://lib.example/3", "line 2: the URI was changed"},
		{"yes", "yes", "", "line 3: a second URI is accepted for the heading of line 2"},
		{"", "maybe", "", `line 3: the decision "maybe" is not understood`},
		{"yes?", "", "", "line 2: the decision"},
		{"???", "", "", "line 2: the decision"},
	} {
		rows := reviewRows(t, doubtfulHeading)
		if rows[1][0], rows[2][0] = tt.first, tt.second; tt.uri != "" {
			rows[1][5] = tt.uri
		}
		var d reconcile.Decisions
		if err := d.Read(strings.NewReader(saveRows(rows, ','))); err != nil {
			if !strings.HasPrefix(err.Error(), tt.want) {
				t.Errorf("%+v: %v", tt, err)
			}
		} else if got, _ := d.Apply(twoDoubts).Match(t.Context(), doubtfulHeading); describeCandidates(got) != tt.want {
			t.Errorf("%+v: got %v", tt, got)
		}
	}
}

func TestChain(t *testing.T) {
	certain := func(u string) fixedMatcher { return fixedMatcher{candidates: []lod.Candidate{{URI: u, Certain: true}}} }
	down := fixedMatcher{err: errors.New("down")}
	for _, tt := range []struct {
		matchers []lod.Matcher
		want     string
		fails    bool
	}{
		{[]lod.Matcher{certain("x/1"), down}, "1", false},
		{[]lod.Matcher{down, certain("x/1")}, "1", true},
		{[]lod.Matcher{reconcile.Chain(down, certain("x/1")), certain("x/2")}, "1", true},
		{[]lod.Matcher{fixedMatcher{candidates: certain("x/1").candidates, err: down.err}}, "1? ", true},
		{[]lod.Matcher{twoDoubts, certain("x/1")}, "1", false},
		{[]lod.Matcher{twoDoubts, certain("https://lib.example/2")}, "чайки? a, 2? b", false},
		{[]lod.Matcher{twoDoubts, down}, "чайки? a, 2? b", true},
	} {
		got, err := reconcile.Chain(tt.matchers...).Match(t.Context(), doubtfulHeading)
		if describeCandidates(got) != tt.want || (err != nil) != tt.fails {
			t.Errorf("got %v, %v; want %s", got, err, tt.want)
		}
	}
}

func TestDecisionStandsBesideAFailure(t *testing.T) {
	var review reconcile.Review
	review.Add(lod.Match{Heading: doubtfulHeading, Outcome: lod.ForReview, Candidates: twoDoubts.candidates})
	var sheet strings.Builder
	if err := review.WriteCSV(&sheet); err != nil {
		t.Fatal(err)
	}
	var decisions reconcile.Decisions
	if err := decisions.Read(strings.NewReader(strings.Replace(sheet.String(), "\n", "\nyes", 1))); err != nil {
		t.Fatal(err)
	}
	closed := buildIndex(t, strings.NewReader(deprecatedTurtle))
	closed.Close()
	got, err := decisions.Apply(reconcile.NewMatcher(reconcile.Options{}, closed)).Match(t.Context(), doubtfulHeading)
	if describeCandidates(got) != "чайки" || err == nil {
		t.Errorf("got %v, %v", got, err)
	}
}
