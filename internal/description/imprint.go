package description

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/dates"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// Literal returns the year as an xsd:gYear, or the zero Term if it is of another calendar.
func (y Year) Literal() rdf.Term {
	if !y.Gregorian {
		return rdf.Term{}
	}
	return rdf.TypedLiteral(y.Digits, terms.XSDGYear)
}

// readFixed reads the leader and 008.
func (r *reader) readFixed() {
	fixed := r.rec.Control("008")
	r.Material = materialOf(r.rec, fixed)
	if len(fixed) >= 38 {
		r.Languages = addLanguages(nil, fixed[35:38])
	}
	if len(fixed) < 18 {
		return
	}
	if country, ok := codes.Countries.Lookup(fixed[15:18]); ok && country.Code != "xx" && country.Code != "vp" {
		r.Country = country.Code
	}
	first, second := r.year(fixed[7:11]), r.year(fixed[11:15])
	switch fixed[6] {
	case 'b', 'n': // before the common era, or unknown
	case 'q': // the limits of a guess
		if first == second {
			r.Start = first
		}
	case 'd', 'i', 'k', 'm':
		r.Start, r.End = first, second
	case 't':
		r.Start, r.Copyright = first, second
	default:
		r.Start = first
	}
}

// year finds the year in a date. Of "1387 [2008]" it takes the Gregorian one.
func (r *reader) year(date string) Year {
	var found Year
	for digits := range strings.FieldsFuncSeq(dates.ASCIIDigits(date), func(c rune) bool { return c < '0' || c > '9' }) {
		if len(digits) != 4 || digits == "9999" || digits == "0000" {
			continue
		}
		if digits < "2200" && (digits >= "1500" || !r.usesHijri()) {
			return Year{digits, true}
		}
		if found.Digits == "" {
			found.Digits = digits
		}
	}
	return found
}

func (r *reader) usesHijri() bool {
	isHijri := func(code string) bool {
		return slices.Contains([]string{"per", "ara", "pus", "urd", "ota", "kur"}, code)
	}
	return r.Country == "ir" || r.Country == "af" || r.cataloguing == "fa" || r.cataloguing == "ar" || slices.ContainsFunc(r.Languages, isHijri)
}

func (r *reader) readLanguages(f field) bool {
	if f.Ind2 == '7' && !strings.HasPrefix(f.Get('2'), "iso639-2") {
		return false
	}
	for _, s := range f.Subfields {
		switch s.Code {
		case 'a', 'd':
			r.Languages = addLanguages(r.Languages, s.Value)
		case 'h':
			r.OriginalLanguages = addLanguages(r.OriginalLanguages, s.Value)
		}
	}
	return true
}

// addLanguages also takes codes run together, as older records have them.
func addLanguages(list []string, value string) []string {
	if value = strings.Trim(value, " .,;"); len(value)%3 != 0 {
		return list
	}
	for ; value != ""; value = value[3:] {
		if entry, ok := codes.Languages.Lookup(value[:3]); ok && codes.LanguageTag(entry.Code) != "" {
			list = appendNew(list, entry.Code)
		}
	}
	return list
}

func (r *reader) readImprint(f field) bool {
	date := tidy(f.Get('c'))
	if f.Tag == "264" && f.Ind2 == '4' {
		r.Copyright = r.year(date)
		return r.Copyright.Digits != ""
	}
	if f.Tag == "264" && (f.Ind2 == '2' || f.Ind2 == '3') {
		return false // distribution and manufacture
	}
	imprint := Imprint{Places: imprintNames(f, 'a'), Publishers: imprintNames(f, 'b'), Date: unbracket(date), Year: r.year(date)}
	// A link in an imprint is the publisher's; with several, there is no telling whose.
	if links := (Heading{Targets: r.targets(f)}); !links.IsEmpty() && len(imprint.Publishers) == 1 {
		imprint.Publishers[0].Targets = links.Targets
	} else if !links.IsEmpty() {
		imprint.Publishers = append(imprint.Publishers, links)
	}
	if f.Tag == "264" && f.Ind2 == '0' {
		r.unpublished = append(r.unpublished, imprint)
	} else {
		r.Imprints = append(r.Imprints, imprint)
	}
	return true
}

// imprintNames pairs each place or publisher with its other forms, where they are as many.
func imprintNames(f field, code rune) []Heading {
	var names []Heading
	for _, name := range knownNames(f.Field, code) {
		names = append(names, Heading{Label: addForm(nil, name, f.language)})
	}
	regular := len(names)
	for _, other := range f.others {
		forms := knownNames(other.Field, code)
		for i, name := range forms {
			if len(forms) == regular {
				names[i].Label = addForm(names[i].Label, name, other.language)
			} else {
				names = append(names, Heading{Label: addForm(nil, name, other.language)})
			}
		}
	}
	return names
}

// knownNames leaves out the phrases that stand for no name, lest all records share a publisher "s.n.".
func knownNames(f *marc.Field, code rune) []string {
	var names []string
	// Some records put several places in one subfield.
	for value := range strings.SplitSeq(f.Join(string(code), " ; "), " ; ") {
		name := strings.TrimSuffix(strings.TrimLeft(unbracket(value), "=:; "), "?")
		switch key := codes.Key(name); key {
		case "", "s l", "s n", "sl", "sn", "n p", "o o", "s e", "s d", "sine loco", "sine nomine", "unknown", "б м", "б и", "б изд",
			"بی جا", "بی نا", "بیجا", "بینا", "د م", "د ن", "ח מ", "חמו ל", "出版地不明", "出版者不明":
		default:
			if !strings.HasSuffix(key, "not identified") && !strings.HasSuffix(key, "nicht ermittelbar") &&
				!strings.HasSuffix(key, "non identifie") && !strings.HasSuffix(key, " inconnu") {
				names = append(names, name)
			}
		}
	}
	return names
}

func (r *reader) settleImprints() {
	if len(r.Imprints) == 0 {
		r.Imprints = r.unpublished
	}
	if len(r.Imprints) == 0 && (r.Start.Digits != "" || r.Country != "") {
		r.Imprints = []Imprint{{}}
	}
	switch {
	case len(r.Imprints) == 0:
	case r.Start.Digits == "":
		r.Start = r.Imprints[0].Year
	case r.Start.Gregorian || !r.Imprints[0].Year.Gregorian:
		r.Imprints[0].Year = r.Start
	default:
		r.Start = r.Imprints[0].Year
	}
}
