package table_test

import (
	"slices"
	"testing"

	"github.com/marclod/marclod/internal/gen/table"
)

func TestNumberedColumnsComeInOrder(t *testing.T) {
	row := table.Row{"label": "score", "broader[1]": "music", "broader[0]": "notation", "broader[2]": ""}
	if got, want := row.Numbered("broader"), []string{"notation", "music"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
