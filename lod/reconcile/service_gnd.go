package reconcile

import (
	"cmp"
	"context"
	"encoding/json"
	"net/url"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/lod"
)

// The GND keeps a person's dates apart from the name, though they are part of the
// heading. lobid's results have only the name; its data extension has the dates.

const (
	gndSpace = "https://d-nb.info/gnd/"
	gndBirth = "dateOfBirth"
	gndDeath = "dateOfDeath"

	doubtDatesUnknown = "dates unknown"
)

// newGNDProtocol needs no request for the manifest.
func newGNDProtocol() *apiProtocol {
	p := newAPIProtocol([]string{"gnd"})
	p.language = "de"
	p.manifest = &apiManifest{IdentifierSpace: gndSpace, Extend: &struct{}{}, DefaultTypes: []apiType{
		{ID: "DifferentiatedPerson"}, {ID: "Family"}, {ID: "CorporateBody"}, {ID: "ConferenceOrEvent"},
		{ID: "Work"}, {ID: "SubjectHeading"}, {ID: "PlaceOrGeographicName"},
	}}
	return p
}

// gndName returns a person's heading as the GND has it in a result.
func gndName(label string) string {
	return cmp.Or(strings.TrimRight(label, "0123456789-–?,.() "), label)
}

// lacksGNDDates reports whether a hit is a person of the GND who has the name
// asked for, and whose label has no dates as yet.
func lacksGNDDates(q serviceQuestion, hit serviceHit) bool {
	isPerson := hit.Type == lod.Person && !q.otherType(hit) && strings.HasPrefix(hit.URI, gndSpace)
	return isPerson && !hasDigit(hit.Label) && serviceQuestion{label: gndName(q.label)}.isLabel(hit.Label)
}

// mistook recognises the answers that were judged without a person's dates.
func (*apiProtocol) mistook(q serviceQuestion, hit serviceHit) bool { return lacksGNDDates(q, hit) }

// addGNDDates completes the labels of the hits that have the name asked for.
func (p *apiProtocol) addGNDDates(ctx context.Context, c *serviceClient, q serviceQuestion, hits []serviceHit) error {
	var undated []*serviceHit
	var ids []string
	for i, hit := range hits {
		if lacksGNDDates(q, hit) {
			undated = append(undated, &hits[i])
			ids = append(ids, strings.TrimPrefix(hit.URI, gndSpace))
		}
	}
	if p.manifest.Extend == nil || len(undated) == 0 {
		for _, hit := range undated {
			hit.Doubt = cmp.Or(hit.Doubt, doubtDatesUnknown)
		}
		return nil
	}
	rows, err := gndExtend(ctx, c, ids)
	if err != nil {
		return err
	}
	for i, hit := range undated {
		row := rows[ids[i]]
		if row == nil {
			return errReplyShape
		}
		birth, death := gndYears(row[gndBirth]), gndYears(row[gndDeath])
		if birth != "" || death != "" {
			hit.Label += ", " + birth + "-" + death
		}
	}
	return nil
}

// apiValue is a value of the data extension. An absent one is {}.
type apiValue struct{ Str, Date, Int jsonText }

// apiRow is the values of an entity, by property.
type apiRow map[string][]apiValue

func gndExtend(ctx context.Context, c *serviceClient, ids []string) (map[string]apiRow, error) {
	type property struct {
		ID string `json:"id"`
	}
	query, err := json.Marshal(struct {
		IDs        []string   `json:"ids"`
		Properties []property `json:"properties"`
	}{ids, []property{{gndBirth}, {gndDeath}}})
	if err != nil {
		return nil, err
	}
	form := url.Values{"extend": {string(query)}}
	reply, err := fetchJSON[struct{ Rows map[string]apiRow }](ctx, c, c.address("", nil), form)
	return reply.Rows, err
}

// gndYears returns the year of a date, as a heading has it. A date that is not
// exact stays as it is, so that it equals neither a year nor no date at all.
func gndYears(values []apiValue) string {
	var years []string
	for _, value := range values {
		day, _, _ := strings.Cut(string(value.Date), "T")
		year := cmp.Or(string(value.Str), day, string(value.Int))
		if iso := field.Gregorian.Date(year).ISO; iso != "" {
			year = strings.TrimLeft(iso[:len("yyyy")], "0")
		}
		if year != "" && !slices.Contains(years, year) {
			years = append(years, year)
		}
	}
	return strings.Join(years, " or ")
}
