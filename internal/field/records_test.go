package field_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/marc/unimarc"
)

// read begins on a record as the models do, which read UNIMARC's bibliographic records through the crosswalk.
func read(leader string, fields ...string) *field.Record {
	original := marctest.Record(leader, fields...)
	if original.IsUNIMARC() && original.Kind() == marc.Bibliographic {
		converted, _ := unimarc.ToMARC21(original, unimarc.Options{})
		return field.Read(converted, original)
	}
	return field.Read(original, original)
}

// readAsItIs begins on a record without the crosswalk, as the links model does.
func readAsItIs(leader string, fields ...string) *field.Record {
	rec := marctest.Record(leader, fields...)
	return field.Read(rec, rec)
}

func book(fields ...string) *field.Record        { return read(marctest.Book, fields...) }
func unimarcBook(fields ...string) *field.Record { return read(marctest.UNIMARCBook, fields...) }

// leaderOf returns a MARC 21 leader with a type of record and a level, such as "as".
func leaderOf(typeAndLevel string) string { return "00000n" + typeAndLevel + " a2200000 i 4500" }

// parse returns a field that belongs to no record.
func parse(line string) *marc.Field { return last(book(line)) }

func last(r *field.Record) *marc.Field { return &r.Fields[len(r.Fields)-1] }

// coded008 returns an 008 that has codes from a position on, and blanks elsewhere.
func coded008(position int, codes string) string {
	data := []byte("200102                                  ")
	copy(data[position:], codes)
	return "008 " + string(data)
}

// general returns a UNIMARC 100 with the type of date and the dates, and a language of cataloguing.
func general(dates, language string) string {
	return "100 ## $a20200102" + dates + "u  y0" + language + "y50      ba"
}

// show writes a typed date in ISO 8601, and any other between angle brackets.
func show(d field.Date) string {
	if d.ISO != "" || d.Text == "" {
		return d.ISO
	}
	return "<" + d.Text + ">"
}

// check reports a result that is not the one wanted for an input.
func check[T any](t *testing.T, input any, got, want T) {
	t.Helper()
	if !cmp.Equal(got, want, cmpopts.EquateEmpty()) {
		t.Errorf("%q:\n got %#v\nwant %#v", input, got, want)
	}
}
