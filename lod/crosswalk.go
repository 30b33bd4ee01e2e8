package lod

import (
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/marc/unimarc"
)

// Bibliographic returns rec as a MARC 21 bibliographic record, so that a model
// needs mapping only once: rec itself, or a UNIMARC record converted, with its
// links as URIs. What the conversion leaves out is noted in out. The error, for
// any other record, is [NotConvertible]'s. Mint IRIs from rec, not from the result.
func (r *Resolver) Bibliographic(out *Output, model string, rec *marc.Record) (*marc.Record, error) {
	out.crosswalked = false
	switch {
	case rec == nil || rec.Kind() != marc.Bibliographic || !rec.IsMARC21() && !rec.IsUNIMARC():
		return nil, NotConvertible(model, rec)
	case rec.IsMARC21():
		return rec, nil
	}
	out.rec = rec
	converted, unconverted := unimarc.ToMARC21(rec, unimarc.Options{Link: func(f *marc.Field, s marc.Subfield) (string, bool) {
		if s.Code != '3' && s.Code != 'o' && s.Code != 'R' && !r.isLinkSubfield(f, s.Code) {
			return "", false
		}
		isThing := s.Code != '3'
		u := r.target(rec, f, s.Code, strings.TrimSpace(s.Value), isThing, out.Report).Value()
		return u, isThing || field.HasAgentFragment(u) && formatOf(rec).namesAgent(f)
	}})
	out.Unconverted, out.crosswalked = append(out.Unconverted, unconverted...), true
	return converted, nil
}
