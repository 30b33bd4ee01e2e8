package uri

import (
	"errors"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/testenv"
)

const (
	lcsh  = "http://id.loc.gov/authorities/subjects/"
	names = "http://id.loc.gov/authorities/names/"
	ark   = "http://data.bnf.fr/ark:/12148/"
)

func TestFromControlNumber(t *testing.T) {
	for number, want := range map[string]string{
		"(DLC)sh 85000411 ":                     lcsh + "sh85000411",
		"(DLC)sh2007009587-781":                 lcsh + "sh2007009587-781",
		"(dlc) n  78-89035 //r85":               names + "n78089035",
		"(DLC)n85-2":                            names + "n85000002",
		"(DLC)no2017002368.":                    names + "no2017002368",
		"(DLC)sj 96004895":                      "http://id.loc.gov/authorities/childrensSubjects/sj96004895",
		"(DLC)gf2014026111":                     "http://id.loc.gov/authorities/genreForms/gf2014026111",
		"(DLC)dg2015060373":                     "http://id.loc.gov/authorities/demographicTerms/dg2015060373",
		"(DLC)mp2013015550":                     "http://id.loc.gov/authorities/performanceMediums/mp2013015550",
		"(DLC)tgm001234":                        "http://id.loc.gov/vocabulary/graphicMaterials/tgm001234",
		"sh85086566":                            lcsh + "sh85086566",
		"(OCoLC)fst00881873":                    "http://id.worldcat.org/fast/881873",
		"fst00881873":                           "http://id.worldcat.org/fast/881873",
		"(OCoLC)ocn213888776":                   "http://worldcat.org/oclc/213888776",
		"(OCoLC)ocm00012345":                    "http://worldcat.org/oclc/12345",
		"(DE-588)4074335-4":                     "https://d-nb.info/gnd/4074335-4",
		"(DE-588)10432063x":                     "https://d-nb.info/gnd/10432063X",
		"(isni)0000 0001 2133 9941":             "https://isni.org/isni/0000000121339941",
		"(orcid)0000000191421457":               "https://orcid.org/0000-0001-9142-1457",
		"(DNLM)D000001":                         "http://id.nlm.nih.gov/mesh/D000001",
		"(DNLM)D000001Q000002":                  "http://id.nlm.nih.gov/mesh/D000001Q000002",
		"(viaf)1234567890123456789012":          "http://viaf.org/viaf/1234567890123456789012",
		"(FrPBN)11898689":                       ark + "cb11898689q",
		"FRBNF119540110":                        ark + "cb11954011h",
		"(IDREF)026812304":                      "http://www.idref.fr/026812304",
		"(wikidata)Q42":                         "http://www.wikidata.org/entity/Q42",
		"(CStmoGRI)aatgf300128371":              "http://vocab.getty.edu/aat/300128371",
		"(SpMaBN)XX544630":                      "https://datos.bne.es/resource/XX544630",
		"(uri) http://d-nb.info/gnd/4074335-4":  "https://d-nb.info/gnd/4074335-4",
		"https://lib.example/a|b c%20d%#e#f[1]": "https://lib.example/a%7Cb%20c%20d%25#e%23f%5B1%5D",
	} {
		if got, err := FromControlNumber(number); got != want || err != nil {
			t.Errorf("%q gave %q, %v; want %q", number, got, err, want)
		}
	}
}

var localNumbers = []string{"", "(", "12345", "/resolver/12", `IT\ICCU\CFIV\000001`, "shsh00000001", "N12345678", "no 12", "n1-2",
	"(DE-101)041254155", "(DE-588c)4099339-5", "(DLC)  2012031449", "(DLC)sn 95027149", "(OCoLC)oca00078265", "(DNLM)0375654", "(DLC)"}

func TestNumbersWithNoURI(t *testing.T) {
	for want, numbers := range map[error][]string{
		ErrUnknownScheme: localNumbers,
		ErrMalformed:     {"(DLC)sh123", "(DLC)n78-1234567", "(OCoLC)fst", "(isni)123", "(DE-588)abc", "(viaf)x", "(uri)local", "(DNLM)D1"},
		ErrCheckDigit:    {"(isni)0000 0001 2345 6788", "(DE-588)4074335-5", "(IDREF)026812305", "(FrPBN)cb11898689r"},
	} {
		for _, number := range numbers {
			if got, err := FromControlNumber(number); got != "" || !errors.Is(err, want) {
				t.Errorf("%q gave %q, %v; want %v", number, got, err, want)
			}
		}
	}
}

func TestFromIdentifier(t *testing.T) {
	for _, c := range [][3]string{
		{"ISNI", "ISNI0000000121339941", "https://isni.org/isni/0000000121339941"},
		{"fast", "(OCoLC)fst00061556", "http://id.worldcat.org/fast/61556"},
		{"fast.", "61556", "http://id.worldcat.org/fast/61556"},
		{"lccn", "nb2003041477", names + "nb2003041477"},
		{"gettyulan", "500022980", "http://vocab.getty.edu/ulan/500022980"},
		{"geonames", "2643743", "https://sws.geonames.org/2643743/"},
		{"doi", "doi:10.1000/a<b>#1", "https://doi.org/10.1000/a%3Cb%3E%231"},
		{"viaf", "https://viaf.org/viaf/1/", "http://viaf.org/viaf/1"},
		{"urn", "urn:nbn:de:1", "urn:nbn:de:1"},
		{"gnd", "(DE-101)041254155", ""},
		{"scopus", "24167396300", ""},
	} {
		if got, err := FromIdentifier(c[0], c[1]); got != c[2] || (err == nil) != (got != "") {
			t.Errorf("%s %q gave %q, %v; want %q", c[0], c[1], got, err, c[2])
		}
	}
}

func TestRealCheckDigits(t *testing.T) {
	rows := strings.Split(strings.TrimSpace(string(testenv.ReadShared(t, "reference/services/identifiers/valid-identifiers.tsv"))), "\n")
	for _, row := range rows[1:] {
		source, id, _ := strings.Cut(row, "\t")
		source = strings.TrimSuffix(source, "-ark")
		u, err := FromIdentifier(source, id)
		if got, _ := Parse(u); err != nil || got != (Identifier{Scheme(source), id}) {
			t.Errorf("%s gave %q, %v", row, u, err)
		}
		wrong := id[:len(id)-1] + "0"
		if wrong == id {
			wrong = id[:len(id)-1] + "1"
		}
		if _, err := FromIdentifier(source, wrong); !errors.Is(err, ErrCheckDigit) {
			t.Errorf("%s %s gave %v", source, wrong, err)
		}
	}
}

func TestUnknownNumbersDoNotAllocate(t *testing.T) {
	for _, number := range localNumbers {
		if n := testing.AllocsPerRun(5, func() { _, _ = FromControlNumber(number) }); n != 0 {
			t.Errorf("%q: %v allocations", number, n)
		}
	}
}

func BenchmarkFromControlNumber(b *testing.B) {
	for name, number := range map[string]string{"lccn": "(DLC)sh 85000411", "gnd": "(DE-588)4074335-4", "unknown": "(DE-101)041254155"} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				_, _ = FromControlNumber(number)
			}
		})
	}
}
