// Package marctest builds and reads records for tests.
package marctest

import (
	"bytes"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/marc"
)

// Leaders for [Record].
const (
	Book             = "00000nam a2200000 i 4500"
	Authority        = "00000nz  a2200000n  4500"
	UNIMARCBook      = "00000nam0 2200000   450 "
	UNIMARCAuthority = "00000nx  j2200000   45  "
)

// Record builds a record from fields as [marc.Field.String] writes them:
// "001 b1", "245 10 $aTitle". The leader decides the flavour.
func Record(leader string, fields ...string) *marc.Record {
	rec := &marc.Record{Leader: marc.Leader(leader), Flavor: marc.MARC21}
	if !strings.HasSuffix(leader, "4500") {
		rec.Flavor = marc.UNIMARC
	}
	for _, line := range fields {
		if strings.HasPrefix(line, "00") {
			rec.Fields = append(rec.Fields, marc.Field{Tag: line[:3], Value: line[4:]})
			continue
		}
		f := marc.NewField(line[:3], line[4:6])
		for _, part := range strings.Split(line[6:], "$")[1:] {
			code := []rune(part)[0]
			f.Add(code, strings.ReplaceAll(part[len(string(code)):], "{dollar}", "$"))
		}
		rec.Fields = append(rec.Fields, f)
	}
	return rec
}

// Lines returns the record's fields as [Record] takes them.
func Lines(rec *marc.Record) []string {
	var lines []string
	for f := range rec.All() {
		lines = append(lines, f.String())
	}
	return lines
}

// Encode writes records in a format.
func Encode(tb testing.TB, format marc.Format, records ...*marc.Record) []byte {
	tb.Helper()
	var b bytes.Buffer
	w := marc.NewWriter(&b, format)
	for _, rec := range records {
		if err := w.Write(rec); err != nil {
			tb.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		tb.Fatal(err)
	}
	return b.Bytes()
}

// Decode reads all records, and all problems: repairs and skips in one list.
func Decode(tb testing.TB, data []byte) (records []*marc.Record, problems []marc.Problem) {
	tb.Helper()
	r := marc.NewReader(bytes.NewReader(data))
	r.OnProblem = func(p marc.Problem) { problems = append(problems, p) }
	for rec, err := range r.All() {
		if p, skipped := err.(marc.Problem); skipped { //nolint:errorlint // Read does not wrap it
			problems = append(problems, p)
			continue
		}
		if err != nil {
			tb.Fatal(err)
		}
		records = append(records, rec)
	}
	return records, problems
}

// Shared returns the readable records of the shared files whose names begin with one of the prefixes.
func Shared(tb testing.TB, prefixes ...string) []*marc.Record {
	tb.Helper()
	var all []*marc.Record
	for _, source := range testenv.Sources(tb, prefixes...) {
		if source.Records > 0 {
			records, _ := Decode(tb, testenv.ReadShared(tb, source.Name))
			all = append(all, records...)
		}
	}
	return all
}

// Codes returns the code of each problem.
func Codes(problems []marc.Problem) []string {
	var codes []string
	for _, p := range problems {
		codes = append(codes, p.Code)
	}
	return codes
}
