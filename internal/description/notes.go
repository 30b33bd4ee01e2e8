package description

import (
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

func (r *reader) readNote(f source) bool {
	if field.IsPrivate(f.Field) {
		return false
	}
	lang := r.rec.Language
	if f.Tag == "505" {
		lang = "" // contents are transcribed
	}
	note := Note{f.Tag, f.forms(lang, func(f *marc.Field) string {
		codes := "3abcdefghijklmnopqrstuvz"
		if f.Tag == "533" || f.Tag == "534" {
			codes = "3abcdefklmnoptxz"
		}
		return isbd.Clean(f.Join(codes, " "))
	})}
	if len(note.Text) > 0 {
		r.Notes = append(r.Notes, note)
	}
	return len(note.Text) > 0
}

func (r *reader) readSummary(f source) bool {
	// A summary is as often in the resource's language as in the cataloguer's, so it has no tag.
	summary := Summary{Text: f.forms("", func(f *marc.Field) string { return isbd.Clean(f.Join("ab", " ")) })}
	for _, s := range f.Subfields {
		if s.Code != 'c' && s.Code != 'u' {
			continue
		}
		if iri := r.resolver.IRI(f.Tag, s.Value, r.report); !iri.IsZero() {
			summary.Sources = append(summary.Sources, iri)
		} else if source := isbd.Trim(s.Value); source != "" {
			summary.Sources = append(summary.Sources, rdf.Literal(source))
		}
	}
	if len(summary.Text) > 0 {
		r.Summaries = append(r.Summaries, summary)
	}
	return len(summary.Text) > 0
}

func (r *reader) readURLs(f source) bool {
	kind := field.KindOfAddress(f.Field)
	before := len(r.URLs)
	for value := range f.All('u') {
		if value = strings.TrimSpace(value); strings.HasPrefix(value, "www.") {
			value = "http://" + value
		}
		// An address is for following, so it is not made canonical.
		keep := *r.resolver
		keep.KeepURIs = true
		if iri := keep.IRI(f.Tag, value, r.report); isAddress(iri.Value()) {
			r.URLs = append(r.URLs, URL{iri, kind})
		}
	}
	return len(r.URLs) > before
}

// isAddress keeps schemes such as javascript out of the pages that show these links.
func isAddress(iri string) bool {
	scheme, _, _ := strings.Cut(iri, ":")
	switch strings.ToLower(scheme) {
	case "http", "https", "ftp", "urn", "doi", "hdl", "ark":
		return true
	}
	return false
}
