package field

import (
	"iter"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/marc"
)

// Function is what those named in an imprint did.
type Function uint8

// The functions, in the order of 264's second indicator.
const (
	Production Function = iota
	Publication
	Distribution
	Manufacture
	CopyrightNotice
)

// FunctionOf returns the function of a 260 to 264, or of a 533.
func FunctionOf(f *marc.Field) Function {
	switch {
	case f.Tag == "264" && f.Ind2 >= '0' && f.Ind2 <= '4':
		return Function(f.Ind2 - '0')
	case f.Tag == "261" && !f.Has('f'):
		return Production
	}
	return Publication
}

// Imprint is a statement of one function: the codes of the subfields that hold its parts.
type Imprint struct {
	Function              Function
	Places, Agents, Dates string
	// InParentheses is set for the printer's part of a 260.
	InParentheses bool
}

// ImprintsOf yields the statements of a 260 to 264 or a 533: its own, and then the manufacturer's.
func (r *Record) ImprintsOf(f *marc.Field) iter.Seq[Imprint] {
	return func(yield func(Imprint) bool) {
		own := Imprint{Function: FunctionOf(f), Places: "a", Agents: "b", Dates: "c"}
		var manufacture Imprint
		switch f.Tag {
		case "260":
			if r.IsManuscript() && !f.Has('b') { // old rules had no field for what was never published
				own.Function = Production
			}
			manufacture = Imprint{Manufacture, "e", "f", "g", true}
		case "261":
			own.Places, own.Agents, own.Dates = "f", "ab", "d"
			manufacture = Imprint{Function: Manufacture, Agents: "e"}
		case "262":
			if f.Has('d') { // $c then has the label's number
				own.Dates = "d"
			}
		case "533":
			own.Places, own.Agents, own.Dates = "b", "c", "d"
		}
		if yield(own) && manufacture.IsIn(f.Subfields) {
			yield(manufacture)
		}
	}
}

// IsIn reports whether some of the subfields have text of the statement.
func (m Imprint) IsIn(subfields []marc.Subfield) bool {
	for _, s := range subfields {
		isPart := HasCode(m.Places, s.Code) || HasCode(m.Agents, s.Code) || HasCode(m.Dates, s.Code)
		if isPart && isbd.Trim(s.Value) != "" {
			return true
		}
	}
	return false
}

// Groups yields the subfields of each publisher in turn: a group ends before a place that follows an agent.
func (m Imprint) Groups(f *marc.Field) iter.Seq[[]marc.Subfield] {
	return func(yield func([]marc.Subfield) bool) {
		start, hasPlace, hasAgent := 0, false, false
		for i, s := range f.Subfields {
			isPlace := HasCode(m.Places, s.Code)
			if isPlace && hasPlace && hasAgent {
				if !yield(f.Subfields[start:i]) {
					return
				}
				start, hasAgent = i, false
			}
			hasPlace = hasPlace || isPlace
			hasAgent = hasAgent || HasCode(m.Agents, s.Code)
		}
		yield(f.Subfields[start:])
	}
}

// IsSupplied reports whether the ith subfield lies wholly within square brackets that open before it.
func IsSupplied(subfields []marc.Subfield, i int) bool {
	if strings.ContainsAny(subfields[i].Value, "[]") {
		return false
	}
	for _, s := range slices.Backward(subfields[max(0, i-8):i]) {
		if at := strings.LastIndexAny(s.Value, "[]"); at >= 0 {
			return s.Value[at] == '['
		}
	}
	return false
}

// KnownNames returns the places or the publishers in the subfields with a code,
// without the phrases that stand for no name, lest all records share a publisher "s.n.".
func KnownNames(f *marc.Field, code rune) []string {
	var names []string
	for value := range f.All(code) {
		for more := true; more; { // some records put several in one subfield
			var part string
			var mark byte
			part, mark, value = isbd.CutAtMark(value, ";")
			if more = mark != 0; more {
				part += " ;"
			}
			name := strings.TrimSuffix(isbd.TrimLeading(isbd.Unbracket(part)), "?")
			if !saysUnknown(name) {
				names = append(names, name)
			}
		}
	}
	return names
}

// NamesDistributor reports a name in a 260 $b that says that it is no publisher's: "Distributed by …".
func NamesDistributor(name string) bool {
	key := codes.Key(name)
	for _, start := range [...]string{"distributed ", "distrib ", "distribue ", "distribuido ", "vertrieb "} {
		if strings.HasPrefix(key, start) {
			return true
		}
	}
	return strings.HasSuffix(key, " distributor") && strings.Contains(name, "[")
}

// unknownEndings end the key of a phrase such as "publisher not identified".
var unknownEndings = [...]string{
	"not identified", "nicht ermittelbar", "non identifie", " inconnu", "no identificado", "nao identificado",
	"non identificato", "niet vastgesteld", " onbekend", " okand", "ikke identifisert", " tuntematon", " nieznany",
	" nieznane", "neni znamy", "neni zname", "不明", "不詳", "不详",
}

func saysUnknown(name string) bool {
	key := codes.Key(name)
	switch key {
	case "", "s l", "s n", "sl", "sn", "s l s n", "n p", "o o", "s e", "s d", "sine loco", "sine nomine", "unknown",
		"б м", "б и", "б изд", "б м б и", "χ τ", "χ ο", "بی جا", "بی نا", "بیجا", "بینا", "د م", "د ن", "ח מ", "חמו ל":
		return true
	case "o v", "z p", "z u", "u o", "b m", "b n", "b w", "б в":
		return name != strings.ToUpper(name) // in capitals they are somebody's initials
	}
	hasEnding := func(ending string) bool { return strings.HasSuffix(key, ending) }
	// A key has the letters of Hangul apart.
	return slices.ContainsFunc(unknownEndings[:], hasEnding) || strings.HasSuffix(name, "불명")
}

// RepeatsImprint reports whether an earlier field says what f says. Records that
// pass from old rules to new have the same imprint in 260 and 264, or in UNIMARC's 210 and 214.
func (r *Record) RepeatsImprint(f *marc.Field) bool {
	const farthest = 16
	if HasAny(f, "016efg") {
		return false // it has more to say
	}
	seen := 0
	for i := range r.Fields {
		switch other := &r.Fields[i]; {
		case other == f || seen == farthest:
			return false
		case other.Tag == "260" || other.Tag == "264":
			seen++
			if FunctionOf(other) == FunctionOf(f) && imprintKey(other) == imprintKey(f) {
				return true
			}
		}
	}
	return false
}

func imprintKey(f *marc.Field) string { return codes.Key(f.Join("3abc", " ")) }

// IsReproduction reports whether a 533 describes a reproduction, and is more than a remark on one.
func IsReproduction(f *marc.Field) bool { return HasAny(f, "abcd") }

// Reproduction returns the 533 of the reproduction that the library holds, or
// nil. The record's imprint and extent are then those of the original. A 533 of
// one copy or one part tells only of another reproduction, as UNIMARC's 325 may.
func (r *Record) Reproduction() *marc.Field {
	if r.isCrosswalked() {
		for f := range r.Original.All("325") {
			if f.Ind1 == '1' {
				return nil
			}
		}
	}
	for f := range r.All("533") {
		if IsReproduction(f) && !HasAny(f, "35") {
			return f
		}
	}
	return nil
}
