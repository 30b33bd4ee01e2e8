package textfile_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/marclod/marclod/internal/files/textfile"
)

func encode(t *testing.T, to encoding.Encoding, text string) []byte {
	t.Helper()
	data, err := to.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func inJSON(words string) string { return "{\r\n\t\"title\": \"" + words + "\"\r\n}\r\n" }

func TestUnicode(t *testing.T) {
	want := inJSON("Зима 𠮷")
	for _, to := range []encoding.Encoding{
		unicode.UTF8,
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
	} {
		for _, saved := range []string{want, "\uFEFF" + want, want + "\x1a"} {
			got := textfile.Decode(encode(t, to, saved))
			if string(got.UTF8) != want || got.CodePage != 0 || got.Doubt != nil {
				t.Errorf("%v: %q, %v, %v", to, got.UTF8, got.CodePage, got.Doubt)
			}
		}
	}
}

func TestCodePages(t *testing.T) {
	for words, to := range map[string]encoding.Encoding{
		"Bibliothèque":                             charmap.Windows1252,
		"https://lib.example/bücher/":              charmap.Windows1252,
		"https://lib.example/café/":                charmap.Windows1252,
		"Catálogo de la Biblioteca de España":      charmap.Windows1252,
		"Hämeenlinnan kirjasto – “asiasanat”":      charmap.Windows1252,
		"Научная библиотека":                       charmap.Windows1251,
		"https://lib.example/книги/":               charmap.Windows1251,
		"Предметные рубрики":                       charmap.CodePage866,
		"Książki i czasopisma, Łódź, hasła główne": charmap.Windows1250,
		"Εθνική Βιβλιοθήκη της Ελλάδος":            charmap.Windows1253,
		"المكتبة الوطنية":                          charmap.Windows1256,
		"中国国家图书馆主题词表":                              simplifiedchinese.GBK,
		"国立国会図書館の件名":                               japanese.ShiftJIS,
	} {
		got := textfile.Decode(encode(t, to, inJSON(words)))
		if string(got.UTF8) != inJSON(words) || got.CodePage == 0 || got.Doubt != nil {
			t.Errorf("%s in %v: %q, %v, %v", words, to, got.UTF8, got.CodePage, got.Doubt)
		}
	}
}

func TestDoubtNamesTheLineAndTheWayOut(t *testing.T) {
	for data, want := range map[string]string{
		"Kesä, syksy ja kevät Hämeessä\nBiblioth\xe8que\n": "other parts",
		"one\n\xe0\xe3\n": "could be",
	} {
		doubt := textfile.Decode([]byte(data)).Doubt
		if doubt == nil {
			t.Errorf("no doubt about %q", data)
			continue
		}
		for _, part := range []string{"line 2", want, "save the file as UTF-8"} {
			if !strings.Contains(doubt.Error(), part) {
				t.Errorf("%q: %v", data, doubt)
			}
		}
	}
}
