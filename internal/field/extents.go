package field

import (
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

// Extent returns the extent in a 300.
func Extent(f *marc.Field) string {
	s := isbd.TrimPhysical(isbd.Clean(f.Join("af", " ")))
	// A full stop here is nearly always an abbreviation's, except after a word in full or a bracket.
	for _, end := range [...]string{").", "].", "pages.", "volumes.", "volume.", "leaves.", "resource."} {
		if strings.HasSuffix(s, end) {
			return strings.TrimSuffix(s, ".")
		}
	}
	return s
}

// Pages returns the number of pages in the main sequence of an extent: 312 for
// "xii, 312, [4] p., 16 p. of plates". It is 0 if the extent does not say.
func Pages(extent string) int {
	extent, _, _ = strings.Cut(extent, "+") // accompanying material follows
	var stack [24]token
	t := appendTokens(stack[:0], ASCIIDigits(extent))
	// largest is the greatest number that waits for its unit, and previous that before the last number was read.
	pages, largest, previous := 0, 0, 0
	isExcerpt := false // "450-886 p." are pages out of a longer work
	for i := 0; i < len(t); i++ {
		switch tok := t[i]; {
		case tok.kind == digits:
			if t.corrects(i) {
				largest = previous
			}
			if t.at(i-1).isDash() && number(t.at(i-2).text) > mostPreliminaryPages {
				isExcerpt = true
			}
			n := number(tok.text)
			if t.isThousands(i) {
				n, i = t.withThousands(i)
			}
			previous, largest = largest, max(largest, n)
		case tok.kind != word || isRomanOrFiller(tok.text):
		case pages == 0 && isApproximation(tok.text), isVolumeWord(tok.text) && largest > 1, isPageWord(tok.text) && isExcerpt:
			return 0
		case isPageWord(tok.text) && !t.countsOthers(i):
			pages, largest = max(pages, largest), 0
		case isLeafWord(tok.text) && largest > max(pages, mostPreliminaryPages) && !t.countsOthers(i):
			return 0 // the main sequence is of leaves
		default:
			largest, isExcerpt = 0, false
		}
	}
	return pages
}

const mostPreliminaryPages = 50

// isThousands reports whether the ith token begins "1,024", "1.248" or "1 248".
func (t tokens) isThousands(i int) bool {
	next := t.at(i + 1)
	if (next.text == "," || next.text == "." || next.text == "'" || next.text == "٬") && t.touches(i) && t.touches(i+1) {
		next = t.at(i + 2)
	}
	return len(t[i].text) == 1 && next.kind == digits && len(next.text) == 3
}

// withThousands returns the number that begins at the ith token, and the place of its last token.
func (t tokens) withThousands(i int) (n, last int) {
	last = i + 1
	if t[last].kind != digits {
		last++
	}
	return number(t[i].text + t[last].text), last
}

// countsOthers reports whether the unit at i goes on to preliminary leaves ("p. l.") or to plates.
func (t tokens) countsOthers(i int) bool {
	for _, tok := range t[i+1 : min(i+5, len(t))] {
		switch tok.text {
		case ".", "of", "de", "di", "col", "mit":
		case "l", "ℓ", "plates", "plate", "pl", "planches", "tav", "tavole", "láminas", "lám", "taf", "tafeln", "tabl", "ил", "вкл":
			return true
		default:
			return false
		}
	}
	return false
}

func isPageWord(word string) bool {
	switch word {
	case "p", "pp", "page", "pages", "s", "seiten", "sivua", "sider", "sidor", "str", "stron", "stran", "pag", "pagine", "pág", "págs", "páginas",
		"pagina", "blz", "old", "sayfa", "с", "c", "стр", "страниц", "σ", "σελ", "ص", "صفحه", "صفحة", "עמ", "עמודים", "頁", "页", "面", "쪽", "ページ":
		return true
	}
	return false
}

func isVolumeWord(word string) bool {
	switch word {
	case "v", "vol", "vols", "volume", "volumes", "bd", "bde", "bände", "t", "т", "ج", "冊", "册":
		return true
	}
	return false
}

func isLeafWord(word string) bool {
	return word == "leaves" || word == "f" || word == "ff" || word == "bl" || word == "л"
}

// isRomanOrFiller reports a word that may stand among the numbers of one unit. A lone "v", "l" or "c" is a unit.
func isRomanOrFiller(word string) bool {
	if word == "unnumbered" || word == "ungezählte" || word == "e" || word == "that" || word == "is" {
		return true
	}
	return word != "v" && word != "l" && word != "c" && strings.Trim(word, "ivxlc") == ""
}

// Numbering returns the first and the last issue in a 362. It reports false for
// a note in words, and for several sequences, which have no one first and last.
func Numbering(f *marc.Field) (first, last string, ok bool) {
	numbering := f.Get('a')
	first, last, _ = cutNumbering(numbering)
	_, _, again := cutNumbering(last)
	return first, last, f.Ind1 == '0' && !again && !strings.Contains(numbering, ";")
}

// cutNumbering cuts at the first hyphen outside brackets: "No. 1 (1990-91)-no. 9".
func cutNumbering(s string) (first, last string, found bool) {
	depth := 0
	for i := range len(s) {
		switch s[i] {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		case '-':
			if depth <= 0 {
				return s[:i], s[i+1:], true
			}
		}
	}
	return s, "", false
}
