// Package server routes a site's requests. It dereferences IRIs, and writes the
// RDF: documents, the dump and VoID.
package server

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"runtime/debug"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/pages"
	"github.com/marclod/marclod/internal/site/reconciliation"
	"github.com/marclod/marclod/lod/index"
)

// server answers for a site under one prefix.
type server struct {
	*site.Site
	pages          *pages.Pages
	reconciliation *reconciliation.Service
	// version changes whenever an answer might, and is the stem of every ETag.
	version string
}

func newServer(ix *index.Index, opts site.Options) *server {
	s := site.New(ix, opts)
	return &server{Site: s, pages: &pages.Pages{Site: s}, reconciliation: reconciliation.New(s), version: versionOf(s)}
}

// versionOf digests the data, the options, the program and the pages' files.
func versionOf(s *site.Site) string {
	digest := sha256.New()
	fmt.Fprintln(digest, s.Stats.Digest, s.Base, s.Title, s.Prefix, s.SPARQL != nil)
	if build, ok := debug.ReadBuildInfo(); ok {
		fmt.Fprintln(digest, build)
	}
	pages.HashAssets(digest)
	return hex.EncodeToString(digest.Sum(nil)[:10])
}
