package mapping_test

import (
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
)

// walk has a rule for 100 that takes all its forms, rules for 245 and 500 that take one, and a rule
// for 700 that takes all and makes nothing. It returns what each call of a rule saw.
func walk(leader string, fields ...string) (calls, unconverted []string) {
	rec := marctest.Record(leader, fields...)
	w := mapping.Walker{Record: field.Read(rec, rec), Out: &lod.Output{}}
	w.Walk(func(f field.Form) bool {
		call := f.Tag
		if f.Is("100", "700") {
			for form := range w.Forms(f) {
				call += " " + form.Get('a') + "@" + form.Language
			}
		} else {
			call += " " + f.Get('a') + "@" + f.Language
		}
		if w.RepeatsField() {
			call += " again"
		}
		calls = append(calls, call)
		return f.Is("100", "245", "500")
	})
	return calls, w.Out.Unconverted
}

func TestWalk(t *testing.T) {
	for _, c := range []struct {
		fields             string
		calls, unconverted []string
	}{
		{"100 1# $6880-01$aLi|880 1# $6100-01$aЛи", []string{"100 Li@ Ли@und-Cyrl"}, nil},
		{
			"245 10 $6880-01$aZima|500 ## $aNote|880 10 $6245-01$aЗима",
			[]string{"245 Zima@", "245 Зима@und-Cyrl again", "500 Note@"}, nil,
		},
		{"880 ## $6500-00$aЗима", []string{"500 Зима@und-Cyrl"}, nil},
		{"700 1# $6880-01$aLi|880 1# $6700-01$aЛи", []string{"700 Li@ Ли@und-Cyrl"}, []string{"700", "880"}},
		{
			"590 ## $6880-01$aLi|880 ## $6590-01$aЛи",
			[]string{"590 Li@", "590 Ли@und-Cyrl again"}, []string{"590", "880"},
		},
		{"880 ## $6590-00$aЛи|880 ## $aЛи", []string{"590 Ли@und-Cyrl"}, []string{"880", "880"}},
	} {
		calls, unconverted := walk(marctest.Book, strings.Split(c.fields, "|")...)
		check(t, c.fields, [][]string{calls, unconverted}, [][]string{c.calls, c.unconverted})
	}
}

func TestUNIMARCHasNoAlternateFields(t *testing.T) {
	calls, _ := walk(marctest.UNIMARCAuthority, "880 ## $6500-00$aЗима")
	check(t, "880", calls, []string{"880 Зима@"})
}

func TestFormsStopWhenAsked(t *testing.T) {
	rec := marctest.Record(marctest.Book, "100 1# $6880-01$aLi", "880 1# $6100-01$aЛи", "880 1# $6100-01$a李")
	w := mapping.Walker{Record: field.Read(rec, rec)}
	for _, want := range [][]string{{"Li"}, {"Li", "Ли"}} {
		var got []string
		w.Forms(field.Form{Field: &rec.Fields[0]})(func(f field.Form) bool {
			got = append(got, f.Get('a'))
			return len(got) < len(want)
		})
		check(t, "forms", got, want)
	}
}
