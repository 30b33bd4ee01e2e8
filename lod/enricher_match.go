package lod

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/samefile"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

const (
	codeMatchWithheld = "match-withheld"
	codeNeedsBase     = "needs-base"
	codeUnanswered    = "unanswered"
)

func (e *enrichment) matchField(ctx context.Context, f *marc.Field) {
	h, ok := e.heading(&e.resolver, e.rec, f)
	if !ok || !e.opts.AllowUndefined && !strings.ContainsRune(e.definedCodes(f), e.pick('0', '3')) {
		return
	}
	if e.kind == marc.Authority {
		if len(h.Authorities) > 0 {
			return // it is considered with the record's own heading
		}
		h.Own = e.resolver.Record(e.local.source).Value()
	}
	if e.kind == marc.Bibliographic {
		h.Number = field.AuthorityNumber(f, e.opts.AuthorityNumber)
	}
	m := e.ask(ctx, f.Tag, h)
	e.write(ctx, f, &m)
	e.Matches = append(e.Matches, m)
}

// ask puts a heading to the matcher, and sets aside what contradicts the URIs that it has.
func (e *enrichment) ask(ctx context.Context, tag string, h Heading) Match {
	m := Match{ID: e.rec.ID(), Tag: tag, Heading: h, Outcome: Unmatched}
	candidates, err := e.opts.Matcher.Match(ctx, h)
	if err != nil && ctx.Err() == nil {
		e.report(marc.Problem{Tag: tag, Code: codeUnanswered, Message: "the heading could not be looked up: " + err.Error()})
	}
	var certain []Candidate
	for _, c := range candidates {
		c.URI = orItsURI(c.URI)
		known := slices.Contains(h.Authorities, canonical(c.URI))
		switch {
		case known && c.Certain:
			m.Outcome, m.Candidates = AlreadyLinked, []Candidate{c}
			return m
		case h.Label == "", c.URI == "" && !c.Certain, samefile.Any(h.Authorities, c.URI), samefile.URIs(h.Own, c.URI):
			continue
		case c.Certain:
			certain = append(certain, c)
		}
		m.Candidates = append(m.Candidates, c)
	}
	switch {
	case err != nil && !leavesMatch(err):
		m.Outcome = Unanswered
	case len(certain) == 1:
		m.Outcome, m.Candidates = Matched, certain
	case err != nil:
		m.Outcome = Unanswered
	case len(m.Candidates) > 0:
		m.Outcome = ForReview
	case len(h.Authorities) > 0:
		m.Outcome = AlreadyLinked
	}
	return m
}

// orItsURI turns a control number of a known scheme into its URI, and leaves anything else.
func orItsURI(identifier string) string {
	if _, isURI := asURI(identifier); !isURI {
		if u, err := uri.FromControlNumber(identifier); err == nil {
			return u
		}
	}
	return identifier
}

// sideError is how package reconcile tells of a look-up that failed beside a certain match.
type sideError interface {
	error
	LeavesMatch()
}

func leavesMatch(err error) bool {
	_, ok := errors.AsType[sideError](err)
	return ok
}

// write adds to f what is certain in m, and changes its outcome if f cannot take that.
func (e *enrichment) write(ctx context.Context, f *marc.Field, m *Match) {
	if m.Outcome == AlreadyLinked && len(m.Candidates) == 1 {
		e.addMatchedThings(f, m.Heading, m.Candidates[0].Things)
	}
	if m.Outcome != Matched {
		return
	}
	c, code := m.Candidates[0], e.pick('0', '3')
	if id, ok := uri.Parse(c.URI); ok && id.IsThing() {
		// A cataloguer may accept a VIAF or Wikidata URI, which is no authority.
		if code = e.pick('1', 'R'); slices.Contains(e.things(f), canonical(c.URI)) {
			m.Outcome = AlreadyLinked
			return
		}
	}
	if problem, reason := e.objection(f, code, m.Heading, c); problem != "" {
		m.Outcome = Withheld
		e.report(marc.Problem{Tag: m.Tag, Code: problem, Message: `"` + m.Heading.Label + `" matches ` + c.URI + ", but " + reason})
		return
	}
	u := rdf.IRI(c.URI).Value()
	f.Add(code, u)
	e.Added = append(e.Added, Addition{f.Tag, code, u})
	if e.addMatchedThings(f, m.Heading, c.Things); !namesThing(m.Heading) {
		return
	}
	// What the new URI leads to is added now, or a second run would add it.
	byIdentifier := m.Heading
	byIdentifier.Number = ""
	byIdentifier.Label, byIdentifier.Authorities = "", append(slices.Clip(m.Heading.Authorities), canonical(u))
	if more := e.ask(ctx, m.Tag, byIdentifier); len(more.Candidates) == 1 {
		e.addMatchedThings(f, m.Heading, more.Candidates[0].Things)
	}
}

// objection returns the problem code and the reason why f cannot take a match, if there is one.
func (e *enrichment) objection(f *marc.Field, subfield rune, h Heading, c Candidate) (code, reason string) {
	if rdf.IRI(c.URI).IsZero() {
		return codeMatchWithheld, "that is no URI: a matcher must make one of a local number"
	}
	accepted := strings.HasPrefix(e.resolver.minter().Stem(), uri.DefaultBase) && (e.opts.Base != "" || e.opts.Transient)
	if strings.HasPrefix(c.URI, uri.DefaultBase) && !accepted {
		return codeNeedsBase, "that URI is a placeholder: authorities with only local numbers need a base (--base) when they are indexed"
	}
	if subfield == '3' && f.Has('3') && !f.Is("60X") && !e.opts.Transient && !e.opts.AllowUndefined {
		return codeMatchWithheld, "the field has a $3, which does not repeat"
	}
	if subfield == '1' && !e.opts.AllowUndefined && !strings.ContainsRune(e.definedCodes(f), subfield) {
		return codeMatchWithheld, "the field may not hold a $1"
	}
	if have := e.things(f); len(have) > 0 && namesThing(h) {
		agrees := slices.ContainsFunc(c.Things, func(thing string) bool { return slices.Contains(have, canonical(thing)) })
		if !agrees && slices.ContainsFunc(c.Things, func(thing string) bool { return samefile.Any(have, thing) }) {
			return codeMatchWithheld, "the field has the identifier of something else"
		}
	}
	return "", ""
}

func (e *enrichment) things(f *marc.Field) []string {
	var things []string
	for _, thing := range e.resolver.Targets(e.rec, f, nil).Things {
		things = append(things, thing.Value())
	}
	return things
}

func (e *enrichment) addMatchedThings(f *marc.Field, h Heading, things []string) {
	if len(things) == 0 || !namesThing(h) {
		return
	}
	have := e.things(f)
	for _, thing := range things {
		if !samefile.Any(have, thing) {
			e.add(f, e.pick('1', 'R'), rdf.IRI(canonical(thing)))
		}
	}
}

// namesThing is false for a subject about something, and for a work under its
// author's name, which must never get the author's identifiers.
func namesThing(h Heading) bool { return h.Type != NameTitle && !strings.Contains(h.Label, "--") }
