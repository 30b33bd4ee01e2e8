package reconcile

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"net/url"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/uri"
)

// apiProtocol asks a service that speaks the Reconciliation API 0.2.
type apiProtocol struct {
	// vocabularies is nil until the options or the manifest tell them.
	vocabularies atomic.Pointer[[]string]
	manifest     *apiManifest
	language     string // of its labels, if known
}

const apiLimit = 25

type apiManifest struct {
	Name            string
	IdentifierSpace string
	DefaultTypes    []apiType
	View            struct{ URL string }
	// Extend is set if the service has the data extension.
	Extend *struct{}
}

// apiType is an object or a bare identifier.
type apiType struct{ ID, Name string }

func (t *apiType) UnmarshalJSON(data []byte) error {
	if data[0] == '"' {
		return json.Unmarshal(data, &t.ID)
	}
	type plain apiType
	return json.Unmarshal(data, (*plain)(t))
}

func (t apiType) headingType() lod.HeadingType {
	return cmp.Or(headingTypeOfClass(t.ID), headingTypeOfClass(t.Name))
}

type apiQuery struct {
	Query string `json:"query"`
	Type  string `json:"type,omitempty"` // lobid takes no array
	Limit int    `json:"limit"`
}

type apiResult struct {
	ID, Name    jsonText
	Description string
	Type        jsonList[apiType]
	Features    []struct {
		ID    string
		Value json.RawMessage
	}
}

func newAPIProtocol(vocabularies []string) *apiProtocol {
	p := &apiProtocol{}
	var codes []string
	for _, code := range vocabularies {
		codes = append(codes, strings.ToLower(code))
	}
	if len(codes) > 0 {
		p.vocabularies.Store(&codes)
	}
	return p
}

func (p *apiProtocol) question(h lod.Heading) (serviceQuestion, bool) {
	q, ok := labelQuestion(h)
	if q.vocabulary == "" && h.Language != "" && p.language == "de" {
		q.vocabulary = "gnd" // a label of another vocabulary, to be linked through its German
	}
	return q, ok && p.covers(q) && allowsLanguage(h, p.language)
}

func (p *apiProtocol) covers(q serviceQuestion) bool {
	known := p.vocabularies.Load()
	return known == nil || slices.Contains(*known, q.vocabulary) || q.vocabulary == "" && q.isName()
}

func (p *apiProtocol) readManifest(ctx context.Context, c *serviceClient) error {
	m, err := fetchJSON[apiManifest](ctx, c, c.address("", nil), nil)
	if err != nil {
		return err
	}
	if m.Name == "" || m.IdentifierSpace == "" && m.View.URL == "" {
		return errors.New("the reply is not the manifest of a Reconciliation API service")
	}
	switch space := m.IdentifierSpace; {
	case strings.Contains(space, "//d-nb.info/gnd") || strings.Contains(space, "//lobid.org/gnd"):
		m.IdentifierSpace = gndSpace
		p.vocabularies.CompareAndSwap(nil, &[]string{"gnd"})
	case strings.Contains(space, "//vocab.getty.edu/"):
		p.vocabularies.CompareAndSwap(nil, &[]string{"aat", "tgn", "ulan"})
	case strings.Contains(space, "//www.wikidata.org/"):
		p.vocabularies.CompareAndSwap(nil, &[]string{"wikidata"})
	}
	p.manifest = &m
	return nil
}

func (p *apiProtocol) ask(ctx context.Context, c *serviceClient, q serviceQuestion) ([]serviceHit, error) {
	if p.manifest == nil {
		if err := p.readManifest(ctx, c); err != nil {
			return nil, err
		}
	}
	if !p.covers(q) {
		return nil, errOutOfScope
	}
	query := apiQuery{Query: q.label, Type: p.manifest.typeFor(q), Limit: apiLimit}
	isGND := p.manifest.IdentifierSpace == gndSpace
	gndPerson := isGND && q.kind == lod.Person
	if gndPerson {
		query.Query = gndName(q.label)
	}
	batch, err := json.Marshal(map[string]apiQuery{"q0": query})
	if err != nil {
		return nil, err
	}
	reply, err := fetchJSON[struct{ Q0 struct{ Result []apiResult } }](ctx, c, c.address("", nil), url.Values{"queries": {string(batch)}})
	if err != nil {
		return nil, err
	}
	results := reply.Q0.Result
	if results == nil {
		return nil, errReplyShape
	}
	hits := make([]serviceHit, len(results))
	namesakes := 0
	for i, result := range results {
		if hits[i], err = p.hit(q, result); err != nil {
			return nil, err
		}
		if gndPerson && q.isLabel(string(result.Name)) {
			namesakes++
		}
	}
	if isGND {
		if err := p.addGNDDates(ctx, c, q, hits); err != nil {
			return nil, err
		}
	}
	// Names need not be unique, so a full page that ends in the name may hide a rival.
	crowded := len(results) >= apiLimit && serviceQuestion{label: query.Query}.isLabel(string(results[len(results)-1].Name))
	for i := range hits {
		switch {
		case hits[i].Doubt != "":
		case crowded:
			hits[i].Doubt = doubtMoreResults
		case namesakes > 1:
			hits[i].Doubt = "ambiguous"
		case gndPerson && q.vocabulary == "" && !hasDigit(q.label):
			hits[i].Doubt = doubtNameOnly
		}
	}
	return hits, nil
}

func (p *apiProtocol) hit(q serviceQuestion, r apiResult) (serviceHit, error) {
	if r.ID == "" {
		return serviceHit{}, errReplyShape
	}
	hit := serviceHit{URI: p.manifest.uriOf(string(r.ID)), Label: string(r.Name)}
	if hit.URI == "" {
		return hit, errors.New("a result's identifier does not make a valid http URI")
	}
	for _, t := range r.Type {
		if kind := t.headingType(); kind != "" && (hit.Type == "" || kind == q.kind || kind == lod.Subdivision) && hit.Type != lod.Subdivision {
			hit.Type = kind
		}
		if strings.HasSuffix(t.ID, "UndifferentiatedPerson") {
			hit.Doubt = doubtUndifferentiated
		}
	}
	for _, feature := range r.Features {
		hit.Deprecated = hit.Deprecated || feature.ID == "deprecated" && string(feature.Value) == "true"
	}
	id, recognized := uri.Parse(hit.URI)
	// The specification's example has a GND person's dates first in the description.
	if dates, _, _ := strings.Cut(r.Description, "|"); id.Scheme == uri.GND && hit.Type == lod.Person && dates != "" && strings.Trim(dates, "0123456789- ") == "" {
		hit.Label += ", " + strings.TrimSpace(dates)
	}
	own := p.vocabularies.Load() != nil || q.vocabulary == "local"
	if recognized {
		own = string(id.Scheme) == q.vocabulary || id.Scheme == uri.LCNames && (q.vocabulary == "naf" || q.vocabulary == "lcsh")
	}
	switch {
	case q.vocabulary == "":
	case !own:
		hit.Doubt = cmp.Or(hit.Doubt, doubtOtherVocabulary)
	case hit.Type == "" && !slices.ContainsFunc(p.manifest.DefaultTypes, func(t apiType) bool { return t.headingType() != "" }):
		hit.Type = q.kind // the heading's own vocabulary, which does not divide by type
	}
	if recognized && id.IsThing() {
		hit.URI, hit.Thing, hit.Doubt = "", hit.URI, cmp.Or(hit.Doubt, "no authority")
	}
	return hit, nil
}

// typeFor returns the service's own name for the type or vocabulary of a heading, or "".
func (m *apiManifest) typeFor(q serviceQuestion) string {
	for _, t := range m.DefaultTypes {
		if q.kind != "" && t.headingType() == q.kind || q.vocabulary != "" && t.ID == "/"+q.vocabulary {
			return t.ID
		}
	}
	return ""
}

// uriOf prefers a URI of a known scheme, since many manifests give a page of
// documentation as their identifier space.
func (m *apiManifest) uriOf(id string) string {
	if strings.Contains(id, "://") {
		return serviceURI(id)
	}
	for _, address := range []string{m.IdentifierSpace + id, strings.ReplaceAll(m.View.URL, "{{id}}", id)} {
		if known, ok := uri.Parse(address); ok && strings.Contains(address, id) {
			return known.URI()
		}
	}
	escaped := strings.ReplaceAll(url.QueryEscape(id), "+", "%20")
	inSpace := serviceURI(m.IdentifierSpace + escaped)
	switch {
	case m.IdentifierSpace == gndSpace:
		return "" // it failed its check digit
	case inSpace != "" && strings.TrimRight(m.IdentifierSpace, "/#=:_") != m.IdentifierSpace:
		return inSpace
	case strings.Contains(m.View.URL, "{{id}}"):
		return serviceURI(strings.ReplaceAll(m.View.URL, "{{id}}", escaped))
	}
	return serviceURI(m.IdentifierSpace + "/" + escaped)
}

// headingTypeOfClass reads the name or URI of a class of MADS, the GND, VIAF,
// schema.org, FOAF, SKOS or Wikidata.
func headingTypeOfClass(class string) lod.HeadingType {
	local := class[strings.LastIndexAny(class, "/#:")+1:]
	switch strings.ToLower(strings.NewReplacer(" ", "", "-", "").Replace(local)) {
	case "person", "personal", "personalname", "differentiatedperson", "undifferentiatedperson", "q5":
		return lod.Person
	case "family", "familyname":
		return lod.Family
	case "body", "corporate", "corporatebody", "corporatename", "organization", "organisation", "q43229":
		return lod.Body
	case "meeting", "conferencename", "conferenceorevent":
		return lod.Meeting
	case "nametitle":
		return lod.NameTitle
	case "title", "work":
		return lod.Title
	case "event":
		return lod.Event
	case "period", "temporal":
		return lod.Period
	case "topic", "concept", "subjectheading", "medium":
		return lod.Topic
	case "place", "location", "geographic", "geographicname", "placeorgeographicname":
		return lod.Place
	case "genre", "genreform":
		return lod.Genre
	case "subdivision":
		return lod.Subdivision
	}
	return ""
}
