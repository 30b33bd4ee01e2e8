package codes

import (
	"slices"
	"strings"
)

// Relator returns the MARC relator code for a code, a term or an abbreviation:
// "edt" for "edt", "editor.", "ed." and "Hrsg.".
func Relator(designation string) string {
	if code := trimCode(designation); len(code) == 3 {
		if entry, ok := Relators.Lookup(code); ok && !isAmbiguousAbbreviation(entry.Code, designation) {
			return entry.Code
		}
	}
	code := Relators.Code(designation)
	// Without its accent, the Swedish for an editor is the English "redaktor".
	if code == "red" && strings.ContainsAny(designation, "öÖ\u0308") {
		return "edt"
	}
	return code
}

// isAmbiguousAbbreviation reports whether what looks like a code with a full
// stop is as likely to be short for another role: "col." for colaborador.
func isAmbiguousAbbreviation(code, designation string) bool {
	switch code {
	case "col", "com", "con", "cop", "cor", "dis", "eng", "ins", "lit", "mus", "org", "pre", "pro", "red", "res", "rev":
		return strings.Contains(designation, ".")
	}
	return false
}

// UNIMARCRelator returns the MARC relator code for a numeric UNIMARC one: "aut"
// for "070". A role that MARC lacks gives the next broader one.
func UNIMARCRelator(code string) string {
	if code = trimCode(code); len(code) != 3 || code[0] > '9' {
		return ""
	}
	i, ok := slices.BinarySearchFunc(unimarcRelators, code, func(pair [2]string, code string) int {
		return strings.Compare(pair[0], code)
	})
	if !ok {
		return ""
	}
	return unimarcRelators[i][1]
}

var unimarcRelators = [][2]string{
	{"005", "act"}, {"010", "adp"}, {"018", "anm"}, {"020", "ann"}, {"030", "arr"}, {"040", "art"},
	{"050", "asg"}, {"060", "asn"}, {"065", "auc"}, {"070", "aut"}, {"072", "aqt"}, {"075", "aft"},
	{"080", "aui"}, {"090", "aud"}, {"100", "ant"}, {"110", "bnd"}, {"120", "bdd"}, {"130", "bkd"},
	{"140", "bjd"}, {"150", "bpd"}, {"160", "bsl"}, {"170", "cll"}, {"180", "ctg"}, {"190", "cns"},
	{"195", "cnd"}, {"200", "chr"}, {"202", "prf"}, {"205", "ctb"}, {"206", "col"}, {"207", "prf"},
	{"210", "cmm"}, {"212", "cwt"}, {"220", "com"}, {"230", "cmp"}, {"233", "cmp"}, {"236", "cmp"},
	{"240", "cmt"}, {"245", "ccp"}, {"250", "cnd"}, {"255", "csp"}, {"257", "ctb"}, {"260", "cph"},
	{"270", "crr"}, {"273", "cur"}, {"275", "dnc"}, {"280", "dte"}, {"290", "dto"}, {"295", "dgg"},
	{"300", "drt"}, {"303", "djo"}, {"305", "dis"}, {"310", "dst"}, {"320", "dnr"}, {"330", "dub"},
	{"340", "edt"}, {"350", "egr"}, {"360", "etr"}, {"365", "exp"}, {"370", "flm"}, {"380", "frg"},
	{"390", "fmo"}, {"395", "fon"}, {"400", "fnd"}, {"410", "grt"}, {"420", "hnr"}, {"430", "ilu"},
	{"440", "ill"}, {"445", "orm"}, {"450", "ins"}, {"460", "ive"}, {"470", "ivr"}, {"475", "isb"},
	{"480", "lbt"}, {"490", "lse"}, {"500", "lso"}, {"510", "ltg"}, {"520", "lyr"}, {"530", "mte"},
	{"535", "prf"}, {"540", "mon"}, {"545", "mus"}, {"550", "nrt"}, {"555", "opn"}, {"557", "orm"},
	{"560", "org"}, {"570", "oth"}, {"580", "ppm"}, {"582", "pta"}, {"584", "inv"}, {"587", "pth"},
	{"590", "prf"}, {"595", "res"}, {"600", "pht"}, {"605", "pre"}, {"610", "prt"}, {"620", "pop"},
	{"630", "pro"}, {"632", "prs"}, {"633", "prd"}, {"635", "prg"}, {"637", "pdr"}, {"640", "pfr"},
	{"650", "pbl"}, {"651", "pbd"}, {"655", "ppt"}, {"660", "rcp"}, {"665", "aup"}, {"670", "rce"},
	{"672", "rxa"}, {"673", "rth"}, {"675", "rev"}, {"677", "rtm"}, {"680", "rbr"}, {"690", "sce"},
	{"695", "sad"}, {"700", "scr"}, {"705", "scl"}, {"710", "sec"}, {"720", "sgn"}, {"721", "sng"},
	{"723", "spn"}, {"725", "stn"}, {"726", "prf"}, {"727", "ths"}, {"730", "trl"}, {"740", "tyd"},
	{"750", "tyg"}, {"753", "sll"}, {"755", "voc"}, {"760", "wde"}, {"770", "wam"},
}
