package marc

import (
	"bytes"
	"io"
	"strings"
)

// solrSigns are how SolrMarc spells the separators of ISO 2709.
var solrSigns = strings.NewReplacer("#29;", "\x1d", "#30;", "\x1e", "#31;", "\x1f")

// packedRecords reads the records that a JSON string holds, as MARCXML, ISO 2709 or MARC-in-JSON.
type packedRecords struct {
	splitter splitter
	parse    func(*parser) error
	// offset is the string's. Places inside it mean nothing once its escapes are gone.
	offset int64
	// found is what was wrong with the string itself.
	found []Problem
}

// unpackString returns nil for a string, given with its quotation marks, that holds no record.
func unpackString(quoted []byte, offset int64) *packedRecords {
	if len(quoted) < leaderLength || strings.IndexByte(`<\{[ 0123456789`+byteOrderMark[:1], quoted[1]) < 0 {
		return nil
	}
	s := jsonScanner{p: &parser{}, text: string(quoted)}
	if !bytes.HasSuffix(quoted, []byte(`"`)) || bytes.HasSuffix(quoted, []byte(`\"`)) {
		s.text = strings.TrimRight(s.text, `\`) + `"` // the record's parser reports the cut
	}
	text := strings.TrimPrefix(s.scalar(), byteOrderMark)
	format := packedFormat(text)
	if format == 0 {
		return nil
	}
	if format == ISO2709 && strings.IndexByte(text, fieldTerminator) < 0 {
		text = solrSigns.Replace(text)
	}
	// The encoding that an XML declaration names, UTF-16 in Alma's, is not that of the string.
	in := &input{data: []byte(text), err: io.EOF, transcoded: true}
	packed := &packedRecords{offset: offset, found: s.p.problems}
	switch format {
	case XML:
		packed.splitter, packed.parse = newXMLSplitter(in), (*parser).parseXML
	case JSON:
		packed.splitter, packed.parse = newJSONSplitter(in), (*parser).parseJSON
	default:
		packed.splitter, packed.parse = newISOSplitter(in), (*parser).parseISO
	}
	return packed
}

func packedFormat(text string) Format {
	const firstEntry = leaderLength + entryLength
	switch trimmed := strings.TrimLeft(text, " \t\r\n"); {
	case trimmed == "":
	case trimmed[0] == '<':
		return XML
	case trimmed[0]|0x20 == '{':
		if looksLikeJSON([]byte(trimmed), false) {
			return JSON
		}
	case len(text) >= firstEntry && (text[5] >= 'A' || text[5] == ' ') &&
		number(text[12:17]) >= 0 && number(text[leaderLength:firstEntry]) >= 0:
		return ISO2709
	}
	return 0
}

// next may be called on nil. Markup with no record in it gives none.
func (r *packedRecords) next() (Raw, bool) {
	if r == nil {
		return Raw{}, false
	}
	raw, err := r.splitter.next()
	if err != nil {
		return Raw{}, false
	}
	raw.Offset, raw.parse = r.offset, r.parse
	raw.found, r.found = append(r.found, raw.found...), nil
	return raw, true
}
