package marc

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// maxStrays is the number of stray terminators that one field may hold.
const maxStrays = 16

// alignment matches a directory to data that has too many or too few field
// terminators. It goes by the lengths of the fields, since one fault moves
// every offset after it.
type alignment struct {
	entries []directoryEntry
	// pieces are what the terminators mark off, but for empty ones.
	pieces []string
}

type directoryEntry struct {
	tag    string
	length int
}

// claim gives an entry the pieces from first up to end.
type claim struct{ entry, first, end int }

func newAlignment(directory, body string) alignment {
	var a alignment
	if len(directory)%entryLength != 0 {
		return a
	}
	for _, i := range dataOrder(directory, entryLength, len(body)) {
		entry := directory[i*entryLength:]
		a.entries = append(a.entries, directoryEntry{entry[:3], number(entry[3:7])})
	}
	a.pieces = strings.FieldsFunc(body, func(r rune) bool { return r == fieldTerminator })
	return a
}

// fits reports whether the pieces can be the field. Its length may count the
// stray terminators or not, and characters instead of bytes.
func (e directoryEntry) fits(pieces []string) bool {
	least, most := 1, 0
	for _, piece := range pieces {
		least += utf8.RuneCountInString(piece)
		most += len(piece) + 1
	}
	return least <= e.length && e.length <= most
}

// fromStart claims pieces for one entry after another, until one does not fit.
func (a alignment) fromStart() []claim {
	var claims []claim
	first := 0
	for i, entry := range a.entries {
		end, limit := first+1, min(len(a.pieces), first+1+maxStrays)
		for end <= limit && !entry.fits(a.pieces[first:end]) {
			end++
		}
		if end > limit {
			break
		}
		claims, first = append(claims, claim{i, first, end}), end
	}
	return claims
}

// fromEnd is as fromStart, from the last entry backwards.
func (a alignment) fromEnd() []claim {
	mirrored := alignment{slices.Clone(a.entries), slices.Clone(a.pieces)}
	slices.Reverse(mirrored.entries)
	slices.Reverse(mirrored.pieces)
	claims := mirrored.fromStart()
	for i, c := range claims {
		claims[i] = claim{len(a.entries) - 1 - c.entry, len(a.pieces) - c.end, len(a.pieces) - c.first}
	}
	slices.Reverse(claims)
	return claims
}

// certain returns the claims, made from either end, that no claim from the other end contests.
func (a alignment) certain() []claim {
	head := a.fromStart()
	if a.isWhole(head) {
		return head
	}
	tail := a.fromEnd()
	if len(head) == 0 || len(tail) == 0 {
		return append(head, tail...)
	}
	last, first := head[len(head)-1], tail[0]
	if between := first.entry - last.entry - 1; between > 0 && between == first.first-last.end {
		// As many entries as pieces lie between the two, and only their lengths are wrong.
		for i := range between {
			head = append(head, claim{last.entry + 1 + i, last.end + i, last.end + i + 1})
		}
		return append(head, tail...)
	}
	head = slices.DeleteFunc(head, func(c claim) bool { return c.entry >= first.entry || c.end > first.first })
	tail = slices.DeleteFunc(tail, func(c claim) bool { return c.entry <= last.entry || c.first < last.end })
	return append(head, tail...)
}

// isWhole reports whether the claims leave no entry and no piece over.
func (a alignment) isWhole(claims []claim) bool {
	return len(claims) > 0 && len(claims) == len(a.entries) && a.claimedPieces(claims) == len(a.pieces)
}

func (a alignment) claimedPieces(claims []claim) (n int) {
	for _, c := range claims {
		n += c.end - c.first
	}
	return n
}

// alignedFields returns the claimed fields, and reports what was mended and what is left over.
func (p *parser) alignedFields(a alignment, claims []claim) []rawField {
	var fields []rawField
	next := claim{}
	for _, c := range claims {
		p.reportUnmatched(a.entries[next.entry:c.entry], a.pieces[next.first:c.first])
		next = claim{entry: c.entry + 1, first: c.end}
		f := rawField{a.entries[c.entry].tag, a.pieces[c.first]}
		for _, piece := range a.pieces[c.first+1 : c.end] {
			if strings.HasPrefix(piece, "  \x1f") {
				piece = piece[2:] // blank indicators, as if a field began here
			}
			f.content += piece
			p.repair(codeBadDirectory, f.tag, "a stray field terminator inside the field; dropped")
		}
		fields = append(fields, f)
	}
	p.reportUnmatched(a.entries[next.entry:], a.pieces[next.first:])
	return fields
}

func (p *parser) reportUnmatched(entries []directoryEntry, pieces []string) {
	var tags []string
	for _, e := range entries {
		tags = append(tags, e.tag)
	}
	listed := strings.Join(tags, ", ")
	data := strings.ReplaceAll(strings.Join(pieces, " | "), "\x1f", "$")
	switch {
	case len(entries) > 0 && len(pieces) > 0:
		p.repair(codeBadDirectory, "", "the fields %.200q cannot be matched to their data; dropped: %.400q", listed, data)
	case len(entries) > 0:
		p.repair(codeBadDirectory, "", "the directory lists fields that are not in the data: %.200q", listed)
	case len(pieces) > 0:
		p.repair(codeBadDirectory, "", "data that is in no field of the directory; dropped: %.400q", data)
	}
}

// withoutStrayInDirectory mends a record whose first field terminator is not the
// one that ends the directory, as the leader's base address shows.
func withoutStrayInDirectory(data string, base int) (mended string, ok bool) {
	if len(data) < leaderLength {
		return "", false
	}
	stated := number(data[12:17])
	if base == 0 || stated <= base || stated >= len(data) || (stated-leaderLength-1)%entryLength != 0 {
		return "", false
	}
	// A directory has no subfields, so the stated base address is not merely wrong.
	if strings.ContainsAny(data[base:stated-1], "\x1e\x1f") {
		return "", false
	}
	switch {
	case data[stated-1] == fieldTerminator && base%entryLength != 1:
		return data[:base-1] + "?" + data[base:], true
	case data[stated] == fieldTerminator && number(data[:5]) == len(data)-1:
		return data[:base-1] + data[base:], true
	}
	return "", false
}
