// Package web is the wing for the parts of HTTP that several clients share. Its
// packages know nothing of MARC or RDF, and make no request of their own.
package web
