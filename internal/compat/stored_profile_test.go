package compat_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/marclod/marclod/skos"
	"github.com/marclod/marclod/uri"
)

// Each key of the profile has an effect on the records of profiled.mrk.
func TestStoredProfileBaseline(t *testing.T) {
	profile, err := uri.LoadProfile(filepath.Join("testdata", "stored", "profile-v1.json"))
	check(t, err)
	minter := uri.Minter{Profile: profile}
	lines := []string{"name " + profile.Name(), "description " + profile.Description(), "stem " + minter.Stem()}
	for _, rec := range sampleRecords(t, "profiled.mrk") {
		lines = append(lines, fmt.Sprintf("record %s <%s>", rec.Control("001"), minter.Record(rec)))
	}
	for _, kind := range []string{"person", "place", "agent", "series", "concept", "year", "work"} {
		lines = append(lines, fmt.Sprintf("entity %s <%s>", kind, minter.Entity(kind, "Léger 1881")))
	}
	opts := skos.Options{Profile: profile}
	check(t, opts.Validate())
	for triple := range strings.Lines(convert(t, skos.NewConverter(opts), "profiled.mrk")) {
		lines = append(lines, "skos "+strings.TrimSpace(triple))
	}
	const core = "http://www.w3.org/2004/02/skos/core#"
	baseline := content("profile-v1")
	baseline.Wrong = []string{
		// A subdivided heading is no top concept, and a class is wider than a subject shelved in it.
		"skos <https://lib.example/> <" + core + "hasTopConcept> <https://lib.example/subject/a6> .",
		"skos <https://lib.example/subject/a6> <" + core + "topConceptOf> <https://lib.example/> .",
		"skos <https://terms.example/cafe-society> <" + core + "exactMatch> <https://classes.example/522.1> .",
	}
	baseline.Check(t, lines)
}
