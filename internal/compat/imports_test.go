package compat_test

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/testenv"
)

// rule is what a public package may use.
type rule struct {
	// packages are the public ones that it may import, itself or through internal ones.
	packages []string
	// modules are those beside x/text that it may depend on, however indirectly.
	modules []string
}

// importRules are the project's layers. Data flows one way, and a program that
// only reads, enriches or converts records depends on x/text alone.
func importRules() map[string]rule {
	var (
		belowLOD = []string{"marc", "marc/charset", "marc/unimarc", "uri", "lod/rdf"}
		core     = slices.Concat(belowLOD, []string{"lod"})
		lighter  = slices.Concat(core, []string{"rda"})
		models   = slices.Concat(core, []string{"skos", "bibframe", "rda", "lod/dc", "lod/frbr", "lod/schema"})

		compress = []string{"github.com/klauspost/compress"}
		storage  = slices.Concat(compress, []string{"go.etcd.io/bbolt", "golang.org/x/sys"})
		web      = slices.Concat(storage, []string{"golang.org/x/time", "github.com/hashicorp/go-retryablehttp", "github.com/hashicorp/go-cleanhttp"})
	)
	return map[string]rule{
		"marc/charset":  {},
		"marc":          {packages: []string{"marc/charset"}},
		"marc/unimarc":  {packages: []string{"marc"}},
		"marc/fixed":    {packages: []string{"marc"}},
		"marc/marcspec": {packages: []string{"marc"}},
		"uri":           {packages: []string{"marc", "marc/charset"}},
		"lod/rdf":       {},
		"lod":           {packages: belowLOD},
		"skos":          {packages: core},
		"bibframe":      {packages: core},
		"rda":           {packages: core},
		"lod/dc":        {packages: lighter},
		"lod/frbr":      {packages: lighter},
		"lod/schema":    {packages: lighter},
		"lod/index":     {slices.Concat(core, []string{"skos"}), storage},
		"lod/reconcile": {slices.Concat(core, []string{"lod/index"}), web},
		"lod/publish":   {slices.Concat(models, []string{"lod/index", "lod/reconcile"}), web},
		"marclod":       {models, compress},
	}
}

func TestImportRules(t *testing.T) {
	all, rules := goList(t, "./..."), importRules()
	for _, path := range slices.Sorted(maps.Keys(all)) {
		p, name := all[path], shortName(path)
		if !p.Standard && len(p.CgoFiles) > 0 {
			t.Errorf("%s uses cgo", name)
		}
		if !p.isPublic() {
			continue
		}
		r, ok := rules[name]
		if delete(rules, name); !ok {
			t.Errorf("%s has no import rule: give it one, or move it under internal/", name)
			continue
		}
		for imported, chain := range publicImports(all, p) {
			if !slices.Contains(r.packages, imported) {
				t.Errorf("%s may not import %s: %s", name, imported, chain)
			}
		}
		for _, dep := range p.Deps {
			d := all[dep]
			if !d.Standard && !d.isOurs() && d.Module.Path != "golang.org/x/text" && !slices.Contains(r.modules, d.Module.Path) {
				t.Errorf("%s may not depend on %s", name, dep)
			}
		}
	}
	for name := range rules {
		t.Errorf("there is a rule for %s, but no such package", name)
	}
}

// publicImports returns the public packages that p imports, itself or through
// internal ones, each with a chain of imports that leads to it.
func publicImports(all map[string]listed, p listed) map[string]string {
	found, seen := map[string]string{}, map[string]bool{}
	var visit func(p listed, chain string)
	visit = func(p listed, chain string) {
		for _, path := range p.Imports {
			next, chain := all[path], chain+" -> "+shortName(path)
			if next.isPublic() {
				found[shortName(path)] = chain
			} else if next.isInternal() && !seen[path] {
				seen[path] = true
				visit(next, chain)
			}
		}
	}
	visit(p, shortName(p.ImportPath))
	return found
}

func TestTopLevel(t *testing.T) {
	allowed := []string{
		"marc", "uri", "lod", "skos", "bibframe", "rda", "cmd", "examples", "docs", "internal",
		"*.go", "README.md", "LICENSE", "go.mod", "go.sum", ".*",
		"marclod", "marclod.exe", "*.test", "*.prof", // left by the go command
	}
	entries, err := os.ReadDir(testenv.Root())
	check(t, err)
	for _, entry := range entries {
		if !slices.ContainsFunc(allowed, func(pattern string) bool {
			ok, _ := filepath.Match(pattern, entry.Name())
			return ok
		}) {
			t.Errorf("%s does not belong at the top level, which holds only %s", entry.Name(), strings.Join(allowed, " "))
		}
	}
}
