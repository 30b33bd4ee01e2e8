package marc_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
)

func TestControlByteGivesWellFormedXML(t *testing.T) {
	var out bytes.Buffer
	var problems []marc.Problem
	w := marc.NewWriter(&out, marc.XML)
	w.OnProblem = func(p marc.Problem) { problems = append(problems, p) }
	if err := errors.Join(w.Write(marctest.Record(marctest.Book, "001 b1", "245 10 $aa\x01b<&>\"\r")), w.Close()); err != nil {
		t.Fatal(err)
	}
	var parsed struct {
		Value string `xml:"record>datafield>subfield"`
	}
	if err := xml.Unmarshal(out.Bytes(), &parsed); err != nil || parsed.Value != "a b<&>\"\r" {
		t.Errorf("value %q, error %v", parsed.Value, err)
	}
	if len(problems) != 1 || problems[0].Code != "control-byte" || problems[0].ID != "b1" || problems[0].Tag != "245" {
		t.Errorf("problems: %v", problems)
	}
}

func TestTooLongForISO2709(t *testing.T) {
	note := "500 ## $a" + strings.Repeat("x", 9000)
	var many []string
	for range 12 {
		many = append(many, note)
	}
	var out bytes.Buffer
	w := marc.NewWriter(&out, marc.ISO2709)
	for _, fields := range [][]string{{note + note}, many} {
		if err := w.Write(marctest.Record(marctest.Book, fields...)); !errors.Is(err, marc.ErrTooLong) {
			t.Errorf("error = %v", err)
		}
	}
	if err := errors.Join(w.Write(marctest.Record(marctest.Book, "001 fits")), w.Close()); err != nil {
		t.Fatal(err)
	}
	if records, problems := marctest.Decode(t, out.Bytes()); len(records) != 1 || len(problems) != 0 {
		t.Errorf("%d records, problems %v", len(records), problems)
	}
}

func TestOutputSaysUTF8(t *testing.T) {
	marc21 := marctest.Record("00000nam  2200000   4500", "245 10 $aÉté")
	unimarc := marctest.Record(marctest.UNIMARCBook, "100 ## $a20090101d2007    u  y0rusy0189    ca", "200 1# $aЗима")
	records, _ := marctest.Decode(t, marctest.Encode(t, marc.ISO2709, marc21, unimarc))
	if got := records[0].Leader.At(9); got != 'a' {
		t.Errorf("leader/09 = %q", got)
	}
	if got := records[1].Get("100", 'a'); got != "20090101d2007    u  y0rusy50      ca" {
		t.Errorf("100 $a = %q", got)
	}
	if !strings.Contains(unimarc.Get("100", 'a'), "0189") {
		t.Error("the writer changed its argument")
	}
}
