package reconcile

import (
	"context"
	"encoding/json"
	"net/url"
	"slices"
	"strings"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/uri"
)

// wikidataProtocol finds the items that carry a heading's identifiers, through
// SPARQL or, at an endpoint ending in api.php, through the wiki's search.
type wikidataProtocol struct{}

func (wikidataProtocol) question(h lod.Heading) (serviceQuestion, bool) {
	ids := headingIdentifiers(h, func(id uri.Identifier) bool {
		_, _, ok := wikidataStatement(id)
		return ok
	})
	return serviceQuestion{identifiers: ids}, len(ids) > 0
}

// headingIdentifiers returns the valid identifiers of a heading that a service can use.
func headingIdentifiers(h lod.Heading, usable func(uri.Identifier) bool) []uri.Identifier {
	var ids []uri.Identifier
	for _, authority := range h.Authorities {
		if id, ok := uri.Parse(authority); ok && usable(id) && !slices.Contains(ids, id) {
			ids = append(ids, id)
		}
	}
	// Only a single LCSH number can stand for a whole subdivided heading; others are for its parts.
	if strings.Contains(h.Label, "--") && (len(ids) != 1 || ids[0].Scheme != uri.LCSubjects) {
		return nil
	}
	return ids
}

// wikidataStatement returns the property and the value under which Wikidata
// has an identifier. The value is safe within a query.
func wikidataStatement(id uri.Identifier) (property, value string, ok bool) {
	value = id.ID
	switch id.Scheme {
	case uri.LCNames, uri.LCSubjects:
		property = "P244"
	case uri.VIAF:
		property = "P214"
	case uri.GND:
		property = "P227"
	case uri.ISNI:
		property = "P213"
	case uri.BnF:
		property, value = "P268", strings.TrimPrefix(value, "cb")
	case uri.IDRef:
		property = "P269"
	}
	return property, value, property != "" && strings.Trim(value, "0123456789abcdefghijklmnopqrstuvwxyzX-") == ""
}

func (wikidataProtocol) ask(ctx context.Context, c *serviceClient, q serviceQuestion) ([]serviceHit, error) {
	find := wikidataBySPARQL
	if strings.HasSuffix(c.endpoint.Path, "/api.php") {
		find = wikidataBySearch
	}
	var hits []serviceHit
	for _, id := range q.identifiers {
		property, value, _ := wikidataStatement(id)
		items, err := find(ctx, c, property, value)
		if err != nil {
			return nil, err
		}
		for _, item := range items {
			thing, ok := uri.Parse(item)
			if !ok || thing.Scheme != uri.Wikidata {
				return nil, errReplyShape
			}
			hits = append(hits, serviceHit{URI: id.URI(), Thing: thing.URI()})
		}
	}
	return hits, nil
}

func wikidataBySPARQL(ctx context.Context, c *serviceClient, property, value string) (items []string, err error) {
	query := `PREFIX wdt: <http://www.wikidata.org/prop/direct/> SELECT ?key ?item WHERE { VALUES ?key { "` +
		value + `" } ?item wdt:` + property + ` ?key } LIMIT 10`
	reply, err := fetchJSON[struct {
		Results struct {
			Bindings []struct{ Key, Item struct{ Value string } }
		}
	}](ctx, c, c.address("", nil), url.Values{"query": {query}, "format": {"json"}})
	if err != nil {
		return nil, err
	}
	if reply.Results.Bindings == nil {
		return nil, errReplyShape
	}
	for _, row := range reply.Results.Bindings {
		if row.Key.Value != value {
			return nil, errReplyShape
		}
		items = append(items, row.Item.Value)
	}
	return items, nil
}

func wikidataBySearch(ctx context.Context, c *serviceClient, property, value string) (items []string, err error) {
	query := url.Values{"action": {"query"}, "list": {"search"}, "format": {"json"}, "srsearch": {"haswbstatement:" + property + "=" + value}}
	reply, err := fetchJSON[struct {
		Query    struct{ Search []struct{ Title string } }
		Warnings struct{ Search json.RawMessage }
	}](ctx, c, c.address("", query), nil)
	if err != nil {
		return nil, err
	}
	// A search that timed out, or did not understand the statement, only warns.
	if reply.Warnings.Search != nil {
		return nil, reportedFault("warning", reply.Warnings.Search)
	}
	if reply.Query.Search == nil {
		return nil, errReplyShape
	}
	for _, page := range reply.Query.Search {
		items = append(items, "http://www.wikidata.org/entity/"+page.Title)
	}
	return items, nil
}
