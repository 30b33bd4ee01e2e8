package skos

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/uri"
)

// choices is the "skos" section of a profile. docs/skos.md describes its keys.
type choices struct {
	Language        string              `json:"language"`
	Scripts         map[string]string   `json:"scripts"`
	Concepts        string              `json:"concepts"`
	Names           string              `json:"names"`
	LabelSubfields  string              `json:"labelSubfields"`
	Identifiers     []string            `json:"identifiers"`
	Notes           map[string]noteRule `json:"notes"`
	Classifications map[string]string   `json:"classifications"`
}

// noteRule makes a literal of a field.
type noteRule struct {
	// Property is a SKOS name or an IRI. Empty, it leaves the field out.
	Property  string `json:"property"`
	Prefix    string `json:"prefix"`
	Separator string `json:"separator"`

	predicate rdf.Term
}

func readChoices(profile *uri.Profile) (choices, error) {
	var c choices
	if profile == nil || len(profile.Section("skos")) == 0 {
		return c, nil
	}
	decoder := json.NewDecoder(bytes.NewReader(profile.Section("skos")))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(&c)
	if err == nil {
		err = c.check()
	}
	if err != nil {
		return c, fmt.Errorf("the skos section of the profile %s: %w", profile.Name(), err)
	}
	return c, nil
}

func (c *choices) check() (err error) {
	if c.Concepts != "" && c.Concepts != "all" && c.Concepts != "established-topics" {
		return fmt.Errorf(`"concepts" is %q: use "all" or "established-topics"`, c.Concepts)
	}
	if c.Names != "" && c.Names != "concepts" && c.Names != "agents" {
		return fmt.Errorf(`"names" is %q: use "concepts" or "agents"`, c.Names)
	}
	for script, lang := range c.Scripts {
		if c.Scripts[script], err = field.ParseLanguage(lang); err != nil {
			return err
		}
	}
	for _, source := range c.Identifiers {
		if len(source) != 3 && (len(source) != 5 || source[3] != '$') {
			return fmt.Errorf(`the identifier %q is not of the form "009" or "100$a"`, source)
		}
	}
	for code, pattern := range c.Classifications {
		if !strings.Contains(pattern, "{notation}") || rdf.IRI(pattern).IsZero() {
			return fmt.Errorf("the pattern of the classification %q must be an IRI with {notation} in it", code)
		}
	}
	for tag, rule := range c.Notes {
		if rule.predicate = noteProperty(rule.Property); rule.predicate.IsZero() && rule.Property != "" {
			return fmt.Errorf("the property %q for %s is neither a SKOS note, such as scopeNote, nor an IRI", rule.Property, tag)
		}
		c.Notes[tag] = rule
	}
	return nil
}

func noteProperty(name string) rdf.Term {
	switch name = strings.TrimPrefix(name, "skos:"); name {
	case "note", "scopeNote", "definition", "example", "historyNote", "editorialNote", "changeNote":
		return rdf.IRI(terms.SKOS + name)
	case "source", "dct:source":
		return terms.DCTSource
	}
	if !strings.Contains(name, "://") {
		return rdf.Term{}
	}
	return rdf.IRI(name)
}
