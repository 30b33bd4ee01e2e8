package main

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/marclod/marclod/lod"
)

const (
	// reasonOtherVocabulary is package reconcile's, as the review file has it.
	reasonOtherVocabulary = "other vocabulary"
	mismatchesShown       = 5
)

// vocabularyPair is the vocabulary that a heading names, and one that has its label.
type vocabularyPair struct{ named, found string }

// vocabularyMismatches counts the headings that were found only in another vocabulary.
type vocabularyMismatches struct{ counts map[vocabularyPair]int }

// add takes a heading that names no vocabulary to be from the assumed one.
func (v *vocabularyMismatches) add(m lod.Match, assumed string) {
	named := cmp.Or(m.Heading.Vocabulary, assumed)
	if m.Outcome != lod.ForReview || named == "" {
		return
	}
	var seen []string
	for _, c := range m.Candidates {
		if c.Reason != reasonOtherVocabulary || c.Vocabulary == "" || slices.Contains(seen, c.Vocabulary) {
			continue
		}
		seen = append(seen, c.Vocabulary)
		if v.counts == nil {
			v.counts = map[vocabularyPair]int{}
		}
		// A copy, or the key would keep its whole record in memory.
		v.counts[vocabularyPair{strings.Clone(named), c.Vocabulary}]++
	}
}

// print names the commonest pairs, and the way out.
func (v *vocabularyMismatches) print(w io.Writer) {
	if len(v.counts) == 0 {
		return
	}
	pairs := slices.SortedFunc(maps.Keys(v.counts), func(a, b vocabularyPair) int {
		byCount := cmp.Compare(v.counts[b], v.counts[a])
		return cmp.Or(byCount, cmp.Compare(a.named, b.named), cmp.Compare(a.found, b.found))
	})
	for _, pair := range pairs[:min(len(pairs), mismatchesShown)] {
		fmt.Fprintf(w, "%s of the vocabulary %s found only in %s.\n",
			count(v.counts[pair], "heading"), printable(pair.named), printable(pair.found))
	}
	if len(pairs) > mismatchesShown {
		fmt.Fprintf(w, "And %s of vocabularies.\n", count(len(pairs)-mismatchesShown, "more pair"))
	}
	fmt.Fprintln(w, "If two names are one vocabulary, use one code in the headings' $2 and the authorities' 040 $f")
	fmt.Fprintln(w, "(UNIMARC: 152 $b), or accept the rows marked 'other vocabulary' with --review and --decisions.")
}
