package uri

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/marc"
)

// subfieldValue fills a placeholder such as {999$c}.
func (s *subject) subfieldValue(p *part) string {
	if s.link == nil {
		return ownSubfield(s.rec, p)
	}
	if s.linksBySubfield(p) {
		return p.apply(s.number)
	}
	return ""
}

// ownSubfield returns the first value of the subfield that the filters accept.
func ownSubfield(rec *marc.Record, p *part) string {
	for i := range rec.Fields {
		f := &rec.Fields[i]
		if f.Tag != p.source {
			continue
		}
		for value := range f.All(p.code) {
			if p.qualifier != "" {
				prefix, number := splitNumber(value)
				if !isOneOf(p.qualifier, prefix, strings.TrimSpace(f.Get('2'))) {
					continue
				}
				value = number
			}
			if value = p.apply(value); value != "" {
				return value
			}
		}
	}
	return ""
}

// linksBySubfield reports whether there is a sign that the link's number is what its
// target has in the subfield. Otherwise it is a 001, and could name another record.
func (s *subject) linksBySubfield(p *part) bool {
	switch {
	case p.qualifier != "":
		return isOneOf(p.qualifier, s.source)
	case sierraID(s.number) != "" && (p.sierra || s.number[0] == '.'):
		return true
	}
	// A file whose 001 repeats the subfield has only one series of numbers.
	own := ownSubfield(s.rec, p)
	return s.kind == s.rec.Kind() && own != "" && own == p.apply(s.rec.ID())
}

// hidesTarget reports whether the target of a link takes its URI from a subfield of
// this rule, which the link does not give. A later rule would then give a wrong URI.
func (r *rule) hidesTarget(s *subject) bool {
	if s.link == nil {
		return false
	}
	return slices.ContainsFunc(r.uri, func(p part) bool {
		if p.code == 0 {
			return false
		}
		if s.kind != s.rec.Kind() {
			return r.kind != 0
		}
		return ownSubfield(s.rec, &p) != ""
	})
}

// sierraID gives a record number of Sierra or Millennium the form that their catalogues
// have in URLs: ".b12345672" is "b1234567". The check digit is dropped and not
// tested, since "a" may stand for any.
func sierraID(s string) string {
	const usualDigits = 7
	number, exported := strings.CutPrefix(strings.ToLower(s), ".")
	// The types of record that have MARC: authority, bibliographic, check-in, item.
	if len(number) < usualDigits || strings.IndexByte("abci", number[0]) < 0 {
		return ""
	}
	last := number[len(number)-1:]
	if !scan.IsDigits(last) && last != "x" && last != "a" {
		return ""
	}
	if exported || !scan.IsDigits(last) || len(number) > 1+usualDigits {
		number = number[:len(number)-1]
	}
	if !scan.IsDigits(number[1:]) {
		return ""
	}
	return number
}
