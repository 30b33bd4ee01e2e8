package field_test

import (
	"testing"

	"github.com/marclod/marclod/internal/field"
)

func TestDate(t *testing.T) {
	for in, want := range map[string]string{
		"1913": "1913", "1913.": "1913", "912": "0912", "191304": "1913-04", "1913-04": "1913-04",
		"19130415": "1913-04-15", "1913-04-15": "1913-04-15", "20000229": "2000-02-29", "۱۹۱۳": "1913",
		"": "", "19000229": "<19000229>", "191313": "<191313>", "1913?": "<1913?>", "0000": "<0000>", "9999": "<9999>",
		"1a13": "<1a13>", "[1913]": "<[1913]>", "1913-14": "<1913-14>", "-0431": "<-0431>", "5773": "<5773>",
	} {
		check(t, in, show(field.Gregorian.Date(in)), want)
	}
	check(t, "Hijri", show(field.Hijri.Date("13870512")), "<13870512>")
	check(t, "Hijri", show(field.Hijri.Date("2008")), "2008")
	check(t, "Overlapping", show(field.Overlapping.Date("2008")), "<2008>")
}

func TestTheAgencyDecidesTheCalendar(t *testing.T) {
	for name, c := range map[string]struct {
		rec  *field.Record
		want field.Calendar
	}{
		"in Persian":               {book("040 ## $bper"), field.Hijri},
		"in Arabic":                {book("040 ## $bara"), field.Hijri},
		"in Nepali":                {book("040 ## $bnep"), field.Overlapping},
		"in Amharic":               {book("040 ## $bamh"), field.Overlapping},
		"an Iranian ISIL":          {book("040 ## $aIR-100$beng"), field.Hijri},
		"an Irish code":            {book("040 ## $aIRL"), field.Gregorian},
		"IRANMARC":                 {unimarcBook(general("d1387    ", "per")), field.Hijri},
		"an Iranian 801":           {unimarcBook("801 #0 $aIR$bLib"), field.Hijri},
		"a French 801":             {unimarcBook("801 #0 $aFR$bLib"), field.Gregorian},
		"a Persian book in London": {book(coded008(6, "s2008    ir"), "040 ## $beng"), field.Gregorian},
		"printed in Iran in 1387":  {book(coded008(6, "s1387    ir")), field.Hijri},
		"Persian digits":           {book("260 ## $c۱۳۸۷."), field.Hijri},
		"written in Iran in 1387":  {read(leaderOf("tm"), coded008(6, "s1387    ir")), field.Gregorian},
	} {
		check(t, name, c.rec.Calendar, c.want)
	}
}

func TestAssumedLanguage(t *testing.T) {
	silent, stated := book(), book("040 ## $beng")
	silent.Assume("fa")
	stated.Assume("fa")
	check(t, "silent", []any{silent.Language, silent.Calendar}, []any{"fa", field.Hijri})
	check(t, "stated", []any{stated.Language, stated.Calendar}, []any{"en", field.Gregorian})
}

func TestDatesOfTheRecordItself(t *testing.T) {
	for in, want := range map[string][2]string{
		"20190312141502.0": {"2019-03-12", "2019-03-12T14:15:02"},
		"20190312d2018":    {"2019-03-12", ""},
		"20190312251502.0": {"2019-03-12", ""},
		"20190231141502.0": {"", ""},
		"13870512141502.0": {"", ""},
		"19000101000000.0": {"", ""},
		"00000000000000.0": {"", ""},
		"2019":             {"", ""},
	} {
		check(t, in, [2]string{field.Day(in).ISO, field.Moment(in)}, want)
	}
	for in, want := range map[string]string{
		"680312s": "1968-03-12", "190312s": "2019-03-12", "000000s": "", "      s": "", "19": "",
	} {
		check(t, in, book("008 "+in).Fixed.Entered().ISO, want)
	}
}

func TestASCIIDigits(t *testing.T) {
	for _, in := range []string{"1907", "١٩٠٧", "۱۹۰۷", "१९०७", "১৯০৭", "๑๙๐๗", "１９０７"} {
		check(t, in, field.ASCIIDigits("é "+in), "é 1907")
	}
}
