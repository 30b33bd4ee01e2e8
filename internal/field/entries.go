package field

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// Citation is the number by which a linking entry or a series points to another record.
type Citation struct {
	// Number is as the field has it.
	Number string
	// Local stands for the other record if that is in the same catalogue. It has
	// what a minter needs to give it the IRI that it gets when it is converted.
	Local *marc.Record
	// URI is that of a record of WorldCat, the BnF or the Sudoc, or "".
	URI string
}

// Citations yields the $w of a MARC 21 field, or the $0 and embedded 001 of a UNIMARC 4XX.
func (r *Record) Citations(f *marc.Field) iter.Seq[Citation] {
	return func(yield func(Citation) bool) {
		unimarc := r.IsUNIMARC()
		if unimarc && !f.Is("4XX") || !unimarc && !f.Is("440", "76X", "77X", "78X", "80X", "81X", "830") {
			return
		}
		for _, s := range f.Subfields {
			number, isEmbedded := strings.CutPrefix(s.Value, "001")
			switch {
			case unimarc && s.Code == '1' && isEmbedded:
			case unimarc && s.Code == '0', !unimarc && s.Code == 'w':
				number = s.Value
			default:
				continue
			}
			if number = strings.TrimSpace(number); number != "" && !yield(r.cite(number)) {
				return
			}
		}
	}
}

// CitedRecord returns the first other record of the same catalogue that f points to, or nil.
func (r *Record) CitedRecord(f *marc.Field) *marc.Record {
	for c := range r.Citations(f) {
		if c.Local != nil {
			return c.Local
		}
	}
	return nil
}

func (r *Record) cite(number string) Citation {
	c := Citation{Number: number}
	agency, id := SplitNumber(number)
	own := strings.TrimSpace(r.Original.Control("003"))
	switch {
	case strings.Contains(number, "://"):
		return c
	case agency == "OCoLC", strings.HasPrefix(id, "FRBNF"):
		c.URI, _ = uri.FromControlNumber(number) // a malformed number stays a number
		return c
	case agency == "" && r.isBnF():
		c.URI, _ = uri.FromIdentifier("bnf", id)
		return c
	case agency == "" && r.isSudoc() && isPPN(id):
		c.URI = "http://www.sudoc.fr/" + id
		if !isPPN(r.Original.ID()) {
			return c // the library has numbered its records anew
		}
	case agency != "" && (agency != own || agency == "DLC" || r.hasOtherNumberFrom(agency)):
		return c
	}
	if id = strings.TrimSpace(id); id != "" && id != r.Original.ID() && r.numberTellsIRI(id) {
		c.Local = r.standInFor(id)
	}
	return c
}

// standInFor returns as much of another record of the catalogue as its number tells.
func (r *Record) standInFor(id string) *marc.Record {
	other := &marc.Record{Leader: r.Original.Leader, Flavor: r.Original.Flavor}
	other.Fields = []marc.Field{{Tag: "001", Value: id}}
	if own := strings.TrimSpace(r.Original.Control("003")); r.Original.IsMARC21() && own != "" {
		other.Fields = append(other.Fields, marc.Field{Tag: "003", Value: own})
	}
	other.Fields = append(other.Fields, r.localFieldsOf(id)...)
	return other
}

// numberTellsIRI is false if the record's own IRI is minted from something that its 001
// does not tell. Another's number would then lead nowhere, or to the wrong record.
func (r *Record) numberTellsIRI(id string) bool {
	if r.Minter.Profile == nil || sierraSeries(id) != 0 && len(r.localFieldsOf(id)) > 0 {
		return true
	}
	return r.Minter.Record(r.standInFor(r.Original.ID())) == r.Minter.Record(r.Original)
}

// hasOtherNumberFrom reports whether the numbers with the agency's prefix are not
// 001s, as after a change of system: the record's own such number then differs from its 001.
func (r *Record) hasOtherNumberFrom(agency string) bool {
	found := false
	for f := range r.All("035") {
		if prefix, id := SplitNumber(f.Get('a')); prefix == agency {
			if strings.TrimSpace(id) == r.ID() {
				return false
			}
			found = true
		}
	}
	return found
}

func (r *Record) isBnF() bool {
	hasARK := func(tag string) bool { return strings.Contains(r.Original.Control(tag), "bnf.fr/ark:") }
	return r.Original.IsUNIMARC() && (strings.HasPrefix(r.Original.ID(), "FRBNF") || hasARK("003") || hasARK("009"))
}

func (r *Record) isSudoc() bool {
	if !r.Original.IsUNIMARC() {
		return false
	}
	for f := range r.Original.All("801") {
		if strings.EqualFold(strings.TrimSpace(f.Get('b')), "Abes") {
			return true
		}
	}
	return strings.Contains(r.Original.Control("003"), "sudoc.fr/")
}

// isPPN reports a number of the Sudoc, which has the check digit of IdRef's.
func isPPN(number string) bool {
	_, err := uri.FromIdentifier("idref", number)
	return err == nil && len(number) == len("123456789")
}

// EntryTitle returns the title in a linking entry, or "".
func EntryTitle(f *marc.Field) string { return cmp.Or(f.Get('t'), f.Get('s'), f.Get('p')) }

// SharedTitle returns the record's own title for an entry that has none and
// names another edition or form of the same resource. It is "" for any other.
func (r *Record) SharedTitle(f *marc.Field) string {
	if !f.Is("775", "776") || f.Has('t') {
		return ""
	}
	return r.Field("245").Join("ab", " ")
}

// IsPartnerInMerger reports an entry for a serial that this one merged with.
// Of a record's entries for a merger only the last names the result.
func IsPartnerInMerger(rec *marc.Record, f *marc.Field) bool {
	isMerger := func(f *marc.Field) bool { return f.Tag == "785" && f.Ind2 == '7' }
	if rec.IsUNIMARC() {
		isMerger = func(f *marc.Field) bool { return f.Tag == "447" }
	}
	if !isMerger(f) {
		return false
	}
	for i := len(rec.Fields) - 1; i >= 0; i-- {
		if last := &rec.Fields[i]; isMerger(last) {
			return last != f && !mayStandFor(f, last)
		}
	}
	return false
}

// mayStandFor reports whether f is the 880 of a field, or an 880 that has no partner.
func mayStandFor(f, partner *marc.Field) bool {
	own, _ := f.Linkage()
	other, _ := partner.Linkage()
	return IsStandIn(f) && (own.Occurrence == other.Occurrence || own.Occurrence == 0)
}

// InnerHost returns the entry for the host that lies between the resource and
// the host f, or nil. UNIMARC names each level: an article (463) is in an issue of a journal (461).
func (r *Record) InnerHost(f *marc.Field) *marc.Field {
	if f.Tag != "773" || !r.isCrosswalked() {
		return nil
	}
	const levels = 3
	var hosts, sources []*marc.Field
	for host := range r.All("773") {
		if hosts = append(hosts, host); len(hosts) > levels {
			return nil
		}
	}
	for source := range r.Original.All("461", "462", "463") {
		sources = append(sources, source)
	}
	if len(hosts) != len(sources) {
		return nil
	}
	var inner, own *marc.Field
	for i, host := range hosts {
		for _, other := range sources[:i] {
			if other.Tag == sources[i].Tag {
				return nil // two hosts of one level, of which nothing says what holds which
			}
		}
		if host == f {
			own = sources[i]
		}
	}
	innerTag := "999"
	for i, source := range sources {
		if own != nil && source.Tag > own.Tag && source.Tag < innerTag {
			inner, innerTag = hosts[i], source.Tag
		}
	}
	return inner
}

// Location is where in its host a part stands.
type Location struct {
	// Issue is the volume, number and date, and Pages the pages in it.
	Issue, Pages string
}

// LocationOf takes apart the $g of a 773: "Vol. 24, no. 3 (1990), p. 5-10".
func LocationOf(f *marc.Field) Location {
	var text string
	// German union catalogues repeat the parts of the first $g, as "volume:12" and "pages:5-10".
	mayRepeat := !isKeyed(f.Get('g'))
	for value := range f.All('g') {
		if !mayRepeat || !isKeyed(value) {
			text = isbd.Punctuate(text, ", ", strings.TrimSpace(value))
		}
	}
	text = isbd.Trim(text)
	var stack [24]token
	t := appendTokens(stack[:0], text)
	for i, tok := range t {
		if t.beginsPages(i) {
			return Location{strings.TrimRight(text[:tok.from], " ,،.;:-–"), text[tok.from:]}
		}
	}
	first, last, _ := strings.Cut(text, "-")
	if number(first) > 0 && number(last) > 0 && len(first) != len("yyyy") {
		return Location{Pages: text}
	}
	return Location{Issue: text}
}

func isKeyed(value string) bool {
	key, _, found := strings.Cut(value, ":")
	return found && strings.Trim(key, "abcdefghijklmnopqrstuvwxyz") == ""
}

// beginsPages reports a word for pages that a number follows. "N.S. 24" is a new series, and "c1973" a year.
func (t tokens) beginsPages(i int) bool {
	if !isPageWord(t[i].text) || t.at(i-2).text == "n" || t[i].text == "c" && t.at(i+1).kind == digits {
		return false
	}
	return slices.ContainsFunc(t[i+1:min(i+4, len(t))], func(tok token) bool { return startsWithDigit(tok.text) })
}

// IsPartOfBook reports whether a 773 names a monograph, by its ISBN or its control subfield.
func IsPartOfBook(host *marc.Field) bool {
	return !host.Has('x') && (host.Has('z') || positions(host.Get('7')).at(3) == 'm')
}
