package marc_test

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"reflect"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
)

var writableFormats = []marc.Format{0, marc.ISO2709, marc.XML, marc.JSON, marc.MRK}

func oneRecord() *marc.Record {
	return marctest.Record(marctest.Book, "001 b1", `245 10 $aЗима & "<ice>"$b{dollar}5`, "650 #0 $aWinter")
}

func TestMarshalAndParse(t *testing.T) {
	for _, format := range writableFormats {
		data, err := marc.Marshal(oneRecord(), format)
		if err != nil {
			t.Fatal(err)
		}
		back, err := marc.Parse(data)
		clear(data)
		if err != nil || !back.Equal(oneRecord()) {
			t.Errorf("%v came back as\n%v(%v)", format, back, err)
		}
	}
	for _, format := range []marc.Format{marc.Aleph, -1, 99} {
		if _, err := marc.Marshal(oneRecord(), format); err == nil {
			t.Errorf("format %d was written", format)
		}
	}
}

func TestMarshalIsBare(t *testing.T) {
	data, _ := marc.Marshal(oneRecord(), marc.XML)
	var root struct{ XMLName xml.Name }
	want := xml.Name{Space: "http://www.loc.gov/MARC21/slim", Local: "record"}
	if err := xml.Unmarshal(data, &root); err != nil || root.XMLName != want {
		t.Errorf("the root is %v (%v)", root.XMLName, err)
	}
	data, _ = marc.Marshal(oneRecord(), marc.JSON)
	var object map[string]json.RawMessage
	if err := json.Unmarshal(data, &object); err != nil || len(object) != 2 {
		t.Errorf("%s is no object of two members (%v)", data, err)
	}
}

func TestParseWantsOneRecord(t *testing.T) {
	for _, format := range writableFormats {
		if _, err := marc.Parse(marctest.Encode(t, format, oneRecord())); err != nil {
			t.Errorf("%v, a file of one record: %v", format, err)
		}
		if rec, err := marc.Parse(marctest.Encode(t, format, oneRecord(), oneRecord())); err == nil || rec != nil {
			t.Errorf("%v: two records gave no error", format)
		}
		if _, err := marc.Parse(marctest.Encode(t, format)); !errors.Is(err, marc.ErrNotMARC) {
			t.Errorf("%v: no record gave %v", format, err)
		}
	}
}

func TestJSONKeepsTheShapeOfTheStruct(t *testing.T) {
	const want = `{"Leader":"00000nam a2200000 i 4500","Fields":[` +
		`{"Tag":"001","Value":"b1","Ind1":0,"Ind2":0,"Subfields":null},` +
		`{"Tag":"245","Value":"","Ind1":49,"Ind2":48,"Subfields":[{"Code":97,"Value":"T"}]}],"Flavor":1}`
	rec := marctest.Record(marctest.Book, "001 b1", "245 10 $aT")
	if data, _ := json.Marshal(rec); string(data) != want {
		t.Errorf("got %s", data)
	}
	for _, rec := range []*marc.Record{rec, {}, {Fields: []marc.Field{}}, {Leader: "odd", Fields: []marc.Field{{}}}} {
		data, _ := json.Marshal(rec)
		back := oneRecord()
		if err := json.Unmarshal(data, back); err != nil || !reflect.DeepEqual(rec, back) {
			t.Errorf("%s came back as %#v (%v)", data, back, err)
		}
	}
}

func TestJSONReadsMARCInJSON(t *testing.T) {
	data, _ := marc.Marshal(oneRecord(), marc.JSON)
	var reply struct{ Records []*marc.Record }
	if err := json.Unmarshal([]byte(`{"records": [`+string(data)+`, null]}`), &reply); err != nil {
		t.Fatal(err)
	}
	if !reply.Records[0].Equal(oneRecord()) || reply.Records[0].Flavor != marc.MARC21 || reply.Records[1] != nil {
		t.Errorf("got %v", reply.Records)
	}
	var own struct{ Fields []marc.Field }
	if err := json.Unmarshal(data, &own); err != nil || !reflect.DeepEqual(own.Fields, oneRecord().Fields) {
		t.Errorf("the fields are %v (%v)", own.Fields, err)
	}
}

func TestJSONOfAnotherShapeIsAnError(t *testing.T) {
	for _, text := range []string{
		`{}`, `[]`, `"text"`, `5`, `{"title": "Emma"}`, `{"fields": [{}]}`, `{"fields": 5}`, `{"fields": [5]}`,
		`{"fields": [{"title": "Emma"}]}`, `{"fields": [{"001": "b1"}], "holdings": []}`,
		`{"fields": [{"245": {"a": "Emma"}}]}`, `{"fields": [{"245": {"subfields": [{"title": "Emma"}]}}]}`,
		`{"Leader": "x", "Fields": [{"Tag": "245", "Ind1": "1"}]}`, `{"Leader": 5}`,
		`{"Leader": "x", "fields": [{"001": "b1"}]}`, `[{"fields": [{"001": "b1"}]}]`,
	} {
		rec := oneRecord()
		if err := json.Unmarshal([]byte(text), rec); err == nil || !rec.Equal(oneRecord()) {
			t.Errorf("%s gave\n%v(%v)", text, rec, err)
		}
		if text[0] != '{' || text == "{}" {
			if err := json.Unmarshal([]byte(text), new(marc.Field)); err == nil {
				t.Errorf("%s was read as a field", text)
			}
		}
	}
}

func FuzzUnmarshalJSON(f *testing.F) {
	plain, _ := json.Marshal(oneRecord())
	standard, _ := marc.Marshal(oneRecord(), marc.JSON)
	f.Add(plain)
	f.Add(standard)
	f.Fuzz(func(t *testing.T, data []byte) {
		var rec, back marc.Record
		if rec.UnmarshalJSON(data) != nil {
			return
		}
		again, _ := json.Marshal(rec)
		if err := json.Unmarshal(again, &back); err != nil || len(back.Fields) != len(rec.Fields) {
			t.Errorf("%s came back as %v (%v)", again, back, err)
		}
	})
}

func TestRealRecordsComeBackOneAtATime(t *testing.T) {
	for _, rec := range marctest.Shared(t, "data/marc21-authority") {
		standard, err := marc.Marshal(rec, marc.JSON)
		if err != nil {
			t.Fatal(err)
		}
		parsed, err := marc.Parse(standard)
		if err != nil || !parsed.Equal(rec) {
			t.Fatalf("%s was parsed as\n%v(%v)", standard, parsed, err)
		}
		plain, _ := json.Marshal(rec)
		for _, data := range [][]byte{standard, plain} {
			var back marc.Record
			if err := json.Unmarshal(data, &back); err != nil || !back.Equal(rec) {
				t.Fatalf("%s came back as\n%v(%v)", data, &back, err)
			}
		}
	}
}
