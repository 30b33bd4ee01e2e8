package rdf

import (
	"encoding/json"
	"fmt"
	"strings"
)

// jsonTerm is a value object of RDF/JSON, section 3.
type jsonTerm struct {
	Type     string  `json:"type"`
	Value    *string `json:"value"`
	Language string  `json:"lang,omitempty"`
	Datatype string  `json:"datatype,omitempty"`
}

// MarshalJSON writes the term as RDF/JSON writes a value, such as
// {"type":"literal","value":"Emma","lang":"en"}. The zero Term is null.
func (t Term) MarshalJSON() ([]byte, error) {
	value := t.value
	form := jsonTerm{Value: &value, Language: t.Language(), Datatype: t.Datatype().value}
	switch t.kind {
	case KindIRI:
		form.Type = "uri"
	case KindBlank:
		form.Type = "bnode"
		value = "_:" + value
	case KindLiteral:
		form.Type = "literal"
	default:
		return []byte("null"), nil
	}
	return json.Marshal(form)
}

// UnmarshalJSON reads what [Term.MarshalJSON] writes. Null gives the zero Term.
// Anything else that is no term, such as a relative IRI, is an error.
func (t *Term) UnmarshalJSON(data []byte) error {
	var form *jsonTerm
	if err := json.Unmarshal(data, &form); err != nil {
		return fmt.Errorf("reading an RDF term: %w", err)
	}
	if form == nil {
		*t = Term{}
		return nil
	}
	term := form.term()
	if term.IsZero() {
		return fmt.Errorf("%.200s is not an RDF term", data)
	}
	*t = term
	return nil
}

// term returns the zero Term for a form that is not valid.
func (j *jsonTerm) term() Term {
	switch {
	case j.Value == nil:
	case j.Type == "literal":
		return j.literal()
	case j.Language != "" || j.Datatype != "":
	case j.Type == "uri":
		return IRI(*j.Value)
	case j.Type == "bnode":
		if label, ok := strings.CutPrefix(*j.Value, "_:"); ok {
			return writtenBlank(label)
		}
	}
	return Term{}
}

func (j *jsonTerm) literal() Term {
	if j.Language != "" {
		if languageTag(j.Language) == "" || j.Datatype != "" && j.Datatype != rdfLangString {
			return Term{}
		}
		return LangLiteral(*j.Value, j.Language)
	}
	datatype := IRI(j.Datatype)
	if j.Datatype != "" && datatype.IsZero() {
		return Term{}
	}
	return TypedLiteral(*j.Value, datatype)
}

// writtenBlank keeps a label that [Blank] or a parser made up, which Blank would rewrite.
func writtenBlank(label string) Term {
	if strings.HasPrefix(label, "_") && isSafeLabel("a"+label) {
		return newTerm(KindBlank, label)
	}
	return Blank(label)
}
