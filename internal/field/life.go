package field

import (
	"slices"
	"strconv"
	"strings"
)

// Life is when a person lived, or a body existed.
type Life struct {
	Birth, Death Date
	// Active is the text of a period of activity, which is no lifespan.
	Active string
}

// Life reads the dates of a name: "1775-1817", "b. 1950", "427-347 v. Chr.". Dates
// with a word that it does not know, such as one for a century, are no lifespan.
func (c Calendar) Life(dates string) Life {
	dates, _, _ = strings.Cut(dates, " [from old catalog") // LC's remark on a heading
	dates = strings.Trim(dates, " ,:;()<>…،\u200e\u200f")
	if c == Gregorian && strings.ContainsFunc(dates, isArabicDigit) {
		c = Hijri // whoever wrote these digits may count so
	}
	text := ASCIIDigits(dates)
	var stack [16]token
	t := appendTokens(stack[:0], text)
	if slices.ContainsFunc(t, token.saysActive) {
		return Life{Active: strings.TrimSuffix(dates, ".")}
	}
	first, second := t.cutLife()
	birth, death := readLifeDate(text, first), readLifeDate(text, second)
	switch eraOfLife(birth, death) {
	case notAnEra:
		return Life{}
	case noEra:
		return c.lifespan(birth, death)
	case commonEra:
		return Gregorian.lifespan(birth, death)
	}
	if birth.text != "" && birth.era == noEra && death.eraText != "" {
		birth.text += " " + death.eraText
	}
	return Life{Birth: Date{Text: birth.text}, Death: Date{Text: death.text}}
}

// eraOfLife returns the era of the end that is less well understood. One that is named once holds for both.
func eraOfLife(birth, death lifeDate) era { return max(birth.era, death.era) }

// lifespan types the two dates as far as they fit one life.
func (c Calendar) lifespan(birth, death lifeDate) Life {
	const longestLife = 125
	if birth.year >= 1000 && len(death.exact) == len("95") && death.year > 12 { // "1841-95", but "2006-05" is a month
		death.year += birth.year - birth.year%100
		death.exact = strconv.Itoa(death.year)
		death.text = death.exact
	}
	isAncient := birth.year > 0 && birth.year < 1000 && death.year > 0 && !strings.HasSuffix(birth.text, ".")
	if !isAncient {
		birth, death = birth.unlessDecade(), death.unlessDecade()
	}
	switch length := death.year - birth.year; {
	case birth.year == 0 || death.year == 0:
	case length < 0 && isAncient: // before Christ, though it does not say so
		birth.exact, death.exact = "", ""
	case length < 0 || length > longestLife || isCentury(birth.year, death.year):
		return Life{}
	}
	return Life{Birth: Date{birth.text, c.Date(birth.exact).ISO}, Death: Date{death.text, c.Date(death.exact).ISO}}
}

// unlessDecade returns d, or only its text if it may be a decade such as "195-".
func (d lifeDate) unlessDecade() lifeDate {
	if d.year >= 100 && d.year < 210 && !strings.HasPrefix(d.exact, "0") && d.era == noEra {
		return lifeDate{text: d.text}
	}
	return d
}

// isCentury reports "1600-1699" and "1601-1700". Lives so long have been common only since 1900.
func isCentury(first, last int) bool {
	return first < 1900 && first%100 <= 1 && (last == first+99 || first%100 == 0 && last == first+100)
}

// cutLife returns the tokens of the birth and of the death. It returns none for a year that could be either.
func (t tokens) cutLife() (birth, death tokens) {
	dash := -1
	for i := range t {
		if !t.separatesYears(i) {
			continue
		}
		if dash < 0 {
			dash = i
			continue
		}
		if i != dash+1 || t[i:].hasDigits() { // "1956--" is only a slip
			return nil, nil
		}
	}
	switch {
	case dash < 0 && t.saysDied(0):
		return nil, t.afterEvent()
	case dash < 0 && t.saysBorn():
		return t.afterEvent().cutAtDeath()
	case dash < 0 || t.saysDied(0):
		return nil, nil
	case t.saysBorn() && (t[0].text != "n" || !t[dash:].hasDigits()): // before a span it is Finnish for "about"
		return t[:dash].afterEvent(), t[dash+1:]
	}
	return t[:dash], t[dash+1:]
}

// separatesYears reports a dash other than that of "J.-C.", and the tilde that Korean catalogues have for one.
func (t tokens) separatesYears(i int) bool {
	return t[i].isDash() && t.at(i-2).text != "j" || t[i].text == "~" && t.at(i-1).kind == digits
}

// cutAtDeath divides "1853, d. 1921".
func (t tokens) cutAtDeath() (birth, death tokens) {
	for i := range t {
		if t.saysDied(i) && t[i:].hasDigits() {
			return t[:i], t[i:].afterEvent()
		}
	}
	return t, nil
}

// afterEvent drops the word for a birth or a death with which t begins, and its preposition.
func (t tokens) afterEvent() tokens {
	switch t.at(1).text {
	case "in", "en", "em", "nel", "в":
		return t[2:]
	}
	return t[1:]
}

func (t tokens) saysBorn() bool {
	switch t.at(0).text {
	case "*", "born", "geb", "geboren", "né", "née", "nato", "nata", "nacido", "nacida", "född", "født", "synt", "ur",
		"nar", "szül", "род", "нар", "γεν", "متولد", "تولد", "ولد", "נולד":
		return true
	case "b", "f", "n", "р":
		return !t.beginsInitials(0)
	case "s": // Finnish, unless it is a Spanish century
		return t.at(2).isYear()
	}
	return false
}

func (t tokens) saysDied(i int) bool {
	switch t.at(i).text {
	case "†", "+", "died", "gest", "gestorben", "overl", "mort", "morte", "morto", "morta", "muerto", "muerta", "död",
		"død", "kuoll", "zm", "zemř", "öl", "ум", "пом", "ت", "توفي", "المتوفى", "متوفی", "وفات", "נפ", "נפטר":
		return true
	case "d", "m", "k", "ö":
		return !t.beginsInitials(i)
	}
	return false
}

// beginsInitials reports whether the letter at i is the first of several, as in "B.C.".
func (t tokens) beginsInitials(i int) bool {
	return t.touches(i+1) && t.at(i+2).kind == word && !isApproximation(t.at(i+2).text)
}

func (t token) saysActive() bool {
	switch t.text {
	case "fl", "flor", "flourished", "floruit", "active", "actif", "attivo", "attiva", "activo", "activa", "ativo",
		"ativa", "tätig", "aktiv", "wirkungszeit", "wirkungsdaten", "verksam", "virksom", "werkzaam", "actief",
		"czynny", "czynna", "činný", "činná", "работал", "деятельность", "ακμή", "ازدهر", "פעיל":
		return true
	}
	return false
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
