package site

import (
	"net/http"
	"net/url"
	"strings"

	"github.com/marclod/marclod/lod/rdf"
)

// RequestPath returns the path as the client encoded it, since %2F is not "/".
func RequestPath(r *http.Request) string {
	path := r.URL.EscapedPath()
	if decoded, err := url.PathUnescape(r.URL.RawPath); err == nil && decoded == r.URL.Path {
		path = r.URL.RawPath
	}
	if !strings.HasPrefix(path, "/") {
		path = "/" + path
	}
	return escapeForPath(path)
}

// UnencodedParameter returns all that follows "?name=", if that has "&", "+" or ";". OpenRefine
// puts an IRI there with those as they are, so that the usual reading would lose part of it.
func UnencodedParameter(r *http.Request, name string) string {
	rest, ok := strings.CutPrefix(r.URL.RawQuery, name+"=")
	if !ok || !strings.ContainsAny(rest, "&+;") {
		return ""
	}
	value, _ := url.PathUnescape(rest) // it is "" for what no client of that kind sends
	return value
}

// CutPrefix returns the path within a prefix, and whether it is within it.
func CutPrefix(path, prefix string) (string, bool) {
	n := len(prefix)
	// The digits of a percent-encoding may be in either case.
	if len(path) < n || path[:n] != prefix && (!strings.Contains(prefix, "%") || !strings.EqualFold(path[:n], prefix)) {
		return "", false
	}
	if len(path) == n {
		return "/", true
	}
	return path[n:], path[n] == '/'
}

// SplitOrigin divides "https://lib.example/data/" before its path. An IRI with no host has no origin.
func SplitOrigin(iri string) (origin, rest string) {
	scheme, after, ok := strings.Cut(iri, "://")
	if !ok {
		return "", iri
	}
	end := strings.IndexAny(after+"/", "/?#") + len(scheme) + len("://")
	return iri[:end], iri[end:]
}

// Origin returns the scheme and host by which the client reached us, for the
// few answers that need absolute addresses.
func (s *Site) Origin(r *http.Request) string {
	scheme := "http://"
	if own, _ := SplitOrigin(s.Base); r.TLS != nil || r.Header.Get("X-Forwarded-Proto") == "https" || own == "https://"+r.Host {
		scheme = "https://"
	}
	if origin, _ := SplitOrigin(rdf.IRI(scheme + r.Host + "/").Value()); r.Host != "" && origin != "" {
		return origin
	}
	return scheme + "localhost"
}
