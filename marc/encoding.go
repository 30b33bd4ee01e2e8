package marc

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/marclod/marclod/marc/charset"
)

const (
	codeDoubleEncoded = "double-encoded"
	codeUnsureCharset = "unsure-charset"
)

// decodeFields adds the fields of an ISO 2709 record, whose data is body, in UTF-8.
// Like decodeText, it leaves the set that it read in p.raw.declared, for checkCharset.
func (p *parser) decodeFields(fields []rawField, body string) {
	guess := charset.Guess{Charset: p.forcedCharset()}
	if guess.Charset <= charset.UTF8 && p.isPlainUTF8(body) {
		p.raw.declared = charset.UTF8
		for _, f := range fields {
			p.addField(p.isoTag(f.tag), f.content)
		}
		return
	}
	if guess.Charset == 0 {
		guess = p.detect(body, p.hintFrom(fields))
	}
	p.raw.declared = guess.Charset
	buf, ends := make([]byte, 0, len(body)+len(body)/2), make([]int, len(fields))
	for i, f := range fields {
		fields[i].tag = p.isoTag(f.tag)
		buf = p.appendField(buf, guess, fields[i])
		ends[i] = len(buf)
	}
	decoded, start := string(buf), 0
	for i, f := range fields {
		p.addField(f.tag, decoded[start:ends[i]])
		start = ends[i]
	}
}

// appendField decodes a field. One that does not fit the record's set is judged
// a subfield at a time, because text is pasted into subfields.
func (p *parser) appendField(buf []byte, guess charset.Guess, f rawField) []byte {
	whole := p.raw.forced != 0 || guess.Charset != charset.UTF8 && guess.For(f.content) == guess.Charset
	split := !whole && !utf8.ValidString(f.content)
	for rest := f.content; rest != ""; {
		end := len(rest)
		if next := strings.IndexByte(rest[1:], subfieldDelimiter); split && next >= 0 {
			end = 1 + next
		}
		set := guess.Charset
		if !whole {
			set = p.setFor(guess, f.tag, rest[:end])
		}
		var faults charset.Faults
		if buf, faults = set.Append(buf, rest[:end]); faults != 0 {
			p.repair(codeBadText, f.tag, "as %s: %s", set, faults)
		}
		rest = rest[end:]
	}
	return buf
}

// isPlainUTF8 reports whether body needs neither detection nor decoding.
func (p *parser) isPlainUTF8(body string) bool {
	return utf8.ValidString(body) && strings.IndexByte(body, 0x1b) < 0 &&
		(p.rec.Leader.At(9) == 'a' || strings.IndexByte(body, 0x0e) < 0 && !strings.Contains(body, "&#x"))
}

// forcedCharset leaves out UTF-16 and UTF-32: a record that has been found is no longer in them.
func (p *parser) forcedCharset() charset.Charset {
	if set := p.raw.forced; set <= charset.KOI8R || !strings.HasPrefix(set.String(), "UTF-") {
		return set
	}
	return charset.UTF8
}

// hintFrom returns the set that an undecoded record names, or else the usual one of its flavour.
func (p *parser) hintFrom(fields []rawField) charset.Charset {
	var stack [8]Field
	outline := Record{Leader: p.rec.Leader, Flavor: p.raw.flavor, Fields: stack[:0]}
	for _, f := range fields {
		switch f.tag {
		case "100":
			_, coded, _ := strings.Cut(f.content, "\x1fa")
			coded, _, _ = strings.Cut(coded, "\x1f")
			outline.Fields = append(outline.Fields, Field{Tag: f.tag, Subfields: []Subfield{{'a', coded}}})
		case "008", "040", "101", "200", "245", "801":
			outline.Fields = append(outline.Fields, Field{Tag: f.tag})
		}
	}
	outline.Flavor = outline.flavor()
	set, _ := namedCharset(&outline)
	if outline.IsMARC21() {
		return set
	}
	return cmp.Or(set, charset.ISO5426)
}

func (p *parser) detect(data string, hint charset.Charset) charset.Guess {
	guess := charset.Detect(data, hint)
	if !guess.Unsure {
		return guess
	}
	// The sets beyond KOI8-R are only ever guessed, and so count for less than the layout's own.
	if p.usualSet != 0 && guess.Charset > charset.KOI8R {
		guess.Charset, guess.Rivals = p.usualSet, []charset.Charset{guess.Charset}
	}
	doubt := "which is a guess"
	if len(guess.Rivals) > 0 {
		var names []string
		for _, rival := range guess.Rivals {
			names = append(names, rival.String())
		}
		doubt = "but it could be " + strings.Join(names, " or ")
	}
	p.noteCharset(codeUnsureCharset, "", "the text is read as "+guess.Charset.String()+", "+doubt+"; name the character set with --encoding")
	return guess
}

func (p *parser) noteCharset(code, tag, message string) {
	p.problems = append(p.problems, Problem{Code: code, Tag: tag, Message: message})
}

// setFor returns the set of one field or line, and reports one that differs from the record's.
func (p *parser) setFor(guess charset.Guess, tag, content string) charset.Charset {
	if p.raw.forced != 0 {
		return guess.Charset
	}
	set := guess.For(content)
	if set != guess.Charset {
		p.repair(codeWrongCharset, tag, "some text is in %s, though the record is in %s", set, guess.Charset)
	}
	return set
}

func (p *parser) isoTag(tag string) string {
	if isSoundTag(tag) {
		return tag
	}
	p.repair(codeBadTag, "", "the tag %q is not printable ASCII; blanks supplied", tag)
	return bytewiseASCII(tag)
}

// decodeText returns one record of a text format in UTF-8.
func (p *parser) decodeText(data string) string {
	declared, guess := p.raw.declared, charset.Guess{Charset: p.forcedCharset()}
	if declared > charset.KOI8R && strings.HasPrefix(declared.String(), "UTF-") {
		declared = 0
	}
	if cmp.Or(guess.Charset, declared, charset.UTF8) == charset.UTF8 && utf8.ValidString(data) {
		p.raw.declared = charset.UTF8
		return data
	}
	// Detection knows the rarer sets too little to overrule a file that names one and fits it.
	if guess.Charset == 0 && declared > charset.KOI8R && !utf8.ValidString(data) {
		if _, faults := declared.Append(nil, data); faults == 0 {
			guess.Charset = declared
		}
	}
	if guess.Charset == 0 {
		guess = p.detect(data, cmp.Or(declared, p.usualSet))
		if declared != 0 && guess.Charset != declared && !isPlainASCII(data) {
			p.repair(codeWrongCharset, "", "the file declares %s, but the record is in %s", declared, guess.Charset)
		}
	}
	if p.raw.declared = guess.Charset; guess.Charset == charset.UTF8 && utf8.ValidString(data) {
		return data
	}
	buf := make([]byte, 0, len(data)+len(data)/2)
	var all charset.Faults
	for line := range strings.Lines(data) {
		var faults charset.Faults
		buf, faults = appendLine(buf, line, p.setFor(guess, "", line))
		all |= faults
	}
	if all != 0 {
		p.repair(codeBadText, "", "as %s: %s", guess.Charset, all)
	}
	return string(buf)
}

// appendLine keeps the markup of a text format from the sets whose diacritics
// move, and whose character references are the format's own to expand.
func appendLine(buf []byte, line string, set charset.Charset) (_ []byte, all charset.Faults) {
	if set != charset.MARC8 && set != charset.ISO5426 || strings.IndexByte(line, 0x1b) >= 0 {
		return set.Append(buf, line)
	}
	for line != "" {
		end := strings.IndexAny(line, "<\"$&\\\r\n")
		if end < 0 {
			end = len(line)
		}
		var faults charset.Faults
		buf, faults = set.Append(buf, line[:end])
		next := min(end+1, len(line))
		buf, line, all = append(buf, line[end:next]...), line[next:], all|faults
	}
	return buf, all
}

// isPlainASCII reports whether s reads the same in every set.
func isPlainASCII(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf || s[i] == 0x1b {
			return false
		}
	}
	return true
}
