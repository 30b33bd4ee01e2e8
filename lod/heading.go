package lod

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/headingtype"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

// HeadingOf returns the heading in f, a field of rec, as a [Matcher] is asked for
// it. It reports false unless f is a controlled access point of a bibliographic
// record, or an authority's 7XX that names its vocabulary. A uniform title
// that stands under the record's author comes with that name.
func HeadingOf(rec *marc.Record, f *marc.Field) (Heading, bool) {
	if rec == nil || f == nil {
		return Heading{}, false
	}
	return formatOf(rec).heading(&Resolver{}, rec, f)
}

func (ft format) heading(r *Resolver, rec *marc.Record, f *marc.Field) (Heading, bool) {
	h := Heading{Type: ft.accessPointType(f)}
	if h.Type == "" || h.Type == Subdivision {
		return Heading{}, false
	}
	h.Label, h.Vocabulary = ft.headingLabel(rec, f), ft.vocabulary(f)
	if h.Label == "" || ft.kind == marc.Authority && (h.Vocabulary == "" || h.Vocabulary == "local") {
		return Heading{}, false
	}
	if author, needed := ft.authorOf(rec, f); author != "" {
		h.Label, h.Type = isbd.Punctuate(author, ". ", h.Label), NameTitle
	} else if needed {
		return Heading{}, false // "Poems" alone names no work
	}
	for _, authority := range r.Targets(rec, f, nil).Authorities {
		h.Authorities = append(h.Authorities, authority.Value())
	}
	return h, true
}

// headingLabel leaves out the medium, "[sound recording]", which no authority has.
func (ft format) headingLabel(rec *marc.Record, f *marc.Field) string {
	if !ft.unimarc && ft.kind == marc.Bibliographic && f.Has('h') {
		short := *f
		short.Subfields = slices.DeleteFunc(slices.Clone(f.Subfields), func(s marc.Subfield) bool { return s.Code == 'h' })
		f = &short
	}
	return rec.Label(f)
}

// authorOf returns the name under which the title in f stands, and whether it must have one.
func (ft format) authorOf(rec *marc.Record, f *marc.Field) (name string, needed bool) {
	var tags []string
	switch {
	case ft.kind != marc.Bibliographic:
	case !ft.unimarc && f.Tag == "240":
		tags, needed = []string{"100", "110", "111"}, true
	case ft.unimarc && (f.Tag == "501" || f.Tag == "500" && f.Ind2 != '1'):
		tags, needed = []string{"700", "710", "720"}, f.Tag == "501"
	}
	if tags != nil {
		for author := range rec.All(tags...) {
			return rec.Label(author), needed
		}
	}
	return "", needed
}

func (ft format) accessPointType(f *marc.Field) HeadingType {
	switch {
	case len(f.Tag) != 3:
	case ft.kind == marc.Authority && f.Tag[0] == '7':
		return ft.headingType(f)
	case ft.kind != marc.Bibliographic:
	case ft.unimarc:
		return unimarcAccessPointType(f)
	default:
		switch f.Tag {
		case "240":
			return Title
		case "656", "657":
			return Topic
		case "100", "110", "111", "130", "600", "610", "611", "630", "647", "648", "650", "651", "655",
			"700", "710", "711", "730", "751", "800", "810", "811", "830":
			return ft.headingType(f)
		}
	}
	return ""
}

func unimarcAccessPointType(f *marc.Field) HeadingType {
	switch f.Tag {
	case "600", "700", "701", "702", "703":
		return unimarcType("200", f)
	case "601", "710", "711", "712", "713":
		return unimarcType("210", f)
	case "602", "720", "721", "722", "723":
		return unimarcType("220", f)
	case "500", "501", "506", "507", "605":
		return Title
	case "576", "577", "604":
		return NameTitle
	case "606":
		return Topic
	case "607":
		return Place
	case "608":
		return Genre
	}
	return ""
}

// unimarcType reads f as if it had a tag of the authority format.
func unimarcType(tag string, f *marc.Field) HeadingType {
	t := HeadingType(headingtype.UNIMARC(tag, f.Ind1, f.Has('t')))
	if t == Body && f.Ind2 == '1' && !f.Has('b') {
		return Place // a jurisdiction is established in 215
	}
	return t
}

// headingType reads a field of an authority record, or a MARC 21 access point.
func (ft format) headingType(f *marc.Field) HeadingType {
	if ft.unimarc {
		return unimarcType(f.Tag, f)
	}
	t := HeadingType(headingtype.MARC21(f.Tag, f.Ind1, hasAny(f, "tk")))
	if t == Body && f.Ind1 == '1' && !f.Has('b') {
		return Place // a jurisdiction is established in 151
	}
	return t
}

// vocabulary returns the source code that $2 or the second indicator gives.
func (ft format) vocabulary(f *marc.Field) string {
	var indicated string
	if !ft.unimarc && (f.Tag[0] == '6' || ft.kind == marc.Authority) && f.Ind2 >= '0' && f.Ind2 <= '6' {
		indicated = [...]string{"lcsh", "lcshac", "mesh", "nal", "local", "cash", "rvm"}[f.Ind2-'0']
	}
	// What follows a slash is a language or an edition.
	code, _, _ := strings.Cut(wordKey(f.Get('2')), "/")
	switch code {
	case "lc":
		return "lcsh"
	case "lcnaf", "lcna":
		return "naf"
	case "cyac", "lcch":
		return "lcshac"
	case "swd", "gnd-content", "gnd-carrier":
		return "gnd"
	case "ram":
		return "rameau"
	case "gmgpc", "tgm":
		return "lctgm"
	}
	return cmp.Or(code, indicated)
}
