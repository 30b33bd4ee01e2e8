package uri

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func TestProfileHoweverSaved(t *testing.T) {
	for _, c := range []struct {
		base string
		to   encoding.Encoding
	}{
		{"https://lib.example/bibliothèque/", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)},
		{"https://lib.example/bibliothèque/", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
		{"https://lib.example/bibliothèque/", charmap.Windows1252},
		{"https://lib.example/библиотека/", charmap.Windows1251},
	} {
		source := "{\r\n\"version\": 1,\r\n\"base\": \"" + c.base + "\"\r\n}\r\n"
		saved, err := c.to.NewEncoder().String(source)
		if err != nil {
			t.Fatal(err)
		}
		p, err := ReadProfile(strings.NewReader(saved))
		if err != nil || p.base != c.base || string(p.Source()) != source {
			t.Errorf("%s in %v: %q, %v", c.base, c.to, p.Source(), err)
		}
	}
}

func TestADoubtfulCodePageMattersOnlyOutsideRemarks(t *testing.T) {
	const doubtful = "\xe0\xe3"
	if _, err := ReadProfile(strings.NewReader(`{"version": 1, "description": "` + doubtful + `"}`)); err != nil {
		t.Error(err)
	}
	_, err := ReadProfile(strings.NewReader("{\"version\": 1,\n\"base\": \"https://lib.example/" + doubtful + "/\"}"))
	if err == nil || !strings.HasPrefix(err.Error(), "profile: line 2 ") || !strings.Contains(err.Error(), "as UTF-8") {
		t.Error(err)
	}
}
