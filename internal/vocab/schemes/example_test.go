package schemes_test

import (
	"fmt"

	"github.com/marclod/marclod/internal/vocab/schemes"
)

func Example() {
	fmt.Println(schemes.ThesaurusOf("noubojur").URI("UJUR504"))
	fmt.Println(schemes.ClassificationOf("ddc", "23/ger").URI("", "797.1/22"))
	fmt.Println(schemes.ClassificationOf("rvk", "").URI("", "AA 09900"))
	// Output:
	// http://data.ub.uio.no/lskjema/c000504
	// http://dewey.info/class/797.122/e23/
	// http://rvk.uni-regensburg.de/nt/AA_09900
}
