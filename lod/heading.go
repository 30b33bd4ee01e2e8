package lod

import (
	"cmp"

	"github.com/marclod/marclod/internal/field"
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
	if !ft.unimarc && ft.kind == marc.Bibliographic {
		f = cmp.Or(field.ChainSubject(f), f)
	}
	h := Heading{Type: ft.accessPointType(f)}
	if h.Type == "" || h.Type == Subdivision || field.IsFollower(rec, f) {
		return Heading{}, false
	}
	h.Label, h.Vocabulary = field.AccessPoint(rec, f), field.VocabularyOf(rec, f).File()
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
	t := HeadingType(field.UNIMARCHeadingType(tag, f.Ind1, f.Has('t')))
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
	t := HeadingType(field.MARC21HeadingType(f.Tag, f.Ind1, field.HasAny(f, "tk")))
	if t == Body && f.Ind1 == '1' && !f.Has('b') {
		return Place // a jurisdiction is established in 151
	}
	return t
}
