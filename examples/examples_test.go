package examples_test

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestExamplesRun(t *testing.T) {
	for _, c := range []struct{ args, stdin, want string }{
		{"./embed", "", "$1http://id.loc.gov/rwo/agents/n79032879"},
		{"./convert records/books.xml", "", "https://lib.example/b2"},
		{"./profile", "records/subjects.xml", "s2 https://lib.example/subject/canoes"},
		{"./savehook", "", "$aCookery$91$0https://lib.example/authority/1\n"},
		{"./savehook", "", "$aHolm, Aino$93$0https://lib.example/authority/3\n"},
		{"./savehook", "", "$aWatercraft$0https://lib.example/authority/4\n"},
		{"./savehook", "", `ask the cataloguer: 700 "Holm, Aino" has 2 candidates`},
		{"./localrule", "", `"823.7 AUS"`},
		{"./bridge", "", `<https://lib.example/b2> <http://purl.org/dc/terms/title> "Persuasion"`},
	} {
		cmd := exec.Command("go", append([]string{"run"}, strings.Fields(c.args)...)...)
		if c.stdin != "" {
			data, err := os.ReadFile(c.stdin)
			if err != nil {
				t.Fatal(err)
			}
			cmd.Stdin = strings.NewReader(string(data))
		}
		if out, err := cmd.CombinedOutput(); err != nil || !strings.Contains(string(out), c.want) {
			t.Errorf("go run %s: %v; want %q in\n%s", c.args, err, c.want, out)
		}
	}
}
