package uri

import (
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
)

// The functions here are the id of a pattern: each gives an identifier's normal form.

func pathID(s string) (string, error) {
	if s == "" || strings.TrimSpace(s) != s {
		return "", ErrMalformed
	}
	return s, nil
}

func numberID(s string) (string, error) {
	if s = strings.TrimLeft(s, "0"); !scan.IsDigits(s) {
		return "", ErrMalformed
	}
	return s, nil
}

func fastID(s string) (string, error) {
	s, _ = cutPrefixFold(s, "fst")
	return numberID(strings.TrimSpace(s))
}

func oclcID(s string) (string, error) {
	if rest, ok := cutPrefixFold(s, "ocl7"); ok {
		s = rest
	} else if n := countLetters(s); isOneOf(s[:n], "ocm", "ocn", "on") {
		s = s[n:]
	}
	return numberID(strings.TrimSpace(s))
}

func aatID(s string) (string, error) {
	if n := countLetters(s); isOneOf(s[:n], "aat", "aatgf") {
		s = s[n:]
	}
	if len(s) != 9 || s[0] != '3' {
		return "", ErrMalformed
	}
	return numberID(s)
}

func wikidataID(s string) (string, error) {
	if len(s) < 2 || !isOneOf(s[:1], "Q", "P", "L") || s[1] == '0' || !scan.IsDigits(s[1:]) {
		return "", ErrMalformed
	}
	return strings.ToUpper(s), nil
}

func bneID(s string) (string, error) {
	if digits, ok := cutPrefixFold(s, "XX"); !ok || !scan.IsDigits(digits) {
		return "", ErrMalformed
	}
	return strings.ToUpper(s), nil
}

// meshID takes a descriptor, qualifier or concept, or a descriptor with its qualifier.
func meshID(s string) (string, error) {
	s = strings.ToUpper(s)
	term := s
	if q := strings.LastIndexByte(s, 'Q'); q > 0 && s[0] == 'D' && len(s)-q >= 7 && scan.IsDigits(s[q+1:]) {
		term = s[:q]
	}
	if len(term) < 7 || len(term) > 10 || !isOneOf(term[:1], "D", "Q", "C", "M", "T") || !scan.IsDigits(term[1:]) {
		return "", ErrMalformed
	}
	return s, nil
}

func rdaID(s string) (string, error) {
	if !strings.HasPrefix(s, "Elements/") && !strings.HasPrefix(s, "termList/") {
		return "", ErrMalformed
	}
	return pathID(s)
}

func doiID(s string) (string, error) {
	s, _ = cutPrefixFold(s, "doi:")
	if s = strings.TrimSpace(s); !strings.HasPrefix(s, "10.") {
		return "", ErrMalformed
	}
	return handleID(s)
}

func handleID(s string) (string, error) {
	if authority, name, _ := strings.Cut(s, "/"); name == "" || authority == "" || !isDigit(authority[0]) {
		return "", ErrMalformed
	}
	return pathID(s)
}

// isniID applies ISO 7064 MOD 11-2.
func isniID(s string) (string, error) {
	digits, err := isniDigits(s)
	if err != nil {
		return "", err
	}
	if string(digits[:]) == s {
		return s, nil
	}
	return string(digits[:]), nil
}

func orcidID(s string) (string, error) {
	d, err := isniDigits(s)
	if err != nil {
		return "", err
	}
	if len(s) == 19 && s[4] == '-' && s[9] == '-' && s[14] == '-' && s[18] == d[15] {
		return s, nil
	}
	return string(d[:4]) + "-" + string(d[4:8]) + "-" + string(d[8:12]) + "-" + string(d[12:]), nil
}

func isniDigits(s string) (digits [16]byte, err error) {
	s, _ = cutPrefixFold(s, "ISNI")
	s = strings.ReplaceAll(s, "%20", "")
	n, total := 0, 0
	for i := range len(s) {
		switch c := s[i]; {
		case c == ' ' || c == '-':
			continue
		case n < 15 && isDigit(c):
			digits[n], total = c, (total+int(c-'0'))*2
		case n == 15 && isDigit(c):
			digits[n] = c
		case n == 15 && c|0x20 == 'x':
			digits[n] = 'X'
		default:
			return digits, ErrMalformed
		}
		n++
	}
	if n != 16 {
		return digits, ErrMalformed
	}
	if digits[15] != mod11Characters[(12-total%11)%11] {
		return digits, ErrCheckDigit
	}
	return digits, nil
}

const mod11Characters = "0123456789X"

// gndID keeps the hyphen, because numbers with one have a check rule of their own.
func gndID(s string) (string, error) {
	if len(s) < 3 || len(s) > 11 {
		return "", ErrMalformed
	}
	body, hyphenated := strings.CutSuffix(s[:len(s)-1], "-")
	if !hyphenated && len(s) < 9 {
		return "", ErrMalformed
	}
	return checkMod11(s, body, !hyphenated)
}

func ppnID(s string) (string, error) {
	if s, _ = cutPrefixFold(s, "PPN"); len(s) != 9 {
		return "", ErrMalformed
	}
	return checkMod11(s, s[:8], true)
}

// checkMod11 tests the last character of s against the digits of body, weighted
// 2, 3, 4… from the right.
func checkMod11(s, body string, complement bool) (string, error) {
	last := s[len(s)-1]
	if !scan.IsDigits(body) || !isDigit(last) && last != 'X' && last != 'x' {
		return "", ErrMalformed
	}
	sum := 0
	for i := range len(body) {
		sum += int(body[i]-'0') * (len(body) + 1 - i)
	}
	if sum %= 11; complement {
		sum = (11 - sum) % 11
	}
	if s = strings.ToUpper(s); s[len(s)-1] != mod11Characters[sum] {
		return "", ErrCheckDigit
	}
	return s, nil
}

// arkID gives the name of a BnF ARK (cb11898689q) from that name, or from a record
// number: eight digits, or FRBNF and eight digits with whatever follows them.
func arkID(s string) (string, error) {
	s, _ = cutPrefixFold(s, "ark:/12148/")
	if len(s) == 11 && strings.HasPrefix(s, "cb") && scan.IsDigits(s[2:10]) {
		if s[10] != arkCheck(s[2:10]) {
			return "", ErrCheckDigit
		}
		return s, nil
	}
	digits, prefixed := cutPrefixFold(s, "FRBNF")
	if len(digits) < 8 || !scan.IsDigits(digits[:8]) {
		return "", ErrMalformed
	}
	check := arkCheck(digits[:8])
	if !prefixed && len(digits) > 8 && digits[8:] != string(check) {
		return "", ErrMalformed
	}
	return "cb" + digits[:8] + string(check), nil
}

// arkCheck weights each character of "cb" and the digits by its position.
func arkCheck(digits string) byte {
	const alphabet = "0123456789bcdfghjkmnpqrstvwxz"
	sum := strings.IndexByte(alphabet, 'c') + 2*strings.IndexByte(alphabet, 'b')
	for i := range len(digits) {
		sum += int(digits[i]-'0') * (i + 3)
	}
	return alphabet[sum%len(alphabet)]
}
