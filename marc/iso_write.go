package marc

import (
	"strings"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/text/scan"
)

// The most that the digits of a leader and of a directory entry can state.
const (
	maxISOLength      = 99999
	maxISOFieldLength = 9999
)

func (b *Batch) encodeISO(rec *Record) error {
	leader := outputLeader(rec)
	start, directory := len(b.buf), len(rec.Fields)*entryLength
	b.buf = append(b.buf, make([]byte, leaderLength+directory)...)
	b.buf = append(b.buf, fieldTerminator)
	base := len(b.buf)
	for i := range rec.Fields {
		f, at := &rec.Fields[i], len(b.buf)
		b.appendISOField(f)
		if len(b.buf)-at > maxISOFieldLength {
			problem := skipped(codeTooLong, "the field has %d bytes, and ISO 2709 allows 9,999: write MARCXML instead", len(b.buf)-at)
			problem.Tag = f.Tag
			return problem
		}
		entry := b.buf[start+leaderLength+i*entryLength:][:entryLength]
		if copy(entry, f.Tag); !isSoundTag(f.Tag) {
			copy(entry[:3], bytewiseASCII(f.Tag+"   "))
			b.repair(codeBadTag, f.Tag, "ISO 2709 needs a tag of three ASCII characters; written as %q", entry[:3])
		}
		putNumber(entry[3:7], len(b.buf)-at)
		putNumber(entry[7:], at-base)
	}
	b.buf = append(b.buf, recordTerminator)
	length := len(b.buf) - start
	if length > maxISOLength {
		return skipped(codeTooLong, "the record has %d bytes, and ISO 2709 allows 99,999: write MARCXML instead", length)
	}
	putNumber(leader[:5], length)
	putNumber(leader[12:17], base-start)
	leader[10], leader[11], leader[20], leader[21] = '2', '2', '4', '5'
	if leader[22] != ' ' || rec.IsMARC21() {
		leader[22] = '0'
	}
	copy(b.buf[start:], leader[:])
	return nil
}

func (b *Batch) appendISOField(f *Field) {
	if f.IsControl() {
		b.appendISOText(f.Tag, f.Value)
	} else {
		b.buf = append(b.buf, b.isoIndicator(f.Tag, f.Ind1), b.isoIndicator(f.Tag, f.Ind2))
		for _, s := range f.Subfields {
			b.buf = append(b.buf, subfieldDelimiter)
			if s.Code >= ' ' && s.Code < utf8.RuneSelf {
				b.buf = append(b.buf, byte(s.Code))
			} else {
				b.appendISOText(f.Tag, string(s.Code))
			}
			b.appendISOText(f.Tag, s.Value)
		}
	}
	b.buf = append(b.buf, fieldTerminator)
}

func (b *Batch) isoIndicator(tag string, ind rune) byte {
	if ind = orBlank(ind); ind < ' ' || ind >= utf8.RuneSelf {
		b.repair(codeBadIndicator, tag, "ISO 2709 cannot hold the indicator %q; written as a blank", ind)
		return ' '
	}
	return byte(ind)
}

// appendISOText keeps a value from ending its subfield, field or record early.
func (b *Batch) appendISOText(tag, s string) {
	if scan.IsPrintable(s) {
		b.buf = append(b.buf, s...)
		return
	}
	if !utf8.ValidString(s) {
		b.repair(codeBadText, tag, "the text is not UTF-8; U+FFFD written for the bad bytes")
		s = strings.ToValidUTF8(s, "\uFFFD")
	}
	start := len(b.buf)
	if b.buf = append(b.buf, s...); scan.Until(s, 0, 0) == len(s) || !strings.ContainsAny(s, "\x1d\x1e\x1f") {
		return
	}
	b.repair(codeControlByte, tag, "the text holds a delimiter or terminator of ISO 2709; written as a blank")
	for i := start; i < len(b.buf); i++ {
		if b.buf[i]-recordTerminator < 3 {
			b.buf[i] = ' '
		}
	}
}

func putNumber(dst []byte, n int) {
	rest := uint32(n) // divides faster
	for i := len(dst) - 1; i >= 0; i-- {
		dst[i], rest = byte('0'+rest%10), rest/10
	}
}
