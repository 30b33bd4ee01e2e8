package uri

import (
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
)

// lcSubdivision ends the identifier of a place in its form as a subdivision.
const lcSubdivision = "-781"

// lcSchemeOf returns the authority file of an LCCN prefix, or "".
func lcSchemeOf(prefix string) Scheme {
	switch {
	case prefix == "":
		return ""
	case isOneOf(prefix, "n", "nb", "no", "nr", "ns"):
		return LCNames
	case isOneOf(prefix, "sh"):
		return LCSubjects
	case isOneOf(prefix, "sj"):
		return LCChildrensSubjects
	case isOneOf(prefix, "gf"):
		return LCGenreForms
	case isOneOf(prefix, "dg"):
		return LCDemographicTerms
	case isOneOf(prefix, "mp"):
		return LCPerformanceMediums
	case isOneOf(prefix, "tgm"):
		return LCGraphicMaterials
	case isOneOf(prefix, "afset"):
		return LCEthnographicTerms
	}
	return ""
}

// normalLCCN drops blanks and what follows a slash, and pads the serial number
// after a hyphen to six digits.
func normalLCCN(s string) (string, error) {
	s, _, _ = strings.Cut(s, "/")
	var stack [24]byte
	b, hyphen := stack[:0], -1
	for i := range len(s) {
		switch c := s[i]; {
		case c == ' ':
		case len(b) == 12:
			return "", ErrMalformed
		case c == '-' && hyphen < 0:
			hyphen = len(b)
		case isLetter(c):
			b = append(b, c|0x20)
		default:
			b = append(b, c)
		}
	}
	if hyphen >= 0 {
		serial := len(b) - hyphen
		if serial == 0 || serial > 6 {
			return "", ErrMalformed
		}
		b = b[:hyphen+6]
		copy(b[len(b)-serial:], b[hyphen:hyphen+serial])
		copy(b[hyphen:len(b)-serial], "00000")
	}
	letters := countLetters(string(b))
	if digits := len(b) - letters; digits != 8 && digits != 10 || letters > 3 || len(b) > 12 || !scan.IsDigits(string(b[letters:])) {
		return "", ErrMalformed
	}
	if string(b) == s {
		return s, nil
	}
	return string(b), nil
}

func lcID(s string, scheme Scheme) (string, error) {
	if lcSchemeOf(s[:countLetters(s)]) != scheme {
		return "", ErrMalformed
	}
	if place, ok := strings.CutSuffix(s, lcSubdivision); ok {
		if normal, err := normalLCCN(place); err == nil && normal == place {
			return s, nil
		}
	}
	return normalLCCN(s)
}

func lcNameID(s string) (string, error)        { return lcID(s, LCNames) }
func lcSubjectID(s string) (string, error)     { return lcID(s, LCSubjects) }
func lcChildrensID(s string) (string, error)   { return lcID(s, LCChildrensSubjects) }
func lcGenreID(s string) (string, error)       { return lcID(s, LCGenreForms) }
func lcDemographicID(s string) (string, error) { return lcID(s, LCDemographicTerms) }
func lcMediumID(s string) (string, error)      { return lcID(s, LCPerformanceMediums) }
func tgmID(s string) (string, error)           { return lcTermID(s, "tgm") }
func afsetID(s string) (string, error)         { return lcTermID(s, "afset") }

// lcAgentID takes subjects too: families and fictitious characters are among them.
func lcAgentID(s string) (string, error) { return normalLCCN(s) }

// lcTermID reads the numbers that are no LCCNs: a prefix and six digits.
func lcTermID(s, prefix string) (string, error) {
	digits, ok := cutPrefixFold(s, prefix)
	if digits = strings.TrimSpace(digits); !ok || len(digits) != 6 || !scan.IsDigits(digits) {
		return "", ErrMalformed
	}
	if len(s) == len(prefix)+6 && strings.HasPrefix(s, prefix) {
		return s, nil
	}
	return prefix + digits, nil
}
