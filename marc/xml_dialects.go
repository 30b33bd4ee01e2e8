package marc

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
)

// The records of Index Data's turbomarc, and of Aleph's X-Server.
const (
	turboRecord   = "r"
	oaiMARCRecord = "oai_marc"
)

// beginsTurboRecord reports whether the child can only be the first of a turbomarc record.
func beginsTurboRecord(parent, child string) bool {
	if localName(parent) != turboRecord {
		return false
	}
	return child == "l" || len(child) == 4 && (child[0] == 'c' || child[0] == 'd') && scan.IsDigits(child[1:])
}

// readTurboName reads the role and the tag or code that turbomarc puts in a name: <d245>, <sa>.
// One that no name can hold is in an attribute: <s code="?">.
func (t *xmlTag) readTurboName() {
	name := localName(t.name)
	switch {
	case name == "" || t.role != roleNone && name != "sf": // <sf> is $f here, not UNIMARC slim's subfield
	case name == turboRecord:
		t.role = roleRecord
	case name == "l":
		t.role = roleLeader
	case name[0] == 'c' && (len(name) == 1 || len(name) == 4):
		t.role, t.tag = roleControl, cmp.Or(name[1:], t.tag, t.code)
	case name[0] == 'd' && (len(name) == 1 || len(name) == 4):
		t.role, t.tag = roleData, cmp.Or(name[1:], t.tag, t.code)
	case name[0] == 's' && len(name) <= 2:
		t.role, t.code = roleSubfield, cmp.Or(t.code, name[1:])
	}
}

// finishOAIMARC undoes Aleph's habits: the leader is a field, and blanks are ^ or, in some catalogues, hyphens.
func (p *parser) finishOAIMARC() {
	signs := "^"
	if at := slices.IndexFunc(p.rec.Fields, func(f Field) bool { return f.Tag == "LDR" && f.IsControl() }); at >= 0 {
		leader := p.rec.Fields[at].Value
		if strings.Contains(leader, "-") {
			signs = "^-"
		}
		p.rec.Leader = Leader(leaderBlanks(leader))
		p.rec.Fields = slices.Delete(p.rec.Fields, at, at+1)
	}
	p.rec.Fields = rejoinAlephFields(p.rec.Fields)
	for i := range p.rec.Fields {
		f := &p.rec.Fields[i]
		if f.Tag >= "006" && f.Tag <= "008" {
			f.Value = blanksFor(f.Value, signs)
		} else if isControlTag(f.Tag) {
			f.Value = blanksFor(f.Value, "^")
		}
		for j, s := range f.Subfields {
			switch {
			case isCodedTag(f.Tag) && strings.Contains(s.Value, "---") && !strings.Contains(s.Value, " "):
				f.Subfields[j].Value = blanksFor(s.Value, signs)
			case isAlephCoded(f.Tag, s.Code):
				f.Subfields[j].Value = blanksFor(s.Value, "^")
			}
		}
	}
}
