package index

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/headingtype"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// addHints states what an entry needs and SKOS does not say.
func addHints(out *lod.Output, rec *marc.Record) {
	add := func(hint rdf.Term, value string) {
		if value != "" {
			out.Add(out.Subject, hint, rdf.Literal(value))
		}
	}
	heading := rec.Heading()
	if rec.Kind() != marc.Authority {
		// A class's caption is no heading, so it is found by Search alone.
		if rec.Kind() == marc.Classification {
			out.Add(out.Subject, hintResource, rdf.Literal(""))
		} else if heading != nil {
			add(hintResource, rec.Label(heading))
			for alternate := range rec.Alternates(heading) {
				add(hintResource, rec.Label(alternate))
			}
		}
		return
	}
	if heading == nil {
		return
	}
	facts := marc21Facts
	if rec.IsUNIMARC() {
		facts = unimarcFacts
	}
	f := facts(rec, heading)
	add(hintType, string(f.headingType))
	add(hintVocabulary, strings.ToLower(strings.TrimSpace(f.vocabulary)))
	if f.undifferentiated {
		add(hintUndifferentiated, "true")
	}
	if !slices.ContainsFunc(out.Triples(), func(t rdf.Triple) bool { return t.Predicate == terms.DCTIsReplacedBy }) {
		for _, successor := range f.successors {
			add(hintSuccessor, successor)
		}
	}
}

type recordFacts struct {
	headingType      lod.HeadingType
	vocabulary       string
	undifferentiated bool
	successors       []string
}

func codeAt(coded string, position int) byte {
	if position >= len(coded) {
		return ' '
	}
	return coded[position]
}

func marc21Facts(rec *marc.Record, heading *marc.Field) recordFacts {
	fixed := rec.Control("008")
	headingType := headingtype.MARC21(heading.Tag, heading.Ind1, heading.Has('t') || heading.Has('k'))
	f := recordFacts{headingType: lod.HeadingType(headingType), undifferentiated: codeAt(fixed, 32) == 'b'}
	switch codeAt(fixed, 11) {
	case 'a':
		if f.vocabulary = "lcsh"; heading.Is("100", "110", "111", "130") && codeAt(fixed, 14) != 'b' {
			f.vocabulary = "naf"
		}
	case 'b':
		f.vocabulary = "lcshac"
	case 'c':
		f.vocabulary = "mesh"
	case 'd':
		f.vocabulary = "nal"
	case 'k':
		f.vocabulary = "cash"
	case 'r':
		f.vocabulary = "aat"
	case 's':
		f.vocabulary = "sears"
	case 'v':
		f.vocabulary = "rvm"
	}
	f.vocabulary = cmp.Or(rec.Get("040", 'f'), f.vocabulary)
	if codeAt(fixed, 9) == 'd' {
		f.headingType = lod.Subdivision
	}
	for field := range rec.All("682") {
		f.successors = slices.AppendSeq(f.successors, field.All('a'))
	}
	return f
}

func unimarcFacts(rec *marc.Record, heading *marc.Field) recordFacts {
	f := recordFacts{vocabulary: rec.Get("152", 'b'), undifferentiated: heading.Tag == "200" && codeAt(rec.Get("120", 'a'), 1) == 'b'}
	if strings.EqualFold(strings.TrimSpace(f.vocabulary), "lc") {
		f.vocabulary = "lcsh"
	}
	f.headingType = lod.HeadingType(headingtype.UNIMARC(heading.Tag, heading.Ind1, heading.Has('t')))
	if rec.Get("106", 'b') == "2" || codeAt(rec.Get("106", 'a'), 1) == '2' {
		f.headingType = lod.Subdivision
	}
	for field := range rec.All("835") {
		f.successors = slices.AppendSeq(f.successors, field.All('b'))
	}
	return f
}
