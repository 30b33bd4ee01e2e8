package marc

import (
	"bytes"
	"strings"
)

// longestURI bounds the search for the start of a word, so that joining stays linear.
const longestURI = 1 << 10

// breaksURI reports whether the break between a field so far and its next line falls inside a URI.
func breaksURI(field []byte, next, delimiter string) bool {
	field = field[max(0, len(field)-longestURI):]
	var code byte
	if at := bytes.LastIndex(field, []byte(delimiter)); at >= 0 && at+len(delimiter) < len(field) {
		code, field = field[at+len(delimiter)], field[at+len(delimiter)+1:]
	}
	text := strings.TrimRight(string(field), " ")
	word := text[strings.LastIndexByte(text, ' ')+1:]
	if !strings.Contains(word, "://") && !strings.HasPrefix(word, "http:") && !strings.HasPrefix(word, "https:") {
		return false
	}
	next, _, _ = strings.Cut(next, delimiter)
	first, others, _ := strings.Cut(strings.TrimRight(next, " "), " ")
	if (code == 'u' || code == '0' || code == '1' || code == '4') && others == "" {
		return true
	}
	// In a note, a URI may as well end with the line, so one of the halves must show that it does not.
	if len(text) < len(field) || strings.Contains(first, "://") {
		return false
	}
	return strings.HasSuffix(word, "://") || strings.ContainsAny(word[len(word)-1:], "-_=?&%") ||
		strings.ContainsAny(first, "/=_%") || strings.HasSuffix(word, "/") && hasFileEnding(first)
}

func hasFileEnding(word string) bool {
	word = strings.TrimRight(word, ".,;)")
	ending := len(word) - strings.LastIndexByte(word, '.') - 1
	return ending < len(word) && ending >= 3 && ending <= 4
}
