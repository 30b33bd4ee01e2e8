package rdfinput_test

import (
	"fmt"

	"github.com/marclod/marclod/internal/files/rdfinput"
)

func ExampleFormat() {
	const triple = "<http://a.example/s> <http://a.example/p> <http://a.example/o> .\n"
	fmt.Println(rdfinput.Format("dump", []byte(triple)))
	fmt.Println(rdfinput.Format("dump.nq.zst", []byte(triple)))
	fmt.Println(rdfinput.Format("dump.nt", []byte("a damaged line\n"+triple)))
	_, isRDF := rdfinput.Format("records.nt", []byte("=LDR  00000nam a2200000 i 4500\n"))
	fmt.Println(isRDF)
	// Output:
	// nt true
	// nq true
	// nt true
	// false
}
