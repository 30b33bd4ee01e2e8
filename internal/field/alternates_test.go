package field_test

import (
	"testing"

	"github.com/marclod/marclod/internal/field"
)

func TestEachAlternateHasOnePartner(t *testing.T) {
	r := book(
		"100 1# $6880-01$aone", "245 10 $6880-02$atwo", "500 ## $6880-00$athree",
		"700 1# $6880-04$afour", "700 1# $6880-04$afive",
		"880 1# $6100-01/(N$a1", "880 1# $6100-01/(2/r$a1b", "880 ## $6500-00$a3", "880 10 $6246-02$a2",
		"880 1# $6700-04$a4", "880 1# $6700-04$a5", "880 ## $anone",
	)
	got := map[string]string{}
	for f := range r.All() {
		for _, alternate := range r.Alternates(f) {
			got[alternate.Get('a')] = f.Get('a')
		}
	}
	check(t, "partners", got, map[string]string{"1": "one", "1b": "one", "4": "four", "5": "five"})
	for f := range r.All("880") {
		check(t, f, r.IsPaired(f), got[f.Get('a')] != "")
	}
	copied := *r.Field("100")
	check(t, "a copy", len(r.Alternates(&copied)), 2)
	check(t, "no 880", len(book().Alternates(&copied)), 0)
}

func TestStandIn(t *testing.T) {
	r := book("100 1# $6880-01$aLesnov", "880 1# $6100-01$aЛеснов")
	form := r.StandIn(last(r), "100")
	check(t, "tags", []string{form.Tag, last(r).Tag, form.Language}, []string{"100", "880", "und-Cyrl"})
	got := []bool{field.IsStandIn(form.Field), field.IsStandIn(r.Field("100")), field.IsStandIn(parse("100 1# $aEk"))}
	check(t, "IsStandIn", got, []bool{true, false, false})
}

func TestLanguageOfAnAlternate(t *testing.T) {
	for _, c := range []struct{ language, subfields, want string }{
		{"rus", "/(N$aЗима", "ru-Cyrl"},
		{"fre", "/(N$aЗима", "und-Cyrl"},
		{"heb", "/(2/r$aחורף", "he-Hebr"},
		{"yid", "$aווינטער", "yi-Hebr"},
		{"per", "/(N$aزمستان", "fa-Arab"}, // the text is believed before the code
		{"ota", "$aقیش", "ota-Arab"},
		{"chi", "$a冬天", "zh-Hani"},
		{"jpn", "$a冬", "ja-Jpan"},
		{"kor", "$a冬$b겨울", "ko-Kore"},
		{"eng", "$a冬$bふゆ", "und-Jpan"},
		{"hin", "$aसर्दी", "hi-Deva"},
		{"|||", "$aΧειμώνας", "und-Grek"},
		{"rus", "$aZima", ""},
	} {
		r := book(coded008(35, c.language), "880 10 $6245-01"+c.subfields)
		check(t, c.language+c.subfields, r.AlternateLanguage(last(r)), c.want)
	}
}
