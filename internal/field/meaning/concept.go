package meaning

import (
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/codes"
	rda "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/marc"
)

// Concept is a member of a controlled list, by the URI that each ontology
// prefers. Where only LC or only the RDA Registry has the list, both use it.
type Concept struct{ BIBFRAME, RDA string }

// ConceptOf returns the concept that a subfield of f names by its term or code.
// A $2 that names another list gives none.
func ConceptOf(rec *marc.Record, f *marc.Field, s marc.Subfield) Concept {
	tag := tagOf(f)
	if tag != 43 && tag/100 != 3 || !rec.IsMARC21() {
		return Concept{}
	}
	var uri string
	switch {
	case tag == 336:
		return resourceType(f, s, codes.ContentTypes, rda.ContentTypes, "rdacontent")
	case tag == 337:
		return resourceType(f, s, codes.MediaTypes, rda.MediaTypes, "rdamedia")
	case tag == 338:
		return resourceType(f, s, codes.Carriers, rda.CarrierTypes, "rdacarrier")
	case tag == 43 && s.Code == 'a': // its $2 is the source of $b
		uri = codes.GeographicAreas.URI(s.Value)
	case tag == 377:
		uri = language(f, s)
	default:
		uri = characteristicTerm(f, tag, s)
	}
	return Concept{uri, uri}
}

func resourceType(f *marc.Field, s marc.Subfield, lc codes.List, registry rda.TermList, name string) Concept {
	if from := field.Source(f); from != "" && from != name && from != string(registry) && from != "rda" {
		return Concept{}
	}
	var entry codes.Entry
	var term *rda.Term
	switch s.Code {
	case 'a':
		entry, _ = lc.Lookup(lc.Code(s.Value))
		term = registry.ByLabel(s.Value)
		if term == nil && f.Has('b') && !strings.EqualFold(entry.Label, strings.Trim(s.Value, " .")) {
			return Concept{} // the code is surer than a translation
		}
	case 'b':
		entry, _ = lc.Lookup(s.Value)
		term = registry.ByCode(s.Value)
	default:
		return Concept{}
	}
	if term == nil {
		term = registry.ByCode(entry.Code)
	}
	if term == nil {
		return Concept{BIBFRAME: entry.URI}
	}
	if entry.URI == "" {
		entry, _ = lc.Lookup(term.MARCCode)
	}
	return Concept{entry.URI, term.IRI}
}

func language(f *marc.Field, s marc.Subfield) string {
	switch from := field.Source(f); {
	case from != "" && from != "iso639-2b" && from != "iso639-2":
		return ""
	case s.Code == 'a':
		return codes.Languages.URI(s.Value)
	case s.Code == 'l':
		return codes.Languages.URI(codes.Languages.Code(s.Value))
	}
	return ""
}

// characteristic is a subfield of 340-348.
type characteristic struct {
	tag    int
	code   rune
	role   Role
	list   rda.TermList
	isCode bool
}

var characteristics = [...]characteristic{
	{340, 'a', BaseMaterial, "rdamat", false},
	{340, 'c', AppliedMaterial, "rdamat", false},
	{340, 'd', ProductionMethod, "rdapm", false},
	{340, 'e', Mount, "rdamat", false},
	{340, 'f', Reduction, "rdarr", false}, // before $q was defined
	{340, 'g', Colour, "rdacc", false},
	{340, 'j', Generation, "rdagen", false},
	{340, 'k', Layout, "rdalay", false},
	{340, 'l', Binding, "rdatb", false},
	{340, 'm', BookFormat, "rdabf", false},
	{340, 'n', FontSize, "rdafs", false},
	{340, 'o', Polarity, "rdapol", false},
	{340, 'p', Illustration, "rdaill", false},
	{340, 'q', Reduction, "rdarr", false},
	{344, 'a', RecordingType, "rdatr", false},
	{344, 'b', RecordingMedium, "rdarm", false},
	{344, 'd', Groove, "rdagw", false},
	{344, 'd', Groove, "rdagrp", false},
	{344, 'e', Track, "rdatc", false},
	{344, 'g', Channels, "rdacpc", false},
	{344, 'h', Playback, "rdaspc", false},
	{344, 'i', SoundContent, "rdasco", false},
	{345, 'a', Presentation, "rdapf", false},
	{345, 'c', AspectRatio, "", false},
	{345, 'd', AspectRatio, "rdaar", false},
	{346, 'a', VideoFormat, "rdavf", false},
	{346, 'b', Broadcast, "rdabs", false},
	{347, 'a', FileType, "rdaft", false},
	{347, 'b', Encoding, "", false},
	{347, 'e', Region, "rdare", false},
	{348, 'a', MusicFormat, "rdafnm", false},
	{348, 'b', MusicFormat, "rdafnm", true},
	{348, 'c', MusicNotation, "rdafmn", false},
	{348, 'd', MusicNotation, "rdafmn", true},
}

func characteristicTerm(f *marc.Field, tag int, s marc.Subfield) string {
	for i := range characteristics {
		c := &characteristics[i]
		if c.tag != tag || c.code != s.Code {
			continue
		}
		from := field.Source(f)
		// MARC's source code for polarity is not the Registry's prefix.
		named := from == string(c.list) || from == "rdapo" && c.list == "rdapol"
		var term *rda.Term
		switch {
		case c.isCode && named: // a bare number could be from any list
			term = c.list.ByCode(s.Value)
		case !c.isCode && (named || from == "" || from == "rda"):
			term = c.list.ByLabel(s.Value)
		}
		if term != nil {
			return term.IRI
		}
	}
	return ""
}

// characteristicRole returns the role that the subfields of f share. If they
// differ, nothing says which of them a URI stands for, and it is the field's.
func characteristicRole(f *marc.Field, tag int) Role {
	general := SeeAlso
	switch tag {
	case 344:
		general = Sound
	case 345:
		general = Projection
	case 346:
		general = Video
	case 347:
		general = Digital
	}
	role := SeeAlso
	for _, s := range f.Subfields {
		for i := range characteristics {
			if c := &characteristics[i]; c.tag == tag && c.code == s.Code {
				if role != SeeAlso && role != c.role {
					return general
				}
				role = c.role
			}
		}
	}
	switch {
	case role != SeeAlso:
		return role
	case tag == 340:
		return BaseMaterial
	case tag == 348:
		return MusicFormat
	}
	return general
}
