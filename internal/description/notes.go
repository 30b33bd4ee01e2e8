package description

import (
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

func extent(f *marc.Field) string {
	s := strings.TrimRight(isbd.Clean(f.Join("af", " ")), " :;+,")
	// A full stop here is nearly always an abbreviation's, except after a word in full or a bracket.
	for _, end := range [...]string{").", "].", "pages.", "volumes.", "volume.", "leaves.", "resource."} {
		if strings.HasSuffix(s, end) {
			return s[:len(s)-1]
		}
	}
	return s
}

func (r *reader) readNote(f field) bool {
	switch f.Tag {
	case "541", "542", "561", "583":
		if f.Ind1 == '0' {
			return false // marked private
		}
	}
	lang := r.cataloguing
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

func (r *reader) readSummary(f field) bool {
	// A summary is as often in the resource's language as in the cataloguer's, so it has no tag.
	summary := Summary{Text: f.forms("", func(f *marc.Field) string { return isbd.Clean(f.Join("ab", " ")) })}
	for _, s := range f.Subfields {
		if s.Code != 'c' && s.Code != 'u' {
			continue
		}
		if iri := r.resolver.IRI(f.Tag, s.Value, r.report); !iri.IsZero() {
			summary.Sources = append(summary.Sources, iri)
		} else if source := tidy(s.Value); source != "" {
			summary.Sources = append(summary.Sources, rdf.Literal(source))
		}
	}
	if len(summary.Text) > 0 {
		r.Summaries = append(r.Summaries, summary)
	}
	return len(summary.Text) > 0
}

func (r *reader) readURLs(f field) bool {
	kind, about := Online, strings.ToLower(f.Join("3yzq", " "))
	switch {
	case strings.Contains(about, "cover") && !strings.Contains(about, "coverage") && !strings.Contains(about, "discover") && len(about) < 40,
		strings.Contains(about, "thumbnail"):
		kind = Cover
	case f.Ind2 == '2', strings.Contains(about, "contents"), strings.Contains(about, "inhalts"), strings.Contains(about, "description"),
		strings.Contains(about, "biographical"):
		kind = About
	}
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
