package matchfiles_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/marclod/marclod/internal/files/matchfiles"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/reconcile"
)

func TestLocalNumbersMatchOnlyBibliographicHeadings(t *testing.T) {
	source := filepath.Join(t.TempDir(), "local.mrk")
	const record = "=LDR  00000nz  a2200000n  4500\n=001  a7\n=100  1\\$aHolm, Aino,$d1901-1980\n"
	if err := os.WriteFile(source, []byte(record), 0o600); err != nil {
		t.Fatal(err)
	}
	temporary := t.TempDir()
	t.Setenv("TMPDIR", temporary)
	set := matchfiles.Set{Resolver: lod.Resolver{Base: "https://lib.example/"}}
	if _, err := set.Add(t.Context(), source); err != nil {
		t.Fatal(err)
	}
	matcher := set.Matcher(reconcile.Options{})

	heading := lod.Heading{Label: "Holm, Aino, 1901-1980", Type: lod.Person}
	found, err := matcher.Match(t.Context(), heading)
	if err != nil || len(found) != 1 || found[0].URI != "https://lib.example/a7" || set.RefusedLocalNumbers() {
		t.Errorf("for a book: %+v, %v", found, err)
	}
	heading.Own = "https://other.example/n1"
	found, err = matcher.Match(t.Context(), heading)
	if err != nil || len(found) != 0 || !set.RefusedLocalNumbers() {
		t.Errorf("for an authority: %+v, %v", found, err)
	}

	if err := set.Close(); err != nil {
		t.Fatal(err)
	}
	if left, _ := os.ReadDir(temporary); len(left) > 0 {
		t.Errorf("%v was left behind", left)
	}
}
