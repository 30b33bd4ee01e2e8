package skos_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/skos"
	"github.com/marclod/marclod/uri"
)

const class = "00000nw  a2200000n  4500"

var shorten = strings.NewReplacer(
	"<http://example.org/>", "scheme", "<http://example.org/", "", "<"+skos.Namespace, "", "<http://www.w3.org/2008/05/skos-xl#", "xl:",
	"<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>", "a", "<http://purl.org/dc/terms/", "dct:", "<http://xmlns.com/foaf/0.1/", "foaf:",
	"<http://www.w3.org/2002/07/owl#", "owl:", "<https://schema.org/", "schema:", "<http://www.w3.org/2001/XMLSchema#", "",
	"<http://www.w3.org/2000/01/rdf-schema#", "rdfs:", "<", "", ">", "", " .\n", "\n",
)

// convert returns short triples, and problems as "code 001". In the text of the
// records, "|" ends a field and a line ends a record.
func convert(t *testing.T, opts skos.Options, leader, text string) (triples, problems []string) {
	t.Helper()
	var records []*marc.Record
	for line := range strings.Lines(text) {
		fields := strings.Split(strings.TrimSpace(line), "|")
		if len(fields[0]) == 24 && !strings.Contains(fields[0], "$") {
			records = append(records, marctest.Record(fields[0], fields[1:]...))
		} else {
			records = append(records, marctest.Record(leader, fields...))
		}
	}
	var out bytes.Buffer
	_, err := marclod.Convert(t.Context(), &out, bytes.NewReader(marctest.Encode(t, marc.XML, records...)), marclod.Options{
		Converter: skos.NewConverter(opts), Format: rdf.NTriples,
		OnProblem: func(p marc.Problem) {
			if p.Code != "short-008" {
				problems = append(problems, p.Code+" "+p.ID)
			}
		},
	})
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSpace(shorten.Replace(out.String())), "\n"), problems
}

func profile(t *testing.T, nameOrJSON string) *uri.Profile {
	p, err := uri.BuiltinProfile(nameOrJSON)
	if err != nil {
		p, err = uri.ReadProfile(strings.NewReader(nameOrJSON))
	}
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestMapping(t *testing.T) {
	const french = "100 ## $a20060302afrey50      ba0|"
	for _, c := range []struct {
		name, leader, records string
		opts                  skos.Options
		// want has whole triples, or after "!" text that no triple may have.
		want, problems []string
	}{
		{name: "labels and notes", records: "001 1|005 20240301120000.0|008 860211|040 ## $bger|150 ## $aBoote$xGeschichte|450 ## $aKähne|" +
			"667 ## $aE|670 ## $aQ$b(S. 3)$uhttp://lib.example/q|677 ## $aD|678 ## $aN|680 ## $iS|681 ## $iB|688 ## $aH",
			want: []string{`1 prefLabel "Boote--Geschichte"@de`, `1 altLabel "Kähne"@de`, `1 editorialNote "E"@de`, `1 dct:source "Q (S. 3)"@de`,
				"1 dct:source http://lib.example/q", `1 definition "D"@de`, `1 note "N"@de`, `1 scopeNote "S"@de`, `1 example "B"@de`,
				`1 historyNote "H"@de`, `1 dct:created "1986-02-11"^^date`, `1 dct:modified "2024-03-01"^^date`, "!Match"}},
		{name: "fallback language", opts: skos.Options{Language: "per"}, records: "001 1|150 ## $aقایق", want: []string{`1 prefLabel "قایق"@fa`}},
		{name: "one prefLabel a language", records: "001 1|040 ## $beng|150 ## $aBoats|150 ## $aShips|450 ## $aBoats|750 #7 $aVeneet$2ours/fin",
			want: []string{`1 prefLabel "Boats"@en`, `1 altLabel "Ships"@en`, `1 prefLabel "Veneet"@fi`, `!altLabel "Boats"`}, problems: []string{"label-clash 1"}},
		{name: "mappings", records: "001 1|024 7# $a4125415-6$2gnd|083 04 $a797.1$223|150 ## $aBoats|750 #0 $0sh85015186|750 #7 $4BM$0http://lib.example/b$1http://lib.example/t",
			want: []string{"1 exactMatch https://d-nb.info/gnd/4125415-6", "1 broadMatch http://dewey.info/class/797.1/e23/",
				"1 closeMatch http://id.loc.gov/authorities/subjects/sh85015186", "1 broadMatch http://lib.example/b", "1 rdfs:seeAlso http://lib.example/t"}},
		{name: "person", records: "001 1|024 7# $a102333412$2viaf|046 ## $f1775-12-16|100 1# $aAusten, Jane,$d1775-1817",
			want: []string{"1 a Concept", "1 foaf:focus 1#person", "1#person a foaf:Person", `1#person foaf:name "Jane Austen"`, "!exactMatch",
				`1#person schema:birthDate "1775-12-16"^^date`, `1#person schema:deathDate "1817"^^gYear`, "1#person owl:sameAs http://viaf.org/viaf/102333412"}},
		{name: "body, and a work", records: "010 ## $an  79065003|110 2# $aEastholm Press\n001 2|100 1# $aHolm, Aino.$tTalvi",
			want: []string{"http://id.loc.gov/rwo/agents/n79065003 a foaf:Organization", "!2 foaf:focus"}},
		{name: "deprecated", records: "00000dz  a2200000n  4500|001 1|150 ## $aSkiffs|682 ## $iReplaced by$aBoats\n001 2|150 ## $aBoats",
			want: []string{`1 owl:deprecated "true"^^boolean`, "1 dct:isReplacedBy 2", "!1 topConceptOf"}},
		{name: "XL", opts: skos.Options{XL: true}, records: "001 1|150 ## $aBoats", want: []string{`1 prefLabel "Boats"`, `1#label-5d2e3g05t4v55 xl:literalForm "Boats"`}},
		{name: "no concept", records: "001 1|670 ## $aQ\n001 2|008 860211n  b|150 ## $aSee other", want: []string{"!Concept"}, problems: []string{"no-concept 1", "no-concept 2"}},

		{name: "by heading", records: "001 1|150 ## $aCanoes|550 ## $wg$aBOATS.|550 ## $aPaddling\n001 2|150 ## $aBoats\n001 3|185 ## $vBoats\n001 4|150 ## $aPaddling",
			want: []string{"1 broader 2", "2 narrower 1", "1 related 4", "4 related 1", "2 topConceptOf scheme", "scheme hasTopConcept 2", "!1 topConceptOf", "!1 broader 3"}},
		{name: "by 001", records: "001 7|010 ## $ash85000001|150 ## $aCanoes|550 ## $wg$08\n001 8|010 ## $ash85000002|150 ## $aBoats",
			want: []string{"http://id.loc.gov/authorities/subjects/sh85000001 broader http://id.loc.gov/authorities/subjects/sh85000002"}},
		{name: "not across vocabularies", records: "001 1|150 ## $aCanoes|550 ## $wg$aBoats\n010 ## $ash85000002|150 ## $aBoats", want: []string{"!broader"}, problems: []string{"dangling-link 1"}},
		{name: "per record", opts: skos.Options{PerRecord: true}, records: "001 1|150 ## $aCanoes|550 ## $wg$aBoats|550 ## $03\n001 2|150 ## $aBoats",
			want: []string{"1 related 3", "!broader", "!ConceptScheme"}},
		{name: "ambiguous", records: "001 1|150 ## $aCanoes|550 ## $wg$aBoats\n001 2|150 ## $aBoats\n001 3|150 ## $aBoats",
			want: []string{"!broader"}, problems: []string{"ambiguous-link 1", "label-clash 3"}},
		{name: "cycle", records: "001 1|150 ## $aA|550 ## $wg$02\n001 2|150 ## $aB|550 ## $wg$03\n001 3|150 ## $aC|550 ## $wg$01\n001 4|150 ## $aD|550 ## $wg$aD",
			want: []string{"3 broader 1", "!4 broader"}, problems: []string{"cycle 4", "cycle 1"}},
		{name: "related ancestor", records: "001 1|150 ## $aA|550 ## $03\n001 2|150 ## $aB|550 ## $wg$01\n001 3|150 ## $aC|550 ## $wg$02|550 ## $09",
			want: []string{"3 related 9"}, problems: []string{"dangling-link 3", "related-ancestor 3"}},
		{name: "a class by its URI", records: "001 1|024 7# $ahttp://dewey.info/class/797.1/e23/$2uri|150 ## $aBoats",
			want: []string{"1 broadMatch http://dewey.info/class/797.1/e23/"}},
		{name: "original script", records: "001 1|040 ## $bger|100 1# $aHolm, Aino|700 14 $aХольм, Айно$9U:Cyrl",
			want: []string{`1 altLabel "Хольм, Айно"@und-Cyrl`}},
		{name: "one URI twice", records: "001 1|150 ## $aA\n001 1|150 ## $aA", want: []string{"1 a Concept"}, problems: []string{"duplicate-uri 1"}},

		{name: "classes by 001", leader: class, records: "001 1|084 0# $aours|153 ## $aB$jBoats\n001 2|084 0# $aours|153 ## $aB1$cB9$eB$jCanoes|753 ## $aKayaks\n001 3|084 0# $aours|153 ## $aB2$hBoats$jSkiffs",
			want: []string{`2 notation "B1-B9"`, "2 broader 1", `2 altLabel "Kayaks"`, "3 broader 1", "1 narrower 3"}},
		{name: "classes by pattern", leader: class, opts: skos.Options{Profile: profile(t, `{"version": 1, "skos": {"classifications": {"ours": "https://lib.example/c/{notation}"}}}`)},
			records: "084 0# $aours|153 ## $aB 1$eB$jCanoes", want: []string{"https://lib.example/c/B%201 broader https://lib.example/c/B"}, problems: []string{"dangling-link "}},
		{name: "built number", leader: class, records: "084 0# $addc$c23|153 ## $a797.109$jHistory|765 0# $b797.1$z1$s09$u797.109",
			want: []string{"_ first http://dewey.info/class/797.1/e23/", "_ first http://dewey.info/class/1--09/e23/"}},

		{name: "UNIMARC", leader: marctest.UNIMARCAuthority,
			records: "001 1|" + french + "250 ## $aBateaux|250 ## $8freeng$aBoats|450 ## $7ba0yba0y$8frerus$aLodki|550 ## $5h$aCanoës|330 1# $aS|822 1# $uhttp://id.loc.gov/authorities/subjects/sh85015186\n001 2|" + french + "250 ## $aCanoës",
			want: []string{`1 prefLabel "Bateaux"@fr`, `1 prefLabel "Boats"@en`, `1 altLabel "Lodki"@ru-Latn`, "2 broader 1", `1 scopeNote "S"@fr`,
				"1 closeMatch http://id.loc.gov/authorities/subjects/sh85015186", `1 dct:created "2006-03-02"^^date`}},
		{name: "UNIMARC person", leader: marctest.UNIMARCAuthority, records: "001 1|010 ## $a0000000121339941|" + french + "103 ## $a 18020226  1885     |200 #1 $aHugo$bVictor",
			want: []string{"1#person owl:sameAs https://isni.org/isni/0000000121339941", `1#person schema:birthDate "1802-02-26"^^date`, `1#person schema:deathDate "1885"^^gYear`}},
		{name: "nlai", leader: marctest.UNIMARCAuthority, opts: skos.Options{Profile: profile(t, "nlai"), Base: "http://example.org/"},
			records: "001 1|250 ## $aقایق|250 ## $7ba$aBoats|830 ## $aن", want: []string{`1 prefLabel "قایق"@fa`, `1 prefLabel "Boats"@en`, `1 note "ن"@fa`}},
		{name: "rusmarc", leader: marctest.UNIMARCAuthority, opts: skos.Options{Profile: profile(t, "rusmarc"), Base: "http://example.org/"},
			records: `001 RU\NLR\AUTH\1|100 ## $a20060302arusy50|250 ## $aЛодки$z20 в.|810 ## $aСловарь$bт. 2` + "\n" + `001 RU\NLR\AUTH\2|100 ## $a20060302crusy50|250 ## $aЧерновик` +
				"\n" + `001 RU\NLR\AUTH\3|200 #1 $aХольм$bА.$gАйно`,
			want: []string{`SubjectHead/nlr1.rdf#concept prefLabel "Лодки--20 в."@ru`, `SubjectHead/nlr1.rdf#concept editorialNote "Источник: Словарь. т. 2"@ru`,
				`PersName/nlr3.rdf#person foaf:name "Айно Хольм"`, "!person a Concept"}, problems: []string{`no-concept RU\NLR\AUTH\2`}},
		{name: "own notes", leader: marctest.UNIMARCAuthority, opts: skos.Options{Profile: profile(t, `{"version": 1, "skos": {"notes": {"999": {"property": "example"}, "330": {"property": ""}}}}`)},
			records: "001 1|250 ## $aA|330 ## $aS|999 ## $aE", want: []string{`1 example "E"`, "!scopeNote"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			if c.leader == "" {
				c.leader = marctest.Authority
			}
			triples, problems := convert(t, c.opts, c.leader, c.records)
			for i, triple := range triples {
				if strings.HasPrefix(triple, "_:") {
					triples[i] = "_ " + strings.Replace(triple[strings.IndexByte(triple, ' ')+1:], "http://www.w3.org/1999/02/22-rdf-syntax-ns#", "", 1)
				}
			}
			all := strings.Join(triples, "\n")
			for _, want := range c.want {
				if unwanted, ok := strings.CutPrefix(want, "!"); ok && strings.Contains(all, unwanted) || !ok && !slices.Contains(triples, want) {
					t.Errorf("want %s in\n%s", want, all)
				}
			}
			if fmt.Sprint(problems) != fmt.Sprint(c.problems) {
				t.Errorf("problems %q, want %q", problems, c.problems)
			}
		})
	}
}

func TestBadOptions(t *testing.T) {
	for want, opts := range map[string]skos.Options{
		"not a language":  {Language: "Persian!"},
		"absolute IRI":    {Scheme: "ours"},
		`unknown field`:   {Profile: profile(t, `{"version": 1, "skos": {"note": {}}}`)},
		"neither a SKOS ": {Profile: profile(t, `{"version": 1, "skos": {"notes": {"300": {"property": "scope"}}}}`)},
	} {
		if err := opts.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}
