package marc_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
)

const (
	jsonRecord  = `{"leader":"` + marctest.Book + `","fields":[{"001":"b1"},{"245":{"ind1":"1","ind2":" ","subfields":[{"a":"\u00e9\ud842\udfb7\"}"}]}}]}`
	jsonDialect = `{ controlfield : [ { tag : "001", data : "b1" } ] datafield : [ { subfield : [ { data : "é𠮷\"}", code : "a" } ], ind : "1 ", tag : "245" } ] }`
	jsonSorted  = `{"fields": [{"001": "b1"}, {"245": {"subfields": [{"a": "é𠮷\"}"}], "ind2": "", "ind1": 1}}], "leader": "` + marctest.Book + `"}`
	jsonFields  = `001 b1 / 245 1# $aé𠮷"}`
)

func TestJSONLayouts(t *testing.T) {
	for _, one := range []string{jsonRecord, jsonDialect, jsonSorted} {
		checkText(t, one, jsonFields)
		for _, layout := range []string{"RR", "R\r\nR\r\n", " [\nR,\nR\n]\n", "[R][R]", `{"meta":{"n":2},"records":[R,R],"next":null}`, `[{"marc":R},{"marc":R}]`} {
			checkText(t, strings.ReplaceAll(layout, "R", one), jsonFields+" // "+jsonFields)
		}
	}
	checkText(t, "[ ]\n", "")
	checkText(t, "["+jsonRecord+",", jsonFields, "cut-record")
	checkText(t, jsonRecord+"\n{\"error\":1}\n"+jsonRecord, jsonFields+" // "+jsonFields, "bad-json")
	checkText(t, `{"id":{"n":[1]},`+jsonRecord[1:], jsonFields, "bad-json")
}

func TestBrokenJSONRecordHidesNoOther(t *testing.T) {
	next := strings.Replace(jsonRecord, "b1", "b2", 1)
	for at := 1; at < len(jsonRecord); at++ {
		for _, broken := range []string{jsonRecord[:at], jsonRecord[:at] + jsonRecord[at+1:], jsonRecord[:at] + `"` + jsonRecord[at:]} {
			for _, between := range []string{"\n", ","} {
				records, problems := marctest.Decode(t, []byte(next+between+broken+between+next))
				if n := len(records); n < 2 || records[n-1].ID() != "b2" || len(records[n-1].Fields) != 2 || n == 2 && len(problems) == 0 {
					t.Errorf("%q: records %v, problems %v", broken+between, records, problems)
				}
			}
		}
	}
}

func TestJSONIsAnArrayWithARecordOnEachLine(t *testing.T) {
	rec := marctest.Record(marctest.Book, "001 \x01\"\\\n")
	out := marctest.Encode(t, marc.JSON, rec, rec)
	var parsed []struct{ Fields []map[string]string }
	if err := json.Unmarshal(out, &parsed); err != nil || len(parsed) != 2 || parsed[1].Fields[0]["001"] != rec.Control("001") || strings.Count(string(out), "\n") != 4 {
		t.Errorf("%s: %v", out, err)
	}
}

func FuzzJSON(f *testing.F) {
	fuzzReader(f, marc.JSON, fuzzSeed(f, marc.JSON), jsonDialect, jsonSorted+jsonRecord[:60]+jsonRecord, `{"records":[{"id":[{}],`+jsonRecord[1:]+`]}`)
}
