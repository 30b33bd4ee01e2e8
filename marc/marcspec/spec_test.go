package marcspec_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/marc/marcspec"
)

func sample() *marc.Record {
	return marctest.Record(marctest.Book,
		"001 b1", "007 ta", "008 240115s1816    enk           000 1 eng d",
		"020 ## $a111$qRandom House$qpaperback$c{dollar}4.95", "020 ## $a222$qhardback",
		"100 1# $aBronte\u0308, Anne", "245 10 $aЗима /$cA. B.",
		"650 #0 $aWinter$xFolklore$xHistory$vMaps", "650 #7 $aSnow$2fast", "651 #0 $aFinland")
}

// values has, for each path, what it selects in the sample.
var values = map[string]string{
	`LDR`: marctest.Book, `LDR/6-7`: "am", `LDR/#`: "0", `00./0`: "b|t|2", `008/35-37`: "eng", `008/38-99`: " d",
	`008/40`: "", `007/1-#`: "a", `008/#-4`: "eng d", `007/#-9`: "ta", `007/#-#`: "a", `007/#-0`: "a",
	`245`: "Зима / A. B.", `245$c$a`: "Зима /|A. B.", `245$a/1-2`: "им", `245$a/0$a/#`: "З|/", `999$a`: "",
	`001$a`: "", `001^1`: "", `LDR$a`: "", `650^2`: "0|7", `650[0]^1`: " ",
	`65.$a`: "Winter|Snow|Finland", `65.[#]$a`: "Finland", `65.[#-1]$a`: "Snow|Finland", `650[1-#]$a`: "Snow",
	`650[2]`: "", `650$x[#]`: "History", `650$v-z`: "Folklore|History|Maps", `650$v-z[0]`: "Folklore|Maps",
	`650$0-9`: "fast",

	`020$a{$q=\paperback}`: "111", `020$a{$q!=\paperback}`: "222", `020$a{$q~\back}`: "111|222",
	`020$a{$q!~\House}`: "222", `020$a{$c}`: "111", `020$a{?$c}`: "111", `020$a{!$c}`: "222",
	`020$a{020$c}`: "111", `020$a{020[0]$c}`: "111|222", `020$a{$c!=\x}`: "111", `020$a{$a!=$z}`: "111|222",
	`020$a{$q=\Random\sHouse}`: "111", `020$a{$c=\$4.95}`: "111", `020$a{$c=\\$4.95}`: "111",
	`020$q{~\back}`: "paperback|hardback", `020$q{/0=\p}`: "paperback", `020$a{$q[1]}`: "111",
	`020$q{[1]}`: "Random House|paperback", `020$q/0{/#=\k}`: "p|h", `650^2{[1]}`: "0|7",
	`650$a{^2=\0}`: "Winter", `650$a{650^2=\7}`: "Snow", `650$a{^1=\\s}`: "Winter|Snow", `650^2{$2}`: "7",
	`65.$a{$2|$v}`: "Winter|Snow", `65.$a{^2=\0}{!$x}`: "Finland", `650$a{$2}$v`: "Maps|Snow",
	`245$c{LDR/6=\a}{007/0=\t}`: "A. B.", `245$c{LDR/6=\e}`: "", `008/18{/35-37=\eng}`: " ",
	`245$c{100$a~\Brontë}`: "A. B.", `LDR/7{/6=\a}`: "m", `245$c{\eng=008/35-37}`: "A. B.",
}

func TestValues(t *testing.T) {
	for text, want := range values {
		spec, err := marcspec.Parse(text)
		if err != nil {
			t.Error(err)
		} else if got := strings.Join(spec.Values(sample()), "|"); got != want {
			t.Errorf("%s selects %q, want %q", text, got, want)
		}
	}
}

func TestErrorsGiveThePlace(t *testing.T) {
	for text, want := range map[string]string{
		``: "1", `24`: "1", `aB1`: "1", `245a`: "4", `245$`: "5", `245$A`: "5", `245$z-a`: "7", `245^3`: "5",
		`245/2-1`: "7", `245[0`: "6", `245{`: "5", `245{}`: "5", `245{$a`: "7", `245{$a=\é b}`: "10",
		`245/0$a`: "6", `245^1$a`: "6", `245{$a{$b}}`: "7", `008/99999999999999999999`: "5", `245{$a}$b`: "8",
	} {
		if _, err := marcspec.Parse(text); err == nil || !strings.HasSuffix(err.Error(), "at character "+want) {
			t.Errorf("%s gave %v, want an error at character %s", text, err, want)
		}
	}
}

func TestFieldsAreTheRecordsOwn(t *testing.T) {
	rec := sample()
	got := marcspec.MustParse(`65.$a$x{^2=\0}`).Fields(rec)
	if !slices.Equal(got, []*marc.Field{&rec.Fields[7], &rec.Fields[8], &rec.Fields[9]}) {
		t.Errorf("got %v", got)
	}
	if got := marcspec.MustParse("LDR").Fields(rec); got != nil {
		t.Errorf("the leader gave %v", got)
	}
}

// difference lists the lines of the sample that rec has lost, and then those that it has gained.
func difference(rec *marc.Record) (lines []string) {
	before, after := strings.Split(sample().String(), "\n"), strings.Split(rec.String(), "\n")
	for _, line := range before {
		if !slices.Contains(after, line) {
			lines = append(lines, "-"+line[:3])
		}
	}
	for _, line := range after {
		if !slices.Contains(before, line) {
			lines = append(lines, line)
		}
	}
	return lines
}

func TestReplace(t *testing.T) {
	for _, c := range []struct {
		path, value string
		count       int
		want        []string
	}{
		{`LDR/5`, "c", 1, []string{"-LDR", "LDR 00000cam a2200000 i 4500"}},
		{`001`, "longer", 1, []string{"-001", "001 longer"}},
		{`008/15-17`, "fi", 1, []string{"-008", "008 240115s1816    fi            000 1 eng d"}},
		{`245$a/#-1`, "", 1, []string{"-245", "245 10 $aЗима$cA. B."}},
		{`245$c$a-c`, "X", 2, []string{"-245", "245 10 $aX$cX"}},
		{`650^2{=\7}`, "4", 1, []string{"-650", "650 #4 $aSnow$2fast"}},
		{`999$a`, "X", 0, nil},
	} {
		rec := sample()
		count, err := marcspec.MustParse(c.path).Replace(rec, func(string) string { return c.value })
		if diff := cmp.Diff(c.want, difference(rec)); diff != "" || count != c.count || err != nil {
			t.Errorf("%s: %d values (%v)\n%s", c.path, count, err, diff)
		}
	}
}

func TestFailedEditsChangeNothing(t *testing.T) {
	for _, text := range []string{`245`, `0..`, `245^1`, `LDR/5`, `00./1-2`, `245$a/0$a/1`} {
		rec := sample()
		_, err := marcspec.MustParse(text).Replace(rec, func(string) string { return "xy" })
		if err == nil || difference(rec) != nil {
			t.Errorf("replacing %s gave %v (%v)", text, difference(rec), err)
		}
	}
	for _, text := range []string{`LDR`, `245^1`, `008/0`, `245$c$a/0`} {
		rec := sample()
		if _, err := marcspec.MustParse(text).Delete(rec); err == nil || difference(rec) != nil {
			t.Errorf("deleting %s gave %v (%v)", text, difference(rec), err)
		}
	}
}

func TestDelete(t *testing.T) {
	for _, c := range []struct {
		path  string
		count int
		want  []string
	}{
		{`6..{^2=\0}`, 2, []string{"-650", "-651"}},
		{`650$x[0]$v`, 2, []string{"-650", "650 #0 $aWinter$xHistory"}},
		{`651$a`, 1, []string{"-651"}},
		{`650$q`, 0, nil},
	} {
		rec := sample()
		count, err := marcspec.MustParse(c.path).Delete(rec)
		if diff := cmp.Diff(c.want, difference(rec)); diff != "" || count != c.count || err != nil {
			t.Errorf("%s: %d deleted (%v)\n%s", c.path, count, err, diff)
		}
	}
}

func TestNilSelectsNothing(t *testing.T) {
	cases := map[*marcspec.Spec]*marc.Record{nil: sample(), {}: sample(), marcspec.MustParse("245"): nil}
	for spec, rec := range cases {
		replaced, _ := spec.Replace(rec, strings.ToUpper)
		deleted, _ := spec.Delete(rec)
		if replaced+deleted+len(spec.Values(rec))+len(spec.Fields(rec)) != 0 {
			t.Errorf("%q selects something in %v", spec, rec)
		}
	}
}

func FuzzSpec(f *testing.F) {
	for text := range values {
		f.Add(text, "é\xff")
	}
	f.Fuzz(func(t *testing.T, text, value string) {
		spec, err := marcspec.Parse(text)
		if err != nil {
			return
		}
		rec := sample()
		rec.Field("245").Add('b', value)
		before, found := rec.Clone(), spec.Values(rec)
		_, err = spec.Replace(rec, func(s string) string { return s })
		if rec.String() != before.String() {
			t.Errorf("replacing each value with itself gave\n%v(%v)", rec, err)
		}
		count, err := spec.Delete(rec)
		none := count == 0
		if err == nil && (count > len(found) || none != (len(found) == 0) || none != rec.Equal(before)) {
			t.Errorf("selected %q, but deleted %d and left\n%v", found, count, rec)
		}
	})
}
