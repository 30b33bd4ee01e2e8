package marc

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
)

// Parse reads the one record that data holds, in any form and character set that
// a [Reader] detects. No record, or more than one, is an error. It makes a
// Reader's repairs in silence: use a Reader to hear of them, or to override what
// is detected. The record does not refer to data.
func Parse(data []byte) (*Record, error) {
	r := NewReader(bytes.NewReader(data))
	rec, err := r.Read()
	if errors.Is(err, io.EOF) {
		return nil, fmt.Errorf("%w: the input holds no record", ErrNotMARC)
	}
	if err != nil {
		return nil, err
	}
	_, err = r.ReadRaw()
	switch {
	case err == nil:
		return nil, errors.New("the input holds more than one record: use a Reader")
	case !errors.Is(err, io.EOF):
		return nil, err
	}
	return rec, nil
}

// Marshal returns one record as a [Writer] writes it, but with nothing round it:
// XML is a record element with its namespace and no declaration, and JSON is an
// object. The zero Format is ISO 2709. Use a Writer to hear of the changes that
// make a record fit a format.
func Marshal(rec *Record, format Format) ([]byte, error) {
	if format == 0 {
		format = ISO2709
	}
	batch := Batch{format: format}
	if err := batch.Add(rec, nil); err != nil {
		return nil, err
	}
	data := batch.buf[len(codecs[format].separator):]
	if format == XML {
		data = slices.Insert(data, len("<record"), []byte(" "+xmlNamespace)...)
	}
	return data, nil
}
