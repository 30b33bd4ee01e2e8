package reconciliation

import (
	"context"
	"html"
	"net/http"
	"strings"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/negotiate"
	"github.com/marclod/marclod/internal/site/reply"
	"github.com/marclod/marclod/internal/site/wording"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/index"
)

const messageNoEntity = "There is no entity with this id."

func sendFlyout(w http.ResponseWriter, r *http.Request, markup string) {
	sendJSON(w, r, http.StatusOK, map[string]string{"id": r.Form.Get("id"), "html": markup})
}

func (s *Service) flyoutOfType(w http.ResponseWriter, r *http.Request) {
	for _, t := range s.typesInIndex() {
		if t.ID == r.Form.Get("id") {
			sendFlyout(w, r, "<p><b>"+t.Name+"</b><br/>"+wording.Count(s.countOf(t.ID))+" in "+html.EscapeString(s.Name())+"</p>")
			return
		}
	}
	sendError(w, r, http.StatusNotFound, "There is no such type.")
}

// showPage leads from a short id to the entity's page.
func (s *Service) showPage(w http.ResponseWriter, r *http.Request) {
	switch d, err := s.identified(r); {
	case err != nil:
		s.fail(w, r, err)
	case d.isEmpty():
		sendError(w, r, http.StatusNotFound, messageNoEntity)
	default:
		reply.SeeOther(w, s.AboutPath(d.iri, negotiate.EndingHTML))
	}
}

func (s *Service) previewEntity(w http.ResponseWriter, r *http.Request, flyout bool) {
	d, err := s.identified(r)
	var markup string
	if err == nil {
		markup, err = s.documentMarkup(r.Context(), d, flyout)
	}
	switch {
	case err != nil:
		s.fail(w, r, err)
	case d.isEmpty():
		sendError(w, r, http.StatusNotFound, messageNoEntity)
	case flyout:
		sendFlyout(w, r, markup)
	default:
		page := `<!DOCTYPE html><html><head><meta charset="utf-8"/><title>` + html.EscapeString(d.title()) +
			"</title><style>" + previewStyle + "</style></head><body>" + markup + "</body></html>\n"
		reply.AllowStyle(w.Header(), previewStyle)
		reply.Send(w, r, http.StatusOK, "text/html; charset=utf-8", []byte(page))
	}
}

// previewMarkup shows what tells an entity from its namesakes.
func (s *Service) previewMarkup(ctx context.Context, e index.Entry) (string, error) {
	isolated := func(text string) string { return "<bdi>" + html.EscapeString(text) + "</bdi>" }
	markup := "<p><b>" + isolated(e.Label) + "</b><br/>" + typeOf(e).Name
	description, err := s.descriptionOf(ctx, e)
	if description != "" {
		markup += ": " + isolated(description)
	}
	markup += "<br/><small>" + html.EscapeString(e.URI) + "</small></p>"
	if s.Stats.LabelsOnly || err != nil {
		return markup, err
	}
	excerpt, err := s.Excerpt(ctx, e.URI, site.BriefValues)
	if err != nil {
		return "", err
	}
	const maxValues = 6
	for _, row := range [...]struct{ name, property string }{
		{"Also", "altLabel"}, {"Broader", "broader"}, {"Definition", "definition"}, {"Scope", "scopeNote"}, {"Note", "note"},
	} {
		var values []string
		for _, t := range excerpt.Triples {
			if t.Subject.Value() != e.URI || t.Predicate.Value() != terms.SKOS+row.property || len(values) == maxValues {
				continue
			}
			text := t.Object.Value()
			if !t.Object.IsLiteral() {
				if text, _, err = s.Index.Label(text, e.Language); err != nil {
					return "", err
				}
			}
			if text != "" {
				values = append(values, isolated(text))
			}
		}
		if len(values) > 0 {
			markup += "<p><i>" + row.name + ":</i> " + strings.Join(values, "; ") + "</p>"
		}
	}
	return markup, nil
}
