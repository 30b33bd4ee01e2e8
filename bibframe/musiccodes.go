package bibframe

import (
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
)

// convertCompositionCodes converts 047.
func convertCompositionCodes(c *Conversion, f Field) {
	for code := range f.All('a') {
		if f.Ind2 != '7' {
			for form := range field.CompositionForm(code) {
				c.stateCode(form)
			}
		} else if form := c.Work.member(prop.GenreForm, class.GenreForm, "", code); !form.IsZero() {
			form.source("musiccompschemes", f.Get('2'))
		}
	}
}

// performerFamily is the first letter of a code in 048.
type performerFamily struct {
	letter byte
	kind   string
	// names are those of the second letters from a on.
	names []string
}

var performerFamilies = [...]performerFamily{
	{'b', "brass", []string{"horn", "trumpet", "cornet", "trombone", "tuba", "baritone"}},
	{'c', "chorus", []string{"mixed chorus", "female chorus", "male chorus", "children chorus"}},
	{'e', "electronic", []string{"electronic synthesizer", "electronic tape", "computer", "ondes martinot"}},
	{'k', "keyboard", []string{"piano", "organ", "harpsichord", "clavichord", "continuo", "celeste"}},
	{'o', "instrumental", []string{"orchestra", "chamber orchestra", "string orchestra", "band", "dance orchestra", "brass band"}},
	{'p', "percussion", []string{"timpani", "xylophone", "marimba", "drum"}},
	{'s', "string, bowed", []string{"violin", "viola", "violoncello", "double bass", "viol", "viola d'amore", "viola da gamba"}},
	{'t', "string, plucked", []string{"harp", "guitar", "lute", "mandolin"}},
	{'v', "voice", []string{"soprano", "mezzo soprano", "alto", "tenor", "baritone", "bass", "counter tenor", "high voice", "medium voice", "low voice"}},
	{'w', "woodwind", []string{"flute", "oboe", "clarinet", "bassoon", "piccolo", "English horn", "bass clarinet", "recorder", "saxophone"}},
}

// convertPerformerCodes converts 048.
func convertPerformerCodes(c *Conversion, f Field) {
	if f.Ind2 == '7' {
		return
	}
	for _, s := range f.Subfields {
		code := strings.TrimSpace(s.Value)
		if s.Code != 'a' && s.Code != 'b' || len(code) < 2 {
			continue
		}
		for _, family := range performerFamilies {
			if family.letter == code[0] {
				c.Work.performer(family, code[1], code[2:])
			}
		}
	}
}

func (n Node) performer(family performerFamily, letter byte, count string) {
	var name string
	if i := int(letter - 'a'); i < len(family.names) {
		name = family.names[i]
	} else if strings.IndexByte("nouyz", letter) < 0 {
		return
	}
	property, kind, typeProperty := prop.Instrument, class.MusicInstrument, prop.InstrumentalType
	switch family.letter {
	case 'o':
		property, kind, typeProperty = prop.Ensemble, class.MusicEnsemble, prop.EnsembleType
	case 'c', 'v':
		property, kind, typeProperty = prop.Voice, class.MusicVoice, prop.VoiceType
	}
	node := n.New(property, kind)
	node.Add(prop.Label, plain(name))
	if letter == 'y' {
		family.kind += ", ethnic"
	}
	node.Add(typeProperty, plain(family.kind))
	node.Add(prop.Count, plain(strings.TrimLeft(count, "0")))
	node.Link(prop.Source, listMember("musiccodeschemes", "marcmusperf"), class.Source)
}
