package codes

// relatorSynonyms holds abbreviations, RDA's designators, earlier terms and
// translations. Keys have no accents, so a word is left out when it means
// something else in another language with or without them: "éditeur" and
// "editore" (publisher or editor), "dir.", "red.", "coord.".
var relatorSynonyms = []synonyms{
	{"", "Sender"}, // a broadcaster in German, but the writer of a letter in English
	{"act", "actress|acteur|actrice|actriz|attore|attrice|Darsteller|актер"},
	{"adp", "adaptor|adapt.|adaptateur|adaptador|adattatore"},
	{"aft", "author of afterword|auteur de la postface|postfacier|авт. послесл."},
	{"arr", "arranger of music|arrangeur|arreglista|arrangiatore|аранжировщик"},
	{"art", "artiste|artista"},
	{"aud", "author of dialogue"},
	{"aui", "author of introduction|auteur de l'introduction|préfacier|préf.|prologuista|pról.|prefatore|авт. предисл."},
	{"aus", "author of screenplay|author of screenplay, etc.|scénariste|guionista|sceneggiatore|Drehbuchautor|DrehbuchautorIn|сценарист"},
	{"aut", "auth.|joint author|joint authors|jt. author|jt. auth.|joint auth.|co-author|coauthor|Verfasser|Verfasserin|Verfasser/in|Verf.|" +
		"auteur|auteure|autrice|autor|autora|autore|coautor|coaut.|författare|forfatter|автор|авт.|نویسنده|مؤلف"},
	{"bnd", "bookbinder|relieur|encuadernador|legatore"},
	{"bsl", "libraire|librero|libraio"},
	{"chr", "chorégraphe|coreógrafo|хореограф"},
	{"cll", "calligraphe|calígrafo"},
	{"cmm", "commentateur|comentarista|commentatore"},
	{"cmp", "composer (expression)|Komponist|KomponistIn|compositeur|compositrice|compositore|композитор|آهنگساز"},
	{"cnd", "cond.|choral conductor|instrumental conductor|chef d'orchestre|director de orquesta|direttore d'orchestra|дирижер"},
	{"cng", "director of photography|directeur de la photographie|director de fotografía|direttore della fotografia"},
	{"com", "comp.|comps.|joint comp.|jt. comp.|joint compiler|compilateur|compilador|compiladora|compilatore|" +
		"ZusammenstellendeR|составитель|сост.|گردآورنده"},
	{"cre", "créateur|creador|creatore|geistiger Schöpfer"},
	{"ctb", "contrib.|Mitwirkender|Mitwirkende|Mitwirkende/r|contributeur|collaborateur|colaborador|colaboradora|collaboratore"},
	{"ctg", "cartographer (expression)|cartographe|cartógrafo|Kartograf|KartografIn|картограф"},
	{"dgg", "degree grantor|degree-granting institution"},
	{"dgs", "AkademischeR BetreuerIn"},
	{"dnr", "donateur|donante|donatore"},
	{"dpc", "depicted person"},
	{"drm", "draughtsman"},
	{"drt", "Regisseur/in|RegisseurIn|réalisateur|réalisatrice|regista|режиссер|کارگردان"},
	{"dst", "distributeur|distribuidor|distributore"},
	{"dte", "dedicatee of item|dédicataire|dedicatario|Widmungsempfänger|WidmungsempfängerIn"},
	{"edt", "ed.|eds.|edit.|editors|joint ed.|jt. ed.|joint editor|co-editor|coeditor|ed. lit.|editor literario|" +
		"Herausgeber|Herausgeberin|Herausgeber/in|Hrsg.|Hg.|éditeur intellectuel|éditeur scientifique|éd. scientifique|" +
		"redaktør|редактор|ред.|ویراستار"},
	{"egr", "engr.|graveur|grabador|incisore|гравер"},
	{"enj", "enacting government"},
	{"fmo", "ancien possesseur|antiguo poseedor|Vorbesitzer|VorbesitzerIn"},
	{"hnr", "honouree|honouree of item|honoree of item|GefeierteR"},
	{"his", "hosting institution"},
	{"ill", "illus.|illust.|illustr.|il.|ilus.|joint illus.|joint illustrator|IllustratorIn|illustrateur|illustratrice|ilustrador|ilustradora|" +
		"illustratore|illustratör|иллюстратор|ил.|تصویرگر"},
	{"isb", "issuing agent|herausgebendes Organ|organisme de publication|entidad editora"},
	{"ive", "interviewee (expression)|personne interviewée|entrevistado|intervistato"},
	{"ivr", "interviewer (expression)|intervieweur|entrevistador|intervistatore"},
	{"lbt", "librettiste|libretista|librettista|либреттист"},
	{"ltg", "lith.|lithographe|litógrafo"},
	{"lyr", "parolier|letrista|paroliere"},
	{"clr", "colourist"},
	{"mte", "metal-engraver"},
	{"nrt", "narr.|narrateur|narratrice|narrador|narradora|narratore"},
	{"orm", "organiser|organizer of meeting|organisateur"},
	{"osp", "on-screen presenter"},
	{"onp", "on-screen participant"},
	{"own", "current owner"},
	{"pan", "panellist"},
	{"pbd", "publishing director|directeur de publication|directeur de la publication"},
	{"pbl", "pub.|publ.|Verleger|éditeur commercial|издатель|ناشر"},
	{"pht", "phot.|photog.|photogr.|photographe|fotógrafo|fotógrafa|Fotograf|FotografIn|фотограф|عکاس"},
	{"prf", "perf.|исполнитель"},
	{"pro", "prod.|producteur|productor|produttore|Produzent|ProduzentIn|продюсер"},
	{"prt", "imprimeur|impresor|stampatore|Drucker|DruckerIn"},
	{"rcp", "recipient|destinataire|destinatario"},
	{"scl", "sculpteur|escultor|scultore|скульптор"},
	{"scr", "copyist|copiste|copista"},
	{"sng", "chanteur|chanteuse|cantante|Sänger|SängerIn"},
	{"spn", "sponsoring body|sponsoring agent|patrocinador"},
	{"tch", "instructor"},
	{"ths", "thesis adviser|directeur de thèse|director de tesis|научный руководитель"},
	{"trl", "tr.|trs.|trans.|transl.|joint tr.|jt. tr.|joint translator|trad.|Übersetzer|Übersetzerin|Übersetzer/in|Übers.|" +
		"traducteur|traductrice|traductor|traductora|traduttore|tradutor|vertaler|översättare|oversetter|переводчик|пер.|مترجم"},
	{"wde", "wood-engraver"},
}

// The commonest types in German, French and Spanish.
var (
	contentSynonyms = []synonyms{
		{"cod", "Computerdaten|données informatiques"},
		{"cop", "Computerprogramm|programme informatique"},
		{"cri", "kartografisches Bild|image cartographique|imagen cartográfica"},
		{"ntm", "Noten|musique notée|música notada"},
		{"prm", "aufgeführte Musik|musique exécutée|música interpretada"},
		{"spw", "gesprochenes Wort|parole énoncée|palabra hablada"},
		{"sti", "unbewegtes Bild|image fixe|imagen fija"},
		{"tdf", "dreidimensionale Form|forme tridimensionnelle|forma tridimensional"},
		{"tdi", "zweidimensionales bewegtes Bild|image animée bidimensionnelle"},
		{"txt", "texte|texto"},
	}
	mediaSynonyms = []synonyms{
		{"c", "Computermedien|informatique|computadora"},
		{"h", "Mikroform|microforme|microforma"},
		{"n", "ohne Hilfsmittel zu benutzen|sans médiation|sin mediación"},
	}
	carrierSynonyms = []synonyms{
		{"cd", "computer disk|Computerdisk"},
		{"cr", "Online-Ressource|ressource en ligne|recurso en línea"},
		{"he", "Mikrofiche|microficha"},
		{"nb", "Blatt|feuille|hoja"},
		{"nc", "Band|volumen"},
		{"sd", "Audiodisk|disque audio|disco de audio"},
		{"vd", "video disc|Videodisk|vidéodisque|videodisco"},
	}
)
