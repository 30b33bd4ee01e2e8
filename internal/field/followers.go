package field

import (
	"strings"

	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/marc"
)

// IsFollower reports a personal name that an attribution qualifier (X00 $j,
// UNIMARC's $k) turns into somebody else's: "Follower of", "Workshop of".
// The name's dates and URIs are the master's.
func IsFollower(rec *marc.Record, f *marc.Field) bool {
	if !HasAny(f, "cjk") {
		return false
	}
	if !rec.IsUNIMARC() {
		return isFollower(f)
	}
	isName := f.Is("600", "70X") || rec.Kind() != marc.Bibliographic && f.Is("200", "400", "500")
	return isName && (namesAnother(f.Get('k')) || saysFollower(f.Get('c')))
}

func isFollower(f *marc.Field) bool {
	return f.Is("X00") && f.Tag != "300" && f.Tag != "200" && (namesAnother(f.Get('j')) || saysFollower(f.Get('c')))
}

// saysFollower knows the qualifiers that some put in $c, among titles and occupations.
func saysFollower(addition string) bool {
	switch codes.Key(addition) {
	case "follower of", "workshop of", "school of", "circle of", "pupil of", "werkstatt", "schule", "umkreis",
		"atelier de", "ecole de", "suiveur de", "bottega", "scuola", "taller de", "школа", "мастерская":
		return true
	}
	return false
}

// namesAnother is false for a role, which some put in $j as they would in the name of a meeting.
func namesAnother(qualifier string) bool {
	qualifier = strings.Trim(qualifier, " ,()")
	return qualifier != "" && !mayBeTheMaster(qualifier) && !isNationality(qualifier) && codes.Relator(qualifier) == ""
}

// mayBeTheMaster reports "attributed to" or "pseudonym", but not "attributed to the school of".
func mayBeTheMaster(qualifier string) bool {
	if strings.Count(qualifier, " ") > 1 {
		return false
	}
	qualifier = strings.ToLower(qualifier)
	for _, stem := range [...]string{
		"attr", "atribu", "zugeschr", "zuschreib", "toegeschr", "tillskr", "tilskr", "przypis", "припис", "possibl",
		"probabl", "pseud",
	} {
		if strings.HasPrefix(qualifier, stem) {
			return true
		}
	}
	return false
}

// isNationality reports what NORMARC has in $j: "n." or "eng.-am.".
func isNationality(qualifier string) bool {
	const longest = len("sveits")
	for code := range strings.SplitSeq(qualifier, "-") {
		short, isCut := strings.CutSuffix(code, ".")
		isWord := short == "after" || short == "school"
		if code != "" && (!isCut || isWord || len(short) > longest || short != strings.ToLower(short)) {
			return false
		}
	}
	return true
}
