package bibframe_test

import (
	"testing"

	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/lod"
)

func TestNames(t *testing.T) {
	const agent, role = "Work contribution agent ", "Work contribution role "
	checkRules(t, []ruleCase{
		{fields: "100 1# $aHolm, Aino K.,$d1950-", want: []string{
			agent + `label "Holm, Aino K., 1950-"`, agent + "a Person", agent + `marcKey "1001 $aHolm, Aino K.,$d1950-"`,
			"Work contribution a PrimaryContribution", role + "relators/aut"}},
		{leader: "00000njm a2200000 a 4500", fields: "100 3# $aHolm family.", want: []string{agent + "a Family", role + "relators/ctb"}},
		{fields: "700 1# $aHolm, Aino K. | 710 2# $aReading Circle (Eastholm)", want: []string{
			agent + `label "Holm, Aino K."`, agent + `label "Reading Circle (Eastholm)"`, agent + "a Organization", "!PrimaryContribution"}},
		{fields: "710 1# $aEastholm,$eformer owner.$5NjP", want: []string{"Instance hasItem contribution agent a Jurisdiction", "Instance hasItem heldBy organizations/njp", "!Work contribution"}},
		{fields: "711 2# $aWinter Fair$eJury,$jhost.", want: []string{agent + "a Meeting", agent + `label "Winter Fair Jury"`, role + `label "host"`}},
		{fields: "700 1# $aHolm, Aino,$eeditor, translator and binder.", want: []string{role + `label "editor"`, role + `label "translator"`, `Instance hasItem contribution role label "binder"`}},
		{fields: "700 1# $aHolm, Aino$4ill$4http://id.loc.gov/vocabulary/relators/ill$eillustrator", want: []string{role + "relators/ill", "!role label"}},
		{fields: "700 1# $aHolm, Aino$eauthor,$etea maker.$4aut", want: []string{role + "relators/aut", role + `label "tea maker"`, `!label "author"`}},
		{fields: "700 1# $aHolm, Aino$4x y", want: []string{role + `code "x y"`, "!relators/"}},
		{fields: "100 1# $6880-01$aKholm, Aino | 880 1# $6100-01/(N$aХольм, Айно", want: []string{
			agent + `label "Kholm, Aino"`, agent + `label "Хольм, Айно"@und-Cyrl`, agent + `marcKey "8801 $6100-01/(N$aХольм, Айно"@und-Cyrl`}},
		{fields: "880 1# $6700-00/(N$aХольм", want: []string{agent + `label "Хольм"@und-Cyrl`, agent + `marcKey "8801 $6700-00/(N$aХольм"@und-Cyrl`}},
		{fields: "700 1# $aHolm, Aino$2NAF", want: []string{agent + "source nameTitleSchemes/naf"}},
		{fields: "720 1# $aAino Holm$4edt", want: []string{agent + "a Uncontrolled", agent + "a Person", role + "relators/edt"}},
		{fields: "700 1# $912", want: []string{"!contribution"}},
	})
}

func TestAgentLinks(t *testing.T) {
	const agent = "Work contribution agent "
	checkRules(t, []ruleCase{
		{fields: "700 1# $aHolm$0http://id.loc.gov/authorities/names/n80145489$1http://viaf.org/viaf/123", want: []string{
			agent + "http://id.loc.gov/rwo/agents/n80145489", agent + "isIdentifiedByAuthority http://id.loc.gov/authorities/names/n80145489",
			agent + "identifiesRWO http://viaf.org/viaf/123"}},
		{fields: "700 1# $aHolm$0https://lib.example/record/1", want: []string{agent + "isIdentifiedByAuthority https://lib.example/record/1", "!agent https://lib.example"}},
		{fields: "700 1# $aHolm$0(DE-101)118650130$0(DE-588)118650130", want: []string{
			agent + "https://d-nb.info/gnd/118650130", agent + `identifiedBy source code "DE-101"`, agent + `identifiedBy value "118650130"`}},
		{fields: "700 1# $aHolm$0(DE-101)118650130$0/resolver/12", want: []string{agent + `identifiedBy value "/resolver/12"`, "!d-nb.info"}},
		{opts: bibframe.Options{LinkSubfields: []lod.LinkSubfield{{Tag: "7XX", Code: '9'}}}, fields: "700 1# $aHolm$9https://lib.example/holm",
			want: []string{agent + "https://lib.example/holm"}},
	})
}

func TestHubs(t *testing.T) {
	const hub, related, relation = "Work expressionOf ", "Work relation associatedResource ", "Work relation "
	checkRules(t, []ruleCase{
		{fields: "130 4# $aThe saga$nII,$pWinter$hsound$lFinnish$sShort$f1990$912", want: []string{
			hub + "a Hub", hub + `title mainTitle "The saga II, Winter Finnish Short 1990"`, hub + `title nonSortNum "4"`, hub + `title partNumber "II"`,
			hub + `title partName "Winter"`, hub + `language label "Finnish"`, hub + `version "Short"`, hub + `originDate "1990"`}},
		{fields: "100 1# $aHolm, Aino. | 240 10 $aSongs,$mvoice,$rC major;$oarranged", want: []string{
			hub + `marcKey "1001 $aHolm, Aino.$tSongs,$mvoice,$rC major;$oarranged"`, hub + `contribution agent label "Holm, Aino"`,
			hub + `musicMedium label "voice"`, hub + `musicKey "C major"`, hub + "a Arrangement"}},
		{fields: "110 1# $aEastholm.$kTreaties$d(1961)", want: []string{hub + `legalDate "1961"`, `Work contribution agent label "Eastholm"`}},
		{fields: "100 1# $aHolm$tSongs | 240 10 $aLaulut", want: []string{`Work contribution agent label "Holm Songs"`, `!mainTitle "Songs"`}},
		{fields: "130 0# $6880-01$aZima | 880 0# $6130-01/(N$aЗима", want: []string{hub + `title mainTitle "Зима"@und-Cyrl`}},
		{fields: "700 12 $iContainer of:$aHolm, Aino.$1https://lib.example/holm$tWinter songs$0https://lib.example/songs", want: []string{
			related + "https://lib.example/songs", related + "contribution agent https://lib.example/holm", relation + "relationship relationship/part", "!relationship label"}},
		{fields: "700 1# $aHolm, Aino.$1https://lib.example/holm$tWinter songs", want: []string{related + "a Hub", "!associatedResource https://lib.example/holm"}},
		{fields: "730 0# $iBased on:$aWinter,$x1234-5679$4https://lib.example/basedOn", want: []string{
			relation + "relationship relationship/relatedwork", relation + `relationship label "Based on"`, relation + "relationship https://lib.example/basedOn",
			related + `identifiedBy value "1234-5679"`}},
		{fields: "830 #0 $3v. 1:$aWinter books ;$v12$w(DE-600)123-4", want: []string{
			relation + "relationship relationship/series", relation + `seriesEnumeration "12"`, relation + `appliesTo label "v. 1"`,
			related + "a Series", related + `title mainTitle "Winter books"`, related + `identifiedBy assigner code "DE-600"`}},
		{fields: "400 10 $aHolm, Aino.$tWorks ;$v2", want: []string{related + `contribution agent label "Holm, Aino"`, related + `title mainTitle "Works"`}},
	})
}

func TestAddedEntries(t *testing.T) {
	const related = "Work relation associatedResource "
	checkRules(t, []ruleCase{
		{fields: "740 42 $aThe thaw.$pSpring.", want: []string{
			related + `title mainTitle "The thaw"`, related + `title nonSortNum "4"`, related + `partName "Spring"`, related + "a Uncontrolled",
			"Work relation relationship relationship/part"}},
		{fields: "752 ## $aFinland$dTurku$4pup", want: []string{
			`Work place label "Finland--Turku"`, "Work place componentList rest first a City", "Work relation relationship relators/pup"}},
		{fields: "753 ## $aModel 7$cOS 2$0https://lib.example/os2", want: []string{
			"Instance systemRequirement a MachineModel", "Instance systemRequirement a OperatingSystem", "Instance systemRequirement https://lib.example/os2"}},
		{fields: "758 ## $4https://lib.example/hasWork$1https://lib.example/w$0https://lib.example/r", want: []string{
			related + "https://lib.example/w", related + "isIdentifiedByAuthority https://lib.example/r", "Work relation relationship https://lib.example/hasWork"}},
		{fields: "758 ## $4http://id.loc.gov/ontologies/bibframe/instanceOf$1https://lib.example/w", want: []string{
			"Instance relation associatedResource https://lib.example/w", "!Work relation"}},
		{fields: "758 ## $iSequel:$aThaw", want: []string{related + `label "Thaw"`, `Work relation relationship label "Sequel"`}},
	})
}
