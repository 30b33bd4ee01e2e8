// Package samefile tells whether URIs belong to one authority file, so that a
// heading is never given two from the same.
package samefile

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/uri"
)

// URIs reports whether a and b are of one scheme, or differ only in their last
// part. LC's names and subjects count as one file: a heading is in either, not both.
func URIs(a, b string) bool { return a != "" && b != "" && fileOf(a) == fileOf(b) }

// Any reports whether u is of the same file as one of uris.
func Any(uris []string, u string) bool {
	return slices.ContainsFunc(uris, func(other string) bool { return URIs(other, u) })
}

func fileOf(u string) string {
	if id, ok := uri.Parse(u); ok {
		if id.Scheme == uri.LCNames {
			return string(uri.LCSubjects)
		}
		return string(id.Scheme)
	}
	if _, rest, ok := strings.Cut(u, "://"); ok {
		u = rest
	}
	// Before a fragment there may be a whole vocabulary, or one record: "/7#concept".
	if document, fragment, ok := strings.Cut(u, "#"); ok {
		if strings.ContainsAny(fragment, "0123456789") || !strings.ContainsAny(document[strings.LastIndexByte(document, '/')+1:], "0123456789") {
			return document
		}
		u = document
	}
	if at := strings.LastIndexAny(strings.TrimSuffix(u, "/"), "/:="); at >= 0 {
		return u[:at]
	}
	return u
}
