package field

import (
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// Record is a record, with the facts in whose light each of its fields is read.
// It is for one goroutine.
type Record struct {
	// Record is in MARC 21 if it is bibliographic.
	*marc.Record
	// Original is the record as it came, which may be UNIMARC.
	Original *marc.Record
	// Language is the BCP 47 tag of the language of cataloguing, or "".
	Language string
	Calendar Calendar
	// Fixed is the 008 of a bibliographic record.
	Fixed Fixed
	// Minter is that of the model, which sets it if it follows citations.
	Minter uri.Minter

	pairs pairs
	dates *Dates
	// isbns are those in 020 $a, once one is asked for.
	isbns map[string]bool
	// chiefNames are UNIMARC's, by the key of their $a, once one is asked for.
	chiefNames map[string][]*marc.Field
	// ownNumbers are nil until another record is cited.
	ownNumbers []ownNumber
}

// Read begins on rec, which is original itself or its translation into MARC 21.
func Read(rec, original *marc.Record) *Record {
	r := &Record{Record: rec, Original: original, Language: CataloguingLanguage(original)}
	if rec.IsMARC21() {
		r.pairs = pairAlternates(rec)
		if rec.Kind() == marc.Bibliographic {
			r.Fixed = fixedOf(rec)
		}
	}
	r.Calendar = r.agencyCalendar()
	return r
}

// Assume gives a record that states no language of cataloguing the one that its user says it has.
func (r *Record) Assume(language string) {
	if r.Language == "" && language != "" {
		r.Language = language
		r.Calendar = r.agencyCalendar()
	}
}

func (r *Record) isCrosswalked() bool { return r.Record != r.Original }

// IsContinuing reports a serial or an integrating resource.
func (r *Record) IsContinuing() bool { return r.Leader.Level() == 's' || r.IsIntegrating() }

// IsIntegrating reports a resource, such as a website, whose updates replace what it had.
func (r *Record) IsIntegrating() bool { return r.Leader.Level() == 'i' }

// IsBook reports a monograph of printed text.
func (r *Record) IsBook() bool { return r.Leader.Type() == 'a' && r.Leader.Level() == 'm' }

// IsManuscript reports a text, a score or a map that is written by hand, or otherwise unpublished.
func (r *Record) IsManuscript() bool {
	return r.Leader.Type() == 't' || r.Leader.Type() == 'd' || r.Leader.Type() == 'f'
}

// IsSet reports a monograph in several parts, described as a whole.
func (r *Record) IsSet() bool { return r.Leader.Level() == 'm' && r.Leader.At(19) == 'a' }

// IsOnline reports whether the resource itself, and not only a version of it, is electronic.
func (r *Record) IsOnline() bool {
	form := r.Fixed.Code(FormOfItem)
	return r.Leader.Type() == 'm' || form == 'o' || form == 's'
}

// Conventions returns the source code of the rules that Leader/18 names, or "".
func (r *Record) Conventions() string {
	switch r.Leader.At(18) {
	case 'a', 'p', 'r':
		return "aacr"
	case 'c', 'i':
		return "isbd"
	}
	return ""
}

// HasISBN reports whether the record gives a number, in normal form, as its valid ISBN.
func (r *Record) HasISBN(number string) bool {
	if r.isbns == nil {
		r.isbns = map[string]bool{}
		for f := range r.All("020") {
			r.isbns[ISBN(f.Get('a')).Normal] = true
		}
	}
	return r.isbns[number]
}
