// Package textfile decodes the small files that people edit, however their editor saved them.
package textfile

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/text/wide"
	"github.com/marclod/marclod/marc/charset"
)

// Text is a decoded file.
type Text struct {
	// UTF8 has no byte-order mark, and no end-of-file mark of DOS.
	UTF8 []byte
	// CodePage is zero if the file is in Unicode.
	CodePage charset.Charset
	// Doubt, if set, says why the letters beyond ASCII may be wrong, and what to do.
	Doubt error
}

// Decode reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else the code page that fits best.
func Decode(data []byte) Text {
	if from := wide.Encoding(data); from != nil {
		data, _ = from.NewDecoder().Bytes(data) // these decoders replace what is damaged
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	data = bytes.TrimSuffix(data, []byte("\x1a"))
	if utf8.Valid(data) {
		return Text{UTF8: data}
	}
	page, doubt := guess(string(data))
	text := Text{CodePage: page}
	if page == charset.UTF8 {
		text.CodePage = 0
	}
	firstOdd, number := 0, 0
	for line := range strings.Lines(string(data)) {
		number++
		if firstOdd == 0 && !utf8.ValidString(line) {
			firstOdd = number
		}
		var faults charset.Faults
		text.UTF8, faults = page.Append(text.UTF8, line)
		if faults != 0 && doubt == "" {
			doubt = "it fits no code page"
		}
	}
	if doubt != "" {
		text.Doubt = fmt.Errorf("line %d is not UTF-8, and %s: save the file as UTF-8", firstOdd, doubt)
	}
	return text
}

// guess returns the likeliest code page of text that is not UTF-8, and any reason to distrust it.
func guess(text string) (page charset.Charset, doubt string) {
	g := charset.Detect(text, 0)
	if isOnlyForMARC(g.Charset) {
		g = charset.Detect(text, charset.Windows1252)
	}
	rivals := slices.DeleteFunc(g.Rivals, isOnlyForMARC)
	switch {
	case isOnlyForMARC(g.Charset):
		return charset.Windows1252, "it fits no code page"
	case g.Charset == charset.UTF8:
		return g.Charset, "other parts of the file are"
	case len(rivals) > 0:
		return g.Charset, fmt.Sprintf("it could be %v or %v", g.Charset, rivals[0])
	}
	// Detect is unsure of every rarer page. Told to expect it, it is unsure only of a poor fit.
	if again := charset.Detect(text, g.Charset); again.Unsure && len(again.Rivals) == 0 {
		return g.Charset, "it fits no code page"
	}
	return g.Charset, ""
}

// isOnlyForMARC is true of the sets in which no editor saves.
func isOnlyForMARC(set charset.Charset) bool { return set == charset.MARC8 || set == charset.ISO5426 }
