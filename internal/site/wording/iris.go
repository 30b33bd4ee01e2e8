package wording

import (
	"strings"

	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/rdaregistry"
)

// LocalName returns the last part of an IRI. Pages go by it, so that
// like properties of different models read alike.
func LocalName(iri string) string {
	iri = strings.TrimRight(iri, "/#")
	return iri[strings.LastIndexAny(iri, "/#")+1:]
}

// IsWebAddress reports whether a text is an http or https URL that is safe as a link.
func IsWebAddress(s string) bool {
	scheme, rest, _ := strings.Cut(s, "://")
	return (strings.EqualFold(scheme, "http") || strings.EqualFold(scheme, "https")) && rest != "" && !strings.ContainsAny(rest, " \t\r\n<>\"")
}

// ShortIRI stands in for a label: "viaf.org/viaf/102333412".
func ShortIRI(iri string) string {
	if !IsWebAddress(iri) {
		return iri
	}
	_, rest, _ := strings.Cut(iri, "://")
	return strings.TrimSuffix(strings.TrimPrefix(rest, "www."), "/")
}

// CodeLabel returns the label of a member of a well-known list, or "".
func CodeLabel(iri string) string {
	code := LocalName(iri)
	if rest, ok := strings.CutPrefix(iri, rdaregistry.TermBase); ok && rest != "" {
		for _, list := range [...]struct {
			marc codes.List
			rda  rdaregistry.TermList
		}{{codes.ContentTypes, "rdaco"}, {codes.MediaTypes, "rdamt"}, {codes.Carriers, "rdact"}} {
			for e := range list.marc.All() {
				if t := list.rda.ByCode(e.Code); t != nil && t.IRI == iri {
					return t.Label
				}
			}
		}
	}
	if strings.HasPrefix(iri, rdaregistry.ElementBase) || strings.HasPrefix(iri, "http://id.loc.gov/ontologies/bibframe/") {
		return Name(iri)
	}
	if strings.HasPrefix(iri, "http://lexvo.org/id/iso639-3/") {
		return Language(code)
	}
	if !strings.HasPrefix(iri, "http://id.loc.gov/vocabulary/") {
		return ""
	}
	for list := codes.Relators; list <= codes.ClassSchemes; list++ {
		if e, ok := list.Lookup(code); ok && e.URI == iri {
			return e.Label
		}
	}
	if iri == "http://id.loc.gov/vocabulary/issuance/mono" {
		return "single unit"
	}
	return code
}
