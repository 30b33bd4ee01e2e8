package pages

import (
	"cmp"
	"context"
	"net/url"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/lod/index"
)

const (
	maxLetters = 400
	// lastLetter sorts after the letters of every living script.
	lastLetter = "\U0002A6D6"
)

type letterLink struct {
	Letter  phrase
	Current bool
}

func initialOf(label string) rune {
	r, _ := utf8.DecodeRuneInString(naco.Key(label))
	return r
}

// alphabets returns the letters that labels begin with, script by script. It
// leaps from each letter to the next, so the size of the index does not matter.
func (s *Pages) alphabets(ctx context.Context, current rune) ([][]letterLink, error) {
	var alphabets [][]letterLink
	var last rune
	from, lastScript := "", -1
	for range maxLetters {
		found, _, err := s.Index.Search(from, index.SearchOptions{Limit: 1, Onward: true})
		err = cmp.Or(err, ctx.Err())
		if err != nil || len(found) == 0 {
			return alphabets, err
		}
		first := initialOf(found[0].Matched)
		if first <= last {
			break
		}
		text := string(first)
		// Digits, and scripts of thousands of characters, get one link.
		switch last = first; {
		case first >= '0' && first <= '9':
			text, last = "0–9", '9'
		case first >= 0x3400 && first <= 0x9FFF:
			text, last = "漢字", 0x9FFF
		case first >= 0xAC00 && first <= 0xD7A3:
			text, last = "한글", 0xD7A3
		case !unicode.IsLetter(first):
			text = ""
		case !unicode.Is(unicode.Georgian, first):
			text = strings.ToUpper(text)
		}
		from = string(last) + lastLetter
		if text == "" {
			continue
		}
		if script := scriptOf(first); script != lastScript {
			alphabets, lastScript = append(alphabets, nil), script
		}
		href := withQuery(s.Prefix+site.RouteBrowse, url.Values{"from": {string(first)}})
		alphabet := &alphabets[len(alphabets)-1]
		*alphabet = append(*alphabet, letterLink{phrase{Text: text, Href: href}, current >= first && current <= last})
	}
	return alphabets, nil
}

// scriptOf gives letters of the same script the same number.
func scriptOf(r rune) int {
	if r < 0x370 {
		return 0
	}
	scripts := []*unicode.RangeTable{unicode.Greek, unicode.Cyrillic, unicode.Armenian, unicode.Hebrew, unicode.Arabic, unicode.Hangul}
	if i := slices.IndexFunc(scripts, func(t *unicode.RangeTable) bool { return unicode.Is(t, r) }); i >= 0 {
		return i + 1
	}
	return int(r &^ 0x7F) // most other scripts have a block of 128
}
