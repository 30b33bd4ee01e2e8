package doctest

import (
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/testenv"
)

const snippetsPackage = "internal/testkit/doctest/testdata/snippets"

// importable are the packages that a snippet may use. A leading dot is the module.
var importable = strings.Fields(`bufio bytes context encoding/json errors fmt io log net/http os strings time
	. ./bibframe ./lod ./lod/dc ./lod/frbr ./lod/index ./lod/publish ./lod/rdf ./lod/reconcile ./lod/schema
	./marc/fixed ./marc/marcspec
	./marc ./marc/charset ./marc/unimarc ./rda ./skos ./uri ./internal/testkit/doctest/testdata/rdf2go`)

func snippetName(p *page, b block) string { return fmt.Sprintf("%s:%d", p.path, b.line) }

// wrapSnippet makes a file that registers the statements as a function, which fails if they leave an error in err.
func wrapSnippet(p *page, b block) (string, error) {
	body := fmt.Sprintf("//line %s:%d\n%s", filepath.Join(testenv.Root(), p.path), b.line+1, b.text)
	file, err := parser.ParseFile(token.NewFileSet(), "", "package p\nfunc _() {\n"+body+"}", parser.SkipObjectResolution)
	if err != nil {
		return "", err
	}
	declared := map[string]bool{}
	for _, statement := range file.Decls[0].(*ast.FuncDecl).Body.List {
		if assignment, ok := statement.(*ast.AssignStmt); ok && assignment.Tok == token.DEFINE {
			for _, name := range assignment.Lhs {
				declared[name.(*ast.Ident).Name] = true
			}
		}
	}
	qualifiers := map[string]bool{}
	for node := range ast.Preorder(file) {
		if selector, ok := node.(*ast.SelectorExpr); ok {
			if name, ok := selector.X.(*ast.Ident); ok && !declared[name.Name] {
				qualifiers[name.Name] = true
			}
		}
	}
	var out strings.Builder
	out.WriteString("package main\n")
	for _, pkg := range importable {
		if rest, ours := strings.CutPrefix(pkg, "."); ours {
			pkg = module + rest
		}
		if qualifiers[path.Base(pkg)] {
			fmt.Fprintf(&out, "import %q\n", pkg)
		}
	}
	fmt.Fprintf(&out, "func init() { snippets[%q] = func() error {\n%s", snippetName(p, b), body)
	delete(declared, "_")
	for _, name := range slices.Sorted(maps.Keys(declared)) {
		fmt.Fprintf(&out, "_ = %s\n", name)
	}
	if declared["err"] {
		return out.String() + "return err }}\n", nil
	}
	return out.String() + "return nil }}\n", nil
}

// build compiles the command, the snippets and the examples that the pages run, and returns their directory.
// The snippets join their package through an overlay, so that the checkout is not written to.
func build(t *testing.T, pages []*page) string {
	dir := t.TempDir()
	packages := []string{"./cmd/marclod", "./" + snippetsPackage}
	replace := map[string]string{}
	for _, p := range pages {
		for _, b := range p.blocks {
			switch {
			case b.role == "" && b.language == "go":
				source, err := wrapSnippet(p, b)
				if err != nil {
					t.Fatal(err)
				}
				name := fmt.Sprintf("snippet%d.go", len(replace))
				writeFile(t, filepath.Join(dir, name), []byte(source))
				replace[filepath.Join(testenv.Root(), snippetsPackage, name)] = filepath.Join(dir, name)
			case b.role == "":
				all, _ := commands(b.text) // the page's own test reports it
				for _, words := range all {
					if runsProgram(words) {
						packages = append(packages, words[2])
					}
				}
			}
		}
	}
	overlay, err := json.Marshal(struct{ Replace map[string]string }{replace})
	if err != nil {
		t.Fatal(err)
	}
	writeFile(t, filepath.Join(dir, "overlay.json"), overlay)
	args := []string{"build", "-buildvcs=false", "-ldflags=-s -w", "-overlay", filepath.Join(dir, "overlay.json"), "-o", dir}
	cmd := exec.CommandContext(t.Context(), "go", append(args, packages...)...)
	cmd.Dir, cmd.Env = testenv.Root(), append(os.Environ(), "GOPROXY=off")
	if output, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("go build: %v\n%s", err, output)
	}
	return dir
}

// runsProgram is true of "go run" with the command or an example. Programs under internal are benchmarks and generators.
func runsProgram(words []string) bool {
	return len(words) > 2 && words[0] == "go" && words[1] == "run" &&
		(strings.HasPrefix(words[2], "./cmd/") || strings.HasPrefix(words[2], "./examples/"))
}

func writeFile(t *testing.T, path string, content []byte) {
	t.Helper()
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
}
