package bibframe

import (
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod/rdf"
)

// listMember returns the IRI of a code in one of LC's lists. It is the zero
// Term for text that has not the form of a code.
func listMember(list, code string) rdf.Term {
	if code == "" {
		return rdf.Term{}
	}
	if iri, ok := commonMembers[listCode{list, code}]; ok {
		return iri
	}
	return newListMember(list, code)
}

type listCode struct{ list, code string }

// commonMembers are in most records, and so are made only once.
var commonMembers = func() map[listCode]rdf.Term {
	members := map[listCode]rdf.Term{}
	for list, codes := range map[string]string{
		"organizations":          "DLC OCoLC OCLCQ OCLCO OCLCF",
		"subjectSchemes":         "lcsh fast gnd mesh",
		"genreFormSchemes":       "lcgft fast rdacontent rdamedia rdacarrier",
		"descriptionConventions": "aacr isbd rda",
	} {
		for code := range strings.FieldsSeq(codes) {
			members[listCode{list, code}] = newListMember(list, code)
		}
	}
	return members
}()

func newListMember(list, code string) rdf.Term {
	var stack [96]byte
	iri := append(append(append(stack[:0], vocabulary...), list...), '/')
	for i := range len(code) {
		switch b := code[i]; {
		case 'A' <= b && b <= 'Z':
			iri = append(iri, b+'a'-'A')
		case 'a' <= b && b <= 'z', '0' <= b && b <= '9', i > 0 && (b == '-' || b == '_'):
			iri = append(iri, b)
		default:
			return rdf.Term{}
		}
	}
	return rdf.IRI(string(iri))
}

// member links to the member of a list with a code, and states the code.
// What cannot be a member is a blank node.
func (n Node) member(property, kind rdf.Term, list, code string) Node {
	code = isbd.Code(code)
	literal := plain(code)
	if literal.IsZero() {
		return Node{c: n.c}
	}
	var node Node
	if iri := listMember(list, code); list != "" && !iri.IsZero() {
		node = n.Link(property, iri, kind)
	} else {
		node = n.New(property, kind)
	}
	node.Add(prop.Code, literal)
	return node
}

// organization links to the agent with a MARC organisation code.
func (n Node) organization(property rdf.Term, code string) {
	n.member(property, class.Agent, "organizations", code)
}

// source converts the code in a $2. list is where LC looks it up: "subjectSchemes", "genreFormSchemes", "classSchemes", or "".
func (n Node) source(list, code string) { n.member(prop.Source, class.Source, list, code) }
