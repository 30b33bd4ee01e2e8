package marc

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
)

// SirsiDynix Symphony's flat form has a boundary before each record, and its tags between full stops:
//
//	*** DOCUMENT BOUNDARY ***
//	FORM=MARC
//	.245. 14|aThe title :|ba novel
const (
	symphonyBoundary = "*** DOCUMENT BOUNDARY ***"
	symphonyForm     = "FORM="
	// symphonyKey is the tag of the catalogue key.
	symphonyKey = "1003"
)

// beginsSymphony wants a MARC tag, since files of users and charges have the same boundary.
func beginsSymphony(head []byte) bool {
	return slices.ContainsFunc(openingLines(head), func(line string) bool {
		tag, rest, _ := cutSymphonyTag(line)
		bar := strings.IndexByte(rest, '|')
		return len(tag) == 3 && scan.IsDigits(tag) && bar >= 0 && bar <= len(" 14")
	})
}

func newSymphonySplitter(in *input) splitter {
	return &lineSplitter{in: in, classify: classifySymphony, numbered: true}
}

func classifySymphony(line string) lineClass {
	switch tag, _, ok := cutSymphonyTag(line); {
	case strings.HasPrefix(line, symphonyBoundary):
		return lineClass{kind: headLine}
	case !ok:
		return lineClass{kind: textLine}
	case tag == "000":
		return lineClass{kind: leaderLine}
	}
	return lineClass{kind: fieldLine}
}

func cutSymphonyTag(line string) (tag, rest string, ok bool) {
	if !strings.HasPrefix(line, ".") {
		return "", "", false
	}
	tag, rest, ok = strings.Cut(line[1:], ".")
	if !ok || len(tag) < 3 || !isAlphanumeric(strings.ReplaceAll(tag, "_", "0")) || tag != strings.ToUpper(tag) {
		return "", "", false
	}
	return tag, strings.Replace(rest[:min(len(rest), 2)], noBreakSpace, " ", 1) + rest[min(len(rest), 2):], true
}

func startsSymphonyLine(line string) bool {
	_, _, ok := cutSymphonyTag(line)
	return ok || strings.HasPrefix(line, symphonyBoundary) || strings.HasPrefix(line, symphonyForm)
}

func (p *parser) parseSymphony() error {
	data := p.decodeText(p.raw.Data)
	lines := textLines(data)
	p.reserve(len(lines), strings.Count(data, "|"))
	key := ""
	for line := range p.unwrapped(lines, startsSymphonyLine, " ", "|") {
		tag, rest, ok := cutSymphonyTag(line)
		value := strings.TrimPrefix(strings.TrimLeft(rest, " \t"), "|a")
		switch {
		case !ok:
		case tag == "000":
			p.rec.Leader = symphonyLeader(value)
		case tag == symphonyKey && p.rec.Field("001") == nil:
			key = strings.TrimSpace(value)
		case len(tag) != 3:
			p.repair(codeBadTag, "", "the tag %.20q is not three characters; the field was dropped", tag)
		case isControlTag(tag):
			p.addControl(tag, trimControl(tag, value))
		default:
			p.symphonyData(tag, strings.TrimPrefix(rest, " "))
		}
	}
	p.supplyID(key)
	return nil
}

func (p *parser) symphonyData(tag, content string) {
	ind := [2]rune{' ', ' '}
	for i := 0; i < len(ind) && content != ""; i++ {
		// A bar is also the fill character, which may be an indicator.
		isFill := content[0] == '|' && len(content) > 2-i && content[2-i] == '|'
		if content[0] == '|' && !isFill {
			break
		}
		ind[i], content = cutRune(content)
	}
	// Symphony's own codes, as in |?UNAUTHORIZED and |=^A123, are signs.
	p.delimited(content, '|', func(c byte) bool { return isGraphic(c) && c != '|' })
	p.addData(tag, ind[0], ind[1])
}

// symphonyLeader spreads out the few positions that Symphony keeps, such as "am i0c a".
func symphonyLeader(kept string) Leader {
	if len(kept) >= leaderLength-2 && len(strings.TrimSpace(kept)) > len("am i0c a") {
		return Leader(trimToLength(kept, leaderLength))
	}
	const none = -1
	leader := []byte("00000nam a2200000   4500")
	if strings.HasPrefix(kept, "z") {
		leader = []byte("00000nz  a2200000n  4500")
	}
	for i, position := range [...]int{6, 7, 17, 18, none, 5} {
		if i < len(kept) && position != none && isGraphic(kept[i]) {
			leader[position] = kept[i]
		}
	}
	if len(kept) > 6 && kept[6] == 'a' {
		leader[8] = 'a' // archival control
	}
	return Leader(leader)
}
