package guard_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/files/guard"
	"github.com/marclod/marclod/internal/files/rdfinput"
)

func TestExportsOfLibrarySystemsAreMARC(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out")
	for _, export := range []string{
		"*** DOCUMENT BOUNDARY ***\nFORM=MARC\n.245. 00|aOne\n",
		"#200: ^AOne\n*****\n",
		"OCLC 1\nRec stat n\nType a\n24500One\n",
		"000420000000000370004500245000400000#One##\n",
		`{"@type":"bib","varFields":[{"marcTag":"001","content":"1"}]}`,
		`{"record":[["001"," "," ","_","1"]]}`,
		`{"anies":["<record><controlfield tag=\"001\">1</controlfield></record>"]}`,
		`<oai_marc><fixfield id="001">1</fixfield></oai_marc>`,
		`<r><c001>1</c001></r>`,
	} {
		if format, isRDF := rdfinput.Format("export.json", []byte(export)); isRDF {
			t.Errorf("%q is taken for %v", export, format)
		}
		for _, kind := range []*guard.Kind{guard.RDF, guard.Rejects} {
			err := check(stored(t, path, []byte(export)), kind)
			if err == nil || !strings.Contains(err.Error(), "holds MARC records") {
				t.Errorf("%q: %v", export, err)
			}
		}
	}
}
