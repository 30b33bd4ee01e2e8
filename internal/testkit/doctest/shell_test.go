package doctest

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// commands splits an sh block into commands and those into words. It knows quotes, comments and
// continued lines, and refuses what only a shell could do.
func commands(script string) ([][]string, error) {
	var all [][]string
	for line := range strings.Lines(strings.ReplaceAll(script, "\\\n", " ")) {
		words, err := splitWords(strings.TrimSpace(line))
		if err != nil {
			return nil, err
		}
		if len(words) > 0 {
			all = append(all, words)
		}
	}
	return all, nil
}

func splitWords(line string) ([]string, error) {
	var words []string
	var word strings.Builder
	var quote rune
	inWord := false
scan:
	for _, r := range line + " " {
		switch {
		case r == quote:
			quote = 0
		case quote == '\'', quote == '"' && !strings.ContainsRune("$`\\", r):
			word.WriteRune(r)
		case strings.ContainsRune("$`\\|&;<>()", r):
			return nil, fmt.Errorf("%q needs a shell for its %c", line, r)
		case r == '\'' || r == '"':
			quote, inWord = r, true
		case r == '#' && !inWord:
			break scan
		case r != ' ':
			word.WriteRune(r)
			inWord = true
		case inWord:
			words, inWord = append(words, word.String()), false
			word.Reset()
		}
	}
	if quote != 0 {
		return nil, fmt.Errorf("%q has an open quote", line)
	}
	return words, nil
}

func TestCommands(t *testing.T) {
	got, err := commands("a 'b $c' \\\n  \"d e\" f#g # h\n\ni ''\n")
	if want := [][]string{{"a", "b $c", "d e", "f#g"}, {"i", ""}}; err != nil || !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %q, %v", got, err)
	}
	for _, script := range []string{"a | b", "a > b", "a $b", `a "$b"`, "a 'b"} {
		if _, err := commands(script); err == nil {
			t.Errorf("%q is accepted", script)
		}
	}
}
