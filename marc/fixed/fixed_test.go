package fixed_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/marc/fixed"
)

const book008 = "008 240115s1816    enka   j      000 1 eng d"

func TestGet(t *testing.T) {
	book := marctest.Record(marctest.Book, "008 ", book008)
	atlas := marctest.Record("00000nem a2200000 i 4500", "008 240115s1990    fi ag  bh e   o 1   fin d")
	person := marctest.Record(marctest.Authority, "008 790418n| azannaabn          |a aaa      ")
	french := marctest.Record(marctest.UNIMARCBook, "100 ## $a19950602d1993    k  y0frey50      ba")
	subject := marctest.Record(marctest.UNIMARCAuthority, "100 ## $a19950602arusy50      ca0")
	persian := marctest.Record(marctest.UNIMARCBook, "100 ## $a۱۳۸۰۰۶۰۲d۱۳۷۹    k  y0per")
	short := marctest.Record(marctest.Book, "008 240115s1816    fi")
	for _, c := range []struct {
		rec     *marc.Record
		element fixed.Element
		want    string
	}{
		{book, fixed.Status, "n"}, {book, fixed.CatalogingForm, "i"}, {book, fixed.Date1, "1816"},
		{book, fixed.Date2, "    "}, {book, fixed.Illustrations, "a   "}, {book, fixed.Audience, "j"},
		{book, fixed.LiteraryForm, "1"}, {book, fixed.Language, "eng"}, {book, fixed.Relief, ""},
		{book, "Nonsense", ""}, {atlas, fixed.FormOfItem, "o"}, {atlas, fixed.Projection, "bh"},
		{person, fixed.KindOfRecord, "a"}, {person, fixed.CatalogingRules, "z"}, {person, fixed.Date1, ""},
		{french, fixed.Entered, "19950602"}, {french, fixed.Date1, "1993"}, {french, fixed.Audience, "k  "},
		{french, fixed.CatalogingLanguage, "fre"}, {french, fixed.Script, "ba"}, {french, fixed.Language, ""},
		{french, fixed.HierarchicalLevel, "0"}, {subject, fixed.EntityType, "j"}, {subject, fixed.Script, "ca"},
		{subject, fixed.CatalogingLanguage, "rus"}, {subject, fixed.CharacterSets, "50      "},
		{persian, fixed.Date1, "۱۳۷۹"}, {persian, fixed.CatalogingLanguage, "per"},
		{short, fixed.Country, "fi "}, {short, fixed.Language, ""}, {nil, fixed.Status, ""},
	} {
		if got := fixed.Get(c.rec, c.element); got != c.want {
			t.Errorf("%s is %q, want %q, in\n%v", c.element, got, c.want, c.rec)
		}
	}
}

func TestSetSuppliesTheField(t *testing.T) {
	for leader, want := range map[string]string{
		marctest.Book:        "008        1816                             ",
		marctest.UNIMARCBook: "100 ## $a         1816                       ",
	} {
		rec := marctest.Record(leader, "001 b1", "300 ## $aText")
		if err := fixed.Set(rec, fixed.Date1, "1816"); err != nil || rec.Fields[1].String() != want {
			t.Errorf("got %q (%v), want %q", rec.Fields[1].String(), err, want)
		}
	}
}

func TestSetRefuses(t *testing.T) {
	for element, value := range map[fixed.Element]string{
		fixed.Language: "engl", fixed.Relief: "a", fixed.Country: "é", fixed.Status: "\x1e", "Nonsense": "",
	} {
		rec := marctest.Record(marctest.Book, "001 b1")
		if err := fixed.Set(rec, element, value); err == nil || !rec.Equal(marctest.Record(marctest.Book, "001 b1")) {
			t.Errorf("%s as %q gave\n%v(%v)", element, value, rec, err)
		}
	}
	if fixed.Set(nil, fixed.Status, "c") == nil {
		t.Error("a nil record gave no error")
	}
}

// The constants are read from the source, so that a new one cannot be left without a place.
func TestEveryElementHasAPlaceOfItsOwn(t *testing.T) {
	source, err := os.ReadFile("elements.go")
	if err != nil {
		t.Fatal(err)
	}
	leaders := []string{marctest.Authority, marctest.UNIMARCBook, marctest.UNIMARCAuthority}
	for _, material := range strings.Fields("am as cm em gm mm pm xm") {
		leaders = append(leaders, string(marc.Leader(marctest.Book).With(6, material)))
	}
	owners := map[string]map[int]fixed.Element{}
	for _, match := range regexp.MustCompile(`(\w+) +Element = "(\w+)"`).FindAllStringSubmatch(string(source), -1) {
		element, placed := fixed.Element(match[2]), false
		for _, leader := range leaders {
			rec := marctest.Record(leader)
			if fixed.Set(rec, element, "") != nil {
				continue
			}
			placed = true
			marks := strings.Repeat("*", len(fixed.Get(rec, element)))
			if err := fixed.Set(rec, element, marks); err != nil || marks == "" || fixed.Get(rec, element) != marks {
				t.Errorf("%s does not come back from\n%v(%v)", element, rec, err)
			}
			if owners[leader] == nil {
				owners[leader] = map[int]fixed.Element{}
			}
			for at, c := range rec.String() {
				if other := owners[leader][at]; c == '*' && other != "" {
					t.Errorf("%s overlaps %s in %q", element, other, leader)
				} else if c == '*' {
					owners[leader][at] = element
				}
			}
		}
		if !placed || match[1] != match[2] {
			t.Errorf("%s has no place, or a value that is not its name", match[1])
		}
	}
	if len(owners) != len(leaders) {
		t.Errorf("only %d of %d layouts have elements", len(owners), len(leaders))
	}
}
