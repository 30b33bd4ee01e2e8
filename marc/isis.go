package marc

import (
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/marc/charset"
)

// CDS/ISIS writes ISO 2709 in lines of 80 bytes, which its lengths leave out. Fields and records
// end in # or in the standard's terminators, subfields begin with ^, and the leader says nothing.
const isisTerminator = '#'

// unwrapISIS joins a record's lines, without the blanks that an editor may have put after a full one.
func unwrapISIS(data string) string {
	const width = 80
	var b strings.Builder
	for data != "" {
		var line string
		line, data = cutLine(data)
		b.WriteString(trimToLength(line, width))
	}
	return b.String()
}

// isISISLeader recognises a leader with no status, no type and no indicators.
func isISISLeader(s string) bool {
	return len(s) >= leaderLength && s[5:11] == "000000" && s[17:leaderLength] == "0004500" &&
		scan.IsDigits(s[:leaderLength]) && number(s[12:17])%entryLength == 1
}

func beginsISIS(head []byte) bool {
	leader := string(head[:min(len(head), leaderLength)])
	if isISISLeader(leader) {
		return true
	}
	if len(leader) < leaderLength || !isBareLeader(leader) {
		return false
	}
	// A database in MARC has a true leader, and only the terminator gives it away.
	directory := head[leaderLength:]
	for i, c := range directory {
		if c-'0' > 9 && c != '\r' && c != '\n' {
			return c == isisTerminator && i >= entryLength && directory[0] >= '0'
		}
	}
	return false
}

// isisSplitter goes by leaders and not by lengths, which a change of character set makes wrong.
type isisSplitter struct{ in *input }

func newISISSplitter(in *input) splitter { return isisSplitter{in} }

func (s isisSplitter) next() (Raw, error) {
	in := s.in
	for in.ensure(1) && in.data[0] <= ' ' {
		in.skip(1)
	}
	if !in.ensure(1) {
		return Raw{}, in.err
	}
	raw := Raw{Position: Position{Offset: in.offset}}
	end := s.nextLeader()
	if end == len(in.data) && in.failed() {
		return Raw{}, in.err
	}
	raw.Data = in.take(end)
	for end > maxRecordSize {
		raw.found = []Problem{overLimit()}
		end = s.nextLeader()
		in.skip(end)
	}
	return raw, nil
}

// nextLeader returns where the next record begins, or the input or the size limit ends.
func (s isisSplitter) nextLeader() int {
	in, at := s.in, 0
	for ; at <= maxRecordSize && in.ensure(at+1); at++ {
		c := in.data[at]
		if c != '\n' && c != '\r' && c != isisTerminator && c != recordTerminator || !in.ensure(at+1+leaderLength+3) {
			continue
		}
		next := string(in.data[at+1:][:leaderLength+3])
		if isISISLeader(next) || isBareLeader(next) && scan.IsDigits(next[leaderLength:]) {
			return at + 1
		}
	}
	return at
}

func (p *parser) parseISIS() error {
	data := unwrapISIS(p.raw.Data)
	end := strings.IndexAny(data[min(len(data), leaderLength):], "#\x1e")
	if end < 0 {
		return p.cutRecord()
	}
	leader, directory, rest := data[:leaderLength], data[leaderLength:][:end], data[leaderLength+end:]
	contents, err := p.isisContents(directory, rest[1:], rest[0])
	if err != nil {
		return err
	}
	text := p.decodeText(strings.Join(contents, "\n"))
	p.reserve(len(contents), len(contents)+strings.Count(text, "^"))
	for i := range contents {
		var content string
		content, text, _ = strings.Cut(text, "\n")
		ind1, ind2 := ' ', ' '
		if len(content) > 3 && content[2] == '^' && isIndicatorOrBlank(content[0]) && isIndicatorOrBlank(content[1]) &&
			!strings.Contains(content[:2], "^") {
			ind := blanksFor(content[:2], blankSigns+"\t")
			ind1, ind2, content = rune(ind[0]), rune(ind[1]), content[2:]
		}
		p.caretField(p.isoTag(directory[i*entryLength:][:3]), ind1, ind2, content)
	}
	if isISISLeader(leader) {
		leader = defaultLeader(p.rec)
		if p.raw.declared != charset.UTF8 {
			p.raw.declared = 0 // a leader that we supply cannot name the wrong set
		}
	}
	p.rec.Leader = Leader(bytewiseASCII(leader))
	return nil
}

// isisContents returns what each entry of the directory points to.
func (p *parser) isisContents(directory, body string, terminator byte) ([]string, error) {
	if len(directory)%entryLength != 0 {
		return nil, skipped(codeBadDirectory, "the directory has %d bytes, which is no number of entries",
			len(directory))
	}
	count := len(directory) / entryLength
	var contents []string
	covered := 0
	for i := range count {
		entry := directory[i*entryLength:][:entryLength]
		length, start := number(entry[3:7]), number(entry[7:])
		covered += length
		if length < 1 || start < 0 || max(start+length, covered) > len(body) || body[start+length-1] != terminator {
			break
		}
		contents = append(contents, body[start:start+length-1])
	}
	if len(contents) == count {
		if extra := strings.Trim(body[covered:], "#\x1d\x1a\x00 \t"+byteOrderMark); extra != "" {
			p.repair(codeBadDirectory, "", "%d bytes are in no field that the directory lists; dropped", len(extra))
		}
		return contents, nil
	}
	body = strings.TrimRight(body, "\x1a\x00 \t")
	if !strings.HasSuffix(body, "##") && !strings.HasSuffix(body, "\x1d") {
		return nil, p.cutRecord()
	}
	contents = strings.Split(body[:max(0, len(body)-2)], string(rune(terminator)))
	if len(contents) != count {
		return nil, skipped(codeBadDirectory,
			"the directory lists %d fields that cannot be matched to the %d in the data", count, len(contents))
	}
	p.repair(codeBadDirectory, "", "the directory's lengths are wrong; the fields were found by their terminators")
	return contents, nil
}
