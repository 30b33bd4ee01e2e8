package mapping

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/marclod/marclod/marc"
)

// Local holds a caller's own rules. The zero value has none.
type Local[Rule any] struct {
	exact map[string]Rule
	// patterns are in order of precedence.
	patterns []Row[Rule]
}

// NewLocal takes rules by tag, or by a pattern in which X stands for any digit.
// Its error is for a key that no field can have.
func NewLocal[Rule any](rules map[string]Rule) (Local[Rule], error) {
	l := Local[Rule]{exact: maps.Clone(rules)}
	for _, key := range slices.Sorted(maps.Keys(rules)) {
		switch pattern := strings.ToUpper(key); {
		case len(key) != 3:
			return Local[Rule]{}, fmt.Errorf("the rule for %q can never apply: use a tag such as 952, or 9XX", key)
		case key == "LDR":
			return Local[Rule]{}, fmt.Errorf("the rule for %q can never apply: the leader is not a field", key)
		case key == "880":
			return Local[Rule]{}, fmt.Errorf("the rule for %q can never apply: an 880 goes by the tag in its $6", key)
		case strings.Contains(pattern, "X") && strings.Trim(pattern, "0123456789X") == "":
			l.patterns = append(l.patterns, Row[Rule]{pattern, rules[key]})
		}
	}
	// Digits sort before X, so of two patterns equally wide, 95X comes before 9X2.
	slices.SortStableFunc(l.patterns, func(a, b Row[Rule]) int {
		return cmp.Or(strings.Count(a.Tags, "X")-strings.Count(b.Tags, "X"), strings.Compare(a.Tags, b.Tags))
	})
	return l, nil
}

// IsEmpty reports that there are no rules.
func (l *Local[Rule]) IsEmpty() bool { return len(l.exact) == 0 }

// Rule returns the rule for the tag itself, or else that of the narrowest pattern.
func (l *Local[Rule]) Rule(tag string) (rule Rule, ok bool) {
	if l.IsEmpty() {
		return rule, false
	}
	if rule, ok = l.exact[tag]; ok {
		return rule, true
	}
	f := marc.Field{Tag: tag}
	for _, row := range l.patterns {
		if f.Is(row.Tags) {
			return row.Rule, true
		}
	}
	return rule, false
}
