package field

import (
	"iter"
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/internal/vocab/fixedcodes"
	"github.com/marclod/marclod/internal/vocab/layout"
	"github.com/marclod/marclod/marc"
)

// Facts yields what each code of the material's positions says.
func (x Fixed) Facts() iter.Seq[*fixedcodes.Code] { return factsIn(x.data, codedElements(x.layout)) }

func codedElements(l layout.Set) []fixedcodes.Element {
	switch l {
	case layout.Books:
		return fixedcodes.MaterialBooks
	case layout.Continuing:
		return fixedcodes.MaterialContinuingResources
	case layout.Music:
		return fixedcodes.MaterialMusic
	case layout.Maps:
		return fixedcodes.MaterialMaps
	case layout.Visual:
		return fixedcodes.MaterialVisualMaterials
	case layout.ComputerFiles:
		return fixedcodes.MaterialComputerFiles
	}
	return fixedcodes.MaterialMixedMaterials
}

// EncodingLevel yields what the leader says of the record's fullness.
func (r *Record) EncodingLevel() iter.Seq[*fixedcodes.Code] {
	return factsIn(positions(r.Leader), fixedcodes.EncodingLevels)
}

// CompositionForm yields what a code of 047 says.
func CompositionForm(code string) iter.Seq[*fixedcodes.Code] {
	return factsIn(positionsOf(strings.ToLower(strings.TrimSpace(code))), fixedcodes.CompositionForms)
}

func factsIn(data positions, elements []fixedcodes.Element) iter.Seq[*fixedcodes.Code] {
	return func(yield func(*fixedcodes.Code) bool) { eachFact(data, elements, yield) }
}

func eachFact(data positions, elements []fixedcodes.Element, yield func(*fixedcodes.Code) bool) bool {
	for _, e := range elements {
		width := len(e.Codes[0].Code)
		for at := e.First; at <= e.Last && at+width <= len(data); at += width {
			value := string(data[at : at+width])
			if at > e.First && strings.Contains(string(data[e.First:at]), value) {
				continue
			}
			for i := range e.Codes {
				if code := &e.Codes[i]; code.Code[0] == value[0] && code.Code == value && !yield(code) {
					return false
				}
			}
		}
	}
	return true
}

// Physical is a 007.
type Physical struct{ data positions }

// PhysicalOf reads a 007.
func PhysicalOf(f *marc.Field) Physical { return Physical{positionsOf(f.Value)} }

// Facts yields what each code says.
func (p Physical) Facts() iter.Seq[*fixedcodes.Code] {
	return func(yield func(*fixedcodes.Code) bool) {
		if !eachFact(p.data, p.elements(), yield) {
			return
		}
		switch p.data.at(0) {
		case 'h':
			if ratio := p.data.span(6, 8); scan.IsDigits(ratio) {
				yield(&fixedcodes.Code{Code: ratio, Aspect: fixedcodes.ReductionRatio, Label: ratio})
			}
		case 's':
			speed, groove := p.data.span(3, 3), p.data.span(5, 5)
			eachFact(positions(speed+groove), fixedcodes.Grooves, yield)
		}
	}
}

func (p Physical) elements() []fixedcodes.Element {
	switch p.data.at(0) {
	case 'a':
		return fixedcodes.PhysicalMap
	case 'c':
		return fixedcodes.PhysicalElectronicResource
	case 'd':
		return fixedcodes.PhysicalGlobe
	case 'g':
		return fixedcodes.PhysicalProjectedGraphic
	case 'h':
		return fixedcodes.PhysicalMicroform
	case 'k':
		return fixedcodes.PhysicalNonprojectedGraphic
	case 'm':
		return fixedcodes.PhysicalMotionPicture
	case 's':
		return fixedcodes.PhysicalSoundRecording
	case 'v':
		return fixedcodes.PhysicalVideorecording
	}
	return nil
}

// MediaAndCarrier returns the codes that 337 and 338 would have, or "" for a
// category that does not tell them. The carrier may be one that its list lacks.
func (p Physical) MediaAndCarrier() (media, carrier string) {
	if carrier = p.data.span(0, 1); carrier == "" || strings.IndexByte("cghmsv", carrier[0]) < 0 {
		return "", ""
	}
	media = strings.Replace(carrier[:1], "m", "g", 1)
	switch carrier {
	case "co", "cj", "cm", "cc":
		return media, "cd"
	case "go":
		return media, "gf"
	}
	return media, carrier
}

// PlayingTime returns the ISO 8601 duration for the hhmmss of a 306, or "".
func PlayingTime(value string) string {
	if value = strings.Trim(value, " .,;"); len(value) != len("hhmmss") || !scan.IsDigits(value) {
		return ""
	}
	return "PT" + value[:2] + "H" + value[2:4] + "M" + value[4:] + "S"
}
