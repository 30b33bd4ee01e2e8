package field_test

import (
	"testing"
	"time"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/marc"
)

// FuzzAnyText checks that no text makes a reader panic, or type a date that does not exist.
func FuzzAnyText(f *testing.F) {
	for _, seed := range []string{
		"", "b. 1853, d. 1921", "1953 May 7-", "431-352 av. J.-C.", "1937 [that is, 1973]", "[19--?]", "né en",
		"xiv, 1,318 [i.e. 9] p.", "Holm, Sir Otto von (1853-)", "ISBN-13: 978", "\xff-\u200e", "N.S. 2, p. 5",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		r := book(coded008(6, "s1900"), "260 ## $cx", "100 1# $ax$jx$ex$4x$gx")
		for i := range r.Fields {
			for j := range r.Fields[i].Subfields {
				r.Fields[i].Subfields[j].Value = text
			}
		}
		plain := marc.NewField("100", "1 ", "a", text)
		life, inName := field.Gregorian.Life(text), r.Name(&plain).Life
		for _, d := range []field.Date{life.Birth, life.Death, inName.Birth, inName.Death, r.Dates().Start} {
			if _, err := time.Parse(time.DateOnly[:len(d.ISO)], d.ISO); err != nil {
				t.Errorf("%q gives the date %q", text, d.ISO)
			}
		}
		if pages := field.Pages(text); pages < 0 {
			t.Errorf("%q gives %d pages", text, pages)
		}
		if n := len(field.ISBN(text).Normal); n != 0 && n != 10 && n != 13 {
			t.Errorf("%q gives an ISBN of %d digits", text, n)
		}
		r.Name(last(r))
		field.AppendRoles(nil, last(r))
		field.LocationOf(last(r))
	})
}

func TestUsualTextIsReadWithoutAllocating(t *testing.T) {
	r, name := book(), parse("100 1# $aHolm, Aino,$d1853-1921,$eauthor.")
	for what, read := range map[string]func(){
		"a life":     func() { field.Gregorian.Life("1853-1921,") },
		"an imprint": func() { r.ImprintDate("[1973], c1971.") },
		"an extent":  func() { field.Pages("xiv, 1,318 p., [16] p. of plates") },
		"a follower": func() { field.IsFollower(r.Record, name) },
	} {
		check(t, what, testing.AllocsPerRun(10, read), 0)
	}
}
