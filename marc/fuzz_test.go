package marc_test

import (
	"bytes"
	"errors"
	"io"
	"testing"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
)

// fuzzReader holds any input to these rules: reading ends, gives only UTF-8,
// and whatever is then written can be read again. Format 0 is detection.
func fuzzReader(f *testing.F, format marc.Format, seeds ...string) {
	for _, seed := range seeds {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		r := marc.NewReader(bytes.NewReader(data))
		r.Format = format
		count := 0
		for rec, err := range r.All() {
			if count++; count > len(data)+1 {
				t.Fatal("more records than bytes")
			}
			if err != nil {
				continue
			}
			if len(rec.Leader) != 24 || !utf8.ValidString(rec.String()) {
				t.Fatalf("unsound record %q", rec)
			}
			for field := range rec.All() {
				rec.Label(field)
			}
			checkWritable(t, rec)
		}
	})
}

func checkWritable(t *testing.T, rec *marc.Record) {
	for format := marc.ISO2709; format.Writable(); format++ {
		var out bytes.Buffer
		w := marc.NewWriter(&out, format)
		if err := errors.Join(w.Write(rec), w.Close()); errors.Is(err, marc.ErrTooLong) {
			continue
		} else if err != nil {
			t.Fatalf("%v: %v", format, err)
		}
		r := marc.NewReader(&out)
		r.Format = format
		back, err := r.Read()
		if err != nil || len(back.Fields) != len(rec.Fields) {
			t.Fatalf("%v: wrote %q, read %v (%v)", format, rec, back, err)
		}
		if _, err := r.Read(); !errors.Is(err, io.EOF) {
			t.Fatalf("%v: after the record: %v", format, err)
		}
	}
}

func fuzzSeed(f *testing.F, format marc.Format) string {
	return string(marctest.Encode(f, format,
		marctest.Record(marctest.Book, "001 b1", "245 10 $6880-01$aTalvi & <kesä>", "880 10 $6245-01/(N$aЗима"),
		marctest.Record(marctest.UNIMARCBook, "100 ## $a20090101d2007    u  y0rusy50      ba", "461 #1 $12001 $aÉté")))
}

func FuzzISO2709(f *testing.F) {
	seed := fuzzSeed(f, marc.ISO2709)
	fuzzReader(f, marc.ISO2709, seed, seed[:len(seed)-9], "\r\n"+seed[1:], "00050nam  2200037   4500245001200000\x1e10\x1fa\x1b(Nab\xe2e\x1e\x1d")
}

func FuzzXML(f *testing.F) {
	fuzzReader(f, marc.XML, fuzzSeed(f, marc.XML), "<a>< <cf t='1'>",
		`<?xml version="1.0" encoding="koi8-r"?><!-- c --><m:rec a='>'><m:lab>nam</m:lab><m:df t="410"><s1><m:cf t="1">&#x41;<![CDATA[<]]></m:cf></s1></m:df></m:rec>`,
		`<OAI-PMH><record><header status="deleted"><identifier>1</identifier></header></record><error code="x">y</error></OAI-PMH>`,
		`<searchRetrieveResponse><recordData>&lt;record>&lt;controlfield tag="001">1&lt;/controlfield>&lt;/record></recordData></searchRetrieveResponse>`)
}
