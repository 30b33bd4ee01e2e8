package marc

import (
	"strings"
)

// rawField is a field of an ISO 2709 record, not yet decoded.
type rawField struct{ tag, content string }

func (p *parser) parseISO() error {
	data := p.raw.Data
	base := strings.IndexByte(data, fieldTerminator) + 1
	if mended, ok := withoutStrayInDirectory(data, base); ok {
		p.repair(codeBadDirectory, "", "a stray field terminator in the leader or the directory; dropped")
		data, base = mended, strings.IndexByte(mended, fieldTerminator)+1
	}
	if base <= leaderLength {
		if number(data[:min(len(data), 5)]) > len(data) && data[len(data)-1] != recordTerminator {
			return p.cutRecord()
		}
		return skipped(codeUnreadable, "%d bytes that are no record: %.30q", len(data), data)
	}
	body, terminated := strings.CutSuffix(data[base:], "\x1d")
	if !terminated {
		body = strings.TrimRight(body, "\r\n\x00\x1a")
	}
	leader, directory := data[:leaderLength], data[leaderLength:base-1]
	var stack [64]rawField
	fields, sound := followDirectory(stack[:0], directory, body)
	if !sound {
		var err error
		if leader, fields, err = p.recoverFields(data[:base-1], body, terminated); err != nil {
			return err
		}
	}
	switch {
	case !terminated:
		p.repair(codeBadLength, "", "the record terminator is missing, but every field is there")
	case number(data[:5]) != len(data):
		p.repair(codeBadLength, "LDR", "the leader gives the length as %q, but the record has %d bytes", data[:5], len(data))
	case number(data[12:17]) != base && len(leader) == leaderLength:
		p.repair(codeBadLength, "LDR", "the leader gives the base address as %q, but it is %d", data[12:17], base)
	}
	if p.rec.Leader = Leader(leader); len(leader) == leaderLength && !isSoundLeader(leader) {
		p.rec.Leader = Leader(bytewiseASCII(leader))
		p.repair(codeBadLeader, "LDR", "the leader holds bytes that are not printable ASCII; read as blanks")
	}
	p.reserve(len(fields), strings.Count(body, "\x1f"))
	p.decodeFields(fields, body)
	return nil
}

func (p *parser) cutRecord() error {
	return skipped(codeCutRecord, "the record is cut short: it ends after %d bytes, and its leader promises %s",
		len(p.raw.Data), strings.TrimLeft(p.raw.Data[:min(len(p.raw.Data), 5)], "0 "))
}

// bytewiseASCII puts a blank for each byte that is not printable ASCII, so that positions stay.
func bytewiseASCII(s string) string {
	b := []byte(s)
	for i, c := range b {
		if c < ' ' || c > '~' {
			b[i] = ' '
		}
	}
	return string(b)
}

// followDirectory appends the fields as far as the directory is right, and
// reports whether it is right throughout and leaves no data out.
func followDirectory(fields []rawField, directory, body string) ([]rawField, bool) {
	covered := 0
	for ; len(directory) >= entryLength; directory = directory[entryLength:] {
		length, start := number(directory[3:7]), number(directory[7:12])
		end := start + length
		covered += length
		if length < 1 || start < 0 || end > len(body) || covered > len(body) || body[end-1] != fieldTerminator ||
			start > 0 && body[start-1] != fieldTerminator {
			return fields, false
		}
		fields = append(fields, rawField{directory[:3], body[start : end-1]})
	}
	return fields, directory == "" && covered == len(body)
}
