package reconcile

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/samefile"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/uri"
)

// fit reports whether an entry with the right label may be the heading's
// authority at all, and if so what doubt remains.
func (m *Matcher) fit(h lod.Heading, e index.Entry) (doubt string, ok bool) {
	if e.Type == lod.Subdivision || e.Resource || strings.HasSuffix(e.URI, "-781") ||
		samefile.URIs(h.Own, e.URI) || samefile.Any(h.Authorities, e.URI) || !languageFits(h, e) {
		return "", false
	}
	e.Vocabulary = m.vocabularyOf(e)
	if doubt, ok = vocabularyFit(h, e); !ok {
		// A heading that has a URI needs none from a file that it does not name.
		return doubtOtherVocabulary, typeFits(h, e) && len(h.Authorities) == 0
	}
	switch {
	case !typeFits(h, e):
		return "other type", true
	case datesDiffer(h, e.Matched):
		return "other dates", true
	}
	return doubt, true
}

// datesDiffer reports whether a label with the heading's key has its year at the other end of a life.
func datesDiffer(h lod.Heading, label string) bool {
	return (h.Type == lod.Person || h.Type == lod.NameTitle) && endsLife(h.Label) != endsLife(label)
}

// vocabularyOf returns the usual code of an entry's vocabulary, as headings have it.
func (m *Matcher) vocabularyOf(e index.Entry) string {
	return field.FileOf(cmp.Or(e.Vocabulary, m.opts.Vocabulary))
}

func isAgent(t lod.HeadingType) bool {
	return t == lod.Person || t == lod.Family || t == lod.Body || t == lod.Meeting
}

func isNameType(t lod.HeadingType) bool {
	return isAgent(t) || t == lod.NameTitle || t == lod.Title || t == lod.Place
}

// isName reports whether a name file could hold the heading.
func isName(h lod.Heading) bool { return isNameType(h.Type) && !strings.Contains(h.Label, "--") }

func vocabularyFit(h lod.Heading, e index.Entry) (doubt string, ok bool) {
	unnamed := e.Vocabulary == "" || e.Vocabulary == "local"
	switch {
	case h.Vocabulary == "local":
		return "", unnamed || h.Vocabulary == e.Vocabulary
	case h.Vocabulary == e.Vocabulary && !unnamed:
		return "", true
	case h.Vocabulary == "" && h.Own != "":
		return "", true
	case h.Vocabulary == "" && isName(h):
		if isSubjectList(e.URI) || e.Type == "" && unnamed && !strings.Contains(h.Label, ",") {
			return "source not stated", true
		}
		return "", true
	case h.Vocabulary == "" && unnamed:
		return "", true
	case h.Vocabulary == "":
		return "source not stated", true
	case unnamed && isInURI(h.Vocabulary, e.URI):
		return "", true
	case unnamed:
		return "vocabulary unknown", true
	}
	// LC's subject lists take their names from the name file.
	return "", e.Vocabulary == "naf" && (h.Vocabulary == "lcsh" || h.Vocabulary == "lcshac") && (isNameType(h.Type) || h.Type == "")
}

// isSubjectList recognises the files whose names are for use as subjects only.
func isSubjectList(u string) bool {
	id, _ := uri.Parse(u)
	return slices.Contains([]uri.Scheme{uri.LCSubjects, uri.LCChildrensSubjects, uri.LCGenreForms, uri.FAST, uri.MeSH, uri.AAT}, id.Scheme)
}

// isInURI recognises a vocabulary that goes by its code: "http://aims.fao.org/aos/agrovoc/c_12332".
func isInURI(code, u string) bool {
	return len(code) >= 3 && strings.Contains(strings.ToLower(u), "/"+code+"/")
}

// typeFits allows for the types that formats and vocabularies divide differently.
func typeFits(h lod.Heading, e index.Entry) bool {
	if h.Type == e.Type || h.Type == "" || e.Type == "" {
		return true
	}
	switch h.Type {
	case lod.Person, lod.Family:
		return e.Type == lod.Person || e.Type == lod.Family
	case lod.Body, lod.Meeting:
		return e.Type == lod.Body || e.Type == lod.Meeting
	case lod.Place:
		return e.Type == lod.Body // a jurisdiction
	case lod.Genre:
		return e.Type == lod.Topic && h.Vocabulary != ""
	case lod.Event, lod.Period:
		return e.Type == lod.Topic
	}
	return false
}

func languageFits(h lod.Heading, e index.Entry) bool {
	if h.Language == "" {
		return true
	}
	if e.Language == "" && strings.Contains(e.URI, "//id.loc.gov/") {
		e.Language = "en"
	}
	want, _, _ := strings.Cut(h.Language, "-")
	have, _, _ := strings.Cut(e.Language, "-")
	return have == "" || strings.EqualFold(want, have)
}

// caution returns the reason to review a hit even if it is the only one.
func caution(h lod.Heading, x hit) string {
	bareName := (h.Type == lod.Person || h.Type == lod.Family) && isBare(h.Label)
	oneWord := (h.Type == lod.Body || h.Type == lod.Meeting) && !strings.ContainsAny(spelling(h.Label), " |")
	switch {
	case x.Undifferentiated:
		return "undifferentiated"
	case x.Variant && (oneWord || isAcronym(x.Matched)):
		return "variant is an acronym"
	case x.Variant && bareName:
		return "variant is a bare name"
	case x.Variant && h.Type == lod.Place && isBare(h.Label) && !isBare(x.Label) && !strings.Contains(h.Label, "--"):
		return "variant is a bare name"
	case bareName && h.Type == lod.Person && h.Vocabulary == "" && (h.Own != "" || len(h.Authorities) > 0):
		// Each file has a "Holm, Aino" of its own.
		return "bare name from another file"
	}
	return ""
}
