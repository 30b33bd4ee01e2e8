// Package site is the wing for what is shown on the web: routes, documents, pages,
// pictures and the reconciliation service. Package lod/publish is its public face.
//
// The package itself holds what all the handlers know: the data, and how IRIs and
// paths correspond.
package site
