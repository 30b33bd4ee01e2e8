package guard

import (
	"errors"
	"io"
	"regexp"
	"strings"

	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/marc"
)

// bareRecord is how a record begins in each form. A rejects file has no envelope, as whole XML and JSON files have.
var bareRecord = regexp.MustCompile(`^[\s,]*(` + strings.Join([]string{
	`\d{5}`,
	`.{24}\d{12}`,
	`<(\w+:)?(record|oai_marc|r)[\s>]`,
	`\{\s*"(leader|fields|controlfield|datafield|varFields|record)"`,
	`\*\*\* DOCUMENT BOUNDARY|#\d+: `,
	`[=*]?(LDR|\d{3})`,
}, "|") + `)`)

// bareLeader begins a record that has too little after its leader to be detected.
var bareLeader = regexp.MustCompile(`^\d{5}.{5}22\d{5}.{3}45`)

// isRejects tells a rejects file from a catalogue: not one of its records can be used.
func isRejects(c *content) bool {
	if !bareRecord.Match(c.head) {
		return false
	}
	found, err := hasUsableRecord(c.path)
	if errors.Is(err, marc.ErrNotMARC) {
		return bareLeader.Match(c.head) && len(c.head) < headSize
	}
	return !found && err == nil
}

func explainRejects(c *content) string {
	if found, _ := hasUsableRecord(c.path); found {
		return "holds MARC records that can be used, so it is a catalogue and not an earlier rejects file"
	}
	return ""
}

// hasUsableRecord reads as far as the first. A record that needs repair counts,
// since all of a catalogue's may. One too long for ISO 2709 does not, since writing that skips it.
func hasUsableRecord(path string) (bool, error) {
	files := inputs.Named(path)
	defer files.Close()
	writer := marc.NewWriter(io.Discard, marc.ISO2709)
	for rec, err := range marc.NewReader(files).All() {
		if _, isSkipped := errors.AsType[marc.Problem](err); isSkipped {
			continue
		}
		if err != nil {
			return false, err
		}
		if !errors.Is(writer.Write(rec), marc.ErrTooLong) {
			return true, nil
		}
	}
	return false, nil
}
