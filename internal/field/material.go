package field

import (
	"strings"

	"github.com/marclod/marclod/marc"
)

// Material is the kind of resource.
type Material int

// The materials.
const (
	OtherMaterial Material = iota
	Book
	Thesis
	Manuscript
	Article
	Chapter
	Periodical
	Newspaper
	MonographicSeries
	Website
	Map
	Score
	MusicAlbum
	MusicTrack
	Audiobook
	Sound
	Film
	Video
	Photograph
	Artwork
	Software
	Dataset
	Object
	Collection
	// MaterialCount is the length of a table indexed by Material.
	MaterialCount
)

// Material tells the kind of resource from the leader, the codes and the genres.
func (r *Record) Material() Material {
	rec, level := r.Record, r.Leader.Level()
	switch rec.Leader.Type() {
	case 'a', 't':
		return r.textMaterial()
	case 'c', 'd':
		return Score
	case 'e', 'f':
		return Map
	case 'g':
		switch r.Fixed.Code(TypeOfVisual) {
		case 'f', 's', 't': // filmstrips, slides and transparencies
			return Photograph
		case 'm':
			return Film
		}
		if hasCarrier(rec, "m") ||
			hasGenre(rec, "feature films", "fiction films", "documentary films", "short films", "animated films") {
			return Film
		}
		return Video
	case 'i':
		// The code for literary text tells a reading from sounds, interviews and rehearsals.
		isReading := strings.IndexByte("st rl|", r.Fixed.Code(literaryText)) < 0
		if isReading || rec.Field("020") != nil || hasGenre(rec, "audiobooks", "hörbuch", "livres audio") {
			return Audiobook
		}
		return Sound
	case 'j':
		if level == 'a' {
			return MusicTrack
		}
		return MusicAlbum
	case 'k':
		if hasCarrier(rec, "kg", "kh", "kv") || hasGenre(rec, "photograph", "negatives") ||
			strings.Contains(rec.Get("300", 'a'), "photo") {
			return Photograph
		}
		return Artwork
	case 'm':
		switch r.Fixed.Code(TypeOfFile) {
		case 'a', 'c', 'e':
			return Dataset
		case 'd':
			return Book
		case 'j':
			return Website
		case 'b', 'f', 'g', 'i':
			return Software
		}
		// Older rules give this type to anything electronic.
		switch {
		case rec.Field("502") != nil:
			return Thesis
		case Pages(rec.Get("300", 'a')) > 0:
			return Book
		}
		return Software
	case 'o', 'p':
		return Collection
	case 'r':
		if kind := r.Fixed.Code(TypeOfVisual); kind == 'a' || kind == 'c' {
			return Artwork
		}
		return Object
	}
	return OtherMaterial
}

func (r *Record) textMaterial() Material {
	rec := r.Record
	switch level := rec.Leader.Level(); level {
	case 'a', 'b':
		if level == 'a' && IsPartOfBook(rec.Field("773")) {
			return Chapter
		}
		return Article
	case 'c', 'd':
		return Collection
	case 's', 'i':
		switch kind := r.Fixed.Code(TypeOfSerial); {
		case kind == 'n':
			return Newspaper
		case kind == 'm':
			return MonographicSeries
		case kind == 'd':
			return Dataset
		case kind == 'w', kind == 'h', level == 'i' && kind != 'l' && rec.Field("856") != nil:
			return Website
		case level == 'i':
			return Book
		}
		return Periodical
	}
	switch {
	case rec.Field("502") != nil, strings.Contains(r.Fixed.Codes(NatureOfContents), "m"):
		return Thesis
	case rec.Leader.Type() == 't':
		return Manuscript
	}
	return Book
}

func hasCarrier(rec *marc.Record, prefixes ...string) bool {
	for f := range rec.All("007") {
		for _, prefix := range prefixes {
			if strings.HasPrefix(f.Value, prefix) {
				return true
			}
		}
	}
	return false
}

func hasGenre(rec *marc.Record, words ...string) bool {
	for f := range rec.All("655") {
		term := folded(f.Get('a'))
		for _, word := range words {
			if strings.Contains(term, word) {
				return true
			}
		}
	}
	return false
}
