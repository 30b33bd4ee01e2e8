package schemes_test

import (
	"testing"

	"github.com/marclod/marclod/internal/vocab/schemes"
)

func TestURIOfAConcept(t *testing.T) {
	for _, c := range []struct{ code, number, want string }{
		{"noubojur", "UJUR504", "http://data.ub.uio.no/lskjema/c000504"},
		{"noubojur", "REAL504", ""},
		{"unknown", "504", ""},
	} {
		if got := schemes.ThesaurusOf(c.code).URI(c.number); got != c.want {
			t.Errorf("%s %s: got %q, want %q", c.code, c.number, got, c.want)
		}
	}
}

func TestURIOfAClass(t *testing.T) {
	for _, c := range []struct{ code, edition, table, notation, want string }{
		{"ddc", "23/ger", "", "797.1/22", "http://dewey.info/class/797.122/e23/"},
		{"ddc", "23", "2", "4897", "http://dewey.info/class/2--4897/e23/"},
		{"ddc", "", "", "797.1", ""},
		{"rvk", "", "", "AA 09900", "http://rvk.uni-regensburg.de/nt/AA_09900"},
	} {
		if got := schemes.ClassificationOf(c.code, c.edition).URI(c.table, c.notation); got != c.want {
			t.Errorf("%s %s: got %q, want %q", c.code, c.notation, got, c.want)
		}
	}
}
