package pages

import (
	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/lod/rdf"
)

// frame is what surrounds the content of every page.
type frame struct {
	Site                         phrase
	Title, Query                 string
	Home, Search, Browse, Static string
	Formats                      []formatLink
}

func (s *Pages) frame(title string) frame {
	return frame{
		Site: phrase{Text: s.Name()}, Title: title,
		Home: s.Prefix + "/", Search: s.Prefix + site.RouteSearch, Browse: s.Prefix + site.RouteBrowse, Static: s.Prefix + site.RouteStatic,
	}
}

// formatLink is a link to data in one RDF format.
type formatLink struct{ Name, MediaType, Href string }

var formatNames = [...]struct {
	name   string
	format rdf.Format
}{{"Turtle", rdf.Turtle}, {"JSON-LD", rdf.JSONLD}, {"RDF/XML", rdf.RDFXML}, {"N-Triples", rdf.NTriples}, {"RDF/JSON", rdf.RDFJSON}}

// formatLinks lists the RDF formats, with the addresses that href gives their endings.
func formatLinks(href func(ending string) string) []formatLink {
	var formats []formatLink
	for _, f := range formatNames {
		formats = append(formats, formatLink{f.name, f.format.MediaType(), href(f.format.Extension())})
	}
	return formats
}
