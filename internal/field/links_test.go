package field_test

import (
	"testing"

	"github.com/marclod/marclod/internal/field"
)

const (
	lcName    = "http://id.loc.gov/authorities/names/n99000001"
	lcAgent   = "http://id.loc.gov/rwo/agents/n99000001"
	lcSubject = "http://id.loc.gov/authorities/subjects/sh99000001"
	lcOther   = "http://id.loc.gov/authorities/subjects/sh99000002"
	lcGenre   = "http://id.loc.gov/authorities/genreForms/gf2099000001"
	gnd       = "https://d-nb.info/gnd/4999999-0"
	viaf      = "http://viaf.org/viaf/99000001"
	mesh      = "http://id.nlm.nih.gov/mesh/D990001"
	local     = "https://terms.example/7"
)

func TestWhatEachLinkNames(t *testing.T) {
	const whole, author, something, first = field.Whole, field.Author, field.Something, field.FirstPart
	type names = map[string]field.Referent
	for line, want := range map[string]names{
		"100 1# $aHolm, Aino$0" + lcName + "$1" + viaf: {lcName: whole, viaf: whole},
		"650 #0 $aZinc$xHistory$0" + lcSubject:         {lcSubject: whole},
		"650 #7 $aZinc$xHistory$0" + local:             {local: whole},
		// By position.
		"650 #0 $aZinc$0" + lcSubject + "$xHistory":             {lcSubject: first},
		"650 #0 $aZinc$0" + lcSubject + "$xHistory$0" + lcOther: {lcSubject: first, lcOther: first + 1},
		"650 #7 $aZinc$xMines$0" + local + "$zOulu$0" + lcName:  {local: first + 1, lcName: first + 2},
		"650 #0 $0" + lcSubject + "$aZinc$xHistory":             {lcSubject: whole},
		"656 #7 $aPotters$0" + local + "$kDiaries":              {local: first},
		// By what the scheme can name.
		"600 10 $aHolm, Aino$xHomes$0" + lcName + "$1" + viaf:   {lcName: first, viaf: first},
		"610 20 $aKide$vCatalogs$0(DLC)n 99000001":              {"(DLC)n 99000001": first},
		"651 #0 $aOulu$xHistory$0" + lcName:                     {lcName: first},
		"651 #7 $aFinland$zOulu$0" + lcName:                     {lcName: whole},
		"650 #0 $aZinc$zOulu$0" + lcName:                        {lcName: something},
		"650 #0 $aZinc$xHistory$0" + lcSubject + "$0" + lcOther: {lcSubject: something, lcOther: something},
		"650 #7 $aZinc$xHistoire$2ram$0" + local:                {local: something},
		"655 #7 $aMaps$zOulu$0" + lcGenre:                       {lcGenre: first},
		"655 #7 $0" + gnd + "$aKarte$y1973":                     {gnd: first},
		"650 #7 $0" + gnd + "$aZink$xBergbau":                   {gnd: whole},
		"650 #2 $aZinc$xtoxicity$0" + mesh:                      {mesh: something},
		"650 #2 $aZinc$xtoxicity$0" + mesh + "Q000633":          {mesh + "Q000633": whole},
		// Names with titles, and followers.
		"700 1# $aHolm, Aino.$tSongs$0" + lcName:                      {lcName: whole},
		"700 1# $aHolm, Aino$0" + lcName + "$tSongs$0" + local:        {lcName: author, local: whole},
		"700 1# $aHolm, Aino.$tSongs$1" + lcAgent:                     {lcAgent: author},
		"600 10 $aHolm, Aino.$tSongs$xIndexes$1" + lcAgent:            {lcAgent: something},
		"100 1# $aEichen, Otto,$jFollower of$0" + lcName:              {lcName: something},
		"700 1# $aEichen, Otto,$jFollower of$0" + lcName + "$tWinter": {lcName: something},
		"600 10 $aEichen, Otto,$jFollower of$vCatalogs$0" + lcName:    {lcName: something},
	} {
		links := field.LinksOf(parse(line))
		got := names{}
		for _, referent := range append(links.Referents(), whole) {
			for _, s := range links.Naming(referent).Subfields {
				if s.Code == '0' || s.Code == '1' {
					got[s.Value] = referent
				}
			}
		}
		check(t, line, got, want)
		check(t, line, links.IsSplit(), len(links.Referents()) > 0)
	}
}

func TestPartLabel(t *testing.T) {
	r := book("600 10 $aHolm, Aino,$d1853-1921$xHomes$zOulu.")
	for part, want := range map[field.Referent]string{
		field.FirstPart: "Holm, Aino, 1853-1921", field.FirstPart + 1: "Homes", field.FirstPart + 2: "Oulu",
		field.FirstPart + 3: "", field.Something: "",
	} {
		check(t, want, r.PartLabel(last(r), part), want)
	}
}

func TestKindOfURI(t *testing.T) {
	for u, want := range map[string]struct {
		Kind              field.URIKind
		IsKnown, IsItself bool
	}{
		lcSubject:                           {field.ConceptURI, true, false},
		lcName:                              {field.ConceptURI, true, false},
		lcAgent:                             {field.ThingURI, true, true},
		viaf:                                {field.ThingURI, true, true},
		gnd:                                 {field.EitherURI, true, true},
		"http://id.worldcat.org/fast/99001": {field.EitherURI, true, false},
		local + "#person":                   {field.ThingURI, true, true},
		local:                               {field.UnknownURI, false, false},
		"https://opac.example/find?q=Holm":  {field.PageURI, false, false},
	} {
		kind := field.KindOfURI(u)
		check(t, u, []any{kind, kind.IsKnown(), field.IsThingItself(u)}, []any{want.Kind, want.IsKnown, want.IsItself})
	}
}
