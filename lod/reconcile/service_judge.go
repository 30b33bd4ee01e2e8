package reconcile

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"math"
	"net/url"
	"slices"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/uri"
)

// errOutOfScope is for a heading that a service, once it has described itself,
// turns out not to cover.
var errOutOfScope = errors.New("outside the service's vocabularies")

// serviceQuestion is what a service is asked: a label, or else identifiers.
type serviceQuestion struct {
	label       string
	kind        lod.HeadingType
	vocabulary  string
	identifiers []uri.Identifier
}

type questionKey [sha256.Size]byte

// serviceAnswer is what the cache stores.
type serviceAnswer struct {
	Expires time.Time    `json:"expires"`
	Hits    []serviceHit `json:"hits,omitempty"`
	// Revision is that of the clients that read the reply. The first wrote none.
	Revision int `json:"revision,omitempty"`
}

// serviceHit is a result in terms common to all services.
type serviceHit struct {
	URI      string          `json:"uri,omitempty"`
	Thing    string          `json:"thing,omitempty"`
	Label    string          `json:"label,omitempty"`
	Variants []string        `json:"variants,omitempty"`
	Type     lod.HeadingType `json:"type,omitempty"`
	// Successor is set if the heading asked for is deprecated in favour of this.
	Successor  bool `json:"successor,omitempty"`
	Deprecated bool `json:"deprecated,omitempty"`
	// Doubt is a reason why it cannot be certain, however well its label fits.
	Doubt string `json:"doubt,omitempty"`
}

const (
	doubtUndifferentiated = "undifferentiated"
	doubtMoreResults      = "more results"
	doubtNameOnly         = "name only"
	serviceMaxNear        = 5
)

// hitFit is how a hit answers a question.
type hitFit int

const (
	hitNear hitFit = iota
	hitVariant
	hitPreferred
)

// labelQuestion asks about a heading's label, unless nothing is left of it.
func labelQuestion(h lod.Heading) (serviceQuestion, bool) {
	words := strings.FieldsFunc(strings.ToValidUTF8(h.Label, " "), func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	q := serviceQuestion{label: norm.NFC.String(strings.Join(words, " ")), kind: h.Type, vocabulary: strings.ToLower(h.Vocabulary)}
	return q, naco.Key(q.label) != ""
}

func (q serviceQuestion) cacheKey(service string) questionKey {
	return sha256.Sum256(fmt.Appendf(nil, "%q %q %q %q %q", service, q.label, q.kind, q.vocabulary, q.identifiers))
}

func (q serviceQuestion) isLabel(label string) bool { return naco.Key(label) == naco.Key(q.label) }

func (q serviceQuestion) subdivided() bool { return strings.Contains(q.label, "--") }

// isName reports whether headings of this type come in fields that have no
// place to name a vocabulary.
func (q serviceQuestion) isName() bool {
	return slices.Contains([]lod.HeadingType{lod.Person, lod.Family, lod.Body, lod.Meeting, lod.NameTitle, lod.Title}, q.kind)
}

// allowsLanguage reports whether a heading may match labels in a language.
func allowsLanguage(h lod.Heading, language string) bool {
	primary, _, _ := strings.Cut(h.Language, "-")
	return primary == "" || strings.EqualFold(primary, language)
}

func (q serviceQuestion) fit(hit serviceHit) hitFit {
	switch {
	case len(q.identifiers) > 0 || q.isLabel(hit.Label):
		return hitPreferred
	case hit.Successor || slices.ContainsFunc(hit.Variants, q.isLabel):
		return hitVariant
	}
	return hitNear
}

// otherType reports whether a hit is known to name another kind of thing.
func (q serviceQuestion) otherType(hit serviceHit) bool {
	if hit.Type == lod.Topic && (q.kind == lod.Genre || q.kind == lod.Event || q.kind == lod.Period) {
		return false // subject files establish these as topics
	}
	return q.kind != "" && hit.Type != "" && hit.Type != q.kind
}

// contends reports whether a hit is one of those among which a match must be single.
func (q serviceQuestion) contends(hit serviceHit) bool {
	return q.fit(hit) != hitNear && !hit.Deprecated && hit.Type != lod.Subdivision && !q.otherType(hit)
}

func (q serviceQuestion) found(hits []serviceHit) bool { return slices.ContainsFunc(hits, q.contends) }

func (q serviceQuestion) foundPreferred(hits []serviceHit) bool {
	return slices.ContainsFunc(hits, func(hit serviceHit) bool { return q.contends(hit) && q.fit(hit) == hitPreferred })
}

// worthKeeping returns each authority once, with all that fit and the nearest of the rest.
func (q serviceQuestion) worthKeeping(hits []serviceHit) []serviceHit {
	slices.SortStableFunc(hits, func(a, b serviceHit) int {
		return cmp.Or(cmp.Compare(q.fit(b), q.fit(a)), cmp.Compare(q.nearness(b), q.nearness(a)))
	})
	var kept []serviceHit
	near := 0
	for _, hit := range hits {
		same := func(k serviceHit) bool { return k.Thing == hit.Thing && (k.URI == hit.URI || len(q.identifiers) > 0) }
		if hit.URI == "" && hit.Thing == "" || hit.Type == lod.Subdivision || slices.ContainsFunc(kept, same) {
			continue
		}
		if q.fit(hit) == hitNear {
			if near++; near > serviceMaxNear {
				break
			}
		}
		hit.Variants = slices.DeleteFunc(hit.Variants, func(v string) bool { return !q.isLabel(v) })
		kept = append(kept, hit)
	}
	return kept
}

// nearness is the share of words that the heading and a hit's label have in common.
func (q serviceQuestion) nearness(hit serviceHit) float64 {
	words := func(label string) []string {
		return strings.FieldsFunc(naco.Key(label), func(r rune) bool { return r == ' ' || r == ',' || r == '|' })
	}
	asked, got := words(q.label), words(hit.Label)
	total, shared := len(asked)+len(got), 0
	for _, word := range asked {
		if i := slices.Index(got, word); i >= 0 {
			got = slices.Delete(got, i, i+1)
			shared += 2
		}
	}
	return float64(shared) / float64(max(total, 1))
}

// judge makes candidates of hits. One is certain if it alone has the heading
// as its label or, when none has, as a variant.
func (q serviceQuestion) judge(hits []serviceHit) []lod.Candidate {
	var contenders [hitPreferred + 1]int
	for _, hit := range hits {
		if q.contends(hit) {
			contenders[q.fit(hit)]++
		}
	}
	var candidates []lod.Candidate
	for _, hit := range hits {
		c := lod.Candidate{URI: hit.URI, Label: hit.Label, Vocabulary: serviceVocabulary(hit.URI)}
		if hit.Thing != "" {
			c.Things = []string{hit.Thing}
		}
		switch fit := q.fit(hit); {
		case fit == hitNear:
			c.Score, c.Reason = math.Round(10+60*q.nearness(hit))/100, "near"
		case hit.Deprecated:
			c.Score, c.Reason = 0.5, "deprecated"
		case q.otherType(hit):
			c.Score, c.Reason = 0.5, "other type"
		case fit == hitVariant && contenders[hitPreferred] > 0:
			c.Score, c.Reason = 0.75, "variant"
		case hit.Doubt != "":
			c.Score, c.Reason = 0.8, hit.Doubt
		case contenders[fit] > 1:
			c.Score, c.Reason = 0.8, "ambiguous"
		case hit.Type == "" && q.kind != "":
			c.Score, c.Reason = 0.8, "type unknown"
		case len(q.identifiers) > 0:
			c.Score, c.Reason, c.Certain = 1, "identifier", true
		case fit == hitPreferred:
			c.Score, c.Reason, c.Certain = 1, "exact", true
		case hit.Successor:
			c.Score, c.Reason, c.Certain = 0.95, "successor", true
		default:
			c.Score, c.Reason, c.Certain = 0.95, "variant", true
		}
		candidates = append(candidates, c)
	}
	slices.SortStableFunc(candidates, func(a, b lod.Candidate) int { return cmp.Compare(b.Score, a.Score) })
	return candidates
}

// vetted holds a service's candidate to the cautions that apply to an index.
// One that has no authority goes by its thing, so that it can be reviewed.
func vetted(h lod.Heading, c lod.Candidate) lod.Candidate {
	if c.URI == "" && len(c.Things) > 0 {
		c.URI = c.Things[0]
	}
	if c.Certain && c.Reason != "identifier" && !slices.Contains(h.Authorities, c.URI) {
		found := hit{Entry: index.Entry{Label: c.Label, Matched: h.Label, Variant: c.Reason == "variant"}}
		doubt := caution(h, found)
		if c.Reason == "exact" && datesDiffer(h, c.Label) {
			doubt = "other dates"
		}
		if doubt != "" {
			c.Certain, c.Score, c.Reason = false, scoreDoubtful, doubt
		}
	}
	return c
}

// serviceURI returns the canonical form of a URI from a reply, or "" if it is
// not one that may be written into a record.
func serviceURI(s string) string {
	unfit := func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || strings.ContainsRune("<>\"{}|\\^`\ufffd", r)
	}
	if u, err := url.Parse(s); err != nil || !isWebAddress(u) || u.User != nil || strings.ContainsFunc(s, unfit) {
		return ""
	}
	return uri.Canonical(s)
}

// serviceVocabulary returns the MARC source code of a URI's scheme, or "".
func serviceVocabulary(address string) string {
	switch id, _ := uri.Parse(address); id.Scheme {
	case uri.LCNames:
		return "naf"
	case uri.LCSubjects, uri.LCChildrensSubjects, uri.LCGenreForms, uri.LCDemographicTerms, uri.LCPerformanceMediums,
		uri.LCGraphicMaterials, uri.GND, uri.FAST, uri.MeSH, uri.AAT, uri.ULAN, uri.TGN:
		return string(id.Scheme)
	}
	return ""
}

// headingTypeOfTag returns what the 1XX of a MARC 21 authority record names.
func headingTypeOfTag(tag string) lod.HeadingType {
	return lod.HeadingType(field.MARC21HeadingType(tag, ' ', false))
}
