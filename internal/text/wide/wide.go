// Package wide tells UTF-16 and UTF-32 from other text.
package wide

import (
	"bytes"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// SampleSize is as much of a text as [Encoding] looks at.
const SampleSize = 1024

// Encoding returns the encoding of the text that begins with head, or nil if it is not a wide one.
// It goes by a byte-order mark, or else by where the zero bytes stand: every format has much ASCII in it.
// The decoder keeps the mark.
func Encoding(head []byte) encoding.Encoding {
	head = head[:min(len(head), SampleSize)]
	var zeros [4]int
	units := len(head) / 4
	for i, c := range head[:units*4] {
		if c == 0 {
			zeros[i%4]++
		}
	}
	marked := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	wide32 := func(low, plane, top int) bool {
		return units > 1 && top == units && plane*2 > units && low*8 < units
	}
	wide16 := func(low, high int) bool { return units > 1 && high*2 > units && low*8 < high }
	even, odd := zeros[0]+zeros[2], zeros[1]+zeros[3]
	switch {
	case marked("\xff\xfe\x00\x00"), wide32(zeros[0], zeros[2], zeros[3]):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case marked("\x00\x00\xfe\xff"), wide32(zeros[3], zeros[1], zeros[0]):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case marked("\xff\xfe"), wide16(even, odd):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case marked("\xfe\xff"), wide16(odd, even):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}
