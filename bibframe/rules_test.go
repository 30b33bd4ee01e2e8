package bibframe_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/rdftest"
	"github.com/marclod/marclod/lod"
)

// ruleCase is a record of a few fields, and what its description must say.
type ruleCase struct {
	// leader defaults to that of a book.
	leader string
	opts   bibframe.Options
	// fields are as marctest.Record takes them, with " | " between them.
	fields string
	// want holds paths as rdftest.Paths gives them, such as `Instance title mainTitle "Talvi"`.
	// After "!" it holds text that no path may have.
	want []string
}

func checkRules(t *testing.T, cases []ruleCase) {
	t.Helper()
	for _, c := range cases {
		if c.leader == "" {
			c.leader = marctest.Book
		}
		var out lod.Output
		if err := bibframe.NewConverter(c.opts).Convert(&out, marctest.Record(c.leader, strings.Split("001 b1 | "+c.fields, " | ")...)); err != nil {
			t.Fatal(err)
		}
		paths := rdftest.Paths(out.Triples(), "http://example.org/b1#Work", "http://example.org/b1#Instance")
		all := strings.Join(paths, "\n")
		for _, want := range c.want {
			if unwanted, ok := strings.CutPrefix(want, "!"); ok && strings.Contains(all, unwanted) || !ok && !slices.Contains(paths, want) {
				t.Errorf("%s: want %s in\n%s", c.fields, want, all)
			}
		}
	}
}
