package lod_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/uri"
)

func TestHeadingOf(t *testing.T) {
	const book, unimarc = marctest.Book, marctest.UNIMARCBook
	for _, tt := range []struct{ leader, fields, want string }{
		{book, "100 1# $aHolm, Aino,$eeditor.", "Holm, Aino|person|"},
		{book, "100 1# $aHolm, Aino.\n240 10 $aSongs.$lEnglish", "Holm, Aino. Songs. English|name-title|"},
		{book, "240 10 $aPoems", ""},
		{book, "700 1# $aHolm, Aino.$tWinter songs", "Holm, Aino. Winter songs|name-title|"},
		{book, "710 1# $aFinland.", "Finland|place|"},
		{book, "710 1# $aFinland.$bEduskunta.", "Finland. Eduskunta|body|"},
		{book, "730 0# $aKalevala$h[sound recording]", "Kalevala|title|"},
		{book, "830 #0 $aWinter series ;$v7.", "Winter series|title|"},
		{book, "600 30 $aHolm family.", "Holm family|family|lcsh"},
		{book, "650 #0 $aBoats$xHistory.", "Boats--History|topic|lcsh"},
		{book, "650 #2 $aZinc.", "Zinc|topic|mesh"},
		{book, "650 #4 $aZinc", "Zinc|topic|local"},
		{book, "650 #7 $asinkki$2yso/fin", "sinkki|topic|yso"},
		{book, "655 #7 $aMaps.$2LCGFT.", "Maps|genre|lcgft"},
		{book, "653 #0 $aZinc", ""},
		{book, "720 1# $aHolm, Aino", ""},
		{unimarc, "700 #1 $aHugo$bVictor$f1802-1885$4070", "Hugo, Victor (1802-1885)|person|"},
		{unimarc, "700 #1 $aHugo$bVictor\n500 10 $aOdes", "Hugo, Victor. Odes|name-title|"},
		{unimarc, "606 ## $aBateaux$xHistoire$2rameau", "Bateaux--Histoire|topic|rameau"},
		{unimarc, "607 ## $aFrance$2lc", "France|place|lcsh"},
		{unimarc, "610 ## $abateaux", ""},
	} {
		rec := marctest.Record(tt.leader, strings.Split(tt.fields, "\n")...)
		var got string
		if h, ok := lod.HeadingOf(rec, &rec.Fields[len(rec.Fields)-1]); ok {
			got = h.Label + "|" + string(h.Type) + "|" + h.Vocabulary
		}
		if got != tt.want {
			t.Errorf("%s: got %q, want %q", tt.fields, got, tt.want)
		}
	}
}

// labelMatcher is certain of every label that it has.
type labelMatcher map[string]lod.Candidate

func (m labelMatcher) Match(_ context.Context, h lod.Heading) ([]lod.Candidate, error) {
	if h.Label == "Down" {
		return nil, errors.New("no answer")
	}
	if c, ok := m[h.Label]; ok {
		c.Certain = true
		return []lod.Candidate{c}, nil
	}
	return nil, nil
}

func TestEnricherWritesMatches(t *testing.T) {
	const (
		gnd, viaf = "https://d-nb.info/gnd/118654578", "http://viaf.org/viaf/9847974"
		sh        = "http://id.loc.gov/authorities/subjects/sh85000411"
	)
	person := lod.Candidate{URI: gnd, Things: []string{viaf}}
	matcher := labelMatcher{
		"Hugo, Victor": person, "Hugo, Victor--Homes": person, "Hugo, Victor. Odes": person,
		"Accounting": {URI: sh}, "Accountancy": {URI: sh, Label: "Accounting"}, "Zinc": {URI: uri.DefaultBase + "7"},
	}
	nlai, _ := uri.BuiltinProfile("nlai")
	for _, tt := range []struct {
		leader, fields, want string
		outcome              lod.MatchOutcome
		opts                 lod.EnrichOptions
	}{
		{fields: "100 1# $aHugo, Victor.", want: "100 1# $aHugo, Victor.$0" + gnd + "$1" + viaf, outcome: lod.Matched},
		{fields: "600 17 $aHugo, Victor$xHomes$2gnd", want: "600 17 $aHugo, Victor$xHomes$2gnd$0" + gnd, outcome: lod.Matched},
		{fields: "700 1# $aHugo, Victor.$tOdes", want: "700 1# $aHugo, Victor.$tOdes$0" + gnd, outcome: lod.Matched},
		{fields: "100 1# $aHugo, Victor$1http://viaf.org/viaf/1234", outcome: lod.Withheld},
		{fields: "650 #0 $aAccounting$0http://id.loc.gov/authorities/subjects/sh85123921", outcome: lod.AlreadyLinked},
		{fields: "650 #0 $aDown", outcome: lod.Unanswered},
		{fields: "650 #0 $aNothing", outcome: lod.Unmatched},
		{fields: "650 #0 $aZinc", outcome: lod.Withheld},
		{fields: "650 #0 $aZinc", outcome: lod.Withheld, opts: lod.EnrichOptions{Base: "https://lib.example/"}},
		{fields: "650 #0 $aZinc", want: "650 #0 $aZinc$0http://example.org/7", outcome: lod.Matched, opts: lod.EnrichOptions{Transient: true}},
		{fields: "650 #0 $aAccounting", want: `650 #0 $81\p$aAccounting$0` + sh + "\n" + `883 1# $81\p$amarclod`, outcome: lod.Matched,
			opts: lod.EnrichOptions{Provenance: &lod.Provenance{}}},
		{leader: marctest.UNIMARCBook, fields: "700 #1 $aHugo$bVictor", want: "700 #1 $aHugo$bVictor$3" + gnd + "$R" + viaf, outcome: lod.Matched},
		{leader: marctest.UNIMARCBook, fields: "700 #1 $317$aHugo$bVictor", outcome: lod.Withheld},
		{leader: marctest.Authority, fields: "150 ## $aAccountancy", want: "150 ## $aAccountancy\n750 #0 $aAccounting$0" + sh, outcome: lod.Matched},
		{leader: marctest.Authority, fields: "010 ## $ash 85000411\n024 7# $a" + sh + "$2uri\n150 ## $aAccounting", outcome: lod.Unmatched},
		{leader: marctest.UNIMARCAuthority, fields: "250 ## $aحسابداری\n250 ## $7ba$aAccounting", outcome: lod.Matched, opts: lod.EnrichOptions{Profile: nlai},
			want: "250 ## $aحسابداری\n250 ## $7ba$aAccounting\n750 ## $aAccounting$2lcsh$3" + sh},
	} {
		if tt.leader == "" {
			tt.leader = marctest.Book
		}
		if tt.opts.Matcher = matcher; tt.want == "" {
			tt.want = tt.fields
		}
		rec, enricher := marctest.Record(tt.leader, strings.Split(tt.fields, "\n")...), lod.NewEnricher(tt.opts)
		for run := range 2 {
			result, err := enricher.Enrich(t.Context(), rec)
			if diff := cmp.Diff(strings.Split(tt.want, "\n"), marctest.Lines(rec)); err != nil || diff != "" {
				t.Errorf("%s, run %d: %v\n%s", tt.fields, run+1, err, diff)
			}
			if run == 0 && (len(result.Matches) != 1 || result.Matches[0].Outcome != tt.outcome) {
				t.Errorf("%s: got %+v, want %s", tt.fields, result.Matches, tt.outcome)
			}
			if want := tt.outcome == lod.Withheld || tt.outcome == lod.Unanswered; want != (len(result.Problems) == 1) {
				t.Errorf("%s: problems %v", tt.fields, result.Problems)
			}
		}
	}
}
