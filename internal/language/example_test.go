package language_test

import (
	"fmt"

	"github.com/marclod/marclod/internal/language"
	"github.com/marclod/marclod/internal/testkit/marctest"
)

func ExampleOfCataloguing() {
	fmt.Println(language.OfCataloguing(marctest.Record(marctest.Authority, "040 ## $bger")))
	fmt.Println(language.OfCataloguing(marctest.Record(marctest.UNIMARCAuthority, "100 ## $a20060302apery50      ba0")))
	fmt.Println(language.OfCataloguing(marctest.Record(marctest.UNIMARCBook, "100 ## $a20090101d2007    u  y0rusy50      ba")))
	// Output:
	// de
	// fa
	// ru
}
