package frbr

import (
	"cmp"
	"fmt"
	"net/url"
	"strings"

	"github.com/marclod/marclod/internal/description"
	"github.com/marclod/marclod/lod/rdf"
)

// template is a catalogue URL in pieces: text at even positions, and placeholders at odd ones.
type template []string

func parseTemplate(s string) (template, error) {
	if s == "" {
		return nil, nil
	}
	var t template
	for rest := s; ; {
		text, after, opened := strings.Cut(rest, "{")
		name, after, closed := strings.Cut(after, "}")
		if strings.Contains(text, "}") || opened && !closed {
			return nil, fmt.Errorf("catalogue URL %q has an unmatched brace", s)
		}
		if t = append(t, text); !opened {
			break
		}
		switch name {
		case "author", "surname", "title", "worktitle", "id":
		default:
			return nil, fmt.Errorf("catalogue URL %q: unknown placeholder {%s}; use {author}, {surname}, {title}, {worktitle} or {id}", s, name)
		}
		t, rest = append(t, name), after
	}
	// The host must be whole before the first placeholder, or a record could choose it.
	u, err := url.Parse(t[0])
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" || rdf.IRI(t[0]).IsZero() ||
		len(t) > 1 && !strings.ContainsAny(t[0][len(u.Scheme)+3:], "/?#") {
		return nil, fmt.Errorf("catalogue URL %q must begin with http:// or https:// and a host, as in https://lib.example/search?q={title}", s)
	}
	return t, nil
}

// expand returns the zero Term if there is no template, or nothing to search for.
func (t template) expand(d *description.Description, creator *description.Agent) rdf.Term {
	if len(t) == 0 {
		return rdf.Term{}
	}
	if creator == nil {
		creator = &description.Agent{}
	}
	var b strings.Builder
	filled := len(t) == 1
	for i, piece := range t {
		if i%2 == 0 {
			b.WriteString(piece)
			continue
		}
		var value string
		switch piece {
		case "author":
			if value = creator.Direct; creator.FamilyName != "" {
				value = creator.FamilyName + " " + creator.GivenName
			}
		case "surname":
			value = cmp.Or(creator.FamilyName, creator.Direct)
		case "title":
			value = cmp.Or(d.TitleProper.String(), d.Work.Title.String())
		case "worktitle":
			value = d.Work.Title.String()
		case "id":
			value = d.ID
		}
		filled = filled || value != ""
		// %20 is a blank in a path as well as in a query.
		b.WriteString(strings.ReplaceAll(url.QueryEscape(rdf.Literal(value).Value()), "+", "%20"))
	}
	if !filled {
		return rdf.Term{}
	}
	return rdf.IRI(b.String())
}
