package uri

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/marclod/marclod/internal/files/textfile"
	"github.com/marclod/marclod/marc"
)

const profileVersion = 1

// node is a JSON value that remembers its place, so that errors can give a line.
type node struct {
	file   string
	text   []byte // the whole file
	offset int
	key    string
	raw    json.RawMessage
}

func (n node) wrap(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s:%d: %w", n.file, 1+bytes.Count(n.text[:n.offset], []byte("\n")), err)
}

func (n node) unknownKey(known string) error {
	return n.wrap(fmt.Errorf("unknown key %q: the keys here are %s", n.key, known))
}

// needsExactText is true of a member of a profile that a wrong code page would turn into wrong output.
func (n node) needsExactText() bool {
	isRemark := n.key == "name" || n.key == "description"
	return !isRemark && bytes.ContainsFunc(n.raw, func(r rune) bool { return r > unicode.MaxASCII })
}

// children returns the members of an object ('{') or the items of an array ('[').
func (n node) children(opening json.Delim) ([]node, error) {
	decoder := json.NewDecoder(bytes.NewReader(n.raw))
	if token, err := decoder.Token(); err != nil || token != opening {
		if opening == '[' {
			return nil, n.wrap(fmt.Errorf("%s must be an array", n.key))
		}
		return nil, n.wrap(fmt.Errorf("%s must be an object", n.key))
	}
	var children []node
	seen := map[string]bool{}
	for decoder.More() {
		child := node{file: n.file, text: n.text, key: "an item of " + n.key}
		if opening == '{' {
			token, err := decoder.Token()
			if err != nil {
				return nil, n.wrap(err)
			}
			child.key, _ = token.(string)
		}
		if err := decoder.Decode(&child.raw); err != nil {
			return nil, n.wrap(err)
		}
		child.offset = n.offset + int(decoder.InputOffset()) - len(child.raw)
		if opening == '{' && seen[child.key] {
			return nil, child.wrap(fmt.Errorf("key %q is given twice", child.key))
		}
		children, seen[child.key] = append(children, child), true
	}
	return children, nil
}

func (n node) string() (string, error) {
	var s string
	if n.raw[0] != '"' || json.Unmarshal(n.raw, &s) != nil {
		return "", n.wrap(fmt.Errorf("%s must be a string", n.key))
	}
	return s, nil
}

// parseString reads a string node through a function that may refuse it.
func parseString[T any](n node, parse func(string) (T, error)) (value T, err error) {
	s, err := n.string()
	if err != nil {
		return value, err
	}
	value, err = parse(s)
	return value, n.wrap(err)
}

func parseProfile(file string, data []byte) (*Profile, error) {
	text := textfile.Decode(data)
	data = text.UTF8
	root := node{file: file, text: data, key: "a profile", raw: data}
	if err := json.Unmarshal(data, new(json.RawMessage)); err != nil {
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			root.offset = max(0, min(int(syntax.Offset), len(data))-1)
		}
		return nil, root.wrap(fmt.Errorf("not valid JSON: %w", err))
	}
	members, err := root.children('{')
	if err != nil {
		return nil, err
	}
	// The version comes first: it explains any key that is unknown here.
	if err := checkVersion(root, members); err != nil {
		return nil, err
	}
	p := &Profile{source: data}
	for _, m := range members {
		if text.Doubt != nil && m.needsExactText() {
			return nil, fmt.Errorf("%s: %w", file, text.Doubt)
		}
		switch m.key {
		case "version":
		case "name":
			p.name, err = m.string()
		case "description":
			p.description, err = m.string()
		case "base":
			p.base, err = parseString(m, parseBase)
		case "records":
			p.rules, err = parseRules(m)
		case "entities":
			p.entities, err = parseEntities(m)
		case "tags":
			p.tags, err = parseLocalTags(m)
		case "skos":
			_, err = m.children('{')
			p.options = map[string][]byte{m.key: m.raw}
		default:
			err = m.unknownKey("version, name, description, base, records, entities, tags, skos")
		}
		if err != nil {
			return nil, err
		}
	}
	return p, nil
}

func checkVersion(root node, members []node) error {
	for _, m := range members {
		if m.key != "version" {
			continue
		}
		var version int
		if json.Unmarshal(m.raw, &version) != nil || version < 1 {
			return m.wrap(fmt.Errorf("version must be the number %d", profileVersion))
		}
		if version > profileVersion {
			return m.wrap(fmt.Errorf("version %d needs a newer marclod: this one reads version %d", version, profileVersion))
		}
		return nil
	}
	return root.wrap(fmt.Errorf(`a profile needs "version": %d`, profileVersion))
}

func parseRules(n node) ([]rule, error) {
	items, err := n.children('[')
	if err != nil {
		return nil, err
	}
	rules := make([]rule, len(items))
	for i, item := range items {
		if rules[i], err = parseRule(item); err != nil {
			return nil, err
		}
	}
	return rules, nil
}

func parseRule(n node) (r rule, err error) {
	members, err := n.children('{')
	if err != nil {
		return r, err
	}
	for _, m := range members {
		switch m.key {
		case "flavor":
			r.flavor, err = parseString(m, marc.ParseFlavor)
		case "kind":
			r.kind, err = parseString(m, parseKind)
		case "headings":
			r.headings, err = parseTags(m)
		case "base":
			r.base, err = parseString(m, parseBase)
		case "uri":
			r.uri, err = parseString(m, func(s string) (template, error) { return parseTemplate(s, recordSources) })
		default:
			err = m.unknownKey("flavor, kind, headings, base, uri")
		}
		if err != nil {
			return r, err
		}
	}
	if r.uri == nil {
		return r, n.wrap(errors.New(`a rule needs a "uri"`))
	}
	return r, nil
}

func parseEntities(n node) (map[string]template, error) {
	members, err := n.children('{')
	if err != nil {
		return nil, err
	}
	entities := make(map[string]template, len(members))
	for _, m := range members {
		entities[m.key], err = parseString(m, func(s string) (template, error) { return parseTemplate(s, entitySources) })
		if err != nil {
			return nil, err
		}
	}
	return entities, nil
}

func parseTags(n node) ([]string, error) {
	items, err := n.children('[')
	if err != nil {
		return nil, err
	}
	tags := make([]string, len(items))
	for i, item := range items {
		if tags[i], err = item.string(); err != nil {
			return nil, err
		}
		if len(tags[i]) != 3 || strings.Trim(tags[i], "0123456789X") != "" {
			return nil, item.wrap(fmt.Errorf("%q is not a tag such as 150 or 2X0", tags[i]))
		}
	}
	return tags, nil
}

func parseKind(name string) (marc.Kind, error) {
	for kind := marc.Bibliographic; kind <= marc.Community; kind++ {
		if word, _, _ := strings.Cut(kind.String(), " "); name == word {
			return kind, nil
		}
	}
	return 0, fmt.Errorf("unknown kind %q: use bibliographic, authority, holdings, classification or community", name)
}

func parseBase(base string) (string, error) {
	if !isAbsolute(base) || cleanIRI(base) != base {
		return "", fmt.Errorf("base %q is not an absolute IRI such as https://lib.example/", base)
	}
	return asStem(base), nil
}
