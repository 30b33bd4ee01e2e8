package pages

import (
	"context"
	"encoding/json"
	"net/http"
	"net/url"
	"strings"

	"github.com/marclod/marclod/internal/site/reply"
	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/lod/index"
)

const (
	entriesPerPage = 60
	maxSuggestions = 10
)

// listEntry is a line of a list. Variant is the label that led to it, if that is not the preferred one.
type listEntry struct {
	Label, Variant, Byline phrase
	Deprecated             bool
}

// listPage is a page of search results, or of the alphabetical list.
type listPage struct {
	frame
	Entries           []listEntry
	Alphabets         [][]letterLink
	From, First, Next string
	// Nearby leads to where the query would be in the alphabetical list.
	Nearby string
}

// findEntries returns a page of entries, without those that would read the same and lead to the same page.
func (s *Pages) findEntries(
	ctx context.Context, prefix string, opts index.SearchOptions,
) (entries []listEntry, next string, err error) {
	found, next, err := s.Index.Search(prefix, opts)
	if err != nil {
		return nil, "", err
	}
	seen := map[[2]string]bool{}
	for _, f := range found {
		key := [2]string{f.URI, f.Label}
		if f.Resource {
			key[0], _, _ = strings.Cut(f.URI, "#")
		}
		if opts.Onward {
			key[1] = f.Matched
		}
		if seen[key] {
			continue
		}
		seen[key] = true
		e, err := s.entryOf(ctx, f)
		if err != nil {
			return nil, "", err
		}
		entries = append(entries, e)
	}
	return entries, next, nil
}

func (s *Pages) entryOf(ctx context.Context, found index.Entry) (listEntry, error) {
	if err := ctx.Err(); err != nil {
		return listEntry{}, err
	}
	usual, lang, err := s.Index.Label(found.URI, "")
	if err != nil {
		return listEntry{}, err
	}
	e := listEntry{Label: phrase{found.Label, lang, s.hrefOf(found.URI, "")}, Deprecated: found.Deprecated}
	if usual != found.Label { // the page opens in the language that was searched in
		e.Label.Lang, e.Label.Href = found.Language, s.hrefOf(found.URI, found.Language)
	}
	if found.Matched != found.Label {
		e.Variant = phrase{Text: found.Matched, Lang: found.Language}
	}
	if found.Resource && !s.Stats.LabelsOnly {
		e.Byline.Text, err = s.Byline(ctx, found.URI)
	}
	return e, err
}

// Search shows results or, with format=json, gives the search box its suggestions.
func (s *Pages) Search(w http.ResponseWriter, r *http.Request) {
	query := r.URL.Query()
	p := listPage{frame: s.frame("Search")}
	p.Query = strings.TrimSpace(strings.ToValidUTF8(query.Get("q"), ""))
	opts := index.SearchOptions{Limit: entriesPerPage, After: query.Get("after"), Words: true}
	suggest := query.Get("format") == "json"
	if suggest {
		opts.Limit = 2 * maxSuggestions
	}
	var next string
	if naco.Key(p.Query) != "" {
		var err error
		if p.Entries, next, err = s.findEntries(r.Context(), p.Query, opts); err != nil {
			s.Fail(w, r, err)
			return
		}
	}
	if suggest {
		s.sendSuggestions(w, r, p.Entries[:min(len(p.Entries), maxSuggestions)])
		return
	}
	if p.Query != "" {
		p.Title, p.Nearby = "Search: "+p.Query, withQuery(p.Browse, url.Values{"from": {p.Query}})
	}
	p.turn(p.Search, url.Values{"q": {p.Query}}, opts.After, next)
	render(s, w, r, http.StatusOK, "search", &p)
}

func (s *Pages) sendSuggestions(w http.ResponseWriter, r *http.Request, entries []listEntry) {
	type suggestion struct {
		Label string `json:"label"`
		Lang  string `json:"lang"`
		Hint  string `json:"hint"`
		Href  string `json:"href"`
	}
	suggestions := []suggestion{}
	for _, e := range entries {
		hint := e.Byline.Text
		if e.Variant.Text != "" {
			hint = e.Variant.Text
		}
		if e.Label.Href != "" {
			suggestions = append(suggestions, suggestion{e.Label.Text, e.Label.Lang, hint, e.Label.Href})
		}
	}
	body, err := json.Marshal(suggestions)
	if err != nil {
		s.Fail(w, r, err)
		return
	}
	reply.Send(w, r, http.StatusOK, "application/json", body)
}

// turn sets the links to the first and the next page.
func (p *listPage) turn(path string, query url.Values, after, next string) {
	if after != "" {
		p.First = withQuery(path, query)
	}
	if next != "" {
		query.Set("after", next)
		p.Next = withQuery(path, query)
	}
}

// Browse shows a page of the alphabetical list.
func (s *Pages) Browse(w http.ResponseWriter, r *http.Request) {
	query := r.URL.Query()
	p := listPage{frame: s.frame("Alphabetical list"), From: strings.ToValidUTF8(query.Get("from"), "")}
	opts := index.SearchOptions{Limit: entriesPerPage, After: query.Get("after"), Onward: true}
	entries, next, err := s.findEntries(r.Context(), p.From, opts)
	if err == nil {
		first := ""
		if len(entries) > 0 {
			if first = entries[0].Variant.Text; first == "" {
				first = entries[0].Label.Text
			}
		}
		p.Alphabets, err = s.alphabets(r.Context(), initialOf(first))
	}
	if err != nil {
		s.Fail(w, r, err)
		return
	}
	p.Entries = entries
	p.turn(p.Browse, url.Values{"from": {p.From}}, query.Get("after"), next)
	render(s, w, r, http.StatusOK, "browse", &p)
}
