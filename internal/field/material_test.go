package field_test

import (
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/field"
)

func TestMaterial(t *testing.T) {
	const none = "001 b1"
	for _, c := range []struct {
		typeAndLevel, fields string
		want                 field.Material
	}{
		{"am", none, field.Book},
		{"am", "502 ## $aThesis", field.Thesis},
		{"tm", coded008(24, "bm"), field.Thesis},
		{"tm", none, field.Manuscript},
		{"aa", "773 0# $tTalvi$z0123456789", field.Chapter},
		{"aa", "773 0# $7nnam$tTalvi", field.Chapter},
		{"aa", "773 0# $tTalvi$x1234-5679", field.Article},
		{"ab", none, field.Article},
		{"ac", none, field.Collection},
		{"as", coded008(21, "p"), field.Periodical},
		{"as", coded008(21, "n"), field.Newspaper},
		{"as", coded008(21, "m"), field.MonographicSeries},
		{"ai", coded008(21, "d"), field.Dataset},
		{"ai", coded008(21, "w"), field.Website},
		{"ai", coded008(21, "l") + "|856 41 $uhttps://lib.example/", field.Book},
		{"cm", none, field.Score},
		{"em", none, field.Map},
		{"gm", coded008(33, "v"), field.Video},
		{"gm", coded008(33, "m"), field.Film},
		{"gm", "007 mr", field.Film},
		{"gm", "655 #7 $aFeature films.", field.Film},
		{"gm", coded008(33, "s"), field.Photograph},
		{"im", coded008(30, "f"), field.Audiobook},
		{"im", "655 #7 $aHo\u0308rbuch", field.Audiobook},
		{"im", coded008(30, "s"), field.Sound},
		{"jm", none, field.MusicAlbum},
		{"ja", none, field.MusicTrack},
		{"km", "007 kh", field.Photograph},
		{"km", "300 ## $a1 photograph", field.Photograph},
		{"km", "007 kd|655 #7 $aDrawings", field.Artwork},
		{"mm", coded008(26, "a"), field.Dataset},
		{"mm", coded008(26, "d"), field.Book},
		{"mm", coded008(26, "j"), field.Website},
		{"mm", coded008(26, "g"), field.Software},
		{"mm", "300 ## $a1 online resource (212 p.)", field.Book},
		{"mm", "502 ## $aThesis", field.Thesis},
		{"pc", none, field.Collection},
		{"rm", coded008(33, "a"), field.Artwork},
		{"rm", coded008(33, "w"), field.Object},
		{"?m", none, field.OtherMaterial},
	} {
		r := read(leaderOf(c.typeAndLevel), strings.Split(c.fields, "|")...)
		check(t, c.typeAndLevel+" "+c.fields, r.Material(), c.want)
	}
	// The two formats give these letters other meanings.
	for typeAndLevel, want := range map[string]field.Material{
		"bm": field.Manuscript, "lm": field.Software, "mm": field.Collection,
	} {
		check(t, typeAndLevel, read("00000n"+typeAndLevel+"0 2200000   450 ").Material(), want)
	}
}

func TestWhatTheLeaderSays(t *testing.T) {
	for leader, want := range map[string]string{
		"00000nam a2200000 i 4500": "book isbd",
		"00000nam a2200000 aa4500": "book set aacr",
		"00000nas a2200000 c 4500": "continuing isbd",
		"00000nai a2200000   4500": "continuing integrating",
		"00000nem a2200000 u 4500": "",
	} {
		r := read(leader)
		for word, got := range map[string]bool{
			"book": r.IsBook(), "set": r.IsSet(), "continuing": r.IsContinuing(), "integrating": r.IsIntegrating(),
			"isbd": r.Conventions() == "isbd", "aacr": r.Conventions() == "aacr",
		} {
			check(t, leader+" "+word, got, strings.Contains(want, word))
		}
	}
}

func TestIsOnline(t *testing.T) {
	for _, c := range []struct {
		typeAndLevel, fixed string
		want                bool
	}{
		{"am", coded008(23, "o"), true},
		{"am", coded008(23, "s"), true},
		{"em", coded008(29, "o"), true},
		{"am", coded008(23, "d"), false},
		{"em", coded008(22, "bo"), false}, // a projection
		{"mm", coded008(23, " "), true},
	} {
		check(t, c.typeAndLevel+" "+c.fixed, read(leaderOf(c.typeAndLevel), c.fixed).IsOnline(), c.want)
	}
}
