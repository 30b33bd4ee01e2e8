package unimarc_test

import (
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/marc/unimarc"
)

func realRecords(tb testing.TB) []*marc.Record {
	return marctest.Shared(tb, "data/unimarc-bib", "data/rusmarc/nlr-81-", "data/rusmarc/rba", "data/rusmarc/ur")
}

func TestRealRecordsAreValid(t *testing.T) {
	var all []*marc.Record
	for _, rec := range realRecords(t) {
		converted, _ := unimarc.ToMARC21(rec, unimarc.Options{})
		checkShape(t, converted)
		all = append(all, converted)
	}
	read, problems := marctest.Decode(t, marctest.Encode(t, marc.ISO2709, all...))
	if len(read) != len(all) || len(problems) > 0 {
		t.Fatalf("read back %d of %d records, with problems %v", len(read), len(all), problems)
	}
	if i := slices.IndexFunc(read, func(rec *marc.Record) bool { return !rec.IsMARC21() }); i >= 0 {
		t.Errorf("not taken for MARC 21:\n%s", read[i])
	}
}

// TestShareCarried does not take the converter's word alone: the text of a
// field must also be found in the result. Empty fields count as lost.
func TestShareCarried(t *testing.T) {
	total, carried, lostByTag := 0, 0, map[string]int{}
	for _, rec := range realRecords(t) {
		converted, unconverted := unimarc.ToMARC21(rec, unimarc.Options{})
		result := letters(strings.ReplaceAll(converted.String(), "{dollar}", "$"))
		missing := map[string]int{}
		for _, name := range unconverted {
			missing[name[:3]]++
		}
		absent := map[string]int{}
		for f := range rec.All() {
			if f.Tag[0] != '9' {
				if total, carried = total+1, carried+1; !arrives(f, result) {
					absent[f.Tag]++
					missing[f.Tag] = max(missing[f.Tag], absent[f.Tag])
				}
			}
		}
		for tag, n := range missing {
			if tag[0] != '9' {
				carried -= n
				lostByTag[tag] += n
			}
		}
	}
	share := 100 * float64(carried) / float64(total)
	if t.Logf("%d of %d fields, %.2f%%; lost: %v", carried, total, share, lostByTag); share < 97 {
		t.Errorf("%.2f%% of the fields are carried over, want 97%%", share)
	}
}

// arrives looks for the text of each lettered subfield. Codes are translated, and cannot be looked for.
func arrives(f *marc.Field, result string) bool {
	if f.Tag[0] == '1' || f.Tag == "802" {
		return true
	}
	for _, s := range f.Subfields {
		isCode := f.Tag == "801" && (s.Code == 'a' || s.Code == 'c') || f.Is("02X") && s.Code == 'a' || s.Code == 'z' && f.Is("2XX", "5XX", "67X")
		if s.Code >= 'a' && !isCode && !strings.Contains(result, letters(s.Value)) {
			return false
		}
	}
	return strings.Contains(result, letters(f.Value))
}

func letters(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, isbd.Clean(s))
}

func BenchmarkToMARC21(b *testing.B) {
	records := realRecords(b)
	b.ReportAllocs()
	i := 0
	for ; b.Loop(); i++ {
		unimarc.ToMARC21(records[i%len(records)], unimarc.Options{})
	}
	b.ReportMetric(float64(i)/b.Elapsed().Seconds(), "records/s")
}
