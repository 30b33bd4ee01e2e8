package marcspec_test

import (
	"fmt"
	"log"

	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/marc/marcspec"
)

func Example() {
	rec := &marc.Record{Fields: []marc.Field{
		marc.NewField("020", "##", "a", "0394170660", "q", "paperback"),
		marc.NewField("020", "##", "a", "0491001304", "q", "hardback"),
		marc.NewField("650", "#7", "a", "Winter", "2", "fast"),
	}}
	fmt.Println(marcspec.MustParse(`020$a{$q=\paperback}`).Values(rec))

	deleted, err := marcspec.MustParse(`6..{$2=\fast}`).Delete(rec)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(deleted, "deleted")
	// Output:
	// [0394170660]
	// 1 deleted
}
