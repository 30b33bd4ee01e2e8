package embedded_test

import (
	"fmt"

	"github.com/marclod/marclod/internal/field/embedded"
	"github.com/marclod/marclod/marc"
)

func Example() {
	f := marc.NewField("461", " 0", "5", "NLR", "1", "001b7", "1", "2001 ", "a", "Задачи и этюды")
	fmt.Println(embedded.Host(&f))
	for _, e := range embedded.Fields(&f) {
		fmt.Println(&e)
	}
	// Output:
	// 461 #0 $5NLR
	// 001 b7
	// 200 1# $aЗадачи и этюды
}
