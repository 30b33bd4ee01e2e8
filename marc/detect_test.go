package marc_test

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/marc"
)

func formSamples(tb testing.TB) map[marc.Format]string {
	rec := marctest.Record(marctest.Book, "001 b1", "245 10 $aЗима 𠮷")
	samples := map[marc.Format]string{marc.Lines: rec.String(), marc.Aleph: "000000001 001   L b1\n000000001 24510 L $$aЗима 𠮷\n"}
	for format := marc.ISO2709; format.Writable(); format++ {
		samples[format] = string(marctest.Encode(tb, format, rec))
	}
	return samples
}

func TestDetectionOfEveryFormHoweverSaved(t *testing.T) {
	for format, sample := range formSamples(t) {
		variants := []string{
			sample, "\ufeff" + sample, "\r\n \n" + sample, strings.Repeat("\n", 200_000) + sample, "Export of 3 May\n\n" + sample, "[draft]\n# note\n" + sample,
			strings.ReplaceAll(sample, "\n", "\r\n"), strings.ReplaceAll(sample, "\n", "\r"),
		}
		for _, wide := range []encoding.Encoding{
			unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
			utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
		} {
			for _, mark := range []string{"", "\ufeff"} {
				text, err := wide.NewEncoder().String(mark + strings.Replace(sample, "UTF-8", "UTF-16", 1))
				if err != nil {
					t.Fatal(err)
				}
				variants = append(variants, text)
			}
		}
		for _, text := range variants {
			r := marc.NewReader(iotest.HalfReader(strings.NewReader(text)))
			var titles []string
			for rec, err := range r.All() {
				if err == nil {
					titles = append(titles, rec.Get("245", 'a'))
				}
			}
			if r.Format != format || len(titles) != 1 || titles[0] != "Зима 𠮷" {
				t.Errorf("%v: %.80q read as %v: %q", format, text, r.Format, titles)
			}
		}
	}
}

func TestWhatIsNotMARCGetsOneError(t *testing.T) {
	random := make([]byte, 200_000)
	if _, err := rand.NewChaCha8([32]byte{}).Read(random); err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]string{
		"It was a dark night, and\n100 men stood by.\n":           "text",
		"id,title\n100,Talvi\n245,Kesä\n":                         "CSV",
		"n\tx\ty\n100\t12\t34\n245\t10\t56\n":                     "CSV",
		`{"name":"x","fields":[{"type":"int"}]}`:                  "JSON",
		"@prefix ex: <http://example.org/> .\nex:a ex:b ex:c .\n": "Turtle",
		"<http://example.org/a> <http://example.org/b> \"c\" .\n": "Turtle",
		"%PDF-1.7\n": "PDF", "\x89PNG\r\n": "PNG", "\x1f\x8b\x08": "marclod.Files", "PK\x03\x04": "marclod.Files", string(random): "binary",
	} {
		for format := marc.Format(0); format <= marc.Lines; format++ {
			r := marc.NewReader(strings.NewReader(text))
			r.Format = format
			var errs []error
			for _, err := range r.All() {
				errs = append(errs, err)
			}
			if ambiguous := format == marc.Lines && want == "CSV" || format == marc.JSON && want == "JSON"; ambiguous {
				continue
			}
			if len(errs) != 1 || !errors.Is(errs[0], marc.ErrNotMARC) || format == 0 && !strings.Contains(errs[0].Error(), want) {
				t.Errorf("%.30q as %v: %.200v", text, format, errs)
			}
		}
	}
}

func TestForcedFormatNamesTheRealOne(t *testing.T) {
	r := marc.NewReader(strings.NewReader(formSamples(t)[marc.MRK]))
	r.Format = marc.XML
	if _, err := r.Read(); !errors.Is(err, marc.ErrNotMARC) || !strings.Contains(err.Error(), `"mrk"`) {
		t.Error(err)
	}
}

func TestEmptyInputHasNoRecords(t *testing.T) {
	for _, text := range []string{"", "\ufeff", " \r\n", "\xff\xfe"} {
		for _, format := range []marc.Format{0, marc.ISO2709, marc.XML, marc.JSON, marc.MRK, marc.Aleph, marc.Lines} {
			r := marc.NewReader(strings.NewReader(text))
			r.Format = format
			if _, err := r.Read(); !errors.Is(err, io.EOF) {
				t.Errorf("%q as %v: %v", text, format, err)
			}
		}
	}
}

func TestPaddingAloneIsNotMARC(t *testing.T) {
	for _, c := range []struct{ text, want string }{
		{"\x00", "zero bytes (1)"},
		{strings.Repeat("\x00", 2000), "zero bytes (2000)"},
		{strings.Repeat("\x00", 300_000) + "\n", "zero bytes (300001)"},
		{strings.Repeat(" ", 2048), "blanks (2048)"},
		{strings.Repeat("\x1a", 128), "blanks"},
		{"\ufeff" + strings.Repeat("\r\n", 200_000), "blanks"},
		{strings.Repeat("\xff", 2000), ""},
		{strings.Repeat("\x1d", 2000), ""},
	} {
		for format := marc.Format(0); format <= marc.Lines; format++ {
			r := marc.NewReader(strings.NewReader(c.text))
			r.Format = format
			if _, err := r.Read(); !errors.Is(err, marc.ErrNotMARC) || !strings.Contains(err.Error(), c.want) {
				t.Errorf("%.10q as %v: %v", c.text, format, err)
			}
		}
	}
}

func TestSharedFilesAreDetected(t *testing.T) {
	formats := map[string]marc.Format{
		"ISO 2709": marc.ISO2709, "MARC-in-JSON": marc.JSON, "MARC-JSON": marc.JSON,
		"MarcEdit mrk": marc.MRK, "Aleph sequential": marc.Aleph, "line text": marc.Lines,
	}
	for _, source := range testenv.Sources(t, "data/other-forms", "data/damaged", "data/charsets") {
		want, ok := formats[source.Format]
		if !ok {
			continue
		}
		data := testenv.ReadShared(t, source.Name)
		if got, err := marc.NewReader(bytes.NewReader(data)).Detect(); got != want {
			t.Errorf("%s: %v, %v", source.Name, got, err)
		} else if want != marc.ISO2709 {
			if records, _ := marctest.Decode(t, data); len(records) != source.Records {
				t.Errorf("%s: %d records, want %d", source.Name, len(records), source.Records)
			}
		}
	}
}

func FuzzDetect(f *testing.F) {
	seeds := []string{"\xff\xfe=\x000\x000\x001\x00 \x00 \x00x\x00", "title\n[]", "a,b\n1,2"}
	samples := formSamples(f)
	for format := marc.ISO2709; format <= marc.Lines; format++ {
		seeds = append(seeds, samples[format])
	}
	fuzzReader(f, 0, seeds...)
}
