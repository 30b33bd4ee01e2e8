package crossmodel

import (
	"maps"
	"slices"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/rda"
)

// A model that loses a field must be caught, whatever the exceptions allow.
func TestTrialNoticesALostField(t *testing.T) {
	rec := marctest.Record(marctest.Book, "001 b1",
		"020 ## $a0306406152", "041 0# $afin", "082 04 $a669.5", "245 10 $aTalvi",
		"650 #0 $aZinc$xHistory.", "651 #7 $aOslo.$0https://a.example/7",
		"700 1# $aHolm, Aino,$d1901-1980,$etranslator.$1https://a.example/p", "710 2# $aCircle,$edonor.",
		"773 0# $tSeasons$wb7")
	for tag, lost := range map[string][]aspect{
		"999": nil,
		"020": {identifiers},
		"041": {languages},
		"082": {classNumbers},
		"650": {subjects},
		"651": {subjects, subjectURIs},
		"700": {agents, kinds, roles, lives, agentURIs},
		"710": {agentsOfCopy, kinds, roles},
		"773": {citedRecords},
	} {
		tr := bibliographicTrial()
		broken := rda.NewConverter(rda.Options{Aliases: true, Rules: map[string]rda.Rule{tag: nil}})
		tr.models["rda"] = model{broken, rdaFacts}
		if err := tr.run([]*marc.Record{rec}); err != nil {
			t.Fatal(err)
		}
		var want []string
		for _, a := range lost {
			want = append(want, string(a)+" that dc has and rda lacks")
		}
		slices.Sort(want)
		if got := slices.Sorted(maps.Keys(tr.faults)); !slices.Equal(got, want) {
			t.Errorf("without %s: got %q, want %q", tag, got, want)
		}
	}
}
