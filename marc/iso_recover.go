package marc

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// recoverFields finds the fields of a record whose directory does not fit its
// data, in the ways that leave no doubt. head is the leader and the directory.
func (p *parser) recoverFields(head, body string, terminated bool) (leader string, fields []rawField, err error) {
	leader, directory := head[:leaderLength], head[leaderLength:]
	// A leader that lost or gained a few characters shifts the directory.
	if at := len(head) - entryLength*strings.Count(body, "\x1e"); at != leaderLength && at >= leaderLength-6 && at <= leaderLength+6 {
		if fields, sound := followDirectory(nil, head[at:], body); sound {
			return head[:at], fields, nil
		}
	}
	aligned := newAlignment(directory, body)
	claims := aligned.certain()
	if terminated && aligned.isWhole(claims) && strings.Count(body, "\x1e") > len(claims) {
		p.repair(codeBadDirectory, "", "the data has more terminators than fields; the fields were found by their lengths")
		return leader, p.alignedFields(aligned, claims), nil
	}
	if fields, ok := rebuildDirectory(leader, directory, body, terminated); ok {
		p.repair(codeBadDirectory, "", "the directory's lengths or offsets are wrong; the fields were found by their terminators")
		return leader, fields, nil
	}
	if fields, ok := tileDirectory(directory, body); ok {
		p.repair(codeBadDirectory, "", "field terminators are missing; the fields were found by the directory")
		return leader, fields, nil
	}
	fields, _ = followDirectory(nil, directory, body)
	if len(fields) > 0 && len(fields)*entryLength == len(directory) {
		unlisted := len(body)
		for _, f := range fields {
			unlisted -= len(f.content) + 1
		}
		// Much more than the record itself is more likely another record that lost its leader.
		if unlisted < len(body)/2 {
			p.repair(codeBadDirectory, "", "%d bytes of the data are in no field that the directory lists; dropped", unlisted)
			return leader, fields, nil
		}
	}
	// With less than half in place, the directory and the data are more likely those of two records.
	if terminated && 2*len(claims) > max(len(aligned.entries), len(aligned.pieces)) {
		return leader, p.alignedFields(aligned, claims), nil
	}
	if len(fields) > 0 && fields[0].tag == "001" {
		p.addControl("001", strings.ToValidUTF8(fields[0].content, "\uFFFD")) // names the record in the report
	}
	if !terminated {
		return "", nil, p.cutRecord()
	}
	return "", nil, skipped(codeBadDirectory, "the directory lists %d fields that cannot be matched to the %d in the data",
		len(directory)/entryLength, strings.Count(body, "\x1e"))
}

// tileDirectory trusts a directory whose fields follow each other and fill the data exactly.
func tileDirectory(directory, body string) (fields []rawField, ok bool) {
	end := 0
	for ; len(directory) >= entryLength; directory = directory[entryLength:] {
		length, start := number(directory[3:7]), number(directory[7:12])
		if end += length; length < 1 || start != end-length || end > len(body) {
			return nil, false
		}
		content := strings.TrimSuffix(body[start:end], "\x1e")
		if strings.IndexByte(content, fieldTerminator) >= 0 {
			return nil, false
		}
		fields = append(fields, rawField{directory[:3], content})
	}
	return fields, directory == "" && end == len(body)
}

// rebuildDirectory pairs the directory's tags with the fields that the
// terminators mark off. That is certain only if there are as many of each.
func rebuildDirectory(leader, directory, body string, terminated bool) ([]rawField, bool) {
	if !terminated && !strings.HasSuffix(body, "\x1e") {
		return nil, false
	}
	contents := strings.Split(strings.TrimSuffix(body, "\x1e"), "\x1e")
	fields := make([]rawField, len(contents))
	size := len(directory) / len(contents)
	// Entries are shorter only if the leader says so, or the usual length cannot be.
	isShort := size >= 9 && size < entryLength &&
		(len(directory)%entryLength != 0 || size == 3+number(leader[20:21])+number(leader[21:22]))
	if len(directory)%len(contents) == 0 && (size == entryLength || isShort) {
		for i, entry := range dataOrder(directory, size, len(body)) {
			fields[entry] = rawField{directory[entry*size:][:3], contents[i]}
		}
		return fields, true
	}
	// Some writers let an entry grow when its length or offset needs another digit.
	offset := 0
	for i, content := range contents {
		if len(directory) < entryLength {
			return nil, false
		}
		fields[i] = rawField{directory[:3], content}
		size = entryLength
		if wide := padded(len(content)+1, 4) + padded(offset, 5); strings.HasPrefix(directory[3:], wide) {
			size = 3 + len(wide)
		}
		directory, offset = directory[size:], offset+len(content)+1
	}
	return fields, len(directory) < 3
}

// dataOrder lists the directory's entries in the order of their offsets, which
// holds even where those are a little off, or in its own order if they are of no use.
func dataOrder(directory string, size, bodyLength int) []int {
	order, starts := make([]int, len(directory)/size), make([]int, len(directory)/size)
	usable := bodyLength <= maxISOLength
	for i := range order {
		order[i], starts[i] = i, number(directory[(i+1)*size-5:][:5])
		usable = usable && starts[i] >= 0
	}
	sorted := slices.Clone(order)
	slices.SortStableFunc(sorted, func(a, b int) int { return cmp.Compare(starts[a], starts[b]) })
	// The offsets count only if each is where the entry before it says that its field ends.
	for i := 1; usable && i < len(sorted); i++ {
		before := sorted[i-1]
		usable = starts[sorted[i]] == starts[before]+number(directory[before*size+3:(before+1)*size-5])
	}
	if usable {
		return sorted
	}
	return order
}

func padded(n, width int) string {
	s := strconv.Itoa(n)
	return strings.Repeat("0", max(0, width-len(s))) + s
}
