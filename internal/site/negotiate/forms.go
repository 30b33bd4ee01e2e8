// Package negotiate chooses the form of a document, by the ending of its path or
// by the Accept header.
package negotiate

import (
	"strings"

	"github.com/marclod/marclod/lod/rdf"
)

// Form is a way to write a document: HTML, or an RDF format.
type Form struct {
	Ending, MediaType string
	// alias is another media type by which clients ask for it.
	alias  string
	Format rdf.Format
}

// EndingHTML is the ending of a page.
const EndingHTML = ".html"

// forms are in the order that a client with no preference gets them.
var forms = [...]Form{
	{".ttl", "text/turtle", "application/x-turtle", rdf.Turtle},
	{".nt", "application/n-triples", "text/plain", rdf.NTriples},
	{".rdf", "application/rdf+xml", "application/xml", rdf.RDFXML},
	{".jsonld", "application/ld+json", "application/json", rdf.JSONLD},
	{".rj", "application/rdf+json", "", rdf.RDFJSON},
	{Ending: EndingHTML, MediaType: "text/html", alias: "application/xhtml+xml"},
}

// AllForms are the RDF formats and HTML. Callers must not change any of these lists.
func AllForms() []Form { return forms[:] }

// RDFForms are all but HTML.
func RDFForms() []Form { return forms[:len(forms)-1] }

// DumpForms are Turtle and N-Triples.
func DumpForms() []Form { return forms[:2] }

// IsHTML reports whether the form is the one for people.
func (f Form) IsHTML() bool { return f.Ending == EndingHTML }

// ContentType is the media type, with a character set if it needs one.
func (f Form) ContentType() string {
	if strings.HasPrefix(f.MediaType, "text/") {
		return f.MediaType + "; charset=utf-8"
	}
	return f.MediaType
}

// CutForm takes an ending that names a form off a path. Without one, the form is zero.
func CutForm(path string) (rest string, form Form) {
	dot := strings.LastIndexByte(path, '.')
	if dot < 0 {
		return path, Form{}
	}
	ending := path[dot:]
	switch ending {
	case ".json":
		ending = ".jsonld"
	case ".xml":
		ending = ".rdf"
	case ".rdfjson":
		ending = ".rj"
	}
	for _, f := range forms {
		if f.Ending == ending {
			return path[:dot], f
		}
	}
	return path, Form{}
}
