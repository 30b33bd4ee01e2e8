package meaning

import (
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/codes"
	rda "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/marc"
)

// Link is what a field means by its tag, indicators and control subfields.
type Link struct {
	Role Role
	// From is the kind of the record's entity, and To that of the thing which
	// the field names. They are zero for a concept. A bibliographic record is
	// from Work, whose elements are the first choice for a relationship.
	From, To rda.Entity
}

// Of reads a field of rec.
func Of(rec *marc.Record, f *marc.Field) Link {
	tag, kind := tagOf(f), rec.Kind()
	if kind == marc.Bibliographic && (tag == 785 || tag == 447) && field.IsPartnerInMerger(rec, f) {
		return Link{MergedWith, rda.Work, rda.Work}
	}
	if rec.IsUNIMARC() {
		if kind == marc.Bibliographic {
			role, to := unimarcBibliographic(rec, tag)
			return Link{role, rda.Work, to}
		}
		return unimarcAuthority(rec, f, tag)
	}
	var role Role
	var to rda.Entity
	switch kind {
	case marc.Authority:
		return authority(rec, f, tag)
	case marc.Classification:
		return classification(f, tag)
	case marc.Community:
		return community(f, tag)
	case marc.Holdings:
		role, to = holdings(f, tag)
	default:
		role, to = bibliographic(f, tag)
	}
	return Link{role, rda.Work, to}
}

// tagOf returns the tag as a number, that of its partner for an 880, and 0 for
// an alphabetic tag.
func tagOf(f *marc.Field) int {
	tag := f.Tag
	if tag == "880" {
		link, _ := f.Linkage()
		tag = link.Tag
	}
	if len(tag) != 3 {
		return 0
	}
	n := 0
	for _, c := range []byte(tag) {
		if c < '0' || c > '9' {
			return 0
		}
		n = n*10 + int(c-'0')
	}
	return n
}

// Designation is what a relator or a relationship designator means in a field.
// Any or all of its parts may be missing.
type Designation struct {
	Link Link
	// Property is the SKOS property of an ISO 25964 mapping code such as "=EQ".
	Property string
	// Relator is the MARC relator code.
	Relator string
	// words is the designation, unless it is a code.
	words string
}

// Element returns the RDA element with that label, or nil. The first call reads
// the Registry, which takes longer than converting a record.
func (d Designation) Element() *rda.Element {
	if d.words == "" {
		return nil
	}
	return rda.Designator(d.words, d.Link.From, d.Link.To)
}

// Designate reads the content of a $4, $e, $i or $j of a field of rec.
func Designate(rec *marc.Record, f *marc.Field, designation string) Designation {
	link := Of(rec, f)
	d := Designation{Link: link}
	if !link.From.IsResource() || rec.Kind() == marc.Authority {
		if d.Property = mappingProperty(designation); d.Property != "" {
			return d
		}
	}
	// Records converted from UNIMARC keep their numeric relators.
	isCode := true
	if d.Relator = codes.UNIMARCRelator(designation); d.Relator == "" {
		d.Relator = codes.Relator(designation)
		isCode = d.Relator == strings.TrimSpace(designation)
	}
	if !isCode {
		d.words = designation
	}
	switch {
	case d.Relator == "dpc" || d.Relator == "stg":
		// Anything can be depicted, or be a setting.
	case link.To.IsResource():
		// In a name-title heading the relator is the name's, not the work's.
		d.Relator = ""
	case !link.From.IsResource() && !isCode:
		// A person's "teacher" is not the teacher in a recording.
		d.Relator = ""
	}
	return d
}

func mappingProperty(code string) string {
	switch strings.TrimSpace(code) {
	case "=EQ":
		return ExactMatch.CommonProperty()
	case "EQ", "~EQ":
		return CloseMatch.CommonProperty()
	case "BM":
		return BroadMatch.CommonProperty()
	case "NM":
		return NarrowMatch.CommonProperty()
	case "RM":
		return RelatedMatch.CommonProperty()
	}
	return ""
}
