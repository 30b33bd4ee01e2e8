package sparql

import (
	"errors"
	"io"
	"mime"
	"net/http"
	"net/url"
	"strings"
)

const maxRequest = 256 << 10

// readRequest returns the parameters to send to the store.
func readRequest(w http.ResponseWriter, r *http.Request) (url.Values, *refusal) {
	tooLong := &refusal{http.StatusRequestEntityTooLarge, "The request is longer than 256 KB."}
	encoded := r.URL.RawQuery
	switch r.Method {
	case http.MethodGet, http.MethodHead:
		if len(encoded) > maxRequest {
			return nil, tooLong
		}
	case http.MethodPost:
		body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, int64(maxRequest-len(encoded))))
		if _, over := errors.AsType[*http.MaxBytesError](err); over || len(encoded) > maxRequest {
			return nil, tooLong
		} else if err != nil {
			return nil, &refusal{http.StatusBadRequest, "The request broke off."}
		}
		switch mediaType, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type")); mediaType {
		case "application/x-www-form-urlencoded":
			encoded += "&" + string(body)
		case "application/sparql-query":
			encoded += "&query=" + url.QueryEscape(string(body))
		case "application/sparql-update":
			return nil, &refusal{http.StatusForbidden, noUpdates}
		default:
			return nil, &refusal{http.StatusUnsupportedMediaType, "Send a form, or application/sparql-query."}
		}
	default:
		return nil, &refusal{http.StatusMethodNotAllowed, noUpdates}
	}
	// A semicolon that was not encoded is part of the query.
	params, err := url.ParseQuery(strings.ReplaceAll(encoded, ";", "%3B"))
	switch {
	case params.Has("update"):
		return nil, &refusal{http.StatusForbidden, noUpdates}
	case err != nil:
		return nil, &refusal{http.StatusBadRequest, "The parameters are not properly percent-encoded."}
	case len(params["query"]) != 1:
		return nil, &refusal{http.StatusBadRequest, "Send one SPARQL query, as the parameter \"query\"."}
	}
	if refused := checkQuery(params.Get("query")); refused != nil {
		return nil, refused
	}
	form := url.Values{"query": params["query"]}
	for _, name := range []string{"default-graph-uri", "named-graph-uri"} {
		for _, graph := range params[name] {
			// Virtuoso writes these into the text of the query.
			if strings.ContainsFunc(graph, func(r rune) bool { return r == '\\' || endsIRI(r) }) {
				return nil, &refusal{http.StatusBadRequest, "The parameter " + name + " is not an IRI."}
			}
			if graph != "" {
				form.Add(name, graph)
			}
		}
	}
	return form, nil
}
