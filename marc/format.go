package marc

import (
	"fmt"
	"path/filepath"
	"strings"
)

// Format is a serialisation of MARC records. The zero value lets a Reader
// detect it, and makes a Writer write ISO 2709.
type Format int

const (
	// ISO2709 is the binary exchange format.
	ISO2709 Format = iota + 1
	// XML is MARCXML.
	XML
	// JSON is MARC-in-JSON. It is written as an array with a record on each line.
	// The JSON of Sierra, Alma, Solr and Catmandu is also read.
	JSON
	// MRK is the text form of MarcEdit and MARCMaker.
	MRK
	// Aleph is Aleph sequential, which is only read.
	Aleph
	// Lines is a field on each line, as NORMARC systems export and cataloguers paste,
	// and the text of Symphony, IRBIS and Connexion. It is only read.
	Lines
)

// codec is what the package knows of one format.
type codec struct {
	// names are accepted as the format's name and as file endings; the first is its own.
	names       []string
	newSplitter func(*input) splitter
	parse       func(*parser) error
	// encode is nil for a format that is only read.
	encode                    func(*Batch, *Record) error
	header, separator, footer string
}

var codecs = [...]codec{
	ISO2709: {
		names:       []string{"mrc", "iso2709", "marc", "iso", "marc21"},
		newSplitter: newISOSplitter, parse: (*parser).parseISO, encode: (*Batch).encodeISO,
	},
	XML: {
		names:       []string{"xml", "marcxml", "marcxchange"},
		newSplitter: newXMLSplitter, parse: (*parser).parseXML, encode: (*Batch).encodeXML,
		header: xmlHeader, footer: xmlFooter,
	},
	JSON: {
		names:       []string{"json", "marcjson", "mij", "ndjson", "jsonl"},
		newSplitter: newJSONSplitter, parse: (*parser).parseJSON, encode: (*Batch).encodeJSON,
		header: "[\n", separator: ",\n", footer: "\n]\n",
	},
	MRK: {
		names:       []string{"mrk", "mrk8", "marcmaker"},
		newSplitter: newMRKSplitter, parse: (*parser).parseMRK, encode: (*Batch).encodeMRK,
	},
	Aleph: {
		names:       []string{"aleph", "seq", "alephseq"},
		newSplitter: newAlephSplitter, parse: (*parser).parseAleph,
	},
	Lines: {
		names:       []string{"lines", "line", "normarc"},
		newSplitter: newLinesSplitter, parse: (*parser).parseLines,
	},
}

func (f Format) known() bool { return f > 0 && int(f) < len(codecs) }

// String returns the name that [ParseFormat] takes: "mrc", "xml", "json",
// "mrk", "aleph" or "lines".
func (f Format) String() string {
	if !f.known() {
		return "auto"
	}
	return codecs[f].names[0]
}

// Writable reports whether a [Writer] can write the format.
func (f Format) Writable() bool { return f.known() && codecs[f].encode != nil }

// ParseFormat returns the format with the name.
func ParseFormat(name string) (Format, error) {
	var choices []string
	for f := ISO2709; f.known(); f++ {
		for _, known := range codecs[f].names {
			if strings.EqualFold(name, known) {
				return f, nil
			}
		}
		choices = append(choices, f.String())
	}
	return 0, fmt.Errorf("unknown MARC format %q: use one of %s", name, strings.Join(choices, ", "))
}

// FormatOfFile returns the format that a file's ending names. It looks past a final ".gz".
func FormatOfFile(path string) (Format, bool) {
	ending := filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz"))
	f, err := ParseFormat(strings.TrimPrefix(ending, "."))
	return f, err == nil
}
