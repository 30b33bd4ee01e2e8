package field_test

import (
	"testing"

	"github.com/marclod/marclod/internal/field"
)

func TestMainEntryIsNotAlwaysACreator(t *testing.T) {
	for line, want := range map[string]bool{
		"100 1# $aHolm, Aino":                           true,
		"100 1# $aHolm, Aino,$esinger":                  true,
		"100 1# $aHolm, Aino,$eauthor, former owner":    true,
		"100 1# $aHolm, Aino,$edefendant":               false,
		"100 1# $aHolm, Aino$4hnr":                      false,
		"100 1# $aHolm, Aino,$ekääntäjä":                false,
		"100 1# $aHolm, Aino,$eformer owner, annotator": false,
	} {
		r := book(line)
		check(t, line, r.IsCreator(last(r), field.AppendRoles(nil, last(r)), true), want)
	}
}

func TestSecondaryNameThatBeginsAsAChiefOne(t *testing.T) {
	for chief, secondary := range map[string]string{
		"710 01 $aFrance": "712 01 $aFrance$bMinistère de la culture",
		"700 #1 $aHomer":  "702 #1 $aHomer$bWinslow",
	} {
		r := unimarcBook("200 1# $aHiver", chief, secondary)
		for f := range r.All("7XX") {
			check(t, secondary, r.SharesResponsibility(f), false)
		}
	}
}

func TestProvenanceWithoutARole(t *testing.T) {
	f := unimarcBook("200 1# $aHiver", "703 #1 $aHolm$bAino").Field("700")
	check(t, "703", field.ConcernsOnlyCopy(f, field.AppendRoles(nil, f)), true)
}
