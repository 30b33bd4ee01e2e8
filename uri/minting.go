package uri

import "github.com/marclod/marclod/marc"

// Minting holds a program's own functions for minting URIs, which come before
// every rule. Any of them may be nil, or return "" to leave a case to the rules.
//
// A result that is not an absolute IRI is put after the stem, and what an IRI
// cannot hold is percent-encoded. The functions are called from several
// goroutines, and more than once for a record: they must give the same answer
// each time, and must not change their arguments.
type Minting struct {
	// Record gives a record's URI. For the record that a linking entry cites, as by
	// 773 $w, the models pass a stand-in. It has a leader, the number as its 001,
	// the 003, and the local subfields that the number tells (see docs/uris.md).
	Record func(rec *marc.Record) string
	// Link gives the URI of the record that a number in f, a field of rec, points
	// to. It sees each $0 or $3 that [Minter.Link] does, prefix and all.
	Link func(rec *marc.Record, f *marc.Field, number string) string
	// Entity gives the URI of something that records share: see [Minter.Entity].
	Entity func(kind, key string) string
}

// WithMinting returns a copy of p, which may be nil, that mints by the functions.
// Whatever takes a profile then uses them. They replace any that p has, and are no
// part of [Profile.Source].
func (p *Profile) WithMinting(minting Minting) *Profile {
	with := *p.orEmpty()
	with.minting = minting
	with.onlyMinting = p == nil || p.onlyMinting
	return &with
}

func (m Minter) byFunction(rec *marc.Record) (u string, lasting bool) {
	if mint := m.Profile.minting.Record; mint != nil {
		return m.complete(mint(rec))
	}
	return "", false
}

func (m Minter) linkByFunction(rec *marc.Record, f *marc.Field, number string) string {
	mint := m.Profile.orEmpty().minting.Link
	if mint == nil || f == nil {
		return ""
	}
	u, _ := m.complete(mint(rec, f, number))
	return u
}

// complete makes a valid IRI of what a function returned.
func (m Minter) complete(result string) (u string, lasting bool) {
	switch {
	case result == "":
		return "", false
	case isAbsolute(result):
		return cleanIRI(result), true
	}
	stem := m.Stem()
	return cleanIRI(stem + result), m.isLasting(stem)
}

// followsThesauri reports whether the numbers in rec get the URIs that known thesauri
// publish. A profile overrides those, and so does a function that mints rec's own file.
func (m Minter) followsThesauri(rec *marc.Record) bool {
	switch {
	case m.Profile == nil:
		return true
	case !m.Profile.onlyMinting:
		return false
	case rec.Kind() == marc.Bibliographic:
		return true
	}
	u, _ := m.byFunction(rec)
	return u == ""
}
