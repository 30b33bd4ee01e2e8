package compat_test

import (
	"bytes"
	"encoding/json"
	"io/fs"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/testenv"
)

const module = "github.com/marclod/marclod"

// listed is a package as "go list" describes it.
type listed struct {
	ImportPath, Name, Export string
	Standard                 bool
	Imports, Deps, CgoFiles  []string
	Module                   struct{ Path string }
}

// shortName gives "lod/rdf" for a package of ours, and "marclod" for the root.
func shortName(path string) string {
	if path == module {
		return "marclod"
	}
	return strings.TrimPrefix(path, module+"/")
}

func (p listed) isOurs() bool { return p.Module.Path == module }

func (p listed) isInternal() bool {
	return p.isOurs() && slices.Contains(strings.Split(p.ImportPath, "/"), "internal")
}

// isPublic reports whether users can import the package. That of examples/ holds only tests.
func (p listed) isPublic() bool {
	return p.isOurs() && !p.isInternal() && p.Name != "main" && p.ImportPath != module+"/examples"
}

// goList returns the packages, and all that they depend on, by import path.
func goList(t *testing.T, args ...string) map[string]listed {
	t.Helper()
	// The test cache knows only of files that this process looks at.
	check(t, filepath.WalkDir(testenv.Root(), func(_ string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && entry.Name() == ".git" {
			return fs.SkipDir
		}
		return err
	}))
	var stderr bytes.Buffer
	args = append([]string{"list", "-deps", "-buildvcs=false", "-json"}, args...)
	cmd := exec.CommandContext(t.Context(), "go", args...)
	cmd.Dir, cmd.Stderr = testenv.Root(), &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("go list: %v\n%s", err, &stderr)
	}
	packages := map[string]listed{}
	for decoder := json.NewDecoder(bytes.NewReader(out)); decoder.More(); {
		var p listed
		check(t, decoder.Decode(&p))
		packages[p.ImportPath] = p
	}
	return packages
}
