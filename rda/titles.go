package rda

import (
	"cmp"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/codes"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
)

var titleElements = [field.TitleKindCount]string{
	field.TitleProper:                   "rdam:titleProper",
	field.OtherTitleInformation:         "rdam:otherTitleInformation",
	field.ParallelTitle:                 "rdam:parallelTitleProper",
	field.ParallelOtherTitleInformation: "rdam:parallelOtherTitleInformation",
	field.FurtherTitle:                  "rdam:titleOfManifestation",
	field.Responsibility:                "rdam:statementOfResponsibilityRelatingToTitleProper",
	field.ParallelResponsibility:        "rdam:parallelStatementOfResponsibilityRelatingToTitleProper",
}

func convertTitle(c *Conversion, f Field) {
	var stack [4]field.TitleElement
	title := field.AppendTitle(stack[:0], c.read.WithTitleOfSet(f.Field))
	for _, e := range title {
		c.Manifestation.say(titleElements[e.Kind], f.trimmed(e.Text))
	}
	proper := f.trimmed(title[0].Text)
	c.Manifestation.add(terms.RDFSLabel, proper)
	c.Expression.say("rdae:titleOfExpression", proper)
	if c.read.UniformTitle() == nil {
		c.Work.say("rdaw:titleOfWork", proper)
	}
}

func (c *Conversion) titleProper() string {
	f := c.read.WithTitleOfSet(c.Record.Field("245"))
	if f == nil {
		return ""
	}
	var stack [4]field.TitleElement
	return isbd.Element(field.AppendTitle(stack[:0], f)[0].Text)
}

func convertVariantTitle(c *Conversion, f Field) {
	if f.Ind2 == '1' {
		c.Manifestation.say("rdam:parallelTitleProper", f.trimmed(field.Punctuated(f.Field, "anp", ". ")))
		c.Manifestation.say("rdam:parallelOtherTitleInformation", f.trimmed(f.Get('b')))
		return
	}
	title := isbd.Continue(f.Join("a", " "), " : ", f.Get('b'))
	c.Manifestation.say("rdam:variantTitleOfManifestation", f.trimmed(isbd.Continue(title, ". ", field.Punctuated(f.Field, "np", ". "))))
}

func convertUniformTitle(c *Conversion, f Field) {
	c.Work.say("rdaw:preferredTitleOfWork", f.trimmed(field.Punctuated(f.Field, field.WorkCodes, ". ")))
	c.Work.say("rdaw:mediumOfPerformanceOfMusicalContentOfRepresentativeExpression", f.trimmed(f.Join("m", " ")))
	c.Work.say("rdaw:keyOfRepresentativeExpression", f.trimmed(f.Get('r')))
	c.Expression.say("rdae:designationOfVersion", f.trimmed(f.Get('s')))
	n := c.Work
	if field.NamesExpression(f.Field) {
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
	proper, creator, plain := c.titleProper(), c.Record.Label(c.read.MainName()), Field{}
	work, version := proper, ""
	if f := (Field{Field: c.read.UniformTitle()}); f.Field != nil {
		work, version = isbd.Element(field.Punctuated(f.Field, field.WorkCodes, ". ")), isbd.Element(field.Punctuated(f.Field, field.ExpressionCodes, ". "))
	}
	if work == "" {
		return
	}
	work = isbd.Punctuate(creator, ". ", work)
	if version == "" && c.read.Fixed.LanguageTag() != "" {
		version = codes.Languages.Label(c.read.Fixed.Language())
	}
	c.Work.name(plain.Literal(work))
	c.Expression.name(plain.Literal(isbd.Continue(work, ". ", version)))
	if proper != "" {
		c.original.nameAfterImprint(proper, cmp.Or(c.Record.Field("264"), c.Record.Field("260")))
		if c.reproduction != nil {
			c.Manifestation.nameAfterImprint(proper, c.reproduction)
		}
	}
}

// nameAfterImprint gives a manifestation the access point of its title, publisher and date. f may be nil.
func (n Node) nameAfterImprint(title string, f *marc.Field) {
	if f != nil {
		for imprint := range n.c.read.ImprintsOf(f) {
			agent, date := f.Get(rune(imprint.Agents[0])), f.Get(rune(imprint.Dates[0]))
			title = isbd.Continue(title, ". ", isbd.Continue(isbd.Element(agent), ", ", isbd.Element(date)))
			break
		}
	}
	n.say("rdam:accessPointForManifestation", Field{}.Literal(title))
}

func convertEdition(c *Conversion, f Field) {
	m := c.Manifestation
	m.say("rdam:editionStatement", f.trimmed(field.Punctuated(f.Field, "ab", " / ")))
	edition, responsibility := field.EditionOf(f.Field), "rdam:statementOfResponsibilityRelatingToEdition"
	m.say("rdam:designationOfEdition", f.trimmed(edition.Designation))
	if edition.ParallelDesignation != "" {
		m.say("rdam:parallelDesignationOfEdition", f.trimmed(edition.ParallelDesignation))
		responsibility = "rdam:parallelStatementOfResponsibilityRelatingToEdition"
	}
	m.say(responsibility, f.trimmed(edition.Responsibility))
}

func convertSeriesStatement(c *Conversion, f Field) {
	m, statement := c.Manifestation, field.SeriesOf(f.Field)
	sayEach := func(element string, values []string) {
		for _, value := range values {
			m.say(element, f.trimmed(value))
		}
	}
	sayEach("rdam:titleOfSeries", statement.Titles)
	sayEach("rdam:parallelTitleOfSeries", statement.ParallelTitles)
	sayEach("rdam:statementOfResponsibilityRelatingToSeries", statement.Responsibility)
	sayEach("rdam:numberingWithinSequence", statement.Numbering)
	m.say("rdam:seriesStatement", f.trimmed(statement.Statement))
	// A 440 is also the series' access point, and a link makes one of a 490.
	if f.Language == "" && (f.Tag == "440" || f.Has('0') || f.Has('1')) {
		series := c.cited(f, reg.Work, isbd.MintedForm(isbd.Element(field.Punctuated(f.Field, "anp", ". "))), c.Targets(f))
		series.name(f.trimmed(field.Punctuated(f.Field, "anp", ". ")))
		series.sayISSN(f.Get('x'))
		c.Work.link(named("rdaw:issueOf"), series)
	}
}
