package fixed_test

import (
	"fmt"
	"log"

	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/marc/fixed"
)

func Example() {
	rec := &marc.Record{Leader: "00000nam a2200000 i 4500"}
	rec.SetControl("008", "240115s1816    enk           000 1 eng d")
	fmt.Println(fixed.Get(rec, fixed.Date1), fixed.Get(rec, fixed.Language))

	if err := fixed.Set(rec, fixed.Country, "fr"); err != nil {
		log.Fatal(err)
	}
	fmt.Println(rec.Control("008"))
	// Output:
	// 1816 eng
	// 240115s1816    fr            000 1 eng d
}
