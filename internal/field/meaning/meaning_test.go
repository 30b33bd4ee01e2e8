package meaning

import (
	"fmt"
	"testing"

	"github.com/marclod/marclod/marc"
)

func Example() {
	rec := &marc.Record{Leader: "00000nam a2200000 a 4500", Flavor: marc.MARC21}
	f := marc.NewField("700", "12", "a", "Holm, Aino.", "t", "Winter songs.")
	link := Of(rec, &f)
	fmt.Println(link.Role == Part, link.To)
	// Output: true work
}

func TestEveryCharacteristicListExists(t *testing.T) {
	for _, c := range characteristics {
		found := c.list == ""
		for notation := 1001; notation < 1010; notation++ {
			found = found || c.list.ByCode(fmt.Sprint(notation)) != nil
		}
		if !found {
			t.Errorf("%d $%c: no list %s", c.tag, c.code, c.list)
		}
	}
}
