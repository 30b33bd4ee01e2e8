package skos

import (
	"fmt"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/text/stablehash"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

const xlNamespace = "http://www.w3.org/2008/05/skos-xl#"

var (
	xlLabel       = rdf.IRI(xlNamespace + "Label")
	xlLiteralForm = rdf.IRI(xlNamespace + "literalForm")
	xlPrefLabel   = rdf.IRI(xlNamespace + "prefLabel")
	xlAltLabel    = rdf.IRI(xlNamespace + "altLabel")
)

// languageOf returns the language of a field, by what it or its record says.
func (v *conversion) languageOf(f *marc.Field) string {
	return field.LabelLanguages{Usual: v.lang, ByScript: v.choices.Scripts}.Of(v.rec, f)
}

// preferHeading is prefer for a field. A label in another script is not in the language of cataloguing.
func (v *conversion) preferHeading(f *marc.Field, label string) {
	lang := v.languageOf(f)
	if lang == v.lang {
		lang = field.LanguageOfHeading(label, lang)
	}
	v.prefer(label, lang)
}

// varyHeading is the same for vary.
func (v *conversion) varyHeading(f *marc.Field, label string) {
	lang := v.languageOf(f)
	if lang == v.lang {
		lang = field.LanguageOfLabel(label, lang)
	}
	v.vary(f, label, lang)
}

// prefer notes a preferred label. A second one in the same language is a variant.
func (v *conversion) prefer(label, lang string) {
	literal := rdf.LangLiteral(label, lang)
	switch {
	case label == "" || slices.Contains(v.preferred, literal):
	case slices.ContainsFunc(v.preferred, func(p rdf.Term) bool { return p.Language() == literal.Language() }):
		v.variants = append(v.variants, literal)
	default:
		v.preferred = append(v.preferred, literal)
	}
}

func (v *conversion) vary(f *marc.Field, label, lang string) {
	literal := rdf.LangLiteral(label, lang)
	switch {
	case label == "":
	case !slices.Contains(v.preferred, literal):
		v.variants = append(v.variants, literal)
	case f.Is("4XX"): // an index term, though, often repeats the caption
		v.out.Report(marc.Problem{Tag: f.Tag, Code: codeLabelClash, Message: fmt.Sprintf("the variant %q is the preferred label; left out", label)})
	}
}

// addLabels writes the labels noted, so that no literal is both preferred and alternative.
func (v *conversion) addLabels() {
	for _, label := range v.preferred {
		v.addLabel(terms.SKOSPrefLabel, xlPrefLabel, label)
	}
	for _, label := range v.variants {
		if !slices.Contains(v.preferred, label) {
			v.addLabel(terms.SKOSAltLabel, xlAltLabel, label)
		}
	}
	if len(v.preferred) > 0 {
		v.label, v.labelLanguage = v.preferred[0].Value(), v.preferred[0].Language()
	}
}

func (v *conversion) addLabel(plain, xl, label rdf.Term) {
	v.add(plain, label)
	if v.opts.XL {
		node := v.fragment("label-" + stablehash.New().Add(label.Value()).Add(label.Language()).String())
		v.add(xl, node)
		v.out.Add(node, terms.RDFType, xlLabel)
		v.out.Add(node, xlLiteralForm, label)
	}
}

// fragment returns an IRI for something that belongs to the concept.
func (v *conversion) fragment(name string) rdf.Term {
	if strings.Contains(v.uri, "#") {
		return rdf.IRI(v.uri + "-" + name)
	}
	return rdf.IRI(v.uri + "#" + name)
}
