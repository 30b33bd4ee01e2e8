package compat_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/internal/text/stablehash"
	"github.com/marclod/marclod/lod/index"
)

func buildIndex(t *testing.T, path string, labelsOnly bool) {
	opts := index.Options{Base: base, LabelsOnly: labelsOnly}
	if !labelsOnly {
		opts.Converter = bibframe.NewConverter(bibframe.Options{Base: base})
	}
	b, err := index.Create(path, opts)
	check(t, err)
	defer b.Discard()
	for _, name := range []string{"books.xml", "more.mrk", "thesaurus.mrk", "unimarc-authorities.xml"} {
		check(t, b.Add(t.Context(), bytes.NewReader(sample(t, name))))
	}
	_, err = b.Commit(t.Context())
	check(t, err)
}

func openIndex(t *testing.T, path string) *index.Index {
	ix, err := index.Open(path)
	check(t, err)
	t.Cleanup(func() { check(t, ix.Close()) })
	return ix
}

func TestStoredIndexBaseline(t *testing.T) {
	for name, labelsOnly := range map[string]bool{"index-v1": false, "index-labels-v1": true} {
		t.Run(name, func(t *testing.T) {
			ix := openIndex(t, stored(t, name+".gz", func(path string) { buildIndex(t, path, labelsOnly) }))
			lines := append(indexStats(t, ix), indexLabels(t, ix)...)
			if !labelsOnly {
				lines = append(lines, indexDescriptions(t, ix)...)
			} else if _, err := ix.Describe(base + "t7"); !errors.Is(err, index.ErrLabelsOnly) {
				t.Errorf("Describe: %v, want ErrLabelsOnly", err)
			}
			content(name).Check(t, lines)
		})
	}
}

func indexStats(t *testing.T, ix *index.Index) (lines []string) {
	data, err := json.Marshal(ix.Stats())
	check(t, err)
	var stats map[string]json.RawMessage
	check(t, json.Unmarshal(data, &stats))
	for key, value := range stats {
		lines = append(lines, fmt.Sprintf("stats %s %s", key, value))
	}
	return lines
}

func entryLine(e index.Entry) string {
	return fmt.Sprintf("%q@%s <%s> label=%q vocabulary=%s type=%s variant=%t deprecated=%t undifferentiated=%t resource=%t successors=%v things=%v",
		e.Matched, e.Language, e.URI, e.Label, e.Vocabulary, e.Type, e.Variant, e.Deprecated, e.Undifferentiated, e.Resource, e.Successors, e.Things)
}

// indexLabels lists every label, and asks for each by today's keys.
func indexLabels(t *testing.T, ix *index.Index) (lines []string) {
	for opts := (index.SearchOptions{Onward: true}); ; {
		entries, next, err := ix.Search("", opts)
		check(t, err)
		for _, e := range entries {
			lines = append(lines, "label "+entryLine(e))
			found, err := ix.Lookup(e.Matched)
			check(t, err)
			for _, f := range found {
				lines = append(lines, fmt.Sprintf("lookup %q <%s>", e.Matched, f.URI))
			}
			words := strings.Fields(e.Matched)
			last := words[len(words)-1]
			found, _, err = ix.Search(last, index.SearchOptions{Words: true})
			check(t, err)
			for _, f := range found {
				lines = append(lines, fmt.Sprintf("word %q <%s>", last, f.URI))
			}
			own, ok, err := ix.Entry(e.URI)
			check(t, err)
			label, language, err := ix.Label(e.URI, e.Language)
			check(t, err)
			lines = append(lines, fmt.Sprintf("entry %t %s", ok, entryLine(own)), fmt.Sprintf("name <%s>@%s %q@%s", e.URI, e.Language, label, language))
		}
		if opts.After = next; next == "" {
			return lines
		}
	}
}

// indexDescriptions lists every triple, and the document and the links of every IRI.
func indexDescriptions(t *testing.T, ix *index.Index) (lines []string) {
	iris := map[string]bool{}
	for triples, err := range ix.Triples() {
		check(t, err)
		for _, triple := range triples {
			line := fmt.Sprint("triple ", triple)
			lines = append(lines, line)
			for word := range strings.FieldsSeq(line) {
				if strings.HasPrefix(word, "<") && strings.HasSuffix(word, ">") {
					iris[word[1:len(word)-1]] = true
				}
			}
		}
	}
	for iri := range iris {
		triples, err := ix.Describe(iri)
		check(t, err)
		if len(triples) > 0 {
			lines = append(lines, fmt.Sprintf("document <%s> %d triples", iri, len(triples)))
		}
		links, _, err := ix.LinksTo(iri, "", 1000)
		check(t, err)
		for _, link := range links {
			lines = append(lines, fmt.Sprintf("link <%s> from <%s> by <%s>", iri, link.Source, link.Predicate))
		}
	}
	return lines
}

// An index holds keys, and finds nothing once they are made another way.
// A change here needs a new version of its format.
func TestHeadingKeysBaseline(t *testing.T) {
	var lines []string
	for _, heading := range []string{
		"Austen, Jane, 1775-1817.", "Tolstoy, Leo, graf, 1828-1910", "Apollo, 11", "Boats--History--20th century", "Boats -- History",
		"  Two   spaces ", "O'Brien, Flann", "[Anonymous]", "C++ (Computer program language)", "C# & F♯, B♭", "AT&T", "U.S.S.R.", "H₂O, x²", "$5 @ 10%",
		"Müller, Jörg", "Mu\u0308ller, Jo\u0308rg", "Æsop; Œuvres; Straße; Þór; Łódź; Øre; Đà Nẵng; İstanbul ılık", "Ḥāfiẓ, ʻAlī Qurʼān", "T︠S︡vetaeva, Marina Ilʹinichna",
		"\u0098The \u009ctitle", "Ёлка, Йошкар-Ола", "Київ, Ґалаґан", "Ὅμηρος, ΟΔΥΣΣΕΥΣ", "ستاره\u200cشناسی", "ستاره شناسي", "كتاب، کتاب", "أحمد إبراهيم آل مُحَمَّد", "خانهٔ مدرسة", "تـاریخ ۱۳۷۴ ١٣٧٤",
		"שָׁלוֹם עליכם", "紅樓夢", "ガラス ｶﾞﾗｽ ＡＢＣ", "한국 문학", "हिन्दी साहित्य", "ประวัติศาสตร์", "...", "",
	} {
		lines = append(lines, fmt.Sprintf("%q => %q", heading, naco.Key(heading)))
	}
	// Ranges that Unicode has filled, so that its later versions change nothing.
	for _, block := range [][2]rune{
		{0x20, 0x7e}, {0xa0, 0xff}, {0x100, 0x24f}, {0x250, 0x2ff}, {0x300, 0x36f}, {0x3a3, 0x3ff}, {0x400, 0x52f}, {0x5d0, 0x5ea},
		{0x600, 0x6ff}, {0x900, 0x97f}, {0x1e00, 0x1eff}, {0x2000, 0x2064}, {0x3041, 0x3096}, {0x30a0, 0x30ff}, {0xfb50, 0xfbb1}, {0xfe76, 0xfefc}, {0xff01, 0xff9f},
	} {
		sum := stablehash.New()
		for r := block[0]; r <= block[1]; r++ {
			sum = sum.Add(naco.Key("a" + string(r) + "b"))
		}
		lines = append(lines, fmt.Sprintf("each of %U to %U => %016x", block[0], block[1], uint64(sum)))
	}
	content("heading-keys-v1").Check(t, lines)
}
