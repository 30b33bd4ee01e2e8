package marc_test

import (
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/marc/charset"
)

func TestWindows1251AgreesWithItsExpectedText(t *testing.T) {
	records, problems := marctest.Decode(t, testenv.ReadShared(t, "data/rusmarc/nlr-81-cp1251.mrc"))
	var got, want []string
	for _, rec := range records {
		if rec.ID() == `RU\NLR\bibl\342331` { // the expected text has only the other 80
			continue
		}
		for _, f := range rec.Fields {
			line := f.Tag + ": " + f.Value
			if len(f.Subfields) > 0 {
				line += string(f.Ind1) + string(f.Ind2)
			}
			for _, s := range f.Subfields {
				line += "$" + string(s.Code) + s.Value
			}
			got = append(got, rec.ID()+" "+line)
		}
	}
	id := ""
	for line := range strings.Lines(string(testenv.ReadShared(t, "data/rusmarc/nlr-81.expected.txt"))) {
		if line = strings.TrimRight(line, "\r\n"); strings.HasPrefix(line, "001: ") {
			id = line[5:]
		}
		if strings.TrimSpace(line) != "" && !strings.HasPrefix(line, "marker: ") {
			want = append(want, id+" "+line)
		}
	}
	slices.Sort(got) // the expected text has the records in another order
	slices.Sort(want)
	if len(records) != 81 || !slices.Equal(got, want) || slices.Contains(marctest.Codes(problems), "unsure-charset") {
		t.Errorf("%d records, %d fields of %d, problems %v", len(records), len(got), len(want), problems)
	}
}

func TestSharedFilesLeaveNoDoubtOfTheirSet(t *testing.T) {
	garbled := []string{
		"13018540X",  // UTF-8, some of it cut, amid ISO 5426
		"03-0005591", // its few diacritics are misplaced
	}
	for _, source := range testenv.Sources(t, "data/") {
		if source.Format != "ISO 2709" || strings.Contains(source.Name, "pride-") {
			continue
		}
		_, problems := marctest.Decode(t, testenv.ReadShared(t, source.Name))
		for _, p := range problems {
			if p.Code == "unsure-charset" && !slices.Contains(garbled, p.ID) {
				t.Errorf("%s: %v", source.Name, p)
			}
		}
	}
}

func TestMixedSetsAgreeWithTheirMendedTwins(t *testing.T) {
	damaged, _ := marctest.Decode(t, testenv.ReadShared(t, "data/damaged/pride-errors.mrc"))
	mended, _ := marctest.Decode(t, testenv.ReadShared(t, "data/damaged/pride-fixed.mrc"))
	if len(damaged) != 383 || len(mended) != 383 {
		t.Fatalf("%d and %d records", len(damaged), len(mended))
	}
	subfields := func(rec *marc.Record) (all []string) {
		for _, f := range rec.Fields {
			for _, s := range f.Subfields {
				all = append(all, f.Tag+" $"+string(s.Code)+norm.NFC.String(s.Value))
			}
		}
		return all
	}
	counts, total := map[string]int{}, 0
	for i, rec := range damaged {
		want := subfields(mended[i])
		for _, s := range subfields(rec) {
			// The twin has edits that are no part of decoding.
			kind := "other"
			switch total++; {
			case slices.Contains(want, s):
				kind = "equal"
			case slices.Contains(want, html.UnescapeString(s)):
				kind = "entity expanded"
			case slices.Contains(want, strings.ToLower(s[:6])+s[6:]):
				kind = "code in lower case"
			case len(s) == 6:
				kind = "empty, dropped"
			default:
				t.Logf("record %d: %.90q; twin: %.90q", i+1, s, slices.DeleteFunc(slices.Clone(want), func(w string) bool { return w[:6] != s[:6] }))
			}
			counts[kind]++
		}
	}
	if t.Logf("%d subfields: %v", total, counts); counts["equal"]*100 < total*97 || counts["other"] > 50 {
		t.Error("too many differ")
	}
}

// encoderFor turns a decoder round. It fails on a character that the set lacks.
func encoderFor(set charset.Charset) func(string) (string, bool) {
	bytesOf := map[rune]byte{}
	for b := 0xFF; b >= 0x80; b-- {
		if out, _ := set.Append(nil, string([]byte{byte(b)})); string(out) != "\uFFFD" {
			bytesOf[[]rune(string(out))[0]] = byte(b)
		}
	}
	return func(s string) (string, bool) {
		marksFirst := set == charset.MARC8 || set == charset.ISO5426
		if s = norm.NFC.String(s); marksFirst {
			s = norm.NFD.String(s)
		}
		var out []byte
		for _, r := range s {
			b, ok := bytesOf[r]
			if r < 0x80 {
				b = byte(r)
			} else if !ok {
				return "", false
			}
			if marksFirst && unicode.Is(unicode.Mn, r) && len(out) > 0 {
				out = slices.Insert(out, len(out)-1, b)
			} else {
				out = append(out, b)
			}
		}
		return string(out), true
	}
}

// Real records are encoded in each set that can hold them, without the fields
// that it cannot, and must be detected back whatever they declare.
func TestRealRecordsAreDetectedBack(t *testing.T) {
	records := marctest.Shared(t, "data/marc21-bib", "data/marc21-authority", "data/rusmarc/", "data/unimarc-bib/sudoc", "data/unimarc-authority", "data/damaged/pymarc-1251", "data/damaged/pride-fixed")
	scripts := map[charset.Charset]*unicode.RangeTable{
		charset.Windows1251: unicode.Cyrillic, charset.CP866: unicode.Cyrillic, charset.KOI8R: unicode.Cyrillic, charset.Windows1256: unicode.Arabic,
	}
	// Some sources hold text that was misread long ago.
	garbled := regexp.MustCompile(`[©℗]\pL|[ÃÂ][^\x00-\x7f]|[\d ]\pM|ı̐|Đ\d`)
	var texts [][]string
	for _, rec := range records {
		var fields []string
		for _, f := range rec.Fields {
			text := ""
			for _, s := range f.Subfields {
				text += "\x1f" + string(s.Code) + strings.Trim(s.Value, "\u200E\u200F\u202A\u202B\u202C")
			}
			if strings.ContainsFunc(text, func(r rune) bool { return r >= 0x80 }) && !garbled.MatchString(text) {
				fields = append(fields, text)
			}
		}
		texts = append(texts, fields)
	}
	for set := charset.MARC8; set <= charset.KOI8R; set++ {
		encode := encoderFor(set)
		var whole, single []string
		for _, fields := range texts {
			var encoded []string
			for _, text := range fields {
				inScript := scripts[set] == nil || strings.ContainsFunc(text, func(r rune) bool { return unicode.Is(scripts[set], r) })
				if field, ok := encode(text); ok && inScript {
					encoded = append(encoded, field)
				}
			}
			if len(encoded) > 0 {
				whole, single = append(whole, strings.Join(encoded, "\x1e")), append(single, encoded[0])
			}
		}
		whole, single = slices.Compact(slices.Sorted(slices.Values(whole))), slices.Compact(slices.Sorted(slices.Values(single)))
		lie := charset.MARC8
		if set == lie {
			lie = charset.ISO5426
		}
		for _, hint := range []charset.Charset{set, charset.UTF8, lie} {
			detectBack(t, "records", whole, set, hint, 96)
			// A field may have one letter beyond ASCII, which many sets can explain.
			detectBack(t, "lone fields", single, set, hint, 75)
		}
	}
}

func detectBack(t *testing.T, kind string, samples []string, set, hint charset.Charset, percentRight int) {
	t.Helper()
	name := fmt.Sprintf("%v %s declared %v", set, kind, hint)
	right, doubted, silent := 0, 0, 0
	for _, sample := range samples {
		guess := charset.Detect(sample, hint)
		var got, want []byte
		for field := range strings.SplitSeq(sample, "\x1e") {
			got, _ = guess.For(field).Append(got, field)
			want, _ = set.Append(want, field)
		}
		switch same := string(got) == string(want); {
		case guess.Unsure:
			doubted++
		case same:
			right++
		default:
			silent++
		}
	}
	t.Logf("%s: %d right, %d doubted, %d wrong", name, right, doubted, silent)
	if len(samples) == 0 || silent*200 > len(samples)*(100-percentRight) || right*100 < len(samples)*percentRight || hint == set && right*100 < len(samples)*98 {
		t.Errorf("%s: too few are right", name)
	}
}
