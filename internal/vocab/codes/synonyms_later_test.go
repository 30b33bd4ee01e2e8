package codes

import (
	"slices"
	"strings"
	"testing"
)

func TestLaterTermsAreNewAndKnown(t *testing.T) {
	earlier := slices.Concat(germanRelators, relatorSynonyms)
	for entry := range Relators.All() {
		earlier = append(earlier, synonyms{entry.Code, entry.Label + "|" + entry.Code})
	}
	for _, s := range earlier {
		for term := range strings.SplitSeq(s.terms, "|") {
			if IsLaterTerm(term) {
				t.Errorf("%q was known before", term)
			}
		}
	}
	for _, s := range laterRelators {
		for term := range strings.SplitSeq(s.terms, "|") {
			if got := Relator(term); got != s.code {
				t.Errorf("%q gives %q, not %q", term, got, s.code)
			}
		}
	}
}
