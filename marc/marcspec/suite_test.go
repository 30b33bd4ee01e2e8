package marcspec_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/marc/marcspec"
)

// settings make whole paths of the cases that are only a part of one, which stands for the @.
var settings = map[string][]string{
	"FieldTag":         {"@"},
	"PositionOrRange":  {"008/@", "650[@]", "650$a[@]", "650$a/@"},
	"SubfieldTag":      {"245$@"},
	"SubfieldRange":    {"245$@"},
	"Indicators":       {"245^@"},
	"SubSpec":          {"245@", "245$a@", "245^1@"},
	"ComparisonString": {`245$a{$b=\@}`},
}

func TestSuite(t *testing.T) {
	files, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "reference/marcspec"), "*", "*.json"))
	count := 0
	for _, file := range files {
		var suite struct {
			Tests []struct {
				Data  string
				Valid bool
			}
		}
		data, err := os.ReadFile(file)
		if err == nil {
			err = json.Unmarshal(data, &suite)
		}
		if err != nil {
			t.Fatal(err)
		}
		name := strings.TrimSuffix(filepath.Base(file), ".json")
		wholes := []string{"@"}
		if !strings.HasPrefix(name, "wildCombination") {
			_, part, _ := strings.Cut(name, "valid")
			wholes = settings[part]
		}
		if len(wholes) == 0 {
			t.Errorf("%s tests an unknown part of a path", name)
		}
		for _, c := range suite.Tests {
			count++
			for _, whole := range wholes {
				text := strings.Replace(whole, "@", c.Data, 1)
				if _, err := marcspec.Parse(text); (err == nil) != c.Valid {
					t.Errorf("%s: %s should be valid: %v; the error is %v", name, text, c.Valid, err)
				}
			}
		}
	}
	if count == 0 {
		t.Error("the suite has no cases")
	}
	t.Logf("%d cases in %d files", count, len(files))
}
