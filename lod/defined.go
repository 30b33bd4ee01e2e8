package lod

import (
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/marc"
)

// Defined reports whether the record's format defines the subfield, in its
// linked-data meaning, for the field. An 880 follows the field that it stands for.
func Defined(rec *marc.Record, f *marc.Field, code rune) bool {
	return rec != nil && f != nil && strings.ContainsRune(formatOf(rec).definedCodes(f), code)
}

// format is the flavour and kind of a record, worked out once for all its fields.
type format struct {
	unimarc bool
	kind    marc.Kind
}

func formatOf(rec *marc.Record) format { return format{rec.IsUNIMARC(), rec.Kind()} }

// tagOf returns the tag that gives the field its meaning.
func (ft format) tagOf(f *marc.Field) string {
	if f.Tag == "880" && !ft.unimarc {
		if link, ok := f.Linkage(); ok {
			return link.Tag
		}
	}
	return f.Tag
}

func (ft format) definedCodes(f *marc.Field) string {
	tag := ft.tagOf(f)
	switch {
	case len(tag) != 3:
		return ""
	case ft.unimarc && ft.kind == marc.Bibliographic:
		return withUNIMARCThing(tag, unimarcBibliographicCodes(tag))
	case ft.unimarc:
		return unimarcAuthorityCodes(tag)
	case ft.kind == marc.Bibliographic && field.ChainSubject(f) != nil:
		return "01" // as the German libraries define it
	case ft.kind == marc.Bibliographic:
		return bibliographicCodes(tag)
	case ft.kind == marc.Authority:
		return authorityCodes(tag)
	}
	// The other formats borrow these fields from the bibliographic one.
	var tags string
	switch ft.kind {
	case marc.Holdings:
		tags = "337 338 347 561 883"
	case marc.Classification:
		tags = "034 043 700 710 711 730 748 750 751 754 883"
	case marc.Community:
		tags = "043 100 110 111 600 610 611 630 648 650 651 654 656 657 700 710 711 730 883"
	}
	if !strings.Contains(tags, tag) {
		return ""
	}
	if codes := bibliographicCodes(tag); strings.HasPrefix(codes, "01") {
		return codes
	}
	return "012"
}

// withUNIMARCThing adds $R, which is newer than the schema, to the access points.
func withUNIMARCThing(tag, codes string) string {
	if tag >= "500" && strings.Contains(codes, "3") {
		return codes + "R"
	}
	return codes
}

func unimarcAuthorityCodes(tag string) string {
	switch block, agent := tag[0], tag[1] <= '2'; {
	case block == '2' && agent:
		return "34R"
	case block == '2':
		return "3R"
	case block == '5' && agent:
		return "234oR"
	case block == '4' && agent, block == '7' && agent:
		return "234R"
	case block == '4', block == '5', block == '7':
		return "23R"
	}
	return ""
}

// namesAgent reports whether the field names a person or body, and not a work of theirs or a subject about them.
func (ft format) namesAgent(f *marc.Field) bool {
	return ft.isName(f) && !ft.namesWork(f) && !field.HasAny(f, ft.subdivisionCodes())
}

// namesWork reports whether a name field goes on to a title, or a UNIMARC field is for a work.
func (ft format) namesWork(f *marc.Field) bool {
	if ft.unimarc && ft.kind == marc.Bibliographic && f.Is("4XX", "50X", "57X", "604") {
		return true
	}
	return ft.isName(f) && (f.Has('t') || !ft.unimarc && f.Has('k'))
}

func (ft format) isName(f *marc.Field) bool {
	tag := marc.Field{Tag: ft.tagOf(f)}
	switch {
	case !ft.unimarc:
		return tag.Is("X00", "X10", "X11") && strings.IndexByte("145678", tag.Tag[0]) >= 0 &&
			(tag.Tag[0] != '5' || ft.kind == marc.Authority)
	case ft.kind == marc.Bibliographic:
		return tag.Is("600", "601", "602", "70X", "71X", "72X")
	}
	return tag.Is("X00", "X01", "X02", "X10", "X11", "X12", "X20") && strings.IndexByte("2457", tag.Tag[0]) >= 0
}

func (ft format) subdivisionCodes() string {
	if ft.unimarc {
		return "jxyz"
	}
	return "vxyz"
}
