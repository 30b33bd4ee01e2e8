package marc

import (
	"bytes"
	"fmt"

	"github.com/marclod/marclod/internal/text/scan"
)

const (
	byteOrderMark = "\xef\xbb\xbf"
	// sniffSize covers the longest directory that ISO 2709 allows.
	sniffSize = 100_000
	// maxPreamble is how many lines of titles and comments may stand before the first record.
	maxPreamble = 30
	// maxEmpty is how many blanks an editor or a script may leave in a file that is meant to be empty.
	maxEmpty = 100
)

// detectFormat readies the input, and tells its format unless that is given.
func detectFormat(in *input, given Format) (Format, error) {
	in.transcode()
	for in.hasPrefix(0, byteOrderMark) {
		in.skip(len(byteOrderMark))
	}
	if (given == ISO2709 || !given.known()) && isRecordStart(in, 0) {
		return ISO2709, nil
	}
	start := in.offset
	head := sniff(in)
	found := formatOf(head)
	if in.dialect = dialectOf(head, found); in.dialect != nil {
		found = in.dialect.format
	}
	switch {
	case found == 0 && in.failed():
		return 0, in.err
	case len(head) == 0:
		if err := checkEmpty(in.data, in.offset-start); err != nil {
			return 0, err
		}
		in.skip(len(in.data))
		if given.known() {
			return given, nil
		}
		return ISO2709, nil // with no records
	case !given.known() && found != 0:
		return found, nil
	case given.known() && (given == found || found == 0 && mightBe(given, head)):
		return given, nil
	case found != 0:
		return 0, fmt.Errorf("%w in the form %q: it looks like the form %q", ErrNotMARC, given, found)
	}
	return 0, notMARC(head)
}

// checkEmpty refuses padding with no records in it, which is what a crash or a failed copy leaves.
// The blanks are the last of the input, after so many skipped ones.
func checkEmpty(blanks []byte, skipped int64) error {
	size := skipped + int64(len(blanks))
	switch {
	case bytes.IndexByte(blanks, 0) >= 0:
		return fmt.Errorf("%w: it holds nothing but zero bytes (%d)", ErrNotMARC, size)
	case size > maxEmpty:
		return fmt.Errorf("%w: it holds nothing but blanks (%d)", ErrNotMARC, size)
	}
	return nil
}

// sniff returns the start of the input, past any blanks.
func sniff(in *input) []byte {
	const blanks = " \t\r\n\f\x00\x1a"
	for in.ensure(sniffSize) && len(bytes.TrimLeft(in.data[:sniffSize/2], blanks)) == 0 {
		in.skip(sniffSize / 4)
	}
	return bytes.TrimLeft(in.data[:min(len(in.data), sniffSize)], blanks)
}

// formatOf returns the format that begins with head, or 0.
func formatOf(head []byte) Format {
	if len(head) == 0 || signatureOf(head) != "" {
		return 0
	}
	if startsXML(head) && !startsWithIRI(head) {
		return XML
	}
	if hasDirectory(head) {
		return ISO2709
	}
	rest := head
	for n := 0; n < maxPreamble && len(rest) > 0; {
		line, after := cutLine(rest)
		switch line = []byte(ordinaryBlanks(string(trimIndent(line)))); {
		case len(line) == 0:
			n--
		case (line[0] == '{' || line[0] == '[') && looksLikeJSON(rest, n == 0):
			return JSON
		case startsMARCXML(line):
			return XML
		case line[0] == '=' && looksLikeMRK(line):
			return MRK
		case isAlephLine(line):
			return Aleph
		case classifyPlain(string(line)).kind >= fieldLine && looksLikeLines(rest):
			return Lines
		}
		rest = after
		n++
	}
	return 0
}

// mightBe is the benefit of the doubt that a format gets when the caller names it.
// The splitters of text formats refuse input in which they find no record.
func mightBe(format Format, head []byte) bool {
	if signatureOf(head) != "" || isBinary(head) {
		return false
	}
	switch format {
	case ISO2709:
		return bytes.IndexByte(head, fieldTerminator) >= 0
	case XML:
		return bytes.IndexByte(head, '<') >= 0
	case JSON:
		return bytes.ContainsAny(head, "{[")
	}
	return true
}

func startsXML(head []byte) bool {
	return len(head) > 1 && head[0] == '<' && (head[1] >= 'A' || head[1] == '?' || head[1] == '!')
}

// startsWithIRI tells N-Triples and Turtle from XML.
func startsWithIRI(head []byte) bool {
	name, _, _ := bytes.Cut(head[:min(len(head), 12)], []byte(" "))
	return head[0] == '<' && bytes.Contains(name, []byte("://"))
}

func startsMARCXML(line []byte) bool {
	if !startsXML(line) {
		return false
	}
	name := line[1:]
	if end := bytes.IndexAny(name, " \t>"); end >= 0 {
		name = name[:end]
	}
	switch string(name[bytes.IndexByte(name, ':')+1:]) {
	case "?xml", "collection", "record", "OAI-PMH", "searchRetrieveResponse":
		return true
	}
	return false
}

// hasDirectory finds ISO 2709 whatever its lengths say and whatever stands before it:
// by a directory entry that ends in a terminator, or by a leader and an entry.
func hasDirectory(head []byte) bool {
	if len(head) >= leaderLength+entryLength && isBareLeader(string(head[:leaderLength])) && number(head[leaderLength:][:entryLength]) >= 0 {
		return true
	}
	const digits = entryLength - 3
	for at := 0; ; at++ {
		next := bytes.IndexByte(head[at:], fieldTerminator)
		if next < 0 {
			return false
		}
		if at += next; at >= entryLength && number(head[at-digits:at]) >= 0 {
			return true
		}
	}
}

// looksLikeJSON wants a key of a record, or else an empty array that is all the input.
func looksLikeJSON(text []byte, first bool) bool {
	if inner, ok := bytes.CutPrefix(text, []byte("[")); ok && first && string(bytes.TrimSpace(inner)) == "]" {
		return true
	}
	var keys jsonKey
	for at := range text {
		if at > 0 && text[at-1] < 'A' {
			keys |= recordKey(text[at:])
		}
	}
	if keys&^keyFields != keyLeader && keys&^keyLeader != keyFields {
		return keys != 0
	}
	// Other JSON has "fields" and "leader" too.
	return keys == keyFields|keyLeader || bytes.Contains(text, []byte(`"subfields"`)) || bytes.Contains(text, []byte(`"001"`)) || hasLeaderString(text)
}

func hasLeaderString(text []byte) bool {
	for part := range bytes.SplitSeq(text, []byte(`"`)) {
		if len(part) == leaderLength && isBareLeader(string(part)) {
			return true
		}
	}
	return false
}

func looksLikeMRK(line []byte) bool {
	tag, rest, ok := cutMRKTag(string(line))
	return ok && len(rest) > 2 && (isMRKLeader(tag) || scan.IsDigits(tag) && (rest[0] == ' ' || rest[0] == '\t') && (isControlTag(tag) || bytes.IndexByte(line, '$') > 0))
}

// looksLikeLines wants more than lines that begin with three digits, as tables and lists have.
func looksLikeLines(text []byte) bool {
	var lines, fields int
	var sure, control, implied bool
	for len(text) > 0 && lines < 40 {
		var raw []byte
		raw, text = cutLine(text)
		line := plainBlanks(string(trimIndent(raw)))
		if line == "" {
			continue
		}
		lines++
		switch l := readPlain(line); {
		case l.kind == leaderLine && isBareLeader(leaderBlanks(trimIndent(l.rest))):
			return true
		case l.kind < fieldLine:
			continue
		case l.delimiter != "":
			sure = sure || l.starred || l.hasLetterCode()
		case isControlTag(l.tag):
			control = control || l.tag == "008" && len(l.rest) > 30 || l.tag == "005" && len(l.rest) > 14 && scan.IsDigits(l.rest[6:12])
			sure = sure || l.starred && l.tag == "001"
		case l.kind == fieldLine:
			implied = true
			sure = sure || l.tag == "245" && l.hasTitleIndicators()
		}
		fields++
	}
	return (sure || control && implied) && fields*4 >= lines
}
