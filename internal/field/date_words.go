package field

import (
	"strings"
	"time"
)

// isApproximation reports a word that says "about".
func isApproximation(word string) bool {
	switch word {
	case "ca", "circa", "approximately", "approx", "about", "um", "etwa", "vers", "env", "environ", "hacia", "aprox",
		"omkring", "omstreeks", "noin", "ok", "około", "asi", "kolem", "oko", "kb", "körül", "ок", "около", "бл",
		"близько", "حدود", "حوالي", "نحو", "περ", "בערך", "約", "约", "頃", "年頃":
		return true
	}
	return false
}

// isAlternative reports a word that says "or", or the "and" of "between".
func isAlternative(word string) bool {
	switch word {
	case "or", "oder", "od", "ou", "o", "eller", "el", "of", "tai", "lub", "albo", "nebo", "ili", "vagy", "sau",
		"veya", "или", "або", "یا", "يا", "أو", "او", "או", "ή", "或", "and", "und", "et", "y", "e", "och", "og", "en",
		"ja", "и":
		return true
	}
	return false
}

// isBound reports a word that makes a date only a limit: "before", "not after".
func isBound(word string) bool {
	switch word {
	case "before", "after", "between", "vor", "nach", "zwischen", "voor", "na", "tussen", "avant", "après", "entre",
		"antes", "después", "depois", "após", "ante", "post", "dopo", "prima", "tra", "före", "før", "efter", "etter",
		"mellan", "mellem", "mellom", "ennen", "jälkeen", "välillä", "przed", "před", "po", "między", "mezi", "előtt",
		"után", "között", "до", "после", "між", "между", "ранее", "позднее", "після", "πριν", "μετά", "μεταξύ",
		"قبل", "بعد", "بین", "بين", "לפני", "אחרי", "בין", "年以前", "年以後", "年以降":
		return true
	}
	return false
}

// isYearWord reports a word that only says that a number is a year.
func isYearWord(word string) bool {
	switch word {
	case "г", "гг", "р", "рр", "年", "년":
		return true
	}
	return false
}

// monthNamed returns the month that LC writes after a year of birth, or 0.
func monthNamed(word string) time.Month {
	if word == "sept" {
		return time.September
	}
	if len(word) < len("may") {
		return 0
	}
	for month := time.January; month <= time.December; month++ {
		if name := month.String(); strings.EqualFold(word, name) || strings.EqualFold(word, name[:3]) {
			return month
		}
	}
	return 0
}

// era is how the words beside a year say that it is counted. A later one is further from a typed date.
type era uint8

const (
	noEra era = iota
	commonEra
	beforeChrist
	hijriEra
	// otherEra is that of an Indian or a Buddhist calendar.
	otherEra
	// notAnEra is for words that are not understood.
	notAnEra
)

// eraNamed goes by the letters alone, since catalogues write "B.C.", "B. C." and "BC".
func eraNamed(letters []byte) era {
	switch string(letters) {
	case "":
		return noEra
	case "ad", "ce", "nchr", "aprjc", "apjc", "dc", "ddec", "jkr", "ne", "nl", "pokr", "нэ", "не", "μχ", "م":
		return commonEra
	case "bc", "bce", "v", "vchr", "vuz", "av", "avjc", "ac", "adec", "fkr", "fvt", "eaa", "pne", "přkr", "přnl",
		"prkr", "prnl", "îhr", "îen", "kre", "ie", "mö", "донэ", "доне", "прхр", "прне", "пне", "πχ", "قم", "לפנהס",
		"前", "公元前", "紀元前", "기원전",
		"ekr": // before Christ in Finnish, though after him in Swedish
		return beforeChrist
	case "ah", "h", "hs", "hq", "sh", "ه", "هـ", "ق", "ش", "هق", "هش", "هـق", "هـش":
		return hijriEra
	case "vs", "bs", "be", "samvat", "saṃvat", "saka", "śaka", "พศ":
		return otherEra
	}
	return notAnEra
}

// era reads words that are the name of an era and nothing else.
func (t tokens) era() era {
	var stack [32]byte
	return eraNamed(t.appendLetters(stack[:0]))
}

// corrects reports whether "i.e." or its like stands before the ith token.
func (t tokens) corrects(i int) bool {
	if t.at(i-1).text == "," {
		i-- // "that is, 1973"
	}
	var stack [32]byte
	switch string(t.wordsBefore(i).appendLetters(stack[:0])) {
	case "ie", "thatis", "recte", "dh", "di", "vielmehr", "càd", "dvs", "dwz", "właśc", "tj", "те":
		return true
	}
	return false
}
