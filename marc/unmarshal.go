package marc

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/marclod/marclod/marc/charset"
)

// UnmarshalJSON reads MARC-in-JSON, or the shape that [json.Marshal] gives a
// Record. Anything else is an error and leaves r as it was, and so is a member
// that would be dropped; [Parse] is more forgiving. Null changes nothing.
//
// To write MARC-in-JSON, use [Marshal].
func (r *Record) UnmarshalJSON(data []byte) error {
	if r == nil {
		return errors.New("cannot read JSON into a nil record")
	}
	if isJSONNull(data) {
		return nil
	}
	rec, err := unmarshalRecord(data)
	if err != nil {
		return fmt.Errorf("the JSON is no MARC record: %w", err)
	}
	*r = *rec
	return nil
}

// UnmarshalJSON reads one field, as [Record.UnmarshalJSON] reads a record.
func (f *Field) UnmarshalJSON(data []byte) error {
	if f == nil {
		return errors.New("cannot read JSON into a nil field")
	}
	if isJSONNull(data) {
		return nil
	}
	rec, err := unmarshalRecord([]byte(`{"fields":[` + string(data) + `]}`))
	if err != nil {
		return fmt.Errorf("the JSON is no MARC field: %w", err)
	}
	if len(rec.Fields) != 1 {
		return fmt.Errorf("the JSON holds %d MARC fields, not one", len(rec.Fields))
	}
	*f = rec.Fields[0]
	return nil
}

func isJSONNull(data []byte) bool { return string(bytes.TrimSpace(data)) == "null" }

func unmarshalRecord(data []byte) (*Record, error) {
	if !json.Valid(data) || bytes.TrimSpace(data)[0] != '{' {
		return nil, errors.New("it is not an object")
	}
	if rec, ok := unmarshalStruct(data); ok {
		return rec, nil
	}
	var loss error
	raw := Raw{Data: string(data), format: JSON, declared: charset.UTF8}
	rec, err := raw.Parse(func(p Problem) {
		switch p.Code {
		case codeBadJSON, codeBadTag, codeBadField, codeBadIndicator:
			// The problem's own text would speak of a repair.
			loss = fmt.Errorf("marc.Parse would have to repair it: %s", p.Message)
		}
	})
	if err != nil {
		return nil, err
	}
	return rec, loss
}

// unmarshalStruct reads the shape that json.Marshal gives, and reports whether data has it.
func unmarshalStruct(data []byte) (*Record, bool) {
	var shape struct {
		Leader *Leader
		Fields []struct {
			Tag        *string
			Value      string
			Ind1, Ind2 rune
			Subfields  []Subfield
		}
		Flavor Flavor
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	if decoder.Decode(&shape) != nil || shape.Leader == nil && len(shape.Fields) == 0 {
		return nil, false
	}
	rec := &Record{Flavor: shape.Flavor}
	if shape.Leader != nil {
		rec.Leader = *shape.Leader
	}
	if shape.Fields != nil {
		rec.Fields = make([]Field, len(shape.Fields))
	}
	for i, f := range shape.Fields {
		if f.Tag == nil {
			return nil, false
		}
		rec.Fields[i] = Field{*f.Tag, f.Value, f.Ind1, f.Ind2, f.Subfields}
	}
	return rec, true
}
