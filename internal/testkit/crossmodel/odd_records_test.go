package crossmodel

import (
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
)

func TestOddRecords(t *testing.T) {
	for name, rec := range map[string]*marc.Record{
		"a work without an author": marctest.Record(marctest.UNIMARCBook, "577 11 $aTalvi$d2006-05$nTexte noté"),
		"a year of three digits":   marctest.Record(marctest.Book, "100 0# $aAinos,$d903-986."),
		"a name with digits":       marctest.Record(marctest.Book, "700 1# $a#1984-(B"),
		"an edition in $z":         marctest.Record(marctest.Book, "082 0# $a669.5$z19"),
		"a doubt that the imprint settles": marctest.Record(marctest.Book,
			"008 240101q1671    no            000 0 nor d", "260 ## $c2022."),
		"the author's link in a work's heading": marctest.Record(marctest.UNIMARCAuthority,
			"001 w1", "241 #1 $3p1$aHolm, Aino$tTalvi"),
	} {
		tr := bibliographicTrial()
		if rec.Kind() == marc.Authority {
			tr = authorityTrial()
		}
		if err := tr.run([]*marc.Record{rec}); err != nil {
			t.Fatal(err)
		}
		if len(tr.faults) > 0 {
			t.Errorf("%s: %v", name, tr.faults)
		}
	}
}
