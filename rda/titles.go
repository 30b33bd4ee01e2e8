package rda

import (
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/codes"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
)

// titlePart is one element of a title statement.
type titlePart struct{ element, text string }

// readTitle splits a 245 by its subfields and ISBD marks. The first part is the title proper.
func readTitle(f Field) []titlePart {
	parts := append(make([]titlePart, 0, 4), titlePart{element: "rdam:titleProper"})
	open := 0 // the title that a number or name of a part continues
	previous := ""
	for _, s := range f.Subfields {
		if s.Code < 'a' || s.Code > 'z' {
			continue
		}
		mark, value := markBetween(previous, s.Value)
		previous = s.Value
		switch {
		case s.Code == 'c':
			parts = appendResponsibility(parts, value)
		case s.Code == 'b' || s.Code == 'a' && parts[0].text != "":
			if s.Code == 'a' && mark == 0 {
				mark = ';'
			}
			for more := true; more; more = mark != 0 {
				element := "rdam:otherTitleInformation"
				switch {
				case mark == '=':
					element, open = "rdam:parallelTitleProper", len(parts)
				case mark == ';':
					element, open = "rdam:titleOfManifestation", len(parts)
				case parts[open].element == "rdam:parallelTitleProper":
					element = "rdam:parallelOtherTitleInformation"
				}
				var part string
				part, mark, value = cutAtMark(value, "=:")
				parts = append(parts, titlePart{element, part})
			}
		case strings.ContainsRune("afgknps", s.Code):
			if parts[open].text != "" && (s.Code == 'n' || s.Code == 'p') {
				parts[open].text = strings.TrimRight(parts[open].text, " :=/;")
			}
			parts[open].text = addPart(parts[open].text, ". ", value)
		}
	}
	return parts
}

func appendResponsibility(parts []titlePart, rest string) []titlePart {
	element := "rdam:statementOfResponsibilityRelatingToTitleProper"
	for previous := byte('/'); previous != 0; {
		part, mark, after := cutAtMark(rest, "=;")
		if previous == '=' {
			element = "rdam:parallelStatementOfResponsibilityRelatingToTitleProper"
			if title, slash, statement := cutAtMark(part, "/"); slash != 0 {
				parts, part = append(parts, titlePart{"rdam:parallelTitleProper", title}), statement
			}
		}
		parts = append(parts, titlePart{element, part})
		previous, rest = mark, after
	}
	return parts
}

func convertTitle(c *Conversion, f Field) {
	parts := readTitle(f)
	for _, p := range parts {
		c.Manifestation.say(p.element, f.trimmed(p.text))
	}
	title := f.trimmed(parts[0].text)
	c.Manifestation.add(terms.RDFSLabel, title)
	c.Expression.say("rdae:titleOfExpression", title)
	if uniformTitle(c).Field == nil {
		c.Work.say("rdaw:titleOfWork", title)
	}
}

func convertVariantTitle(c *Conversion, f Field) {
	if f.Ind2 == '1' {
		c.Manifestation.say("rdam:parallelTitleProper", f.trimmed(joinParts(f, "anp", ". ")))
		c.Manifestation.say("rdam:parallelOtherTitleInformation", f.trimmed(f.Get('b')))
		return
	}
	title := addPart(f.Join("a", " "), " : ", f.Get('b'))
	c.Manifestation.say("rdam:variantTitleOfManifestation", f.trimmed(addPart(title, ". ", joinParts(f, "np", ". "))))
}

// workTitleCodes are the subfields of a uniform title that name the work, not an expression.
const workTitleCodes = "adgkmnprt"

func uniformTitle(c *Conversion) Field {
	if f := c.Record.Field("130"); f != nil {
		return Field{Field: f}
	}
	return Field{Field: c.Record.Field("240")}
}

func convertUniformTitle(c *Conversion, f Field) {
	c.Work.say("rdaw:preferredTitleOfWork", f.trimmed(joinParts(f, workTitleCodes, ". ")))
	c.Work.say("rdaw:mediumOfPerformanceOfMusicalContentOfRepresentativeExpression", f.trimmed(f.Join("m", " ")))
	c.Work.say("rdaw:keyOfRepresentativeExpression", f.trimmed(f.Get('r')))
	c.Expression.say("rdae:designationOfVersion", f.trimmed(f.Get('s')))
	n := c.Work
	if f.Has('l') || f.Has('o') || f.Has('s') {
		n = c.Expression
	}
	// The work keeps the record's IRI, so that the record's facts stay off a shared one.
	t := c.Targets(f)
	for _, thing := range t.Things {
		c.Manifestation.link(named(manifested(n.class)), c.entity(thing, n.class))
	}
	n.identify(lod.Targets{Authorities: t.Authorities, Identifiers: t.Identifiers})
}

func manifested(class reg.Entity) string {
	if class == reg.Expression {
		return "rdam:expressionManifested"
	}
	return "rdam:workManifested"
}

// nameResources builds the access points of the work, expression and manifestation.
func nameResources(c *Conversion) {
	var proper, creator string
	plain := Field{}
	if f := c.Record.Field("245"); f != nil {
		proper = trim(readTitle(Field{Field: f})[0].text)
	}
	for _, tag := range [...]string{"100", "110", "111"} {
		if f := c.Record.Field(tag); f != nil {
			creator = c.Record.Label(f)
			break
		}
	}
	work, version := proper, ""
	if f := uniformTitle(c); f.Field != nil {
		work, version = trim(joinParts(f, workTitleCodes, ". ")), trim(joinParts(f, "flos", ". "))
	}
	if work == "" {
		return
	}
	work = isbd.Punctuate(creator, ". ", work)
	if fixed := c.Record.Control("008"); version == "" && len(fixed) >= 38 && codes.LanguageTag(fixed[35:38]) != "" {
		version = codes.Languages.Label(fixed[35:38])
	}
	c.Work.name(plain.Literal(work))
	c.Expression.name(plain.Literal(addPart(work, ". ", version)))
	if proper != "" {
		f := Field{Field: c.Record.Field("264")}
		if f.Field == nil {
			f.Field = c.Record.Field("260")
		}
		imprint := addPart(trim(f.Get('b')), ", ", trim(f.Get('c')))
		c.Manifestation.say("rdam:accessPointForManifestation", plain.Literal(addPart(proper, ". ", imprint)))
	}
}

func convertEdition(c *Conversion, f Field) {
	m := c.Manifestation
	m.say("rdam:editionStatement", f.trimmed(joinParts(f, "ab", " / ")))
	m.say("rdam:designationOfEdition", f.trimmed(f.Get('a')))
	mark, rest := markBetween(f.Get('a'), f.Get('b'))
	responsibility := "rdam:statementOfResponsibilityRelatingToEdition"
	if mark == '=' {
		var parallel string
		parallel, _, rest = cutAtMark(rest, "/")
		m.say("rdam:parallelDesignationOfEdition", f.trimmed(parallel))
		responsibility = "rdam:parallelStatementOfResponsibilityRelatingToEdition"
	}
	m.say(responsibility, f.trimmed(rest))
}

func convertSeriesStatement(c *Conversion, f Field) {
	m := c.Manifestation
	var statement, previous string
	for _, s := range f.Subfields {
		mark, value := markBetween(previous, s.Value)
		separator := ". "
		switch s.Code {
		case 'a':
			element := "rdam:titleOfSeries"
			if mark == '=' {
				element = "rdam:parallelTitleOfSeries"
			}
			title, _, responsibility := cutAtMark(value, "/")
			m.say(element, f.trimmed(title))
			m.say("rdam:statementOfResponsibilityRelatingToSeries", f.trimmed(responsibility))
		case 'v':
			m.say("rdam:numberingWithinSequence", f.trimmed(value))
			separator = " ; "
		case 'x':
			separator = ", "
		case 'n', 'p':
		default:
			continue
		}
		statement, previous = addPart(statement, separator, s.Value), s.Value
	}
	m.say("rdam:seriesStatement", f.trimmed(statement))
	// A 440 is also the series' access point, and a link makes one of a 490.
	if f.Language == "" && (f.Tag == "440" || f.Has('0') || f.Has('1')) {
		series := c.related(reg.Work, trim(joinParts(f, "anp", ". ")), c.Targets(f))
		series.name(f.trimmed(joinParts(f, "anp", ". ")))
		series.say("rdaw:issn", f.trimmed(f.Get('x')))
		c.Work.link(named("rdaw:issueOf"), series)
	}
}
