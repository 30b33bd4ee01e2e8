package agent_test

import (
	"fmt"

	"github.com/marclod/marclod/internal/agent"
	"github.com/marclod/marclod/internal/testkit/marctest"
)

func ExampleOf() {
	rec := marctest.Record(marctest.Book, "100 1# $aAusten, Jane,$d1775-1817,$eauthor.", "700 1# $aHolm, Aino.$tWinter songs")
	fmt.Printf("%+v\n", agent.Of(rec, rec.Field("100")))
	fmt.Println(agent.KindOf(rec, rec.Field("700")))
	// Output:
	// {Kind:1 Name:Jane Austen FamilyName:Austen GivenName:Jane Birth:1775 Death:1817}
	// 0
}
