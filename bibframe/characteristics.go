package bibframe

import (
	"iter"
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/lod/rdf"
)

//go:generate go run ../internal/gen/characteristics

// characteristic says what one subfield of terms becomes. It points to its terms so that the table is static.
type characteristic struct {
	tag            string
	code           rune
	property, kind *rdf.Term
	traits         characteristicTraits
}

type characteristicTraits uint8

const (
	// describesWork is set where the Work has the property, not the Instance.
	describesWork characteristicTraits = 1 << iota
	// statesValue is set where the text is an rdf:value, not a label.
	statesValue
)

var characteristics = [...]characteristic{
	{"257", 'a', &prop.OriginPlace, &class.Place, 0},
	{"340", 'a', &prop.BaseMaterial, &class.BaseMaterial, 0},
	{"340", 'b', &prop.Dimensions, nil, 0},
	{"340", 'c', &prop.AppliedMaterial, &class.AppliedMaterial, 0},
	{"340", 'd', &prop.ProductionMethod, &class.ProductionMethod, 0},
	{"340", 'e', &prop.Mount, &class.Mount, 0},
	{"340", 'f', &prop.ReductionRatio, &class.ReductionRatio, statesValue},
	{"340", 'g', &prop.ColorContent, &class.ColorContent, 0},
	{"340", 'i', &prop.SystemRequirement, &class.SystemRequirement, 0},
	{"340", 'j', &prop.Generation, &class.Generation, 0},
	{"340", 'k', &prop.Layout, &class.Layout, 0},
	{"340", 'l', &prop.Binding, &class.Binding, 0},
	{"340", 'm', &prop.BookFormat, &class.BookFormat, 0},
	{"340", 'n', &prop.FontSize, &class.FontSize, 0},
	{"340", 'o', &prop.Polarity, &class.Polarity, 0},
	{"340", 'p', &prop.IllustrativeContent, &class.Illustration, describesWork},
	{"340", 'q', &prop.ReductionRatio, &class.ReductionRatio, 0},
	{"344", 'a', &prop.SoundCharacteristic, &class.RecordingMethod, 0},
	{"344", 'b', &prop.SoundCharacteristic, &class.RecordingMedium, 0},
	{"344", 'c', &prop.SoundCharacteristic, &class.PlayingSpeed, 0},
	{"344", 'd', &prop.SoundCharacteristic, &class.GrooveCharacteristic, 0},
	{"344", 'e', &prop.SoundCharacteristic, &class.TrackConfig, 0},
	{"344", 'f', &prop.SoundCharacteristic, &class.TapeConfig, 0},
	{"344", 'g', &prop.SoundCharacteristic, &class.PlaybackChannels, 0},
	{"344", 'h', &prop.SoundCharacteristic, &class.PlaybackCharacteristic, 0},
	{"344", 'i', &prop.SoundContent, &class.SoundContent, 0},
	{"344", 'j', &prop.SoundCharacteristic, &class.CaptureStorage, 0},
	{"345", 'a', &prop.ProjectionCharacteristic, &class.PresentationFormat, 0},
	{"345", 'b', &prop.ProjectionCharacteristic, &class.ProjectionSpeed, 0},
	{"345", 'c', &prop.AspectRatio, &class.AspectRatio, statesValue},
	{"345", 'd', &prop.AspectRatio, &class.AspectRatio, 0},
	{"346", 'a', &prop.VideoCharacteristic, &class.VideoFormat, 0},
	{"346", 'b', &prop.VideoCharacteristic, &class.BroadcastStandard, 0},
	{"347", 'a', &prop.DigitalCharacteristic, &class.FileType, 0},
	{"347", 'b', &prop.DigitalCharacteristic, &class.EncodingFormat, 0},
	{"347", 'c', &prop.DigitalCharacteristic, &class.FileSize, 0},
	{"347", 'd', &prop.DigitalCharacteristic, &class.Resolution, 0},
	{"347", 'e', &prop.DigitalCharacteristic, &class.RegionalEncoding, 0},
	{"347", 'f', &prop.DigitalCharacteristic, &class.EncodedBitrate, 0},
	{"348", 'a', &prop.MusicFormat, &class.MusicFormat, describesWork},
	{"348", 'c', &prop.Notation, &class.MusicNotation, describesWork},
	{"370", 'c', &prop.OriginPlace, &class.Place, describesWork},
	{"370", 'g', &prop.OriginPlace, &class.Place, describesWork},
	{"380", 'a', &prop.GenreForm, &class.GenreForm, describesWork},
}

func characteristicOf(tag string, code rune) *characteristic {
	for i := range characteristics {
		if row := &characteristics[i]; row.code == code && row.tag == tag {
			return row
		}
	}
	return nil
}

// linkedTerms yields the position of each subfield that isTerm picks, with the
// links between it and the next. Links before the first term belong to it.
func (c *Conversion) linkedTerms(f Field, isTerm func(code rune) bool) iter.Seq2[int, links] {
	return func(yield func(int, links) bool) {
		part, start, at := *f.Field, 0, -1
		for i := 0; i <= len(f.Subfields); i++ {
			if i < len(f.Subfields) && !isTerm(f.Subfields[i].Code) {
				continue
			}
			if at >= 0 {
				part.Subfields, start = f.Subfields[start:i], i
				if !yield(at, c.links(Field{Field: &part})) {
					return
				}
			}
			at = i
		}
	}
}

// controlledTerm links to a term, which is a blank node if it has no IRI. A $3
// is true of this record only, so beside an IRI it goes on a note that names the term.
func (n Node) controlledTerm(f Field, property, kind, iri, label rdf.Term) Node {
	if iri.IsZero() {
		node := n.New(property, kind)
		node.Add(prop.Label, label)
		node.appliesTo(f)
		return node
	}
	node := n.Link(property, iri, kind)
	node.Add(prop.Label, label)
	if f.Has('3') {
		part := n.New(prop.Note, class.Note)
		part.Add(property, iri)
		part.appliesTo(f)
	}
	return node
}

func convertCharacteristics(c *Conversion, f Field) {
	for i, l := range c.linkedTerms(f, func(code rune) bool { return characteristicOf(f.Tag, code) != nil }) {
		s := f.Subfields[i]
		row, owner, literal := characteristicOf(f.Tag, s.Code), c.Instance, f.trimmed(s.Value)
		if row.traits&describesWork != 0 {
			owner = c.Work
		}
		if row.kind == nil || literal.IsZero() {
			owner.Add(*row.property, literal)
			continue
		}
		iri := l.concept()
		if iri.IsZero() {
			iri = listedCharacteristic(f.Tag, s.Code, s.Value)
		}
		var node Node
		if row.traits&statesValue != 0 {
			node = owner.controlledTerm(f, *row.property, *row.kind, iri, rdf.Term{})
			node.Add(prop.Value, literal)
		} else {
			node = owner.controlledTerm(f, *row.property, *row.kind, iri, literal)
		}
		node.linked(l)
		node.source(characteristicSchemes(f.Tag), f.Get('2'))
	}
}

// characteristicSchemes names the list that holds the codes in a tag's $2.
func characteristicSchemes(tag string) string {
	switch tag {
	case "370":
		return "subjectSchemes"
	case "380":
		return "genreFormSchemes"
	}
	return ""
}

// listedCharacteristic returns the IRI that the specification gives a term, or the zero Term.
func listedCharacteristic(tag string, code rune, value string) rdf.Term {
	if tag < "344" || tag > "348" {
		return rdf.Term{}
	}
	key := codes.Key(value)
	if tag == "347" && code == 'b' {
		key = encodingFormatKey(key)
	}
	if path := characteristicPath(tag + string(code) + " " + key); path != "" {
		return rdf.IRI(vocabulary + path)
	}
	return rdf.Term{}
}

// encodingFormatKey drops the word that cataloguers add to the name of a video disc.
func encodingFormatKey(key string) string {
	return strings.TrimSuffix(strings.TrimSuffix(key, " video"), " disc")
}

// convertCodedTerms converts the fields that pair a term in $a with a code in $b.
func convertCodedTerms(c *Conversion, f Field) {
	owner, property, kind := c.Instance, prop.Issuance, class.Issuance
	switch f.Tag {
	case "336":
		owner, property, kind = c.Work, prop.Content, class.Content
	case "337":
		property, kind = prop.Media, class.Media
	case "338":
		property, kind = prop.Carrier, class.Carrier
	case "353":
		owner, property, kind = c.Work, prop.SupplementaryContent, class.SupplementaryContent
	}
	l := c.links(f)
	var termStack, codeStack [4]string
	terms, termCodes := subfieldValues(termStack[:0], f, 'a'), subfieldValues(codeStack[:0], f, 'b')
	count := max(len(terms), len(termCodes), min(1, len(l.authorities)+len(l.things)))
	for i := range count {
		label, code, own := isbd.TrimAsLC(valueAt(terms, i)), isbd.TrimAsLC(valueAt(termCodes, i)), l.share(i, count)
		iri, listed := codedTerm(f.Tag, code, label)
		if iri.IsZero() {
			iri = own.concept()
		}
		if label == "" {
			label = listed
		}
		if iri.IsZero() && label == "" && code == "" {
			continue
		}
		node := owner.controlledTerm(f, property, kind, iri, f.Literal(label))
		if iri.IsZero() {
			node.Add(prop.Code, plain(code))
		}
		node.linked(own)
		node.termSource(f)
	}
}

// codedTerm returns the IRI and the label of a term, by its code or else by its text.
func codedTerm(tag, code, label string) (rdf.Term, string) {
	list := codes.Carriers
	switch tag {
	case "334":
		return listMember("issuance", code), ""
	case "353":
		return listMember("msupplcont", code), ""
	case "336":
		list = codes.ContentTypes
	case "337":
		list = codes.MediaTypes
	}
	entry, ok := list.Lookup(code)
	if !ok {
		if entry, ok = list.Lookup(list.Code(label)); !ok {
			return rdf.Term{}, ""
		}
	}
	return rdf.IRI(entry.URI), entry.Label
}

// termSource converts the $2 of a field of coded terms.
func (n Node) termSource(f Field) {
	code := f.Get('2')
	switch scheme := codes.GenreFormSchemes.URI(code); {
	case scheme != "":
		n.Link(prop.Source, rdf.IRI(scheme), class.Source)
	case f.Tag != "353":
		n.source("", code)
	}
}

func subfieldValues(dst []string, f Field, code rune) []string {
	for _, s := range f.Subfields {
		if s.Code == code {
			dst = append(dst, s.Value)
		}
	}
	return dst
}

func valueAt(values []string, i int) string {
	if i < len(values) {
		return values[i]
	}
	return ""
}

// share returns the links of the ith of count terms: one each, and the rest to the last.
func (l links) share(i, count int) links {
	return links{authorities: shareOf(l.authorities, i, count), things: shareOf(l.things, i, count), numbers: shareOf(l.numbers, i, count)}
}

func shareOf[T rdf.Term | string](all []T, i, count int) []T {
	if i >= len(all) {
		return nil
	}
	if i == count-1 {
		return all[i:]
	}
	return all[i : i+1]
}

func convertAssociatedLanguage(c *Conversion, f Field) {
	for i, l := range c.linkedTerms(f, func(code rune) bool { return code == 'a' || code == 'l' }) {
		s := f.Subfields[i]
		if isbd.TrimAsLC(s.Value) == "" {
			continue
		}
		iri, label := l.concept(), rdf.Term{}
		if s.Code == 'l' {
			label = f.trimmed(s.Value)
		} else if listed := codes.Languages.URI(s.Value); f.Ind2 != '7' && listed != "" {
			c.Work.controlledTerm(f, prop.Language, class.Language, rdf.IRI(listed), label).linked(l)
			continue
		}
		node := c.Work.controlledTerm(f, prop.Language, class.Language, iri, label)
		node.linked(l)
		if s.Code == 'a' {
			node.Add(prop.Value, plain(isbd.TrimAsLC(s.Value)))
			node.source("", f.Get('2'))
		}
	}
}

// demographicTerm returns the IRI of a code in LC's demographic group terms, or the zero Term.
func demographicTerm(code string) rdf.Term {
	if code == "" || strings.Trim(code, "abcdefghijklmnopqrstuvwxyz0123456789") != "" {
		return rdf.Term{}
	}
	return rdf.IRI("http://id.loc.gov/authorities/demographicTerms/" + code)
}

func convertDemographicTerms(c *Conversion, f Field) {
	property, kind := prop.IntendedAudience, class.IntendedAudience
	if f.Tag == "386" {
		property, kind = prop.CreatorCharacteristic, class.CreatorCharacteristic
	}
	terms, termCodes, l := subfieldValues(nil, f, 'a'), subfieldValues(nil, f, 'b'), c.links(f)
	count := max(len(terms), len(termCodes))
	if count == 0 {
		iri, label := demographicTerm(isbd.TrimAsLC(f.Get('n'))), f.trimmed(f.Get('m'))
		if !iri.IsZero() || !label.IsZero() {
			c.Work.controlledTerm(f, property, class.DemographicGroup, iri, label).linked(l)
		}
	}
	for i := range count {
		own := l.share(i, count)
		iri := own.concept()
		if _, number, _ := strings.Cut(valueAt(own.numbers, 0), ")"); iri.IsZero() && strings.HasPrefix(number, "dg") {
			if iri = demographicTerm(number); !iri.IsZero() {
				own.numbers = own.numbers[1:]
			}
		}
		node := c.Work.controlledTerm(f, property, kind, iri, f.trimmed(valueAt(terms, i)))
		node.Add(prop.Code, plain(isbd.TrimAsLC(valueAt(termCodes, i))))
		node.linked(own)
		node.source("subjectSchemes", f.Get('2'))
	}
}
