// Package rdfinput tells which input files are RDF, and in which syntax, and reads
// small ones whole.
package rdfinput

import (
	"bytes"
	"path/filepath"
	"strings"

	"github.com/marclod/marclod/lod/rdf"
)

// Format returns the syntax of a file from its first bytes, and from its name
// where those leave doubt. It reports false for MARC and anything else.
func Format(name string, head []byte) (rdf.Format, bool) {
	format, isRDF := rdf.DetectFormat(head)
	for _, packed := range []string{".gz", ".bz2", ".zst"} {
		name = strings.TrimSuffix(name, packed)
	}
	named, isNamed := rdf.FormatOfFile(name)
	isText := isNamed && (named == rdf.Turtle || named == rdf.NTriples || named == rdf.NQuads)
	switch {
	case isRDF && isText && format == rdf.NTriples: // the head may not show all that the syntax allows
		return named, true
	case isRDF:
		return format, true
	case isText && bytes.Contains(head, []byte("> <")), // the first lines are bad ones
		filepath.Ext(name) == ".jsonld" && bytes.Contains(head, []byte(`"@id"`)):
		return named, true
	}
	return format, false
}
