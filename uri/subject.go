package uri

import (
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/marclod/marclod/marc"
)

// subject is what a URI is wanted for: a record, a record known only from a link
// to it, or an entity.
type subject struct {
	rec  *marc.Record
	kind marc.Kind
	// link is the field of rec that points to the subject; nil if it is rec itself.
	link *marc.Field
	// source and number are the two parts of the link's control number.
	source, number string

	entityKind, entityKey string
}

// value returns the first value for a placeholder that its filters accept.
func (s *subject) value(p *part) string {
	switch p.source {
	case "kind":
		return p.apply(s.entityKind)
	case "key":
		return p.apply(s.entityKey)
	case "heading":
		f := s.link
		if f == nil {
			f = s.rec.Heading()
		}
		return p.apply(norm.NFC.String(s.rec.Label(f)))
	}
	if p.code != 0 {
		return s.subfieldValue(p)
	}
	if s.link != nil {
		return p.apply(s.linkValue(p))
	}
	for i := range s.rec.Fields {
		if f := &s.rec.Fields[i]; f.Tag == p.source {
			if value := p.apply(fieldValue(f, p.qualifier)); value != "" {
				return value
			}
		}
	}
	return ""
}

// fieldValue returns a control field's value or else $a. With a source, it takes
// only a number that has that source as its prefix or in $2.
func fieldValue(f *marc.Field, source string) string {
	switch {
	case f.IsControl():
		return f.Value
	case source == "":
		return f.Get('a')
	}
	prefix, number := splitNumber(f.Get('a'))
	if isOneOf(source, prefix, strings.TrimSpace(f.Get('2'))) {
		return number
	}
	return ""
}

// linkValue returns what the link tells of a field in the record that it points to.
func (s *subject) linkValue(p *part) string {
	switch {
	case p.source == "001",
		p.source == "010" && lcSchemeOf(s.number[:countLetters(s.number)]) != "",
		p.qualifier != "" && isOneOf(p.qualifier, s.source):
		return s.number
	}
	return ""
}

// headingTag returns the tag of the subject's heading.
func (s *subject) headingTag() string {
	if s.link != nil {
		return targetTag(s.rec, s.link, s.number)
	}
	if f := s.rec.Heading(); f != nil {
		return f.Tag
	}
	return ""
}

// targetTag returns the heading tag of the authority record that a field points to.
func targetTag(rec *marc.Record, f *marc.Field, number string) string {
	tag, marc21 := f.Tag, rec.IsMARC21()
	if !marc21 {
		tag = embeddedTag(f, number)
	} else if link, ok := f.Linkage(); ok && tag == "880" {
		tag = link.Tag
	}
	if len(tag) != 3 {
		return ""
	}
	authority := rec.Kind() == marc.Authority
	switch {
	case marc21 && (tag == "240" || tag == "440" && !authority):
		return "130"
	case marc21 && (tag[0] == '3' || tag[0] == '6' && tag > "655"):
		return "150"
	case marc21:
		return "1" + tag[1:]
	case authority && tag[0] != '6':
		return "2" + tag[1:]
	}
	switch tag {
	case "600", "700", "701", "702", "703":
		return "200"
	case "601", "710", "711", "712", "713":
		return "210"
	case "602", "720", "721", "722", "723":
		return "220"
	case "607":
		return "215"
	case "616", "716":
		return "216"
	case "500", "605":
		return "230"
	case "506":
		return "231"
	case "507":
		return "232"
	case "501":
		return "235"
	case "604":
		return "240"
	case "576":
		return "241"
	case "577":
		return "242"
	case "617", "620":
		return "260"
	case "608":
		return "280"
	}
	return "250"
}

// embeddedTag returns the tag of the UNIMARC field, embedded in f by $1, that
// holds the number; or else f's own tag.
func embeddedTag(f *marc.Field, number string) string {
	tag := f.Tag
	for _, s := range f.Subfields {
		if s.Code == '1' && len(s.Value) >= 3 {
			tag = s.Value[:3]
		} else if s.Code == '3' && strings.HasSuffix(strings.TrimSpace(s.Value), number) {
			return tag
		}
	}
	return f.Tag
}

// targetKind tells a link to another bibliographic record from one to an authority.
func targetKind(rec *marc.Record, f *marc.Field, number string) marc.Kind {
	switch kind := rec.Kind(); {
	case kind == marc.Classification && f.Is("X53"):
		return kind
	case kind != marc.Bibliographic:
	case rec.IsMARC21() && f.Is("758", "76X", "77X", "78X"),
		!rec.IsMARC21() && strings.HasPrefix(embeddedTag(f, number), "4"):
		return marc.Bibliographic
	}
	return marc.Authority
}
