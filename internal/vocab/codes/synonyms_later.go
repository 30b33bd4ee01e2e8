package codes

import (
	"strings"
	"sync"
)

// IsLaterTerm reports a role that marclod learnt after its first release. A minted
// IRI must not depend on knowing it, or it would differ from the released one.
func IsLaterTerm(term string) bool {
	var buffer [KeySize]byte
	return laterTerms()[string(AppendKey(buffer[:0], term))]
}

var laterTerms = sync.OnceValue(func() map[string]bool {
	keys := map[string]bool{}
	for _, s := range laterRelators {
		for term := range strings.SplitSeq(s.terms, "|") {
			keys[Key(term)] = true
		}
	}
	return keys
})

// laterRelators holds the commonest roles in the languages of northern and central
// Europe, the Middle East and East Asia. Add any new term here: see [IsLaterTerm].
var laterRelators = []synonyms{
	{"act", "näyttelijä|skådespelare|skuespiller|aktor|herec"},
	{"arr", "sovittaja|编曲|編曲"},
	{"aui", "esipuheen kirjoittaja|författare till förord|autor úvodu|مقدمه نویس"},
	{"aut", "kirjoittaja|kirj.|forf.|förf.|medforf.|medförfattare|szerző|yazar|συγγραφέας|מחבר|מחברת|تأليف|" +
		"著|著者|撰|지음"},
	{"bnd", "bokbindare|sitoja|introligator|переплетчик"},
	{"cmp", "säveltäjä|säv.|kompositör|tonsättare|componist|kompozytor|skladatel|zeneszerző|מלחין|ملحن|作曲|작곡"},
	{"cnd", "dyrygent|מנצח|指揮|指挥"},
	{"com", "kokoaja|sammanställare|samensteller|sestavovatel|összeállító|derleyen|упорядник|уклад.|جامع"},
	{"dnr", "lahjoittaja|donator|darczyńca|dárce|даритель|תורם"},
	{"drt", "ohjaaja|regissör|regissør|reżyser|režisér|rendező|yönetmen|במאי|مخرج|导演|導演|監督"},
	{"edt", "toimittaja|toim.|szerkesztő|szerk.|curatore|curatrice|a cura di|επιμελητής|" +
		"עורך|עורכת|محرر|محقق|مصحح|編|编|編者|编者|主編|主编|編集|엮음"},
	{"fmo", "previous owner|former owners|possessore|possessore precedente|antigo possuidor|tidigare ägare|" +
		"tidligere eier|tidligere ejer|entinen omistaja|voormalig eigenaar|vorige eigenaar|dřívější majitel|" +
		"бывший владелец|прежний владелец|בעלים קודמים|مالك سابق|مالک پیشین|旧蔵者"},
	{"ill", "kuvittaja|kuv.|illustratør|illusztrátor|εικονογράφος|ілюстратор|מאייר|מאיירת|رسام|绘|繪|그림"},
	{"lyr", "sanoittaja|textförfattare|作詞|作词|작사"},
	{"nrt", "lukija|uppläsare|innleser|oplæser"},
	{"pbl", "kustantaja|förläggare|uitgever|wydawca|nakladatel|kiadó|מוציא לאור"},
	{"pht", "valokuvaaja|fotograaf|fényképező|צלם|摄影|攝影"},
	{"prf", "esittäjä|esitt.|utøver|wykonawca|uitvoerende|מבצע|演奏"},
	{"prt", "kirjapaino|tryckare|drukker|drukarz|tiskař|печатник"},
	{"trl", "kääntäjä|suomentaja|suom.|overs.|övers.|oversætter|tłumacz|tłumaczenie|tł.|tłum.|překladatel|" +
		"fordító|traducător|çeviren|μεταφραστής|перекладач|מתרגם|מתרגמת|ترجمة|譯|译|訳|譯者|译者|訳者|옮김"},
}
