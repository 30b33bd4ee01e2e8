package description

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
)

func ExampleRead() {
	rec := marctest.Record(marctest.Book, "001 b1", "245 10 $aTalvi = $bWinter / $cAino Holm.", "999 ## $alocal")
	var out lod.Output
	d, _ := Read(&out, &lod.Resolver{}, "example", rec, Everything)
	fmt.Println(d.Title, d.Variants, d.Responsibility, out.Unconverted)
	// Output: Talvi Winter Aino Holm [999]
}

func TestKey(t *testing.T) {
	if got := Key("Austen, Jane, 1775-1817."); got != "austen_jane-1775-1817" {
		t.Error(got)
	}
	long := strings.Repeat("я", 200)
	if Key(long+"a") == Key(long+"b") || len(Key(long)) > maxKey+14 || Key("?") == Key("!") {
		t.Error("long or letterless headings must have short, distinct keys")
	}
}

func TestUnreadFields(t *testing.T) {
	rec := marctest.Record(marctest.Book, "001 b1", "005 2024", "245 10 $aA", "300 ## $6880-01$a1 v.", "541 0# $aPrivate", "880 ## $6300-01/(N$a1 т.", "880 ## $aNo link")
	for scope, want := range map[Scope][]string{Everything: {"005", "541", "880"}, Content: {"005", "300", "880", "541", "880"}} {
		var out lod.Output
		if _, err := Read(&out, &lod.Resolver{}, "test", rec, scope); err != nil || !slices.Equal(out.Unconverted, want) {
			t.Errorf("scope %d: got %v, %v; want %v", scope, out.Unconverted, err, want)
		}
	}
	if _, err := Read(&lod.Output{}, &lod.Resolver{}, "test", marctest.Record(marctest.Authority, "150 ## $aZinc"), Everything); err == nil {
		t.Error("an authority record was read")
	}
}
