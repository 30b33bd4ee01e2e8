package index

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

const maxJSONDocument = 64 << 20

// addJSONLD reads JSON-LD documents, each of which begins a line. That finds
// the next entry of a dump after a bad one, and lets a document span lines too.
func (b *Builder) addJSONLD(ctx context.Context, name string, in *bufio.Reader) error {
	var document []byte
	at, next := marc.Position{File: name}, int64(0)
	flush := func() {
		if len(document) > maxJSONDocument {
			at.Record++
			b.skipUnread(at, codeOverLimit, "a JSON-LD document is larger than 64 MB: convert it to N-Triples")
		} else {
			b.addJSONDocuments(ctx, &at, document)
		}
		document, at.Offset = document[:0], next
	}
	for startsLine := true; b.err == nil; {
		piece, err := in.ReadSlice('\n')
		if startsLine && beginsDocument(piece, document) {
			flush()
		}
		if next += int64(len(piece)); len(document) <= maxJSONDocument {
			document = append(document, piece...)
		}
		if startsLine = err == nil; errors.Is(err, io.EOF) {
			flush()
			break
		} else if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return inFile(name, err)
		}
	}
	return nil
}

func beginsDocument(line, before []byte) bool {
	if before = bytes.TrimSpace(before); len(before) == 0 || len(line) == 0 || line[0] != '{' {
		return false
	}
	return strings.IndexByte(",[:", before[len(before)-1]) < 0 || before[0] != '[' && bytes.Contains(line, []byte(`"@context"`))
}

func (b *Builder) addJSONDocuments(ctx context.Context, at *marc.Position, text []byte) {
	in := jsonParser{rest: strings.TrimPrefix(string(text), "\ufeff")}
	for in.peek() != 0 && b.proceed(ctx) {
		document := in.value(0)
		at.Record++
		if b.stats.Records++; in.err != nil {
			b.skipUnread(*at, codeBadRDF, in.err.Error())
			return
		}
		b.noteRead()
		e := expansion{scope: b.newScope(), names: b.jsonNames, triples: b.expanded[:0]}
		main := e.document(document)
		if b.expanded = e.triples; e.fault != "" {
			b.skip(*at, codeBadRDF, e.fault)
		}
		b.unit.divide(main, e.triples, func(owner rdf.Term, owned []rdf.Triple) {
			from := fromRDF
			if !main.IsZero() && owner != main && strings.HasPrefix(owner.Value(), lcAuthorities) {
				from = fromStub
				owned = slices.DeleteFunc(owned, func(t rdf.Triple) bool { return t.Subject != owner || t.Object.IsBlank() })
			}
			b.addChunk(owner, from, owned)
		})
	}
}

// expansion turns one document into triples. It knows LC's prefixes, whose
// context cannot be fetched, and the prefixes and plain terms of an inline context.
type expansion struct {
	scope   string
	context jsonValue
	// names remembers the properties and classes of documents that have no inline context.
	names   map[string]rdf.Term
	blanks  int
	triples []rdf.Triple
	// fault describes the first statement that was left out.
	fault string
}

// document returns the subject of the document if it is an entry of one of LC's dumps.
func (e *expansion) document(document jsonValue) (main rdf.Term) {
	e.context = document.get("@context")
	if id := document.get("@id").text; strings.HasPrefix(id, "/") && len(id) < maxIRI/4 {
		main = e.resource(id)
	}
	document.each(func(item jsonValue) { e.value(item) })
	return main
}

func (e *expansion) add(s, p, o rdf.Term, key string) {
	t := rdf.Triple{Subject: s, Predicate: p, Object: o}
	if !s.IsZero() && !o.IsZero() && p.IsIRI() && fits(t) {
		e.triples = append(e.triples, t)
	} else if e.fault == "" {
		e.fault = fmt.Sprintf("a statement with %.80q has a name that is no IRI, or is too long", key)
	}
}

func (e *expansion) blank() rdf.Term {
	e.blanks++
	return rdf.Blank(e.scope + strconv.Itoa(e.blanks))
}

func (e *expansion) value(v jsonValue) rdf.Term {
	switch {
	case v.kind == '{':
		return e.object(v)
	case v.kind == '"':
		return rdf.Literal(v.text)
	case v.kind == 'b':
		return rdf.TypedLiteral(v.text, terms.XSDBoolean)
	case v.kind == '0' && strings.ContainsAny(v.text, ".eE"):
		return rdf.TypedLiteral(v.text, e.term(terms.XSD+"double"))
	case v.kind == '0':
		return rdf.TypedLiteral(v.text, e.term(terms.XSD+"integer"))
	}
	return rdf.Term{}
}

func (e *expansion) object(object jsonValue) rdf.Term {
	if value := object.get("@value"); value.kind != 0 {
		if language := object.get("@language").text; language != "" {
			return rdf.LangLiteral(value.text, language)
		}
		if datatype := object.get("@type").text; datatype != "" {
			return rdf.TypedLiteral(value.text, e.term(datatype))
		}
		return e.value(value)
	}
	if list := object.get("@list"); list.kind != 0 {
		head := terms.RDFNil
		for _, member := range slices.Backward(list.items) {
			cell := e.blank()
			e.add(cell, terms.RDFFirst, e.value(member), "@list")
			e.add(cell, terms.RDFRest, head, "@list")
			head = cell
		}
		return head
	}
	var subject rdf.Term
	if id := object.get("@id"); id.kind == '"' {
		subject = e.resource(id.text)
	} else {
		subject = e.blank()
	}
	for _, member := range object.items {
		switch key := member.key; {
		case key == "@graph":
			member.each(func(node jsonValue) { e.value(node) })
		case key == "@type":
			member.each(func(class jsonValue) { e.add(subject, terms.RDFType, e.term(class.text), class.text) })
		case !strings.HasPrefix(key, "@"):
			member.each(func(value jsonValue) { e.add(subject, e.term(key), e.value(value), key) })
		}
	}
	return subject
}

func (e *expansion) resource(id string) rdf.Term {
	if label, ok := strings.CutPrefix(id, "_:"); ok {
		// The inner call makes the label safe, so that it is the same when read back.
		return rdf.Blank(e.scope + rdf.Blank("n"+label).Value())
	}
	if strings.HasPrefix(id, "/") {
		return rdf.IRI(lcHost + id[1:])
	}
	return e.expand(id)
}

// term expands the name of a property, a class or a datatype.
func (e *expansion) term(name string) rdf.Term {
	if e.context.kind == '{' || len(e.names) > maxDictionary {
		return e.expand(cmp.Or(e.context.get(name).text, name))
	}
	t, ok := e.names[name]
	if !ok {
		name = strings.Clone(name)
		t = e.expand(name)
		e.names[name] = t
	}
	return t
}

func (e *expansion) expand(name string) rdf.Term {
	if prefix, local, ok := strings.Cut(name, ":"); ok && !strings.HasPrefix(local, "//") {
		if namespace := cmp.Or(e.context.get(prefix).text, lcNamespace(prefix)); namespace != "" {
			return rdf.IRI(namespace + local)
		}
	}
	return rdf.IRI(name)
}

func lcNamespace(prefix string) string {
	switch prefix {
	case "madsrdf":
		return mads
	case "skos":
		return terms.SKOS
	case "skosxl":
		return skosXL
	case "rdf":
		return terms.RDF
	case "rdfs":
		return terms.RDFS
	case "owl":
		return terms.OWL
	case "xsd":
		return terms.XSD
	case "foaf":
		return terms.FOAF
	case "dcterms", "dct":
		return terms.DCT
	case "bf":
		return bibframe
	case "bflc":
		return bflc
	case "cs":
		return "http://purl.org/vocab/changeset/schema#"
	case "ri":
		return lcHost + "ontologies/RecordInfo#"
	case "lcc":
		return lcHost + "ontologies/lcc#"
	case "identifiers":
		return lcHost + "vocabulary/identifiers/"
	}
	return ""
}
