package marc

// vendorToken is a string, a bare word, or one sign of JSON, in a splitter's window.
type vendorToken struct {
	// kind is the token's first byte, or tokenEnd.
	kind       byte
	start, end int
	isKey      bool
}

// nextVendorToken reads the token at or after a place. The size limit ends the input for it.
func nextVendorToken(in *input, at int) vendorToken {
	for at <= maxRecordSize && in.ensure(at+1) && (in.data[at] <= ' ' || in.data[at] == ',' || in.data[at] == ':') {
		at++
	}
	if at > maxRecordSize || !in.ensure(at+1) {
		return vendorToken{kind: tokenEnd, start: at, end: at}
	}
	t := vendorToken{kind: in.data[at], start: at, end: at + 1}
	if t.kind == '"' {
		t.end, t.isKey = stringEnd(in, at)
		return t
	}
	for t.kind|0x20 != '{' && t.kind|0x20 != '}' && t.end <= maxRecordSize && in.ensure(t.end+1) {
		if c := in.data[t.end]; c <= ' ' || c == '"' || c == ',' || c == ':' || c|0x20 == '{' || c|0x20 == '}' {
			break
		}
		t.end++
	}
	return t
}

// stringEnd finds the end of the string that opens at start. A line end also ends it, and so does a
// quotation mark with a word after it, which opens the next: a lost mark then spoils only one record.
func stringEnd(in *input, start int) (end int, isKey bool) {
	at := start + 1
	for ; at <= maxRecordSize && in.ensure(at+1); at++ {
		switch in.data[at] {
		case '\\':
			if in.ensure(at+2) && in.data[at+1] > ' ' {
				at++
			}
		case '\n', '\r':
			return at, false
		case '"':
			if in.ensure(at+2) && isWordByte(in.data[at+1]) {
				return at, false
			}
			after := at + 1
			for after < at+keyReach && in.ensure(after+1) && in.data[after] <= ' ' {
				after++
			}
			return at + 1, in.hasPrefix(after, ":")
		}
	}
	return at, false
}

func isWordByte(c byte) bool { return c-'0' <= 9 || c|0x20-'a' < 26 || c == '_' }

// word returns the text of a short token without its quotation marks, such as a key or a number.
func (t vendorToken) word(in *input) string {
	const longest = 256
	if t.end-t.start > longest {
		return ""
	}
	s := jsonScanner{p: &parser{}, text: string(in.data[t.start:t.end])}
	return s.scalar()
}
