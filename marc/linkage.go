package marc

import (
	"iter"
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
)

// Linkage is the content of a MARC 21 $6, which ties a field to its 880: the
// same information in another script.
type Linkage struct {
	// Tag is the tag of the other field of the pair.
	Tag string
	// Occurrence is the same in both fields. It is 0 in an 880 that has no partner.
	Occurrence int
	// Script is the ISO 15924 code of the script that the $6 names, or "".
	// MARC's one code for Chinese, Japanese and Korean gives "Hani".
	Script      string
	RightToLeft bool
}

// Linkage reads the field's $6. It reports false if there is none to read.
func (f *Field) Linkage() (Linkage, bool) {
	// Editors of right-to-left text leave direction marks in $6.
	value := strings.TrimFunc(f.Get('6'), isNotGraphicASCII)
	if len(value) < 3 || !scan.IsDigits(value[:3]) {
		return Linkage{}, false
	}
	link := Linkage{Tag: value[:3]}
	codes := strings.TrimPrefix(value[3:], "-")
	for ; codes != "" && codes[0]-'0' <= 9; codes = codes[1:] {
		link.Occurrence = min(10*link.Occurrence+int(codes[0]-'0'), 1<<20)
	}
	if codes == "" {
		return link, true
	}
	for code := range strings.SplitSeq(codes, "/") {
		if code = strings.TrimFunc(code, isNotGraphicASCII); code == "r" {
			link.RightToLeft = true
		} else if script := scriptOf(code); script != "" {
			link.Script = script
		}
	}
	return link, true
}

func isNotGraphicASCII(r rune) bool { return r <= ' ' || r > '~' }

func scriptOf(code string) string {
	switch code {
	case "(3", "(4", "160":
		return "Arab"
	case "(B", "215":
		return "Latn"
	case "$1", "500":
		return "Hani"
	case "(N", "(Q", "220":
		return "Cyrl"
	case "(S", "200":
		return "Grek"
	case "(2", "125":
		return "Hebr"
	}
	if len(code) == 4 && strings.TrimFunc(code, func(r rune) bool { return r|0x20 >= 'a' && r|0x20 <= 'z' }) == "" {
		return strings.ToUpper(code[:1]) + strings.ToLower(code[1:])
	}
	return ""
}

// Alternates yields the 880 fields that give f in other scripts.
func (r *Record) Alternates(f *Field) iter.Seq[*Field] {
	return func(yield func(*Field) bool) {
		link, ok := f.Linkage()
		if !ok || link.Tag != "880" || link.Occurrence == 0 {
			return
		}
		for other := range r.All("880") {
			if !strings.Contains(other.Get('6'), f.Tag) {
				continue // much quicker than reading it
			}
			if back, _ := other.Linkage(); back.Tag == f.Tag && back.Occurrence == link.Occurrence && !yield(other) {
				return
			}
		}
	}
}

// Regular returns the field of which f, an 880, is the other-script form. It
// is nil if f is no 880 or has no partner.
func (r *Record) Regular(f *Field) *Field {
	link, ok := f.Linkage()
	if !ok || f.Tag != "880" || link.Occurrence == 0 {
		return nil
	}
	for other := range r.All(link.Tag) {
		if back, _ := other.Linkage(); back.Tag == "880" && back.Occurrence == link.Occurrence {
			return other
		}
	}
	return nil
}
