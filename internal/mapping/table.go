package mapping

import (
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
)

// Row gives a rule to some tags: "100 110 111". An X stands for any digit.
type Row[Rule any] struct {
	Tags string
	Rule Rule
}

// Table finds the rule for a tag.
type Table[Rule any] [1000]Rule

// NewTable returns the table of the rows. A later row overrides an earlier one.
func NewTable[Rule any](rows []Row[Rule]) *Table[Rule] {
	var t Table[Rule]
	for _, row := range rows {
		for tag := range strings.FieldsSeq(row.Tags) {
			t.set(tag, row.Rule)
		}
	}
	return &t
}

func (t *Table[Rule]) set(pattern string, rule Rule) {
	if !strings.Contains(pattern, "X") {
		t[place(pattern)] = rule
		return
	}
	for digit := '0'; digit <= '9'; digit++ {
		t.set(strings.Replace(pattern, "X", string(digit), 1), rule)
	}
}

// Rule returns the rule for a tag, or the zero value.
func (t *Table[Rule]) Rule(tag string) (rule Rule) {
	if len(tag) == 3 && scan.IsDigits(tag) {
		rule = t[place(tag)]
	}
	return rule
}

func place(tag string) int { return int(tag[0]-'0')*100 + int(tag[1]-'0')*10 + int(tag[2]-'0') }
