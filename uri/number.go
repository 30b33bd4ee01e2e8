package uri

import (
	"errors"
	"fmt"
	"strings"
)

// The reasons why a number gives no URI. Test for them with [errors.Is].
var (
	// ErrUnknownScheme is for a local number, or one from a file with no known
	// URI pattern. It is no fault in the record.
	ErrUnknownScheme = errors.New("no URI pattern is known for the number")
	// ErrMalformed is for a number that lacks the form its scheme demands.
	ErrMalformed = errors.New("malformed identifier")
	// ErrCheckDigit is for a number of the right form whose check digit is wrong.
	ErrCheckDigit = errors.New("wrong check digit")
)

// FromControlNumber returns the URI of a control number as found in $0 or 035:
// "(DLC)sh 85000411", "(OCoLC)fst00881873", "(DE-588)4074335-4". A number with
// no prefix must be unmistakable: an authority LCCN, fst… or FRBNF…. A value that
// is already an http URI, with or without "(uri)", comes back canonical.
func FromControlNumber(s string) (string, error) {
	source, number := splitNumber(s)
	if source != "" {
		return FromIdentifier(source, number)
	}
	if _, ok := cutProtocol(number); ok {
		return fromURI(number)
	}
	if id, ok := unmistakable(number); ok {
		return id.URI(), nil
	}
	return "", ErrUnknownScheme
}

// FromIdentifier returns the URI of an identifier from the source that a $2 code
// or an organisation code names, in any case: "isni", "gnd", "fast", "DLC", "uri".
// The identifier may carry its own prefix, or be a URI already.
func FromIdentifier(source, id string) (string, error) {
	source = strings.TrimRight(strings.TrimSpace(source), ".")
	prefix, id := splitNumber(id)
	if prefix != "" {
		source = prefix
	}
	if _, ok := cutProtocol(id); ok || isOneOf(source, "uri", "urn") {
		return fromURI(id)
	}
	id = strings.TrimRight(id, ".,; ")
	p := patternOfSource(source, id)
	if p == nil {
		return "", ErrUnknownScheme
	}
	normal, err := p.id(id)
	if p.scheme == DOI || p.scheme == Handle {
		normal = escapeName(normal)
	}
	if err != nil {
		return "", fmt.Errorf("%w in %s number %q", err, p.scheme, id)
	}
	return p.stem + normal + p.suffix, nil
}

func fromURI(s string) (string, error) {
	if !isAbsolute(s) {
		return "", fmt.Errorf("%w: %q is not an absolute URI", ErrMalformed, s)
	}
	return cleanIRI(Canonical(s)), nil
}

// splitNumber takes "(DLC)n 80145489" apart.
func splitNumber(s string) (source, number string) {
	s = strings.TrimSpace(s)
	if strings.HasPrefix(s, "(") {
		if source, number, ok := strings.Cut(s[1:], ")"); ok {
			return strings.TrimSpace(source), strings.TrimSpace(number)
		}
	}
	return "", s
}

// patternOfSource looks at the number too, since one agency keeps several files.
func patternOfSource(source, id string) *pattern {
	if source == "" || id == "" {
		return nil
	}
	var scheme Scheme
	switch letters := id[:countLetters(id)]; {
	case isOneOf(source, "DLC", "lccn", "naf", "lcnaf", "lcsh", "lcshac", "cyac", "lcgft", "lcdgt", "lcmpt", "lctgm", "gmgpc", "afset"):
		scheme = lcSchemeOf(letters)
	case isOneOf(source, "OCoLC"):
		if isOneOf(letters, "fst") {
			scheme = FAST
		} else if isOneOf(letters, "", "ocm", "ocn", "on", "ocl") { // oca is an authority record, which has no URI
			scheme = WorldCat
		}
	case isOneOf(source, "DNLM"):
		if isOneOf(letters, "D", "Q", "C", "M") {
			scheme = MeSH
		}
	case isOneOf(source, "SpMaBN"):
		if isOneOf(letters, "XX") {
			scheme = BNE
		}
	case isOneOf(source, "CStmoGRI"):
		if isOneOf(letters, "aat", "aatgf") {
			scheme = AAT
		}
	default:
		for i := range patterns {
			if isOneOf(source, patterns[i].codes...) {
				return &patterns[i]
			}
		}
	}
	if scheme == "" {
		return nil
	}
	return scheme.pattern()
}

// unmistakable recognises the numbers that need no prefix.
func unmistakable(number string) (Identifier, bool) {
	letters := number[:countLetters(number)]
	scheme := lcSchemeOf(letters)
	switch {
	case isOneOf(letters, "fst"):
		scheme = FAST
	case isOneOf(letters, "FRBNF"):
		scheme = BnF
	case scheme == "" || letters[0] < 'a':
		return Identifier{}, false // N12345678 is more likely somebody's own number
	case scheme == LCNames && strings.Contains(number, "-") && len(number) < len("n78-89035"):
		return Identifier{}, false
	}
	id, err := scheme.pattern().id(strings.TrimRight(number, ".,; "))
	return Identifier{scheme, id}, err == nil
}

func isOneOf(s string, choices ...string) bool {
	for _, choice := range choices {
		if len(s) == len(choice) && strings.EqualFold(s, choice) {
			return true
		}
	}
	return false
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }
func isDigit(c byte) bool  { return c >= '0' && c <= '9' }

// countLetters returns the number of ASCII letters that begin s.
func countLetters(s string) int {
	n := 0
	for n < len(s) && isLetter(s[n]) {
		n++
	}
	return n
}
