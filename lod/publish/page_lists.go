package publish

import (
	"encoding/json"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/lod/index"
)

const (
	pageListSize    = 60
	pageSuggestions = 10
	pageMaxLetters  = 400
	// pageLastLetter sorts after the letters of every living script.
	pageLastLetter = "\U0002A6D6"
)

// pageEntry is a line of a list. Variant is the label that led to it, if that is not the preferred one.
type pageEntry struct {
	Label, Variant, Byline pageText
	Deprecated             bool
}

// pageList is a page of search results, or of the alphabetical list.
type pageList struct {
	pageFrame
	Entries           []pageEntry
	Alphabets         [][]pageLetter
	From, First, Next string
	// Nearby leads to where the query would be in the alphabetical list.
	Nearby string
}

type pageLetter struct {
	Letter  pageText
	Current bool
}

// pageEntries returns a page of entries, without those that would read the same and lead to the same page.
func (s *site) pageEntries(prefix string, opts index.SearchOptions) (entries []pageEntry, next string, err error) {
	found, next, err := s.index.Search(prefix, opts)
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
		e, err := s.pageEntry(f)
		if err != nil {
			return nil, "", err
		}
		entries = append(entries, e)
	}
	return entries, next, nil
}

func (s *site) pageEntry(found index.Entry) (pageEntry, error) {
	usual, lang, err := s.index.Label(found.URI, "")
	if err != nil {
		return pageEntry{}, err
	}
	e := pageEntry{Label: pageText{found.Label, lang, s.pageHref(found.URI, "")}, Deprecated: found.Deprecated}
	if usual != found.Label { // the page opens in the language that was searched in
		e.Label.Lang, e.Label.Href = found.Language, s.pageHref(found.URI, found.Language)
	}
	if found.Matched != found.Label {
		e.Variant = pageText{Text: found.Matched, Lang: found.Language}
	}
	if found.Resource && !s.stats.LabelsOnly {
		e.Byline, err = s.pageByline(found.URI)
	}
	return e, err
}

// searchPage shows results or, with format=json, gives the search box its suggestions.
func (s *site) searchPage(w http.ResponseWriter, r *http.Request) {
	query := r.URL.Query()
	p := pageList{pageFrame: s.pageFrame("Search")}
	p.Query = strings.TrimSpace(strings.ToValidUTF8(query.Get("q"), ""))
	opts := index.SearchOptions{Limit: pageListSize, After: query.Get("after"), Words: true}
	suggest := query.Get("format") == "json"
	if suggest {
		opts.Limit = 2 * pageSuggestions
	}
	var next string
	if naco.Key(p.Query) != "" {
		var err error
		if p.Entries, next, err = s.pageEntries(p.Query, opts); err != nil {
			s.failPage(w, r, err)
			return
		}
	}
	if suggest {
		s.sendPageSuggestions(w, r, p.Entries[:min(len(p.Entries), pageSuggestions)])
		return
	}
	if p.Query != "" {
		p.Title, p.Nearby = "Search: "+p.Query, pageWithQuery(p.Browse, url.Values{"from": {p.Query}})
	}
	p.turn(p.Search, url.Values{"q": {p.Query}}, opts.After, next)
	writePage(s, w, r, http.StatusOK, "search", &p)
}

func (s *site) sendPageSuggestions(w http.ResponseWriter, r *http.Request, entries []pageEntry) {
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
		s.failPage(w, r, err)
		return
	}
	sendPageBytes(w, r, http.StatusOK, "application/json", body)
}

// turn sets the links to the first and the next page.
func (p *pageList) turn(path string, query url.Values, after, next string) {
	if after != "" {
		p.First = pageWithQuery(path, query)
	}
	if next != "" {
		query.Set("after", next)
		p.Next = pageWithQuery(path, query)
	}
}

func (s *site) browsePage(w http.ResponseWriter, r *http.Request) {
	query := r.URL.Query()
	p := pageList{pageFrame: s.pageFrame("Alphabetical list"), From: strings.ToValidUTF8(query.Get("from"), "")}
	entries, next, err := s.pageEntries(p.From, index.SearchOptions{Limit: pageListSize, After: query.Get("after"), Onward: true})
	if err == nil {
		first := ""
		if len(entries) > 0 {
			if first = entries[0].Variant.Text; first == "" {
				first = entries[0].Label.Text
			}
		}
		p.Alphabets, err = s.pageAlphabets(pageInitial(first))
	}
	if err != nil {
		s.failPage(w, r, err)
		return
	}
	p.Entries = entries
	p.turn(p.Browse, url.Values{"from": {p.From}}, query.Get("after"), next)
	writePage(s, w, r, http.StatusOK, "browse", &p)
}

func pageInitial(label string) rune {
	r, _ := utf8.DecodeRuneInString(naco.Key(label))
	return r
}

// pageAlphabets returns the letters that labels begin with, script by script. It
// leaps from each letter to the next, so the size of the index does not matter.
func (s *site) pageAlphabets(current rune) ([][]pageLetter, error) {
	var alphabets [][]pageLetter
	var last rune
	from, lastScript := "", -1
	for range pageMaxLetters {
		found, _, err := s.index.Search(from, index.SearchOptions{Limit: 1, Onward: true})
		if err != nil || len(found) == 0 {
			return alphabets, err
		}
		first := pageInitial(found[0].Matched)
		if first <= last {
			break
		}
		text := string(first)
		// Digits, and scripts of thousands of characters, get one link.
		switch last = first; {
		case first >= '0' && first <= '9':
			text, last = "0–9", '9'
		case first >= 0x3400 && first <= 0x9FFF:
			text, last = "漢字", 0x9FFF
		case first >= 0xAC00 && first <= 0xD7A3:
			text, last = "한글", 0xD7A3
		case !unicode.IsLetter(first):
			text = ""
		case !unicode.Is(unicode.Georgian, first):
			text = strings.ToUpper(text)
		}
		from = string(last) + pageLastLetter
		if text == "" {
			continue
		}
		if script := pageScript(first); script != lastScript {
			alphabets, lastScript = append(alphabets, nil), script
		}
		href := pageWithQuery(s.Prefix+routeBrowse, url.Values{"from": {string(first)}})
		alphabet := &alphabets[len(alphabets)-1]
		*alphabet = append(*alphabet, pageLetter{pageText{Text: text, Href: href}, current >= first && current <= last})
	}
	return alphabets, nil
}

// pageScript gives letters of the same script the same number.
func pageScript(r rune) int {
	if r < 0x370 {
		return 0
	}
	scripts := []*unicode.RangeTable{unicode.Greek, unicode.Cyrillic, unicode.Armenian, unicode.Hebrew, unicode.Arabic, unicode.Hangul}
	if i := slices.IndexFunc(scripts, func(t *unicode.RangeTable) bool { return unicode.Is(t, r) }); i >= 0 {
		return i + 1
	}
	return int(r &^ 0x7F) // most other scripts have a block of 128
}
