package uri_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/uri"
)

func profileOfTags(items string) (*uri.Profile, error) {
	return uri.ReadProfile(strings.NewReader("{\"version\": 1,\n\"tags\": [" + items + "]}"))
}

func TestRetag(t *testing.T) {
	p, err := profileOfTags(`{"local": "591", "as": "520", "flavor": "marc21"},
		{"local": "59X", "as": "500", "kind": "bibliographic"}, {"local": "NTE", "as": "590", "flavor": "marc21"}`)
	if err != nil {
		t.Fatal(err)
	}
	fields := []string{"591 ## $aA", "592 ## $aB", "NTE ## $aC", "880 ## $6592-00/(N$aD"}
	for leader, want := range map[string][]string{
		marctest.Book:             {"520 ## $aA", "500 ## $aB", "590 ## $aC", "880 ## $6500-00/(N$aD"},
		marctest.Authority:        {"520 ## $aA", fields[1], "590 ## $aC", fields[3]},
		marctest.UNIMARCBook:      {"500 ## $aA", "500 ## $aB", fields[2], fields[3]},
		marctest.UNIMARCAuthority: fields,
	} {
		rec := marctest.Record(leader, fields...)
		read := p.Retag(rec)
		if got := marctest.Lines(read); !slices.Equal(got, want) || (read == rec) != slices.Equal(want, fields) {
			t.Errorf("%s: %q, want %q", leader, got, want)
		}
		if !slices.Equal(marctest.Lines(rec), fields) {
			t.Errorf("the record was changed:\n%s", rec)
		}
	}
}

func TestFaultyTags(t *testing.T) {
	for items, want := range map[string]string{
		`{"local": "590"}`:                                             `needs "local" and "as"`,
		`{"local": "59", "as": "500"}`:                                 "not a tag",
		`{"local": "590", "as": "5XX"}`:                                "not a standard tag",
		`{"local": "990", "as": "001"}`:                                "keep their tags",
		`{"local": "88X", "as": "500"}`:                                "keep their tags",
		`{"local": "590", "to": "500"}`:                                "unknown key",
		`{"local": "59X", "as": "500"}, {"local": "591", "as": "520"}`: "an earlier item",
	} {
		_, err := profileOfTags(items)
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), ":2:") {
			t.Errorf("%s: %v, want %q at line 2", items, err, want)
		}
	}
}
