package field

import (
	"strings"

	"github.com/marclod/marclod/uri"
)

// URIKind is what a URI is known to name, in whichever subfield it stands.
type URIKind uint8

// The kinds of URI.
const (
	// UnknownURI is of no scheme that we know. Its subfield says what it names.
	UnknownURI URIKind = iota
	// PageURI is a look-up, such as a search in a catalogue: an unknown URI with a query, or VIAF's by source.
	PageURI
	// ConceptURI names a concept or an authority record.
	ConceptURI
	// ThingURI names a person, a place, a work or another real thing.
	ThingURI
	// EitherURI is from a file that has one URI for a thing and its record, or has both kinds.
	EitherURI
)

// KindOfURI tells what a URI names.
func KindOfURI(u string) URIKind {
	id, ok := uri.Parse(u)
	switch {
	case !ok && (strings.Contains(u, "?") || strings.Contains(u, "viaf.org/viaf/sourceID/")):
		return PageURI
	case !ok && HasAgentFragment(u), id.IsThing():
		return ThingURI
	case !ok:
		return UnknownURI
	}
	switch id.Scheme {
	case uri.GND, uri.FAST, uri.BNE, uri.BnF, uri.IDRef, uri.ULAN, uri.TGN,
		uri.LCVocabulary, uri.LCOntologies, uri.RDARegistry:
		return EitherURI
	}
	return ConceptURI
}

// IsKnown reports a URI of a known scheme, which is believed before any other.
func (k URIKind) IsKnown() bool { return k >= ConceptURI }

// HasAgentFragment reports a URI that a profile such as rusmarc makes for the agent itself.
func HasAgentFragment(u string) bool {
	return strings.HasSuffix(u, "#person") || strings.HasSuffix(u, "#organization") || strings.HasSuffix(u, "#family")
}

// IsThingItself reports whether the URI in the $0 or $3 of a name is that of the person, body or place,
// and not only of a record.
func IsThingItself(u string) bool {
	id, ok := uri.Parse(u)
	return id.IsThing() || id.Scheme == uri.GND || !ok && HasAgentFragment(u)
}

// identifierIn returns what a link subfield names, by its URI or its control number.
func identifierIn(value string) uri.Identifier {
	u, err := uri.FromControlNumber(value)
	if err != nil {
		return uri.Identifier{}
	}
	id, _ := uri.Parse(u)
	return id
}

// namesOnlyAgents reports a scheme that has persons and bodies, and no works.
func namesOnlyAgents(scheme uri.Scheme) bool {
	switch scheme {
	case uri.LCAgents, uri.ISNI, uri.ORCID, uri.ULAN, uri.ULANAgent:
		return true
	}
	return false
}

// isNameAuthority reports an identifier of a name or a title, which has no subdivisions.
func isNameAuthority(id uri.Identifier) bool {
	switch id.Scheme {
	case uri.LCNames:
		return !strings.HasSuffix(id.ID, "-781") // LC's form of a place as a subdivision
	case uri.VIAF, uri.IDRefThing, uri.BnFThing:
		return true
	}
	return namesOnlyAgents(id.Scheme)
}
