// Package schemes has the URI patterns of thesauri and classifications that a
// record names by a source code, in 040 $f, 084 $a or $2.
package schemes

import (
	"net/url"
	"slices"
	"strings"

	"github.com/marclod/marclod/marc"
)

// Thesaurus makes URIs from control numbers that begin with a prefix of its own.
type Thesaurus struct {
	code, prefix string
	// Scheme is the URI of the vocabulary, and stem goes before the digits.
	Scheme, stem string
	// width is what the digits are padded or trimmed to; 0 leaves them as they are.
	width int
	// Language is the vocabulary's own, for records that state none.
	Language string
}

var thesauri = [...]Thesaurus{
	{"humord", "HUME", "http://data.ub.uio.no/humord/", "c", 0, "nb"},
	{"noubojur", "UJUR", "http://data.ub.uio.no/lskjema/", "c", 6, "nb"},
	{"noubomn", "REAL", "http://data.ub.uio.no/realfagstermer/", "c", 0, "nb"},
	{"noubomr", "SMR", "http://data.ub.uio.no/mrtermer/", "c", 0, "nb"},
	{"usvd", "USVD", "http://data.ub.uio.no/usvd/", "c", 0, "nb"},
	{"nal", "nalt", "http://lod.nal.usda.gov/nalt/", "", 1, "en"},
}

// ThesaurusOf returns the thesaurus with the source code, or nil.
func ThesaurusOf(code string) *Thesaurus {
	for i := range thesauri {
		if strings.EqualFold(thesauri[i].code, strings.TrimSpace(code)) {
			return &thesauri[i]
		}
	}
	return nil
}

// OwnThesaurus returns the thesaurus to which a MARC 21 authority belongs, or nil.
func OwnThesaurus(rec *marc.Record) *Thesaurus {
	if fixed := rec.Control("008"); len(fixed) > 11 && fixed[11] == 'd' {
		return ThesaurusOf("nal")
	}
	return ThesaurusOf(rec.Get("040", 'f'))
}

// URI returns the URI for a control number, or "" if it is not one of t's. t may be nil.
func (t *Thesaurus) URI(number string) string {
	if t == nil {
		return ""
	}
	digits, ok := strings.CutPrefix(strings.TrimSpace(number), t.prefix)
	if !ok || digits == "" || strings.Trim(digits, "0123456789") != "" {
		return ""
	}
	if t.width > 0 {
		digits = strings.TrimLeft(digits, "0")
		digits = strings.Repeat("0", max(0, t.width-len(digits))) + digits
	}
	return t.Scheme + t.stem + digits
}

// Classification makes URIs from notations. The zero value knows none.
type Classification struct {
	// Scheme is the URI of the classification.
	Scheme       string
	stem, suffix string
	// blank stands for a space in a notation.
	blank   string
	edition string
}

// ClassificationOf returns the classification with the source code. Dewey needs its edition: "23/ger".
func ClassificationOf(code, edition string) Classification {
	switch strings.ToLower(strings.TrimSpace(code)) {
	case "asb":
		return simple("http://uri.gbv.de/terminology/asb/", "-")
	case "bkl":
		return simple("http://uri.gbv.de/terminology/bk/", "-")
	case "rvk":
		return simple("http://rvk.uni-regensburg.de/nt/", "_")
	case "utklklass":
		return simple("http://data.ub.uio.no/lklass/", "")
	case "ddc":
		edition = strings.TrimSpace(edition)
		if edition = edition[:len(edition)-len(strings.TrimLeft(edition, "0123456789"))]; edition != "" {
			e := "/e" + edition + "/"
			return Classification{"http://dewey.info/scheme/edition" + e, "http://dewey.info/class/", e, "", edition}
		}
	}
	return Classification{}
}

// IsClass reports the URI of a class in one of the big classifications.
func IsClass(uri string) bool {
	_, place, _ := strings.Cut(uri, "://")
	stems := [...]string{
		"dewey.info/class/", "id.oclc.org/worldcat/ddc/", "udcdata.info/", "id.loc.gov/authorities/classification/",
		"rvk.uni-regensburg.de/nt/", "uri.gbv.de/terminology/bk/", "uri.gbv.de/terminology/asb/",
	}
	return slices.ContainsFunc(stems[:], func(stem string) bool { return strings.HasPrefix(place, stem) })
}

func simple(stem, blank string) Classification {
	return Classification{Scheme: stem, stem: stem, blank: blank}
}

// IsDewey reports whether c is an edition of the Dewey Decimal Classification.
func (c Classification) IsDewey() bool { return c.edition != "" }

// URI returns the URI of a class, which is in the auxiliary table if one is named, or "".
func (c Classification) URI(table, notation string) string {
	if c.stem == "" || notation == "" {
		return ""
	}
	if c.IsDewey() {
		notation = strings.NewReplacer("/", "", "'", "").Replace(notation) // marks where a number may be shortened
	}
	if table != "" {
		notation = table + "--" + notation
	}
	return c.stem + url.PathEscape(strings.Join(strings.Fields(notation), c.blank)) + c.suffix
}

// TableURI returns the URI of an auxiliary table, or "".
func (c Classification) TableURI(table string) string {
	if !c.IsDewey() || table == "" {
		return ""
	}
	return "http://dewey.info/table/" + url.PathEscape(table) + c.suffix
}
