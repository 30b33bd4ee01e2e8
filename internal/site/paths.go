package site

import (
	"net/url"
	"strings"
)

// The site's own routes lie under "/-/", where no record's IRI does.
const (
	RouteOwn       = "/-/"
	RouteSearch    = "/-/search"
	RouteBrowse    = "/-/browse"
	RouteAbout     = "/-/about"
	RouteStatic    = "/-/static/"
	RouteDump      = "/-/dump"
	RouteVoID      = "/.well-known/void"
	RouteReconcile = "/-/reconcile"
	RouteSPARQL    = "/-/sparql"
)

// DocumentPath returns the path of the document about an IRI, with an ending
// such as ".html" or ".ttl", or with "" for the one that negotiates.
func (s *Site) DocumentPath(iri, ending string) string {
	local, ok := strings.CutPrefix(iri, s.Base)
	if local, _, _ = strings.Cut(local, "#"); !ok || !SurvivesAsPath(local) {
		return s.AboutPath(iri, ending)
	}
	return s.Prefix + "/" + escapeForPath(local) + ending
}

// DocumentPaths returns the paths of an IRI's documents by ending. It avoids
// one that is itself an IRI of the data, as "x.rdf" may be beside "x".
func (s *Site) DocumentPaths(iri string) func(ending string) string {
	return func(ending string) string {
		if found, _ := s.Index.Find(iri + ending); found != "" {
			return s.AboutPath(iri, ending)
		}
		return s.DocumentPath(iri, ending)
	}
}

// AboutPath returns the path of the document about any IRI, as a query.
func (s *Site) AboutPath(iri, ending string) string {
	return s.Prefix + RouteAbout + ending + "?uri=" + url.QueryEscape(iri)
}

// SurvivesAsPath is false for what a browser or a router would rewrite, or take
// for another host or one of the site's own routes.
func SurvivesAsPath(local string) bool {
	if strings.Contains(local, "?") || strings.HasPrefix(local, RouteOwn[1:]) {
		return false
	}
	for segment := range strings.SplitSeq(strings.TrimSuffix(local, "/"), "/") {
		switch strings.ToLower(segment) {
		case "", ".", "..", "%2e", "%2e%2e", ".%2e", "%2e.":
			return false
		}
	}
	return true
}

// escapeForPath percent-encodes what a URI's path cannot hold, and keeps what is encoded already.
func escapeForPath(path string) string {
	const hex = "0123456789ABCDEF"
	isUnsafe := func(r rune) bool { return r <= ' ' || r > '~' || strings.ContainsRune("\"#<>?[\\]^`{|}", r) }
	if !strings.ContainsFunc(path, isUnsafe) {
		return path
	}
	escaped := make([]byte, 0, 3*len(path))
	for _, c := range []byte(path) {
		if isUnsafe(rune(c)) {
			escaped = append(escaped, '%', hex[c>>4], hex[c&15])
		} else {
			escaped = append(escaped, c)
		}
	}
	return string(escaped)
}
