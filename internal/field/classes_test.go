package field_test

import (
	"fmt"
	"testing"

	"github.com/marclod/marclod/internal/field"
)

func TestNotations(t *testing.T) {
	for _, c := range []struct {
		subfields   string
		first, last rune
		want        string
	}{
		{"$a546.6$e546$jZinc", 'a', 'c', "[546.6]"},
		{"$a546.6$c546.7$e546", 'a', 'c', "[546.6-546.7]"},
		{"$z2$a4897$z2$e489", 'a', 'c', "[T2--4897]"},
		{"$z2$a4897$z2$e48$f49", 'e', 'f', "[T2--48-49]"},
		{"$z2$a4897$e48", 'e', 'f', "[48]"},
		{"$a546$c547$y1$a07", 'a', 'c', "[546-547:07]"},
		{"$a546$y2$a07", 'a', 'c', "[546:2;07]"},
		{"$a546$a $a547", 'a', 'c', "[546 547]"},
		{"$jZinc", 'a', 'c', "[]"},
	} {
		check(t, c.subfields, fmt.Sprint(field.NotationsOf(parse("153 ## "+c.subfields), c.first, c.last)), c.want)
	}
	check(t, "first", field.NotationOf(parse("153 ## $z2$a48$a49"), 'a', 'c').String(), "T2--48")
	check(t, "none", field.NotationOf(parse("153 ## $jZinc"), 'a', 'c'), field.Notation{})
}

func TestPartsOfABuiltNumber(t *testing.T) {
	for subfields, want := range map[string]string{
		"$b546$z1$s09$z2$s4897": "[T1--09 T2--4897]",
		"$b016$r54$s6661":       "[546.661]",
		"$z1$b09$r5$t46":        "[546]",
	} {
		check(t, subfields, fmt.Sprint(field.AddedParts(parse("765 0# "+subfields), true)), want)
	}
	check(t, "not Dewey", fmt.Sprint(field.AddedParts(parse("765 0# $s54666"), false)), "[54666]")
}
