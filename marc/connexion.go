package marc

import (
	"maps"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
)

// OCLC's Connexion shows the leader and the 008 as a table of labels and values above the other fields:
//
//	OCLC 900000001
//	Books  Rec stat c  Entered 20190312  Replaced 20200101120000.0
//	Type a  ELvl I  Srce d  Audn  Ctrl  Lang eng
const connexionStatus = "Rec stat"

// fixedPlace is the positions that a label stands for.
type fixedPlace struct{ at, length int }

var connexionLeader = map[string]fixedPlace{
	connexionStatus: {5, 1}, "Type": {6, 1}, "BLvl": {7, 1}, "Ctrl": {8, 1},
	"ELvl": {17, 1}, "Enc lvl": {17, 1}, "Desc": {18, 1},
}

var connexion008 = map[string]fixedPlace{
	// All materials.
	"DtSt": {6, 1}, "Ctry": {15, 3}, "Lang": {35, 3}, "MRec": {38, 1}, "Srce": {39, 1},
	// Books, and what other materials share with them.
	"Ills": {18, 4}, "Audn": {22, 1}, "Form": {23, 1}, "Cont": {24, 4}, "GPub": {28, 1}, "Conf": {29, 1},
	"Fest": {30, 1}, "Indx": {31, 1}, "LitF": {33, 1}, "Biog": {34, 1},
	// Continuing resources.
	"Freq": {18, 1}, "Regl": {19, 1}, "SrTp": {21, 1}, "Orig": {22, 1}, "EntW": {24, 1},
	"Alph": {33, 1}, "S/L": {34, 1},
	// Music.
	"Comp": {18, 2}, "FMus": {20, 1}, "Part": {21, 1}, "AccM": {24, 6}, "LTxt": {30, 2}, "TrAr": {33, 1},
	// Maps, visual materials and computer files.
	"Relf": {18, 4}, "Proj": {22, 2}, "CrTp": {25, 1}, "SpFm": {33, 2},
	"Time": {18, 3}, "TMat": {33, 1}, "Tech": {34, 1}, "File": {26, 1},
	// Authorities.
	"Geo subd": {6, 1}, "Roman": {7, 1}, "Auth/ref": {9, 1}, "Rules": {10, 1}, "Subj": {11, 1}, "Series": {12, 1},
	"Ser num": {13, 1}, "Name use": {14, 1}, "Subj use": {15, 1}, "Ser use": {16, 1}, "Subdiv tp": {17, 1},
	"Govt agn": {28, 1}, "Ref status": {29, 1}, "Upd status": {31, 1}, "Name": {32, 1}, "Auth status": {33, 1},
	"Mod rec": {38, 1}, "Source": {39, 1},
}

func isConnexionLabel(s string) bool {
	return connexionLeader[s].length > 0 || connexion008[s].length > 0 ||
		slices.Contains([]string{"OCLC", "ARN", "Entered", "Replaced", "Dates"}, s)
}

func beginsConnexion(head []byte) bool {
	lines := openingLines(head)
	status := slices.IndexFunc(lines, hasConnexionStatus)
	field := slices.IndexFunc(lines, func(line string) bool { return classifyConnexion(line).kind >= fieldLine })
	// A table below its fields would be taken for the next record's.
	if status < 0 || field < status {
		return false
	}
	return slices.ContainsFunc(lines[status:field], func(line string) bool { return strings.HasPrefix(line, "Type") })
}

func hasConnexionStatus(line string) bool {
	line = strings.ReplaceAll(line[:min(len(line), lineHead)], noBreakSpace, " ")
	return strings.Contains(line, connexionStatus) && number(line[:3]) < 0
}

func newConnexionSplitter(in *input) splitter {
	return &lineSplitter{in: in, classify: classifyConnexion}
}

func classifyConnexion(line string) lineClass {
	words := connexionWords(line)
	isNumber := len(words) > 1 && (words[0] == "OCLC" || words[0] == "ARN") &&
		(scan.IsDigits(words[1]) || words[1] == "NEW")
	if isNumber || hasConnexionStatus(line) {
		return lineClass{kind: headLine}
	}
	class := classifyPlain(line)
	if class.kind == textLine && (lineStyle{implied: true}).startsField(plainBlanks(line)) {
		class.kind = fieldLine
	}
	return class
}

func connexionWords(line string) []string { return strings.Fields(strings.ReplaceAll(line, ":", " ")) }

func (p *parser) parseConnexion() error {
	data := p.decodeText(p.raw.Data)
	lines := plainTextLines(data)
	values := map[string]string{}
	for i, line := range lines {
		if classifyConnexion(line).kind >= fieldLine {
			break
		}
		if readConnexionRow(values, line) {
			lines[i] = ""
		}
	}
	p.plainFields(data, lines, connexionStyle(data, lines))
	if len(p.rec.Fields) > 0 {
		p.addConnexionTable(values)
	}
	return nil
}

// connexionStyle knows what a short record cannot show: that a first $a is left out, and that the
// indicators follow the tag at once unless a line has them elsewhere.
func connexionStyle(data string, lines []string) lineStyle {
	style := styleOf(data, lines)
	style.implied, style.delimiter = true, likeliestDelimiter(data, style.delimiter)
	isSpread := slices.ContainsFunc(lines, func(line string) bool {
		l := readPlain(line)
		return number(l.tag) >= 10 && l.indicatorColumn() == 1
	})
	if !isSpread {
		style.column = 0
	}
	return style
}

// readConnexionRow notes the value that follows each label, and reports whether the line has any label.
func readConnexionRow(values map[string]string, line string) bool {
	words := connexionWords(line)
	if len(words) == 0 || !hasConnexionStatus(line) && connexionLabel(words) == "" {
		return false
	}
	for label := ""; len(words) > 0; words = words[1:] {
		next := connexionLabel(words)
		switch {
		case next != "":
			label = next
			words = words[strings.Count(label, " "):]
		case label == "Dates" && len(values[label]) < len("2019,2020"), values[label] == "":
			values[label] += words[0]
		}
	}
	return true
}

// connexionLabel returns the label, of one word or two, with which the words begin.
func connexionLabel(words []string) string {
	if len(words) > 1 && isConnexionLabel(words[0]+" "+words[1]) {
		return words[0] + " " + words[1]
	}
	if isConnexionLabel(words[0]) {
		return words[0]
	}
	return ""
}

// addConnexionTable supplies the leader and the control fields, unless the record has them as lines.
func (p *parser) addConnexionTable(values map[string]string) {
	if id := values["OCLC"] + values["ARN"]; scan.IsDigits(id) {
		p.supplyID(id)
		if values["OCLC"] != "" && p.rec.ID() == id && p.rec.Field("003") == nil {
			p.rec.Insert(Field{Tag: "003", Value: "OCoLC"})
		}
	}
	if values["Type"] == "" {
		return
	}
	if p.rec.Leader == "" {
		leader := []byte("00000n   a2200000   4500")
		for label, place := range connexionLeader {
			place.fill(leader, values[label])
		}
		p.rec.Leader = Leader(leader)
	}
	if replaced := values["Replaced"]; len(replaced) >= len("20200101") && p.rec.Field("005") == nil {
		stamp := []byte("00000000000000.0")
		fixedPlace{0, len(stamp)}.fill(stamp, replaced)
		p.rec.Insert(Field{Tag: "005", Value: string(stamp)})
	}
	if p.rec.Field("008") == nil {
		p.rec.Insert(Field{Tag: "008", Value: connexionFixed(values)})
	}
}

func connexionFixed(values map[string]string) string {
	fixed := []byte(strings.Repeat(" ", 40))
	entered := values["Entered"]
	fixedPlace{0, 6}.fill(fixed, entered[max(0, len(entered)-6):])
	first, second, _ := strings.Cut(values["Dates"], ",")
	fixedPlace{7, 4}.fill(fixed, first)
	fixedPlace{11, 4}.fill(fixed, second)
	// Labels of different materials share positions, so the order must not be left to chance.
	for _, label := range slices.Sorted(maps.Keys(values)) {
		place := connexion008[label]
		switch {
		case label == "Form" && strings.ContainsAny(values["Type"], "efgkor"):
			place.at = 29 // maps and visual materials
		case label == "Cont" && values["Type"] == "a" && strings.ContainsAny(values["BLvl"], "bis"):
			place = fixedPlace{25, 3} // continuing resources
		}
		place.fill(fixed, values[label])
	}
	return string(fixed)
}

func (f fixedPlace) fill(fixed []byte, value string) {
	if value != "" {
		copy(fixed[f.at:][:f.length], bytewiseASCII(blanksFor(value, "_#")))
	}
}
