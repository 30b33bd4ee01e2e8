package samefile_test

import (
	"testing"

	"github.com/marclod/marclod/internal/vocab/samefile"
)

func TestURIs(t *testing.T) {
	const subject = "http://id.loc.gov/authorities/subjects/sh85000411"
	for _, c := range []struct {
		a, b string
		want bool
	}{
		{subject, "https://id.loc.gov/authorities/names/n79032879.html", true},
		{subject, "https://d-nb.info/gnd/4125415-6", false},
		{"https://lib.example/a/1#concept", "http://lib.example/a/2#concept", true},
		{"https://lib.example/birds#wren", "https://lib.example/birds#owl", true},
		{"https://lib.example/birds#wren", "https://lib.example/trees#oak", false},
		{"", "", false},
	} {
		if got := samefile.URIs(c.a, c.b); got != c.want || samefile.Any([]string{"", c.a}, c.b) != c.want {
			t.Errorf("%q and %q: got %t, want %t", c.a, c.b, got, c.want)
		}
	}
}
