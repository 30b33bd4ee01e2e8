package field_test

import (
	"iter"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/fixedcodes"
)

// count returns how many of the facts have a label that holds the word.
func count(facts iter.Seq[*fixedcodes.Code], word string) int {
	n := 0
	for fact := range facts {
		if strings.Contains(strings.ToLower(fact.Label), word) {
			n++
		}
	}
	return n
}

func TestCountryAndLanguage(t *testing.T) {
	for coded, want := range map[string][2]string{
		"fi ": {"fi", "fi"}, "nyu": {"nyu", "nyu"}, "fr#": {"fr", "fr"}, "xx ": {"xx", ""}, "vp ": {"vp", ""},
		"|||": {"", ""}, "q9 ": {"q9", ""},
	} {
		fixed := book(coded008(15, coded)).Fixed
		check(t, coded, [2]string{fixed.Country(), fixed.KnownCountry()}, want)
	}
	for coded, want := range map[string]string{"per": "fa", "ger": "de", "zxx": "", "und": "", "   ": ""} {
		check(t, coded, book(coded008(35, coded)).Fixed.LanguageTag(), want)
	}
	check(t, "a short 008", book("008 200102s1973").Fixed.Language(), "")
	check(t, "an empty 008 first", book(coded008(0, ""), coded008(15, "fi")).Fixed.Country(), "fi")
}

func TestAPositionMeansWhatTheMaterialSays(t *testing.T) {
	for _, c := range []struct {
		typeAndLevel string
		position     int
		codes, want  string
	}{
		{"am", 18, "bb", "map"},
		{"am", 33, "p", "poetry"},
		{"as", 18, "m", "monthly"},
		{"cm", 18, "op", "opera"},
		{"em", 18, "a", "contour"},
		{"gm", 22, "j", "juvenile"},
		{"mm", 22, "j", "juvenile"},
		{"pc", 23, "a", "microfilm"},
	} {
		fixed := read(leaderOf(c.typeAndLevel), coded008(c.position, c.codes)).Fixed
		check(t, c.typeAndLevel+" "+c.want, count(fixed.Facts(), c.want), 1)
	}
	fixed := book(coded008(18, "m")).Fixed
	check(t, "a book", []string{fixed.Codes(field.Illustrations), fixed.Codes(field.Frequency)}, []string{"m   ", ""})
}

func TestAdditionalMaterial(t *testing.T) {
	r := read(leaderOf("em"), coded008(18, "a"), "006 sm")
	check(t, "006", r.FixedField(last(r)).Code(field.Frequency), 'm')
	check(t, "008", r.FixedField(&r.Fields[0]).Code(field.Relief), 'a')
}

func TestRunningTime(t *testing.T) {
	for coded, want := range map[string][]any{
		"095": {"PT95M", false}, "95": {"PT95M", false}, "000": {"", true}, "nnn": {"", false}, "---": {"", false},
	} {
		duration, isLonger := read(leaderOf("gm"), coded008(18, coded)).Fixed.RunningTime()
		check(t, coded, []any{duration, isLonger}, want)
	}
	for coded, want := range map[string]string{"013045": "PT01H30M45S", "002000.": "PT00H20M00S", "1:30": ""} {
		check(t, coded, field.PlayingTime(coded), want)
	}
}

func TestOtherCodedFacts(t *testing.T) {
	check(t, "leader", count(read("00000nam a22000003i 4500").EncodingLevel(), "abbreviated"), 1)
	check(t, "047", count(field.CompositionForm(" SN"), "sonata"), 1)
}

func TestPhysicalDescription(t *testing.T) {
	for _, c := range []struct{ coded, fact, media, carrier string }{
		{"aj canzn", "paper", "", ""},
		{"cr cn", "color", "c", "cr"},
		{"co cg", "color", "c", "cd"},
		{"dc cen", "synthetic", "", ""},
		{"go cj", "safety", "g", "gf"},
		{"hd afb024baca", "024", "h", "hd"},
		{"kh bo", "paper", "", ""},
		{"mr baaafu", "35 mm", "g", "mr"},
		{"sd bsmennmplud", "microgroove", "s", "sd"},
		{"vf cbahou", "vhs", "v", "vf"},
	} {
		physical := field.PhysicalOf(parse("007 " + c.coded))
		media, carrier := physical.MediaAndCarrier()
		check(t, c.coded, []any{count(physical.Facts(), c.fact), media, carrier}, []any{1, c.media, c.carrier})
	}
	for _, coded := range []string{"", "ta", "zz"} {
		check(t, coded, slices.Collect(field.PhysicalOf(parse("007 "+coded)).Facts()), nil)
	}
}
