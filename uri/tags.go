package uri

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field/retag"
	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/marc"
)

// localTag says that a tag is read as another. A zero flavor or kind selects all.
type localTag struct {
	flavor    marc.Flavor
	kind      marc.Kind
	local, as string
}

// Retag returns rec as the profile's "tags" say to read it: with each local tag,
// and the $6 of its 880s, changed to the standard one. The fields keep their
// places. The result is rec itself if nothing changes, and otherwise a copy.
// Mint the record's IRI from rec, not from the result.
func (p *Profile) Retag(rec *marc.Record) *marc.Record {
	if p == nil || len(p.tags) == 0 || rec == nil {
		return rec
	}
	flavor, kind := marc.UNIMARC, rec.Kind()
	if rec.IsMARC21() {
		flavor = marc.MARC21
	} else if !rec.IsUNIMARC() {
		return rec
	}
	read := rec
	for i := range rec.Fields {
		f := &rec.Fields[i]
		tag := f.Tag
		isAlternate := tag == "880" && flavor == marc.MARC21
		if isAlternate {
			link, _ := f.Linkage()
			tag = link.Tag
		}
		standard := p.standardTag(flavor, kind, tag)
		if standard == tag || f.IsControl() {
			continue
		}
		if read == rec {
			read = rec.Clone()
			read.Flavor = flavor // other tags must not be detected as another flavour
		}
		if isAlternate {
			read.Fields[i].Subfields = retag.Linkage(f, standard)
		} else {
			read.Fields[i].Tag = standard
		}
	}
	return read
}

func (p *Profile) standardTag(flavor marc.Flavor, kind marc.Kind, tag string) string {
	f := marc.Field{Tag: tag}
	for _, t := range p.tags {
		if (t.flavor == 0 || t.flavor == flavor) && (t.kind == 0 || t.kind == kind) && f.Is(t.local) {
			return t.as
		}
	}
	return tag
}

func parseLocalTags(n node) ([]localTag, error) {
	items, err := n.children('[')
	if err != nil {
		return nil, err
	}
	var tags []localTag
	for _, item := range items {
		t, err := parseLocalTag(item)
		if err != nil {
			return nil, err
		}
		if slices.ContainsFunc(tags, t.isHiddenBy) {
			return nil, item.wrap(fmt.Errorf("an earlier item already says how %s is read", t.local))
		}
		tags = append(tags, t)
	}
	return tags, nil
}

func (t localTag) isHiddenBy(earlier localTag) bool {
	for i := range len(t.local) {
		c, pattern := t.local[i], earlier.local[i]
		if c != pattern && (pattern != 'X' || c < '0' || c > '9') {
			return false
		}
	}
	return (earlier.flavor == 0 || earlier.flavor == t.flavor) && (earlier.kind == 0 || earlier.kind == t.kind)
}

func parseLocalTag(n node) (t localTag, err error) {
	members, err := n.children('{')
	if err != nil {
		return t, err
	}
	for _, m := range members {
		switch m.key {
		case "flavor":
			t.flavor, err = parseString(m, marc.ParseFlavor)
		case "kind":
			t.kind, err = parseString(m, parseKind)
		case "local":
			t.local, err = parseString(m, parseDataTags)
		case "as":
			t.as, err = parseString(m, parseStandardTag)
		default:
			err = m.unknownKey("flavor, kind, local, as")
		}
		if err != nil {
			return t, err
		}
	}
	if t.local == "" || t.as == "" {
		return t, n.wrap(errors.New(`an item of tags needs "local" and "as"`))
	}
	return t, nil
}

// parseDataTags refuses the control fields, which identify a record, and 880, which follows its partner.
func parseDataTags(pattern string) (string, error) {
	if len(pattern) != 3 || strings.Trim(pattern, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ") != "" {
		return "", fmt.Errorf("%q is not a tag such as 590, 59X or LOC", pattern)
	}
	if strings.HasPrefix(pattern, "00") || pattern == "LDR" || (&marc.Field{Tag: "880"}).Is(pattern) {
		return "", fmt.Errorf("%s: the leader, control fields and 880 keep their tags", pattern)
	}
	return pattern, nil
}

func parseStandardTag(tag string) (string, error) {
	if len(tag) != 3 || !scan.IsDigits(tag) {
		return "", fmt.Errorf("%q is not a standard tag such as 500", tag)
	}
	return parseDataTags(tag)
}
