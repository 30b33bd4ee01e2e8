package crossmodel

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/rda"
	"github.com/marclod/marclod/skos"
)

// ruled is a model that takes rules. with gives each key the standard rule of its value, or none for "".
type ruled struct {
	name, leader, heading string
	has                   func(tag string) bool
	with                  func(rules map[string]string) (lod.Converter, error)
}

func standardRules[Rule any](tags map[string]string, standard func(string) Rule) map[string]Rule {
	rules := map[string]Rule{}
	for key, tag := range tags {
		rules[key] = standard(tag)
	}
	return rules
}

func ruledModels() []ruled {
	withBIBFRAME := func(tags map[string]string) (lod.Converter, error) {
		opts := bibframe.Options{Rules: standardRules(tags, bibframe.StandardRule)}
		return bibframe.NewConverter(opts), opts.Validate()
	}
	withRDA := func(tags map[string]string) (lod.Converter, error) {
		opts := rda.Options{Rules: standardRules(tags, rda.StandardRule)}
		return rda.NewConverter(opts), opts.Validate()
	}
	withSKOS := func(tags map[string]string) (lod.Converter, error) {
		opts := skos.Options{Rules: standardRules(tags, skos.StandardRule)}
		return skos.NewConverter(opts), opts.Validate()
	}
	inBIBFRAME := func(tag string) bool { return bibframe.StandardRule(tag) != nil }
	inRDA := func(tag string) bool { return rda.StandardRule(tag) != nil }
	inSKOS := func(tag string) bool { return skos.StandardRule(tag) != nil }
	return []ruled{
		{"bibframe", marctest.Book, "", inBIBFRAME, withBIBFRAME},
		{"rda", marctest.Book, "", inRDA, withRDA},
		{"skos", marctest.Authority, "100 1# $aBell, Currer", inSKOS, withSKOS},
		{"skos of UNIMARC", marctest.UNIMARCAuthority, "200 #1 $aBell$bCurrer", inSKOS, withSKOS},
	}
}

// withField returns a record that has a field of the tag, with its 880 and one that has no partner.
func withField(leader, heading, tag string) *marc.Record {
	const rest = "$beng$c1813$d1775-1817$tEmma$xHistory$uhttps://lib.example/u$4aut" +
		"$0http://id.loc.gov/authorities/names/n79032879"
	fields := []string{"001 r1"}
	if heading != "" {
		fields = append(fields, heading)
	}
	if !strings.HasSuffix(leader, "4500") {
		return marctest.Record(leader, append(fields, tag+" 10 $aAusten, Jane"+rest+"$3123")...)
	}
	return marctest.Record(leader, append(fields,
		tag+" 10 $6880-01$aAusten, Jane"+rest,
		"880 10 $6"+tag+"-01/(N$aОстин, Джейн"+rest,
		"880 10 $6"+tag+"-00/(S$aΌστεν, Τζέιν",
	)...)
}

var blankStem = regexp.MustCompile(`_:b\w+n(\d+)`)

// statements returns sorted N-Triples, without the record's hash in the labels of blank nodes.
func statements(t *testing.T, c lod.Converter, rec *marc.Record) []string {
	t.Helper()
	var out lod.Output
	if err := c.Convert(&out, rec); err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, triple := range out.Triples() {
		lines = append(lines, blankStem.ReplaceAllString(triple.String(), "_:$1"))
	}
	slices.Sort(lines)
	return lines
}

func (m ruled) converter(t *testing.T, rules map[string]string) lod.Converter {
	t.Helper()
	c, err := m.with(rules)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// soughtTags are those that a model also looks for in the whole record, to name the work
// or to choose a default. That is no part of their rules, so only a profile moves it.
var soughtTags = map[string][]string{
	"bibframe": {"336"},
	"rda":      {"130", "240", "243", "245", "260", "264", "336", "533"},
	"skos":     {"040"},
}

func TestStandardRuleOnLocalTag(t *testing.T) {
	for _, m := range ruledModels() {
		plain := m.converter(t, nil)
		for n := 10; n < 900; n++ {
			tag := fmt.Sprintf("%03d", n)
			if !m.has(tag) {
				continue
			}
			standard := withField(m.leader, m.heading, tag)
			want := statements(t, plain, standard)
			same := statements(t, m.converter(t, map[string]string{tag: tag}), standard)
			if diff := cmp.Diff(want, same); diff != "" {
				t.Errorf("%s: the standard rule on %s itself:\n%s", m.name, tag, diff)
			}
			got := statements(t, m.converter(t, map[string]string{"987": tag}), withField(m.leader, m.heading, "987"))
			diff := cmp.Diff(want, got)
			if isSought := slices.Contains(soughtTags[m.name], tag); isSought != (diff != "") {
				t.Errorf("%s: 987 as %s, listed in soughtTags: %v\n%s", m.name, tag, isSought, diff)
			}
		}
	}
}

func TestRuleKeys(t *testing.T) {
	for _, m := range ruledModels() {
		for _, key := range []string{"94", "", "9520", "880", "LDR"} {
			c, err := m.with(map[string]string{key: "856"})
			if err == nil || c.Convert(new(lod.Output), withField(m.leader, m.heading, "500")) == nil {
				t.Errorf("%s takes the key %q", m.name, key)
			}
		}
		for _, c := range []struct {
			tag   string
			rules map[string]string
			fires bool
		}{
			{"952", map[string]string{"9XX": "856"}, true},
			{"952", map[string]string{"9xx": "856"}, true},
			{"952", map[string]string{"94X": "856"}, false},
			{"952", map[string]string{"9XX": "856", "952": ""}, false},
			{"952", map[string]string{"9XX": "", "952": "856"}, true},
			{"952", map[string]string{"9XX": "", "X52": "856"}, true},
			{"952", map[string]string{"9X2": "", "95X": "856"}, true},
			{"856", map[string]string{"8XX": ""}, false},
			{"URL", map[string]string{"URL": "856"}, true},
			{"URL", map[string]string{"XXX": "856"}, false},
		} {
			lines := statements(t, m.converter(t, c.rules), withField(m.leader, m.heading, c.tag))
			if fires := strings.Contains(strings.Join(lines, "\n"), "https://lib.example/u"); fires != c.fires {
				t.Errorf("%s: %v on %s: fires is %v", m.name, c.rules, c.tag, fires)
			}
		}
	}
}
