package uri

import (
	"crypto/sha256"
	"encoding/hex"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/marclod/marclod/marc"
)

// DefaultBase is the stem of minted URIs when neither a base nor a profile gives one.
const DefaultBase = "http://example.org/"

// Minter gives URIs to records, to the records that they point to, and to shared
// entities. The zero value works, and a Minter is safe for concurrent use.
type Minter struct {
	// Base is the stem of minted URIs, and overrides the profile's stems. It gets
	// a final slash unless it ends in one of / # : =.
	Base string
	// Profile holds a library's own patterns. It may be nil.
	Profile *Profile
}

// Validate reports a Base that is not an absolute IRI. The other methods make do
// with such a Base: they encode what an IRI cannot hold, and put a relative one
// under [DefaultBase].
func (m Minter) Validate() error {
	if m.Base == "" {
		return nil
	}
	_, err := parseBase(m.Base)
	return err
}

// Stem returns the base in force: Base, or the profile's, or [DefaultBase].
func (m Minter) Stem() string {
	switch {
	case m.Base == "" && m.Profile != nil && m.Profile.base != "":
		return m.Profile.base
	case m.Base == "" || m.Base == DefaultBase:
		return DefaultBase
	case isAbsolute(m.Base):
		return asStem(m.Base)
	}
	return asStem(DefaultBase + m.Base)
}

// Record returns the record's URI, which is always a valid IRI. It is the first of:
// what the profile's [Minting] or rules give; what an authority record says of itself
// (an LCCN in 010, a GND number, a URI in UNIMARC 003, its own URI in 024); the stem
// and the 001; the stem and a hash of the content.
func (m Minter) Record(rec *marc.Record) string {
	if u, _ := m.identify(rec); u != "" {
		return u
	}
	if rec == nil {
		rec = &marc.Record{}
	}
	return m.Stem() + "hash/" + contentHash(rec)
}

// Own returns the same as Record if that URI is fit to be written into the record.
// It reports false if it would rest on [DefaultBase] or on a hash.
func (m Minter) Own(rec *marc.Record) (string, bool) {
	if u, lasting := m.identify(rec); lasting {
		return u, true
	}
	return "", false
}

// Entity returns the URI of something that records share and know only by name:
// a "person", "place", "agent", "series", "concept", "year" or "work". Unless the
// profile has a pattern for the kind, it is the stem, the kind, a slash and the key.
func (m Minter) Entity(kind, key string) string {
	key = norm.NFC.String(key)
	if mint := m.Profile.orEmpty().minting.Entity; mint != nil {
		if u, _ := m.complete(mint(kind, key)); u != "" {
			return u
		}
	}
	if t := m.Profile.orEmpty().entities[kind]; t != nil {
		if u := t.expand(m.Stem(), &subject{entityKind: kind, entityKey: key}); u != "" {
			return u
		}
	}
	return m.Stem() + escapeSegment(kind) + "/" + escapeSegment(key)
}

// identify returns the record's URI, or "" if nothing identifies it, and whether
// that URI is more than a stand-in.
func (m Minter) identify(rec *marc.Record) (u string, lasting bool) {
	if rec == nil {
		return "", false
	}
	if m.Profile != nil {
		if u, lasting := m.byFunction(rec); u != "" {
			return u, lasting
		}
		if u, lasting := m.byRules(&subject{rec: rec, kind: rec.Kind()}); u != "" {
			return u, lasting
		}
	}
	if u := m.declared(rec); u != "" {
		return u, true
	}
	id := rec.ID()
	if id == "" {
		return "", false
	}
	stem := m.Stem()
	return stem + escapeSegment(id), m.isLasting(stem)
}

func (m Minter) isLasting(stem string) bool {
	return stem != DefaultBase && (m.Base == "" || isAbsolute(m.Base))
}

// byRules applies the first rule that selects s and finds all its values.
func (m Minter) byRules(s *subject) (u string, lasting bool) {
	rules := m.Profile.orEmpty().rules
	for i := range rules {
		r := &rules[i]
		if !r.selects(s) {
			continue
		}
		stem := r.base
		if stem == "" || m.Base != "" {
			stem = m.Stem()
		}
		if u = r.uri.expand(stem, s); u == "" {
			if r.hidesTarget(s) {
				break
			}
			continue
		}
		if r.uri[0].whole && m.Base != "" {
			if id, ok := Parse(u); ok {
				return stem + id.ID, m.isLasting(stem)
			}
		}
		return u, r.uri[0].source != "base" || m.isLasting(stem)
	}
	return "", false
}

// contentHash leaves out what changes with the form of a record: lengths, the
// statement of its character set, Unicode composition and blanks around values.
func contentHash(rec *marc.Record) string {
	b := append(make([]byte, 0, 2048), rec.Leader.Type())
	unimarc := rec.IsUNIMARC()
	for i := range rec.Fields {
		f := &rec.Fields[i]
		if f.Tag == "FMT" || f.Tag == "066" && !unimarc {
			continue
		}
		b = append(append(b, 0x1e), f.Tag...)
		b = norm.NFC.AppendString(b, strings.TrimSpace(f.Value))
		b = utf8.AppendRune(utf8.AppendRune(b, max(f.Ind1, ' ')), max(f.Ind2, ' '))
		for _, s := range f.Subfields {
			value := s.Value
			if unimarc && f.Tag == "100" {
				value = value[:min(len(value), 13)] // the character sets come later
			}
			b = norm.NFC.AppendString(utf8.AppendRune(append(b, 0x1f), s.Code), strings.TrimSpace(value))
		}
	}
	sum := sha256.Sum256(b)
	return hex.EncodeToString(sum[:12])
}
