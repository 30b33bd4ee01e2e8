package meaning

import (
	"fmt"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
)

func TestConceptOfATermOrACode(t *testing.T) {
	for line, want := range map[string][2]string{
		"336 ## $atext$2rdacontent":     {"contentTypes/txt", "RDAContentType/1020"},
		"336 ## $btxt":                  {"contentTypes/txt", "RDAContentType/1020"},
		"337 ## $aunmediated$2rdamedia": {"mediaTypes/n", "RDAMediaType/1007"},
		"338 ## $bnc$2rdacarrier":       {"carriers/nc", "RDACarrierType/1049"},
		"336 ## $atext$2ours":           {},
		"336 ## $aour own words$btxt":   {},
		"336 ## $3text":                 {},
		"043 ## $ae-fi---":              {"geographicAreas/e-fi", "geographicAreas/e-fi"},
		"377 ## $afin":                  {"languages/fin", "languages/fin"},
		"377 ## $lFinnish":              {"languages/fin", "languages/fin"},
		"377 #7 $afin$2ours":            {},
		"344 ## $gstereo$2rdacpc":       {"configPlayback/1002", "configPlayback/1002"},
		"344 ## $gstereo$2ours":         {},
		"348 ## $b1007":                 {}, // a bare number could be from any list
		"500 ## $atext":                 {},
	} {
		rec := marctest.Record(marctest.Book, line)
		f := &rec.Fields[0]
		concept := ConceptOf(rec, f, f.Subfields[0])
		if got := [2]string{listAndCode(concept.BIBFRAME), listAndCode(concept.RDA)}; got != want {
			t.Errorf("%s: got %q, want %q", line, got, want)
		}
	}
}

func listAndCode(uri string) string {
	uri = strings.TrimPrefix(uri, "http://id.loc.gov/vocabulary/")
	return strings.TrimPrefix(uri, "http://rdaregistry.info/termList/")
}

func TestEveryCharacteristicListExists(t *testing.T) {
	for _, c := range characteristics {
		found := c.list == ""
		for notation := 1001; notation < 1010; notation++ {
			found = found || c.list.ByCode(fmt.Sprint(notation)) != nil
		}
		if !found {
			t.Errorf("%d $%c: no list %s", c.tag, c.code, c.list)
		}
	}
}
