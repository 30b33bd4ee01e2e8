package guard

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestVendorsExportIsNotReplaced(t *testing.T) {
	const leader = "00000nam a2200000 i 4500"
	for name, text := range map[string]string{
		"Sierra":   `{"id":"1","varFields":[{"marcTag":"245","subfields":[{"tag":"a","content":"A"}]}]}`,
		"Catmandu": `{"record":[["LDR"," "," ","_","` + leader + `"],["245","0","0","a","A"]]}`,
		"Alma": `{"anies":["<record><leader>` + leader +
			`</leader><controlfield tag=\"001\">1</controlfield></record>"]}`,
		"turbomarc": `<r><l>` + leader + `</l><c001>1</c001></r>`,
	} {
		path := filepath.Join(t.TempDir(), "export")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if err := Check([]File{{Flag: "-o", Path: path, Writes: MARC}}); err == nil || !strings.Contains(err.Error(), "library system") {
			t.Errorf("%s: %v", name, err)
		}
	}
}
