package field_test

import (
	"testing"

	"github.com/marclod/marclod/internal/field"
)

func TestPagesOfTheMainSequence(t *testing.T) {
	for _, extent := range []string{
		"318 p.", "318p", "[318] p.", "318 pages", "318 unnumbered pages", "318 S.", "318 Seiten", "318 s.",
		"318 sivua", "318 sidor", "318 blz.", "318 págs.", "318 pa\u0301ginas", "318 str.", "318 stron", "318 lk.",
		"318 lpp.", "318 psl.", "318 bls.", "318 old.", "318 hlm.", "318 tr.", "318 с.", "318 c.", "318 σ.", "۳۱۸ ص.",
		"318 עמ'", "318頁", "318 面", "๓๑๘ หน้า",
		// Preliminaries and supplements.
		"xiv, 318 p.", "v, 318 p.", "XIV-318 p.", "xiv,318p.", "14, 318 p.", "318, [2] p.", "318, xiv p.", "318, v p.",
		"3 p. l., 318 p.", "3 p. ℓ., [7]-318 p., 1 l.", "[4] Bl., 318 S.", "[8] p., 318 p.", "14, 318, 96 pages",
		"XIV, 318 Seiten, 4 ungezählte Seiten", "318 p. ; 24 cm", "381 [i.e. 318] p.", "381, that is, 318 pages",
		"381 [d.h. 318] S.", "318 s. ill.",
		// A carrier.
		"1 v. (318 p.)", "1 vol. (XIV-318 p.)", "1 online resource (xiv, 318 pages)", "1 Online-Ressource (318 S.)",
		"1 score (318 p.) + 1 part (400 p.)",
		// Plates.
		"318 p., [16] p. of plates", "318 p., 400 p. of plates", "318 p., 400 leaves of plates",
		"318 pages, 400 unnumbered pages of color plates", "1 vol. (318 p.-[400] p. de pl.)", "318 p., 400 p. di tav.",
		"318 p., 400 p. de la\u0301m.", "318 S., 400 S. Abb.", "318 Seiten, 400 Seiten Bildtafeln",
		"318 с., [400] л. ил.", "318 с., 400 с. цв. ил.", "318 s., [400] s. obr. příl.", "318 s., 400 s. tabl.",
	} {
		check(t, extent, field.Pages(extent), 318)
	}
}

func TestPagesWithAThousandsSeparator(t *testing.T) {
	for _, extent := range []string{
		"1318 p.", "1,318 p.", "xiv, 1,318 pages", "1.318 S.", "1 318 p.", "1\u00a0318 s.", "1\u202f318 p.",
		"1'318 S.", "1’318 S.", "۱٬۳۱۸ ص.", "1 vol. (1 318 p.)",
	} {
		check(t, extent, field.Pages(extent), 1318)
	}
}

func TestExtentsThatGiveNoPages(t *testing.T) {
	for _, extent := range []string{
		"", "p. cm.", "1 v. (unpaged)", "1 v. (various pagings)", "1 online resource", "xiv p.", "ca. 300 p.",
		"env. 300 p.", "16 p. of plates", "1 CD (45 min 30 s)",
		"8,318p.", // eight and 318, or thousands
		"48 p., 318 p. of facsimiles",
		// Volumes.
		"3 v.", "2 v. (318, 402 p.)", "2 Bände (318, 402 S.)", "2 Ba\u0308nde (318, 402 S.)", "2 tomos (318, 402 p.)",
		"2 т. (318, 402 с.)", "2 dl. (318, 402 p.)",
		// Leaves and columns.
		"318 leaves", "318 l.", "8 p., 318 leaves", "8 p., 318 l.", "8 S., 318 Blätter", "8 p., 318 h.",
		"8 с., 318 л.", "[8] p., 318 columns", "8 S., 318 Sp.",
		// Pages of a longer work.
		"p. 153-318", "S. 153-318", "153-318 p.",
	} {
		check(t, extent, field.Pages(extent), 0)
	}
}

func TestExtent(t *testing.T) {
	for line, want := range map[string]string{
		"300 ## $axiv, 318 p. :$bill. ;$c24 cm.":       "xiv, 318 p.",
		"300 ## $a318 pages.":                          "318 pages",
		"300 ## $a318 Seiten.":                         "318 Seiten",
		"300 ## $a1 online resource (318 p.).":         "1 online resource (318 p.)",
		"300 ## $a1 score +$e4 parts":                  "1 score",
		"300 ## $3Letters$a14$fboxes ;$c30 cm":         "14 boxes",
		"300 ## $a318 с. :$bил.":                       "318 с.",
		"300 ## $a2 videodiscs (118 min.) :$bsd., col": "2 videodiscs (118 min.)",
	} {
		check(t, line, field.Extent(parse(line)), want)
	}
	check(t, "215", field.Extent(unimarcBook("215 ## $a1 vol. (318 p.)$cill.$d24 cm").Field("300")), "1 vol. (318 p.)")
}

func TestNumbering(t *testing.T) {
	for line, want := range map[string][]string{
		"362 0# $aVol. 1 (1973)-v. 8 (1980).":     {"Vol. 1 (1973)", "v. 8 (1980)."},
		"362 0# $aNo. 1 (1973-74)-":               {"No. 1 (1973-74)", ""},
		"362 0# $aNo. 1-no. 8 ; new ser., no. 1-": nil,
		"362 0# $a1973-74-1980-81":                nil,
		"362 1# $aBegan in 1973-1974.":            nil,
	} {
		var got []string
		if first, last, ok := field.Numbering(parse(line)); ok {
			got = []string{first, last}
		}
		check(t, line, got, want)
	}
}
