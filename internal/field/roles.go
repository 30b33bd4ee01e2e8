package field

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/marc"
)

// Role is one part that an agent has in a resource.
type Role struct {
	// Relator is the MARC relator code, or "" if the role has none.
	Relator string
	// Text is the code, URI or words with which the field gives the role.
	Text string
	// IsCoded is set for a role from $4.
	IsCoded bool
}

// AppendRoles appends the roles in a name's $4 and relator terms, in the field's order.
func AppendRoles(roles []Role, f *marc.Field) []Role {
	termCode := RoleTermCode(f)
	for _, s := range f.Subfields {
		switch s.Code {
		case '4':
			roles = appendCodedRoles(roles, strings.TrimSpace(s.Value))
		case termCode:
			var stack [4]string
			for _, term := range AppendRoleTerms(stack[:0], s.Value) {
				roles = append(roles, Role{Relator: codes.Relator(term), Text: isbd.Trim(term)})
			}
		}
	}
	return roles
}

// appendCodedRoles appends the role in a $4, or each of a list of codes there: "aut, ill".
func appendCodedRoles(roles []Role, value string) []Role {
	if value == "" {
		return roles
	}
	relator := Relator(value)
	first, rest, isList := strings.Cut(value, ",")
	if relator == "" && isList && len(first) == len("aut") && Relator(first) != "" {
		roles = append(roles, Role{Relator(first), first, true})
		return appendCodedRoles(roles, strings.TrimSpace(rest))
	}
	return append(roles, Role{relator, value, true})
}

// RoleTermCode returns the subfield that has a name's roles in words.
func RoleTermCode(f *marc.Field) rune {
	if f.Is("X11") {
		return 'j'
	}
	return 'e'
}

// Relator returns the MARC relator code for a $4: a code of MARC 21 or of
// UNIMARC, a relator's URI, an RDA element of agents, or a term. It is "" for any other.
func Relator(value string) string {
	if _, code, ok := strings.Cut(value, "id.loc.gov/vocabulary/relators/"); ok {
		return codes.Relator(strings.TrimSuffix(code, ".html"))
	}
	if strings.Contains(value, "rdaregistry.info/") {
		return relatorOfElement(rdaregistry.Lookup(value))
	}
	if code := codes.UNIMARCRelator(value); code != "" || strings.Contains(value, "://") {
		return code
	}
	return codes.Relator(value)
}

// relatorOfElement finds "author" in "has author person".
func relatorOfElement(e *rdaregistry.Element) string {
	if e == nil {
		return ""
	}
	label := strings.TrimPrefix(e.Label, "has ")
	for _, kind := range [...]string{" collective agent", " agent", " person", " corporate body", " family"} {
		label = strings.Replace(label, kind, "", 1)
	}
	return codes.Relator(label)
}

// AppendRoleTerms appends each role in a text such as "editor, translator and illustrator".
// A term keeps its full stop, which tells an abbreviation from a code.
func AppendRoleTerms(terms []string, text string) []string {
	text = isbd.TrimSeparators(isbd.Clean(text))
	if isbd.Code(text) == "" {
		return terms
	}
	if !strings.ContainsAny(text, ",;&/ ،") || codes.Relator(text) != "" {
		return append(terms, text)
	}
	isSeparator := func(r rune) bool { return strings.ContainsRune(",;&،", r) }
	for part := range strings.FieldsFuncSeq(strings.ReplaceAll(text, " and ", ","), isSeparator) {
		if part = strings.TrimSpace(part); isbd.Code(part) != "" {
			terms = appendJoinedTerms(terms, part)
		}
	}
	return terms
}

var conjunctions = [...]string{
	"/", " und ", " u. ", " et ", " och ", " og ", " en ", " ja ", " y ", " e ", " i ", " и ", " و ",
}

// appendJoinedTerms splits at a word that may be a conjunction only where all that it joins are roles.
func appendJoinedTerms(terms []string, text string) []string {
	if codes.Relator(text) != "" {
		return append(terms, text)
	}
	for _, conjunction := range conjunctions {
		if !joinsRoles(text, conjunction) {
			continue
		}
		for term := range strings.SplitSeq(text, conjunction) {
			terms = append(terms, strings.TrimSpace(term))
		}
		return terms
	}
	return append(terms, text)
}

func joinsRoles(text, conjunction string) bool {
	if !strings.Contains(text, conjunction) {
		return false
	}
	for term := range strings.SplitSeq(text, conjunction) {
		if codes.Relator(term) == "" {
			return false
		}
	}
	return true
}

// IsOfCopy reports the role of an owner, a donor or another who had to do with one copy only.
func (r Role) IsOfCopy() bool {
	switch r.Relator {
	case "fmo", "own", "dnr", "dpt", "len", "rps", "sll", "auc", "ins", "ato", "sgn", "bnd", "bpd", "con", "rsr":
		return true
	}
	return false
}

// IsOfEdition reports the role of one who published, made or sold the edition, and had no part in its content.
func (r Role) IsOfEdition() bool {
	return r.Relator == "pbl" || r.Relator == "prt" || r.Relator == "dst" || r.Relator == "bsl" || r.Relator == "mfr"
}

// IsCreator reports a role that makes the work itself.
func (r Role) IsCreator() bool {
	switch r.Relator {
	case "aut", "cre", "cmp", "art", "pht", "ctg", "dis", "lbt", "lyr", "scl", "arc", "inv", "chr", "fmk", "prg",
		"ive", "dub", "att", "enj":
		return true
	}
	return false
}

// IsEditorial reports the role of an editor or a translator.
func (r Role) IsEditorial() bool { return r.Relator == "edt" || r.Relator == "trl" }

// IsBystander reports the role of one who had no hand in the content, though old rules may make him the main entry.
func (r Role) IsBystander() bool {
	switch r.Relator {
	case "dfd", "hnr", "dte", "rcp", "pbd", "ann":
		return true
	}
	return r.IsOfCopy() || r.IsOfEdition()
}

// ChangesExpression reports a role, such as a translator's, whose holder makes a version of the work his own.
func (r Role) ChangesExpression() bool {
	switch r.Relator {
	case "trl", "nrt", "prf", "cnd", "sng", "itr", "arr", "abr":
		return true
	}
	return false
}

// ConcernsOnlyCopy reports a name that has to do with one copy and not with the
// resource: by all its roles, or by a $5 beside no role in its making.
func ConcernsOnlyCopy(f *marc.Field, roles []Role) bool {
	if f.Has('5') && Institution(f) != "" && f.Tag[0] != '1' {
		return !slices.ContainsFunc(roles, func(r Role) bool {
			isIssuer := r.Relator == "pbl" || r.Relator == "prt"
			return r.IsCreator() || r.IsEditorial() || r.ChangesExpression() || isIssuer
		})
	}
	ofCopy := false
	for _, r := range roles {
		// Words that are not understood may only repeat a code.
		if r.IsOfCopy() {
			ofCopy = true
		} else if r.Relator != "" || !r.IsCoded && !f.Has('4') {
			return false
		}
	}
	return ofCopy
}
