package bibframe

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

func titlePartProperty(code rune) rdf.Term {
	switch code {
	case 'a':
		return prop.MainTitle
	case 'b':
		return prop.Subtitle
	case 'f':
		return prop.Date
	case 'g':
		return prop.Qualifier
	case 'n':
		return prop.PartNumber
	}
	return prop.PartName
}

// transcribedTitle adds a title from the subfields with the codes, in every script.
func (n Node) transcribedTitle(f Field, kind rdf.Term, codes string) Node {
	title := Node{c: n.c}
	for form := range n.c.Forms(f) {
		for _, s := range form.Subfields {
			if !strings.ContainsRune(codes, s.Code) {
				continue
			}
			part := form.bracketed(isbd.TrimLeading(s.Value))
			if s.Code == 'f' {
				part = form.Literal(isbd.TrimDate(s.Value))
			}
			if title.IsZero() && !part.IsZero() {
				title = n.New(prop.Title, kind)
			}
			title.Add(titlePartProperty(s.Code), part)
		}
		title.nonfiling(form)
	}
	return title
}

// nonfiling states how many characters of a title do not count in sorting, if any do not.
func (n Node) nonfiling(f Field) {
	if field.Nonfiling(f.Field) > '0' {
		n.Add(prop.NonSortNum, f.nonfilingCount())
	}
}

func (f Field) nonfilingCount() rdf.Term { return plain(indicatorText(field.Nonfiling(f.Field))) }

// qualifiedTitle converts a 210 or 222, whose punctuation is part of the title.
func (n Node) qualifiedTitle(f Field, kind rdf.Term) Node {
	main := f.Literal(f.Get('a'))
	if main.IsZero() {
		return Node{c: n.c}
	}
	title := n.New(prop.Title, kind)
	title.Add(prop.MainTitle, main)
	title.Add(prop.Qualifier, f.Literal(f.Get('b')))
	return title
}

func convertAbbreviatedTitle(c *Conversion, f Field) {
	if f.Ind2 != '0' {
		c.Work.qualifiedTitle(f, class.AbbreviatedTitle).member(prop.Assigner, class.Agent, "", "issnkey")
		return
	}
	title := c.Instance.qualifiedTitle(f, class.AbbreviatedTitle)
	for code := range f.All('2') {
		title.member(prop.Assigner, class.Agent, "", code)
	}
}

func convertKeyTitle(c *Conversion, f Field) { c.Work.qualifiedTitle(f, class.KeyTitle).nonfiling(f) }

func convertTranslatedTitle(c *Conversion, f Field) {
	title := c.Instance.transcribedTitle(f, class.VariantTitle, "abnp")
	title.Add(prop.VariantType, rdf.Literal("translated"))
}

func convertCollectiveTitle(c *Conversion, f Field) {
	c.Work.transcribedTitle(f, class.CollectiveTitle, "a")
}

func convertTitleStatement(c *Conversion, f Field) {
	f.Field = c.read.WithTitleOfSet(f.Field)
	if !f.Has('a') {
		// Archives name a collection by its form alone.
		c.formTitle(f)
	}
	c.Instance.transcribedTitle(f, class.Title, "abnp")
	c.Work.transcribedTitle(f, class.Title, "anp")
	for form := range c.Forms(f) {
		for _, s := range form.Subfields {
			switch s.Code {
			case 'c':
				c.Instance.Add(prop.ResponsibilityStatement, form.bracketed(s.Value))
			case 'f', 'g':
				if s.Code == 'g' || c.Record.Get("046", 'k') == "" {
					c.Work.Add(prop.OriginDate, form.Literal(isbd.TrimDate(s.Value)))
				}
			case 's':
				c.Work.Add(prop.Version, form.trimmed(s.Value))
			}
		}
	}
	c.parallelTitle(f)
}

func (c *Conversion) formTitle(f Field) {
	if form := f.trimmed(f.Get('k')); !form.IsZero() {
		c.Instance.New(prop.Title, class.Title).Add(prop.MainTitle, form)
		c.Work.New(prop.Title, class.Title).Add(prop.MainTitle, form)
	}
}

// parallelTitle states the parallel titles in a 245, unless a 246 does.
func (c *Conversion) parallelTitle(f Field) {
	if !slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool { return strings.Contains(s.Value, "=") }) {
		return
	}
	for variant := range c.Record.All("246") {
		if variant.Ind2 == '1' {
			return
		}
	}
	for _, element := range field.AppendTitle(nil, f.Field) {
		if main := f.trimmed(element.Text); element.Kind == field.ParallelTitle && !main.IsZero() {
			c.Work.New(prop.Title, class.ParallelTitle).Add(prop.MainTitle, main)
		}
	}
}

// variantTitleTypes is indexed by the second indicator of 246.
var variantTitleTypes = [9]string{0: "por", 2: "dis", 4: "cov", 5: "atp", 6: "cap", 7: "run", 8: "spi"}

func convertVariantTitle(c *Conversion, f Field) {
	owner, kind := c.Work, class.VariantTitle
	switch f.Ind2 {
	case '1':
		kind = class.ParallelTitle
	case '4', '8':
		owner = c.Instance
	}
	owner, wanted := c.holder(f, owner)
	if !wanted {
		return
	}
	title := owner.transcribedTitle(f, kind, "abfnp")
	if '0' <= f.Ind2 && f.Ind2 <= '8' {
		title.Add(prop.Type, listMember("vartitletype", variantTitleTypes[f.Ind2-'0']))
	}
	title.note(f.trimmed(f.Get('i')))
}

func convertFormerTitle(c *Conversion, f Field) {
	title := c.Work.transcribedTitle(f, class.VariantTitle, "abfgnp")
	title.Add(prop.Type, listMember("vartitletype", "for"))
	title.identifier(class.Issn, isbd.TrimAsLC(f.Get('x')))
	if c.description.formerTitle.IsZero() {
		c.description.formerTitle = title
	}
}
