package reconcile

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
)

// byNumber returns what the heading's authority number settles or calls into doubt, or
// nil if the label alone must decide. labelled are the hits in the heading's vocabulary.
func (m *Matcher) byNumber(h lod.Heading, labelled []hit) ([]lod.Candidate, error) {
	numbered, err := m.numbered(h)
	if err != nil {
		return nil, err
	}
	hasLabel := func(x hit) bool {
		return slices.ContainsFunc(labelled, func(l hit) bool { return l.URI == x.URI })
	}
	// Systems also put the number of "Boats" on "Boats--History".
	numbered = slices.DeleteFunc(numbered, func(x hit) bool {
		return !hasLabel(x) && strings.Count(x.Label, "--") != strings.Count(h.Label, "--")
	})
	numbered = narrow(numbered, hasLabel)
	if len(numbered) == 0 {
		return nil, nil
	}
	first := numbered[0]
	doubt := ""
	switch {
	case len(numbered) > 1:
		doubt = "ambiguous"
	case first.Undifferentiated:
		doubt = "undifferentiated"
	case hasLabel(first):
	case len(labelled) > 0:
		doubt = "number and heading differ"
	case isPartOf(first.Label, h.Label):
		doubt = "number of a part"
	}
	if doubt == "" && first.doubt == "" {
		c := candidate(first.Entry, 1, "number")
		c.Certain = true
		return []lod.Candidate{c}, nil
	}
	var candidates []lod.Candidate
	for _, x := range numbered {
		candidates = append(candidates, candidate(x.Entry, scoreAmbiguous, cmp.Or(x.doubt, doubt)))
	}
	for _, x := range labelled {
		candidates = append(candidates, candidate(x.Entry, scoreDoubtful, cmp.Or(x.doubt, doubt, first.doubt)))
	}
	return best(candidates, maxCandidates), nil
}

// numbered returns the living authorities, of the heading's type and vocabulary, to which its
// number leads. Only the first file is asked: in another, the same number is someone else.
func (m *Matcher) numbered(h lod.Heading) ([]hit, error) {
	if h.Number == "" || len(m.sources) == 0 {
		return nil, nil
	}
	entries, err := m.sources[0].Numbered(h.Number)
	if err != nil {
		return nil, err
	}
	var hits []hit
	for _, e := range entries {
		if doubt, ok := m.fit(h, e); !ok || doubt == doubtOtherVocabulary || !typeFits(h, e) {
			continue
		}
		if hits, err = m.appendLiving(hits, hit{Entry: e}, 0); err != nil {
			return nil, err
		}
	}
	return hits, nil
}

// isPartOf reports whether a heading begins with the whole of a label, as a department's does with its body's.
func isPartOf(label, heading string) bool {
	rest, ok := strings.CutPrefix(index.Key(heading), index.Key(label))
	return ok && strings.IndexAny(rest, " ,") == 0
}
