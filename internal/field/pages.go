package field

import "strings"

// mostPreliminaryPages is the length beyond which a sequence is taken for the body of a book.
const mostPreliminaryPages = 50

// Pages returns the number of pages in the main sequence of an extent: 312 for
// "xii, 312, [4] p., 16 p. of plates". It is 0 if the extent does not say.
func Pages(extent string) int {
	extent, _, _ = strings.Cut(extent, "+") // accompanying material follows
	var stack [24]token
	t := appendTokens(stack[:0], ASCIIDigits(extent))
	var count pageCount
	for i := 0; i < len(t) && !count.isUnknown; i++ {
		switch {
		case t[i].kind == digits:
			i = count.readNumber(t, i)
		case t[i].kind == word && !t.isAmongNumbers(i):
			count.readUnit(t, i)
		}
	}
	if count.isUnknown {
		return 0
	}
	return count.pages
}

// pageCount is what has been read of an extent so far.
type pageCount struct {
	pages int
	// largest is the greatest number that waits for its unit, and previous that before the last number was read.
	largest, previous int
	// isExcerpt is set for pages out of a longer work: "450-886 p.".
	isExcerpt bool
	isUnknown bool
}

// readNumber reads the number that begins at the ith token, and returns the place of its last token.
func (c *pageCount) readNumber(t tokens, i int) (last int) {
	const tooManyPages = 5000
	if t.corrects(i) {
		c.largest = c.previous
	}
	if t.at(i-1).isDash() && number(t.at(i-2).text) > mostPreliminaryPages {
		c.isExcerpt = true
	}
	n, last := t.numberAt(i)
	if last > i && n >= tooManyPages && t[i+1].text == "," {
		c.isUnknown = true // "8,318p." may be two sequences
	}
	c.previous, c.largest = c.largest, max(c.largest, n)
	return last
}

// readUnit reads the word at i, which says what the numbers before it count.
func (c *pageCount) readUnit(t tokens, i int) {
	unit := t[i].text
	switch {
	case c.pages == 0 && (isApproximation(unit) || unit == "min"), isVolumeWord(unit) && c.largest > 1:
		c.isUnknown = true
	case isPageWord(unit) && c.isExcerpt:
		c.isUnknown = true
	case t.countsOthers(i):
	case isPageWord(unit) && c.largest > c.pages:
		// Words that we do not know may say that a later sequence is of plates.
		c.isUnknown = c.pages > 0 && t.wordsAfter(i).hasWords()
		c.pages = c.largest
	case isLeafOrColumnWord(unit) && c.largest > max(c.pages, mostPreliminaryPages):
		c.isUnknown = true // the main sequence is of those
	}
	c.largest, c.isExcerpt = 0, false
}

// numberAt returns the number that begins at the ith token, which may be "1,024", "1.248" or "1 248",
// and the place of its last token.
func (t tokens) numberAt(i int) (n, last int) {
	last = i + 1
	if t.at(last).isOneOf(",.'’٬") && t.touches(i) && t.touches(last) {
		last++
	}
	if hundreds := t.at(last); len(t[i].text) == 1 && hundreds.kind == digits && len(hundreds.text) == 3 {
		return 1000*number(t[i].text) + number(hundreds.text), last
	}
	return number(t[i].text), i
}

// isAmongNumbers reports whether the word at i is a Roman numeral, or may otherwise stand among the numbers of a unit.
func (t tokens) isAmongNumbers(i int) bool {
	switch text := t[i].text; text {
	case "unnumbered", "ungezählte":
		return true
	case "v", "l", "c": // units, unless they come in a list
		return t.at(i-1).text == ","
	default:
		next := i + 1 + len(t.wordsAfter(i))
		if t.at(next).text == "," {
			next++
		}
		return strings.Trim(text, "ivxlc") == "" || t.at(next).kind == digits && t.corrects(next)
	}
}

// countsOthers reports whether the unit at i goes on to preliminary leaves ("p. l.") or to plates.
func (t tokens) countsOthers(i int) bool {
	for _, tok := range t.wordsAfter(i) {
		switch tok.text {
		case ".", "of", "de", "di", "mit", "col", "color", "colour", "цв":
		case "l", "ℓ", "plates", "plate", "pl", "planches", "tav", "tavole", "láminas", "lám", "taf", "tafeln",
			"bildtafeln", "abb", "tabl", "obr", "ил", "вкл":
			return true
		default:
			return false
		}
	}
	return false
}

func isPageWord(word string) bool {
	switch word {
	case "p", "pp", "page", "pages", "s", "seite", "seiten", "sivua", "sider", "sidor", "str", "stron", "strony",
		"stran", "strán", "strani", "pag", "pagine", "pág", "págs", "páginas", "pagina", "blz", "bls", "lk", "lpp",
		"psl", "old", "sayfa", "hlm", "tr", "с", "стр", "страниц", "σ", "σελ", "ص", "صفحه", "صفحة", "עמ", "עמודים",
		"էջ", "გვ", "पृ", "หน้า", "頁", "页", "面", "쪽", "ページ",
		"c": // typed for the Cyrillic letter
		return true
	}
	return false
}

func isVolumeWord(word string) bool {
	switch word {
	case "v", "vol", "vols", "voll", "volume", "volumes", "volumi", "bd", "bde", "bände", "bind", "dl", "delen", "t",
		"tomes", "tomos", "tomi", "sv", "köt", "osaa", "т", "кн", "τ", "ج", "مج", "جلد", "冊", "册", "卷":
		return true
	}
	return false
}

func isLeafOrColumnWord(word string) bool {
	switch word {
	case "leaves", "l", "ℓ", "f", "ff", "fol", "feuillets", "bl", "blatt", "blätter", "blad", "h", "hojas", "carte",
		"k", "kart", "lehteä", "л", "برگ", "ورقة", "葉", "丁", "columns", "col", "cols", "sp", "spalten", "стб":
		return true
	}
	return false
}
