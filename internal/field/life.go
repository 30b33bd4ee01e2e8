package field

import "strings"

// Life is when a person lived, or a body existed.
type Life struct {
	Birth, Death Date
	// Active is the text of a period of activity, which is no lifespan.
	Active string
}

// lifeWord is what a word in the dates of a name says.
type lifeWord uint8

const (
	unknownWord lifeWord = iota
	// vague makes one date inexact, or more than a year.
	vague
	// otherEra holds for both dates: before Christ, or of another calendar.
	otherEra
	born
	died
	active
)

func lifeWordOf(word string) lifeWord {
	switch word {
	case "born", "geb", "geboren", "né", "née", "nato", "nata", "nacido", "född", "født", "f", "ur", "nar", "szül", "р", "род", "متولد", "تولد", "γεν":
		return born
	case "died", "gest", "gestorben", "mort", "morte", "morto", "m", "muerto", "död", "død", "zm", "zemř", "ум", "пом", "ت", "توفي", "متوفی", "وفات":
		return died
	case "fl", "flourished", "floruit", "active", "actif", "attivo", "attiva", "activo", "activa", "tätig", "aktiv", "wirkungszeit",
		"verksam", "virksom", "werkzaam", "czynny", "работал", "деятельность":
		return active
	case "bc", "bce", "ad", "ce", "ah", "av", "ap", "apr", "chr", "kr", "ekr", "jkr", "ac", "dc", "pne", "př", "нэ", "ق", "ش", "هـ", "ه", "م", "π", "χ", "μ",
		"a", "b", "c", "d", "e", "h", "j", "l", "n", "p", "v", "н", "э", "е", "х", "前", "公元前":
		return otherEra
	case "january", "february", "march", "april", "may", "june", "july", "august", "september", "october", "november", "december",
		"jan", "feb", "mar", "aug", "sept", "oct", "nov", "dec", "x", "xx", "xxxx", "u", "uu", "not", "г", "гг":
		return vague
	}
	if isApproximation(word) || isAlternative(word) || isBound(word) {
		return vague
	}
	return unknownWord
}

// Life reads the dates of a name: "1775-1817", "b. 1950", "427-347 v. Chr.". Dates
// with a word that it does not know, such as one for a century, are no lifespan.
func (c Calendar) Life(dates string) Life {
	dates, _, _ = strings.Cut(dates, " [from old catalog") // LC's remark on a heading
	dates = strings.Trim(dates, " ,:;()<>…،\u200e\u200f")
	text := ASCIIDigits(dates)
	var stack [12]token
	t := appendTokens(stack[:0], text)
	event := unknownWord
	switch first := t.at(0).text; {
	case first == "*", first == "b" && t.at(2).text != "c", first == "n" && t.at(2).kind == digits:
		event = born
	case first == "†", first == "+", first == "d":
		event = died
	case lifeWordOf(first) >= born:
		event = lifeWordOf(first)
	}
	if event == active {
		return Life{Active: strings.TrimSuffix(dates, ".")}
	}
	if event != unknownWord {
		t = t[1:]
	}
	dash, era := -1, -1
	for i, tok := range t {
		switch {
		case tok.isDash() && dash < 0 && t.at(i-2).text != "j": // not that of "J.-C."
			dash = i
		case tok.kind != word:
		case tok.text == "f" && t.at(i+2).text == "kr", tok.text == "до" && t.at(i+1).text == "н", lifeWordOf(tok.text) == otherEra:
			if era < 0 && (tok.text != "c" || t.at(i+2).kind != digits && t.at(i+1).kind != digits) { // "c. 1500" is circa
				era = i
			}
		case lifeWordOf(tok.text) != vague:
			return Life{}
		}
	}
	switch {
	case event == born && dash < 0:
		return Life{Birth: c.lifeDate(text, t)}
	case event == died && dash < 0:
		return Life{Death: c.lifeDate(text, t)}
	case dash < 0 || event == died:
		return Life{}
	}
	life := Life{Birth: c.lifeDate(text, t[:dash]), Death: c.lifeDate(text, t[dash+1:])}
	if era > dash+1 && life.Birth.Text != "" {
		life.Birth.Text += " " + trimLifeDate(text[t[era].from:])
	}
	if era >= 0 || !life.isPlausible() {
		life.Birth.ISO, life.Death.ISO = "", ""
	}
	return life
}

// lifeDate reads one end of a lifespan. One with no digit is unknown.
func (c Calendar) lifeDate(text string, t tokens) Date {
	hasDigits := false
	for _, tok := range t {
		hasDigits = hasDigits || tok.kind == digits
	}
	if !hasDigits {
		return Date{}
	}
	d := Date{Text: trimLifeDate(text[t[0].from:t[len(t)-1].to])}
	if len(d.Text) <= len("yyyy") && d.Text != "0001" {
		d.ISO = c.Date(d.Text).ISO
	}
	return d
}

// trimLifeDate keeps the stop of "B.C.", and the dots of "19..".
func trimLifeDate(s string) string {
	s = strings.TrimLeft(s, ". ")
	if body, ok := strings.CutSuffix(s, "."); ok && len(body) != len("19") && (len(body) != len("195") || body < "100" || body > "209") {
		if last := positions(body).at(max(0, len(body)-1)); last >= '0' && last <= '9' || last == '?' || last == ')' {
			return strings.TrimSuffix(body, ")")
		}
	}
	return s
}

// isPlausible is false for years that run backwards, and for a span that is a century or too long for a life.
func (l Life) isPlausible() bool {
	const longestLife = 125
	birth, death := number(l.Birth.ISO), number(l.Death.ISO)
	if birth == 0 || death == 0 {
		return true
	}
	return birth <= death && death-birth <= longestLife && (birth%100 != 0 || death-birth != 99 || birth >= 1900)
}

// BeginsWithDeath reports dates such as "-1900" and "d. 1900". It is part of
// minted IRIs, so it knows no more forms than these, and must not change.
func BeginsWithDeath(dates string) bool {
	dates = strings.Trim(dates, " .,:;()…،")
	for _, sign := range [...]string{"d.", "died", "-", "–"} {
		if year, ok := strings.CutPrefix(dates, sign); ok {
			return strings.TrimSpace(year) != "" && (sign[0] == 'd' || !strings.Contains(year, "cent"))
		}
	}
	return false
}
