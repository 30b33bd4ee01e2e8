package reconcile

import (
	"slices"
	"strings"
	"unicode"

	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
)

const (
	// maxNear is the most partial and near matches offered for a heading.
	maxNear = 5
	// neighbours is how many labels with the same beginning are compared.
	neighbours = 60
)

// nearSearch gathers the partial and near matches of one heading.
type nearSearch struct {
	*Matcher
	heading    lod.Heading
	candidates []lod.Candidate
	err        error
}

func (m *Matcher) near(h lod.Heading) ([]lod.Candidate, error) {
	s := nearSearch{Matcher: m, heading: h}
	s.findPartial()
	if h.Type != lod.Topic || !strings.Contains(h.Label, "--") {
		s.findFuller()
	}
	s.findMisspelt()
	if s.err != nil {
		return nil, s.err
	}
	return best(s.candidates, maxNear), nil
}

// offer adds what the entry leads to, unless it is of another vocabulary or type.
func (s *nearSearch) offer(e index.Entry, score float64, reason string) {
	if s.err != nil || !typeFits(s.heading, e) {
		return
	}
	var hits []hit
	hits, s.err = s.appendHits(nil, s.heading, e)
	for _, found := range slices.DeleteFunc(hits, hit.isForeign) {
		c := candidate(found.Entry, score, reason)
		if !found.isPreferred() {
			c.Score -= 0.05
		}
		s.candidates = append(s.candidates, c)
	}
}

func (s *nearSearch) offerLabel(label string, score float64, reason string) {
	for _, x := range s.indexes {
		entries, err := x.Lookup(label)
		if err != nil {
			s.err = err
		}
		for _, e := range entries {
			s.offer(e, score, reason)
		}
	}
}

func (s *nearSearch) beginningWith(prefix string) []index.Entry {
	var all []index.Entry
	for _, x := range s.indexes {
		entries, _, err := x.Search(prefix, index.SearchOptions{Limit: neighbours})
		if err != nil {
			s.err = err
		}
		all = append(all, entries...)
	}
	return all
}

// findPartial drops subdivisions from the end until something matches, and tries without the qualifier.
func (s *nearSearch) findPartial() {
	label := s.heading.Label
	for score := 0.6; len(s.candidates) == 0; score = max(score-0.1, 0.3) {
		at := strings.LastIndex(label, "--")
		if at <= 0 {
			break
		}
		label = label[:at]
		s.offerLabel(label, score, "subdivision dropped")
	}
	// Without its qualifier a name-title would still be a work, so it never becomes its author.
	if short, ok := withoutQualifier(s.heading.Label); ok {
		s.offerLabel(short, 0.55, "qualifier dropped")
	}
}

// findFuller looks for the same name with other dates, or with a qualifier added.
func (s *nearSearch) findFuller() {
	name, years := nameAndYears(s.heading.Label)
	key, whole := naco.Key(name), naco.Key(s.heading.Label)
	if key == "" || strings.Contains(s.heading.Label, "--") {
		return
	}
	for _, e := range s.beginningWith(name) {
		otherName, otherYears := nameAndYears(e.Matched)
		short, qualified := withoutQualifier(e.Matched)
		switch {
		case strings.Contains(e.Matched, "--"):
		case s.heading.Type == lod.Person && naco.Key(otherName) == key && len(years)+len(otherYears) > 0:
			switch {
			case len(years) == 0:
				s.offer(e, 0.65, "dates added")
			case len(otherYears) == 0:
				s.offer(e, 0.55, "dates dropped")
			case years[0] == otherYears[0] && len(years) < len(otherYears):
				s.offer(e, 0.78, "date closed")
			case slices.ContainsFunc(years, func(y string) bool { return slices.Contains(otherYears, y) }):
				s.offer(e, 0.7, "other dates")
			}
		case qualified && naco.Key(short) == whole:
			s.offer(e, 0.6, "qualifier added")
		}
	}
}

// nameAndYears splits "Holm, Aino (Aino Maria), 1901-1980" into "Holm, Aino" and its years.
func nameAndYears(label string) (name string, years []string) {
	at := strings.IndexFunc(label, func(r rune) bool { return r == '(' || unicode.IsDigit(r) })
	if at < 0 {
		return label, nil
	}
	name = strings.TrimRight(label[:at], " ,-")
	for _, word := range [...]string{", b.", ", d.", ", ca.", ", fl.", ", active", ", approximately"} {
		name = strings.TrimSuffix(name, word)
	}
	return name, digitRuns(naco.Key(label[at:]))
}

func digitRuns(key string) []string {
	return strings.FieldsFunc(key, func(r rune) bool { return !unicode.IsDigit(r) })
}

// findMisspelt compares the labels that begin alike, and for a slip near the
// beginning tries each letter left out and each pair of letters swapped.
func (s *nearSearch) findMisspelt() {
	key := []rune(naco.Key(s.heading.Label))
	if len(key) < 5 || len(key) > 200 {
		return
	}
	asLabel := func(key []rune) string { return strings.ReplaceAll(string(key), "|", "--") }
	allowed, numbers := 1+min(1, len(key)/16), digitRuns(string(key))
	for _, length := range slices.Compact([]int{len(key) - 2, len(key) / 2, 3}) {
		for _, e := range s.beginningWith(asLabel(key[:length])) {
			other := naco.Key(e.Matched)
			if n := len([]rune(other)); n < len(key)-allowed || n > len(key)+allowed {
				continue
			}
			// Another number is another thing, not another spelling.
			if distance := editDistance(key, []rune(other)); distance <= allowed && slices.Equal(numbers, digitRuns(other)) {
				s.offer(e, 0.8-0.07*float64(max(distance, 1)), "spelling")
			}
		}
	}
	for i := range min(len(key)/2, 12) {
		if unicode.IsLetter(key[i]) && unicode.IsLetter(key[i+1]) {
			swapped := slices.Clone(key)
			swapped[i], swapped[i+1] = key[i+1], key[i]
			s.offerLabel(asLabel(swapped), 0.73, "spelling")
			s.offerLabel(asLabel(slices.Concat(key[:i], key[i+1:])), 0.73, "spelling")
		}
	}
}
