package marc_test

import (
	"bytes"
	"errors"
	"flag"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/marc"
)

// awkward is what the formats give a meaning to.
var awkward = []string{
	"$", "$$", `\`, `\\`, "{", "}", "{dollar}", "{acute}", "{control}", "{U+0041}", "&#x41;", "&amp;", "<", "]]>", `"`, `"leader":"`,
	`{"fields":[`, " ", "  ", "\t", "\n", "\r", "\r\n", "\n\n=LDR  ", "=", "^", "#", "|", "‡", "é", "e\u0301", "Зима", "کتاب", "𠮷", "\u0098", "\ufeff", "a", "0",
}

// anyRecord draws a record from all that the format can hold.
func anyRecord(format marc.Format) *rapid.Generator[*marc.Record] {
	textual := format == marc.JSON || format == marc.MRK
	pieces, tags := awkward, []string{"001", "003", "008", "010", "100", "245", "880", "FMT", "H52"}
	signs := []rune(` 019a#|\${}"&<^`)
	if textual {
		pieces = append(pieces[:len(pieces):len(pieces)], "\x00", "\x1b", "\x1b(N", "\x1d", "\x1e", "\x1f", "\x7f")
		tags = append(tags, "LDR", "000", "1 2", "={$")
	}
	codes := append([]rune("аé"), signs...)
	if format != marc.ISO2709 {
		signs = codes
	}
	text := rapid.Map(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 5), func(s []string) string { return strings.Join(s, "") })
	subfield := rapid.Custom(func(t *rapid.T) marc.Subfield {
		return marc.Subfield{Code: rapid.SampledFrom(codes).Draw(t, "code"), Value: text.Draw(t, "value")}
	})
	field := rapid.Custom(func(t *rapid.T) marc.Field {
		f := marc.Field{Tag: rapid.SampledFrom(tags).Draw(t, "tag")}
		control, fewest := f.Tag < "010" || f.Tag == "FMT", 1
		if textual {
			control, fewest = rapid.Bool().Draw(t, "control"), 0
		}
		if control {
			f.Value = text.Draw(t, "value")
			return f
		}
		f.Ind1, f.Ind2 = rapid.SampledFrom(signs).Draw(t, "ind1"), rapid.SampledFrom(signs).Draw(t, "ind2")
		f.Subfields = append(f.Subfields, rapid.SliceOfN(subfield, fewest, 4).Draw(t, "subfields")...)
		return f
	})
	return rapid.Custom(func(t *rapid.T) *marc.Record {
		return &marc.Record{
			Leader: rapid.SampledFrom([]marc.Leader{marctest.Book, marctest.Authority, marctest.UNIMARCBook}).Draw(t, "leader"),
			Fields: rapid.SliceOfN(field, 1, 6).Draw(t, "fields"),
		}
	})
}

func TestAnyRecordSurvivesEveryFormat(t *testing.T) {
	if seed := flag.Lookup("rapid.seed"); seed.Value.String() == "0" {
		if err := errors.Join(seed.Value.Set("2709"), flag.Set("rapid.nofailfile", "true")); err != nil {
			t.Fatal(err)
		}
	}
	for format := marc.ISO2709; format.Writable(); format++ {
		t.Run(format.String(), rapid.MakeCheck(func(t *rapid.T) {
			records := rapid.SliceOfN(anyRecord(format), 0, 4).Draw(t, "records")
			var out bytes.Buffer
			w := marc.NewWriter(&out, format)
			for _, rec := range records {
				if err := w.Write(rec); err != nil {
					t.Fatal(err)
				}
			}
			if err := w.Close(); err != nil {
				t.Fatal(err)
			}
			written, n := out.String(), 0
			for back, err := range marc.NewReader(&out).All() {
				if err != nil || n == len(records) {
					t.Fatalf("record %d: %v in %q", n+1, err, written)
				}
				if diff := cmp.Diff(records[n].Fields, back.Fields); diff != "" || back.Leader[5:9] != records[n].Leader[5:9] {
					t.Fatalf("leader %q; %s in %q", back.Leader, diff, written)
				}
				n++
			}
			if n != len(records) {
				t.Fatalf("%d records of %d in %q", n, len(records), written)
			}
		}))
	}
}

func sameFields(t *testing.T, name string, want, got []*marc.Record) {
	t.Helper()
	if len(got) != len(want) || len(want) == 0 {
		t.Fatalf("%s: %d records, want %d", name, len(got), len(want))
	}
	for i := range want {
		if diff := cmp.Diff(want[i].Fields, got[i].Fields); diff != "" || want[i].Leader[5:9] != got[i].Leader[5:9] {
			t.Errorf("%s: record %d, leader %q: %s", name, i+1, got[i].Leader, diff)
		}
	}
}

func TestRealRecordsSurviveTheTextFormats(t *testing.T) {
	records := marctest.Shared(t, "data/marc21-bib/multiscript", "data/marc21-bib/dnb", "data/charsets/brkrtest.mrc", "data/other-forms/aleph")
	for _, format := range []marc.Format{marc.JSON, marc.MRK} {
		back, _ := marctest.Decode(t, marctest.Encode(t, format, records...))
		sameFields(t, format.String(), records, back)
	}
}

func TestFormsOfTheSameRecordsAreEqual(t *testing.T) {
	for name, twin := range map[string]string{
		"other-forms/uw-tuatara.mrk":             "marc21-bib-with-uris/uw-tuatara.mrc",
		"other-forms/uw-tuatara.xml":             "marc21-bib-with-uris/uw-tuatara.mrc",
		"other-forms/multiscript-30.ndjson.json": "marc21-bib/multiscript-30.mrc",
		"other-forms/pymarc-batch.json":          "other-forms/pymarc-batch.xml",
		"charsets/brkrtest.mrk":                  "charsets/brkrtest_UTF8.mrc",
		"charsets/brkrtest.mrk8":                 "charsets/brkrtest_UTF8.mrc",
	} {
		got, _ := marctest.Decode(t, testenv.ReadShared(t, "data/"+name))
		want, _ := marctest.Decode(t, testenv.ReadShared(t, "data/"+twin))
		sameFields(t, name, want, got)
	}
}
