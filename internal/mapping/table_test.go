package mapping_test

import (
	"testing"

	"github.com/marclod/marclod/internal/mapping"
)

func TestTable(t *testing.T) {
	table := mapping.NewTable([]mapping.Row[string]{
		{Tags: "6XX", Rule: "subject"},
		{Tags: "X00 720", Rule: "person"},
		{Tags: "655", Rule: "genre"},
	})
	for tag, want := range map[string]string{
		"650": "subject", "699": "subject", "600": "person", "000": "person", "720": "person", "655": "genre",
		"245": "", "6XX": "", "LOC": "", "65": "", "6500": "", "": "",
	} {
		check(t, tag, table.Rule(tag), want)
	}
}
