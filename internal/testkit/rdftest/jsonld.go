package rdftest

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"github.com/piprate/json-gold/ld"
)

const rdfNamespace = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"

type noNetwork struct{}

func (noNetwork) LoadDocument(url string) (*ld.RemoteDocument, error) {
	return nil, fmt.Errorf("the context is not inline: %s", url)
}

// readJSONLD has json-gold expand the document, and reads the triples off the
// result. Its own ToRDF is slow, and drops valid IRIs that fail a URL pattern.
func readJSONLD(data []byte) ([]triple, error) {
	var document any
	if err := json.Unmarshal(data, &document); err != nil {
		return nil, err
	}
	options := ld.NewJsonLdOptions("")
	options.DocumentLoader = noNetwork{}
	nodes, err := ld.NewJsonLdProcessor().Expand(document, options)
	if err != nil {
		return nil, err
	}
	var w walker
	for _, node := range nodes {
		w.term(node)
	}
	return w.triples, nil
}

// walker gathers the triples of expanded JSON-LD.
type walker struct {
	triples []triple
	blanks  int
}

func (w *walker) newBlank() string {
	w.blanks++
	return "_:#" + strconv.Itoa(w.blanks)
}

func (w *walker) add(s, p, o string) { w.triples = append(w.triples, triple{s, p, o}) }

func resource(id any) string {
	s := fmt.Sprint(id)
	if strings.HasPrefix(s, "_:") {
		return s
	}
	return "<" + s + ">"
}

func (w *walker) term(element any) string {
	object, _ := element.(map[string]any)
	if value, ok := object["@value"]; ok {
		suffix := ""
		if tag, ok := object["@language"].(string); ok {
			suffix = "@" + tag
		} else if datatype, ok := object["@type"]; ok {
			suffix = "^^" + resource(datatype)
		}
		return literal(fmt.Sprint(value), suffix)
	}
	if items, ok := object["@list"].([]any); ok {
		rest := "<" + rdfNamespace + "nil>"
		for i := len(items) - 1; i >= 0; i-- {
			cell := w.newBlank()
			w.add(cell, "<"+rdfNamespace+"first>", w.term(items[i]))
			w.add(cell, "<"+rdfNamespace+"rest>", rest)
			rest = cell
		}
		return rest
	}
	subject := w.newBlank()
	if id, ok := object["@id"]; ok {
		subject = resource(id)
	}
	for key, member := range object {
		values, _ := member.([]any)
		for _, value := range values {
			switch key {
			case "@graph":
				w.term(value)
			case "@type":
				w.add(subject, "<"+rdfNamespace+"type>", resource(value))
			default:
				w.add(subject, resource(key), w.term(value))
			}
		}
	}
	return subject
}
