package samefile_test

import (
	"fmt"

	"github.com/marclod/marclod/internal/vocab/samefile"
)

func Example() {
	const subject = "http://id.loc.gov/authorities/subjects/sh85000411"
	fmt.Println(samefile.URIs(subject, "https://id.loc.gov/authorities/names/n79032879.html"))
	fmt.Println(samefile.URIs(subject, "https://d-nb.info/gnd/4125415-6"))
	fmt.Println(samefile.URIs("https://lib.example/a/1#concept", "http://lib.example/a/2#concept"))
	fmt.Println(samefile.URIs("https://lib.example/birds#wren", "https://lib.example/trees#oak"))
	// Output:
	// true
	// false
	// true
	// false
}
