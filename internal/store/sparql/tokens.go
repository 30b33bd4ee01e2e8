package sparql

import (
	"errors"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	signToken     tokenKind = iota // one character of punctuation
	wordToken                      // a keyword, in upper case
	nameToken                      // a prefixed name or a blank node
	iriToken                       // without its angle brackets
	variableToken                  // with its ? or $
	valueToken                     // a string, a number or a language tag
)

type token struct {
	kind tokenKind
	text string
}

// tokenize splits a query. Text that two stores could split differently is an error.
func tokenize(query string) (tokens []token, err error) {
	if !utf8.ValidString(query) || strings.ContainsFunc(query, func(r rune) bool { return r < ' ' && r != '\t' && r != '\n' && r != '\r' }) {
		return nil, errors.New("it holds a control character, or is not UTF-8")
	}
	// Some stores decode \u before they look for the ends of strings and comments, and some after.
	if escapesAny(query, func(r rune) bool { return r == 0 || strings.ContainsRune("\"'\\\n\r", r) }) {
		return nil, errors.New(`write a quotation mark, a backslash or a line end as \" \' \\ \n or \r, not with \u`)
	}
	for s := strings.TrimPrefix(query, "\uFEFF"); ; {
		if s = strings.TrimLeft(s, " \t\r\n"); s == "" {
			return tokens, nil
		}
		if s[0] == '#' {
			var comment string
			if comment, s, _ = strings.Cut(s, "\n"); strings.Contains(strings.TrimRight(comment, "\r"), "\r") {
				return nil, errors.New("a comment must end with a line feed")
			}
			continue
		}
		kind, n, err := nextToken(s)
		if err != nil {
			return nil, err
		}
		text := s[:n]
		if kind != valueToken && escapesAny(text, func(r rune) bool { return r < utf8.RuneSelf }) {
			return nil, errors.New(`outside a string, \u must not stand for an ASCII character`)
		}
		switch s = s[n:]; kind {
		case wordToken:
			text = strings.ToUpper(text)
		case iriToken:
			text = text[1 : n-1]
		}
		tokens = append(tokens, token{kind, text})
	}
}

// nextToken returns the kind and length of the token that s begins with.
func nextToken(s string) (tokenKind, int, error) {
	r, size := utf8.DecodeRuneInString(s)
	switch {
	case r == '"' || r == '\'':
		n, err := stringLength(s)
		return valueToken, n, err
	case r == '<':
		if end := 1 + strings.IndexFunc(s[1:], endsIRI); s[end] == '>' {
			return iriToken, end + 1, nil
		}
	case r == '?' || r == '$':
		return variableToken, 1 + nameLength(s[1:], ""), nil
	case r == '@':
		return valueToken, len(s) - len(strings.TrimLeftFunc(s[1:], func(r rune) bool {
			return r == '-' || r < utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsDigit(r))
		})), nil
	case '0' <= r && r <= '9':
		return valueToken, len(s) - len(strings.TrimLeft(s, "0123456789.eE")), nil
	case r == ':' || nameLength(s[:min(len(s), 10)], "") > 0:
		if n := nameLength(s, ".-"); strings.HasPrefix(s[n:], ":") {
			return nameToken, n + localLength(s[n:]), nil
		}
		return wordToken, nameLength(s, ""), nil
	}
	if !strings.ContainsRune("{}()[].,;*+-/|^!=<>&", r) {
		return 0, 0, errors.New("the character " + strconv.QuoteRune(r) + " is out of place")
	}
	return signToken, size, nil
}

func endsIRI(r rune) bool { return r <= ' ' || strings.ContainsRune("<>\"{}|^`", r) }

// nameLength measures a run of name characters, \u escapes and the extra ones.
func nameLength(s, extra string) int {
	for i, r := range s {
		_, isEscape := decodeEscape(s[i:])
		joins := r == '_' || r == '·' || r == '\u200C' || r == '\u200D'
		if !isEscape && !joins && !unicode.In(r, unicode.L, unicode.M, unicode.Nd) && !strings.ContainsRune(extra, r) {
			return i
		}
	}
	return len(s)
}

// localLength measures the colon and the local part of a prefixed name.
func localLength(s string) int {
	if strings.HasPrefix(s, ":.") || strings.HasPrefix(s, ":-") {
		return 1
	}
	for n := 0; ; n += 2 {
		n += nameLength(s[n:], ".-:%")
		// Escapes of ' # ( ) and ; are left out: a store that does not know them would read on differently.
		if n+1 >= len(s) || s[n] != '\\' || !strings.ContainsRune("_~.-!$&*+,=/?@%", rune(s[n+1])) {
			for s[n-1] == '.' && s[n-2] != '\\' {
				n--
			}
			return n
		}
	}
}

func stringLength(s string) (int, error) {
	quote := s[:1]
	if long := strings.Repeat(quote, 3); strings.HasPrefix(s, long) {
		quote = long
	}
	for i := len(quote); i < len(s); i++ {
		switch {
		case s[i] == '\\':
			i++
		case strings.HasPrefix(s[i:], quote):
			if end := i + len(quote); end == len(s) || s[end] != s[0] {
				return end, nil
			}
			return 0, errors.New("a quotation mark follows the end of a string")
		case len(quote) == 1 && (s[i] == '\n' || s[i] == '\r'):
			return 0, errors.New("a string runs past the end of its line")
		}
	}
	return 0, errors.New("a string is not closed")
}

// decodeEscape decodes the \uXXXX or \UXXXXXXXX that s begins with.
func decodeEscape(s string) (rune, bool) {
	digits := 4
	if strings.HasPrefix(s, `\U`) {
		digits = 8
	} else if !strings.HasPrefix(s, `\u`) {
		return 0, false
	}
	hex := strings.TrimLeft(s[2:min(len(s), 64)], "u") // Java's lexers take \uuu0041 too
	if len(hex) < digits {
		return 0, false
	}
	code, err := strconv.ParseUint(hex[:digits], 16, 31)
	return rune(code), err == nil
}

func escapesAny(s string, is func(rune) bool) bool {
	for i := range len(s) {
		if r, ok := decodeEscape(s[i:]); ok && is(r) {
			return true
		}
	}
	return false
}
