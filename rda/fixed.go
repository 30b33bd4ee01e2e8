package rda

import (
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/codes"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

var contentOfType = [128]string{
	'a': "txt", 't': "txt", 'c': "ntm", 'd': "ntm", 'e': "cri", 'f': "cri", 'i': "spw", 'j': "prm", 'k': "sti", 'r': "tdf",
}

func convertLeader(c *Conversion) {
	leader := c.Record.Leader
	if t := leader.Type(); t < 128 && c.Record.Field("336") == nil {
		c.Expression.say("rdae:contentType", termIRI(reg.ContentTypes.ByCode(contentOfType[t])))
	}
	switch level := leader.Level(); {
	case c.Record.Field("334") != nil:
	case c.read.IsSet():
		c.Manifestation.say("rdam:modeOfIssuance", term("rdami", "multiple unit"))
	case level == 'c':
		c.Manifestation.say("rdam:categoryOfManifestation", rdf.LangLiteral("collection", "en"))
	}
	if c.read.IsIntegrating() && c.Record.Field("335") == nil {
		c.Work.say("rdaw:categoryOfWork", rdf.LangLiteral("integrating work", "en"))
	}
}

const formsOfItem = "a microfilm|b microfiche|c microopaque|d large print|f braille|o online|q direct electronic|r print reproduction|s electronic"

// fixedRows map the elements of 008. A value is a code and its label, which is
// looked up in the term list if there is one.
var fixedRows = [...]struct {
	coded   field.Element
	element string
	list    reg.TermList
	values  string
}{
	{field.Illustrations, "rdam:illustrativeContent", "rdaill", "a illustration|b map|c portrait|d graph|e plan|h facsimile|i coat of arms|" +
		"j genealogical table|k form|l sample|o photograph|p illumination"},
	{field.Frequency, "rdaw:frequency", "rdafr", "a annual|b bimonthly|c semiweekly|d daily|e biweekly|f semiannual|g biennial|h triennial|" +
		"i three times a week|j three times a month|m monthly|q quarterly|s semimonthly|t three times a year|w weekly"},
	{field.TypeOfSerial, "rdaw:categoryOfWork", "", "d updating database|l updating loose-leaf|m monographic series|n newspaper|p periodical|w updating website"},
	{field.Relief, "rdae:reliefRepresentation", "", "a contours|b shading|c gradient and bathymetric tints|d hachures|e soundings|" +
		"f form lines|g spot heights|i pictorially|j land forms|k isolines|m rock drawings"},
	{field.FormatOfMusic, "rdae:formatOfNotatedMusic", "rdafnm", "a score|b study score|e piano conductor part|h chorus score|i condensed score|k vocal score|l score|p piano score"},
	{field.Audience, "rdae:intendedAudienceOfExpression", "", "a preschool|b primary|c pre-adolescent|d adolescent|e adult|f specialized|g general|j juvenile"},
	{field.FormOfItem, "rdam:categoryOfManifestation", "", formsOfItem},
	{field.NatureOfContents, "rdaw:natureOfContent", "", "a abstracts|c catalogs|d dictionaries|e encyclopedias|f handbooks|g legal articles|i indexes|" +
		"j patent document|k discographies|l legislation|m theses|n surveys of literature|o reviews|p programmed texts|q filmographies|" +
		"r directories|s statistics|t technical reports|u standards|v legal cases|w law reports|y yearbooks|z treaties|5 calendars|6 comics"},
	{field.NatureOfContents, "rdam:supplementaryContent", "", "b bibliography"},
	{field.Conference, "rdaw:categoryOfWork", "", "1 conference publication"},
	{field.Festschrift, "rdaw:categoryOfWork", "", "1 festschrift"},
	{field.Index, "rdam:supplementaryContent", "", "1 index"},
	{field.LiteraryForm, "rdaw:categoryOfWork", "", "1 fiction|d drama|e essays|f novel|h humor|i letters|j short stories|p poetry|s speeches"},
	{field.Biography, "rdaw:categoryOfWork", "", "a autobiography|b biography|c collective biography"},
	{field.TypeOfMap, "rdaw:categoryOfWork", "", "a map|b map series|c map serial|d globe|e atlas"},
	{field.TypeOfVisual, "rdam:categoryOfManifestation", "", "a art original|b kit|c art reproduction|d diorama|f filmstrip|g game|i picture|" +
		"k graphic|l technical drawing|m motion picture|n chart|o flash card|p microscope slide|q model|r realia|s slide|t transparency|v videorecording|w toy"},
	{field.TypeOfFile, "rdaw:categoryOfWork", "", "a numeric data|b computer program|e bibliographic data|f font|g game|i interactive multimedia|j online system or service"},
}

// convertFixedField reads 008 and 006.
func convertFixedField(c *Conversion, f Field) {
	fixed := c.read.FixedField(f.Field)
	if f.Tag == "008" {
		c.metadata.add(terms.DCTCreated, mapping.Date(fixed.Entered()))
		c.original.say("rdam:placeOfManifestation", rdf.IRI(codes.Countries.URI(fixed.KnownCountry())))
		if code := fixed.Language(); code != "zxx" && code != "und" {
			c.Expression.say("rdae:languageOfExpression", rdf.IRI(codes.Languages.URI(code)))
		}
	}
	duration, _ := fixed.RunningTime()
	c.Expression.say("rdae:duration", mapping.Duration(duration))
	for i := range fixedRows {
		r := &fixedRows[i]
		for _, code := range []byte(fixed.Codes(r.coded)) {
			switch label := labelOf(r.values, code); {
			case label == "":
			case r.coded == field.FormOfItem && code == 'r' && c.reproduction == nil: // German libraries code all print so
			case r.list != "":
				c.say(f, r.element, term(r.list, label))
			default:
				c.say(f, r.element, rdf.LangLiteral(label, "en"))
			}
		}
	}
}

// addDates states the years of publication, which in the record of a reproduction are the original's.
func (c *Conversion) addDates() {
	dates, m := c.read.Dates(), c.original
	first, second := dates.WholeYears()
	if dates.Type == field.Reprinted && c.reproduction != nil {
		m = c.Manifestation // the first year of a reprint is its own
	}
	if first.Text == "" { // the imprint may have the year that the codes lack
		m.say("rdam:dateOfManifestation", mapping.Date(dates.Start))
	}
	if dates.IsSpan() {
		m.link(named("rdam:dateOfManifestation"), c.timespan(first, second))
		return
	}
	m.say("rdam:dateOfManifestation", mapping.DateOrText(first))
	if dates.Type == field.Copyrighted {
		m.say("rdam:copyrightDate", mapping.DateOrText(second))
	}
}

func labelOf(values string, code byte) string {
	if code == ' ' || code == '|' || code == '0' {
		return ""
	}
	for value := range strings.SplitSeq(values, "|") {
		if value[0] == code {
			return value[2:]
		}
	}
	return ""
}

// timespan returns the period between two dates, of which one may be missing.
func (c *Conversion) timespan(first, last field.Date) Node {
	beginning, ending := mapping.DateOrText(first), mapping.DateOrText(last)
	if beginning.IsZero() && ending.IsZero() {
		return Node{}
	}
	separator := "-"
	if len(beginning.Value()) > 4 || len(ending.Value()) > 4 {
		separator = "/"
	}
	name := beginning.Value() + separator + ending.Value()
	span := c.entity(c.mint("Timespan", name), reg.Timespan)
	span.name(rdf.Literal(name))
	span.say("rdat:beginning", beginning)
	span.say("rdat:ending", ending)
	return span
}

// date types a date if it is wholly understood, and otherwise keeps it as written.
func (c *Conversion) date(s string) rdf.Term { return mapping.DateOrText(c.read.Calendar.Date(s)) }

// convertCodedDates reads 046 in bibliographic and authority records.
func convertCodedDates(c *Conversion, f Field) {
	span := func(first, last rune) Node {
		return c.timespan(c.read.Calendar.Date(f.Get(first)), c.read.Calendar.Date(f.Get(last)))
	}
	switch {
	case f.Has('l') && c.has(reg.Work):
		c.Work.link(named("rdaw:dateOfWork"), span('k', 'l'))
	case c.main.class == reg.Expression:
		c.say(f, "rdae:dateOfExpression", c.date(f.Get('k')))
	default:
		c.say(f, "rdaw:dateOfWork", c.date(f.Get('k')))
	}
	if c.has(reg.Agent) {
		c.main.sayLife(c.read.AgentLife(c.read.Name(c.established)))
		c.main.link(named("rdaa:periodOfActivityOfAgent"), span('s', 't'))
	}
}

func convertLanguages(c *Conversion, f Field) {
	for language := range field.Languages(f.Field) {
		value := f.Literal(language.Code)
		if language.IsMARC {
			value = listed(codes.Languages, f, language.Code)
		}
		switch {
		case language.Use == field.OfOriginal && c.isAggregate: // it is the contents that were translated, not the plan
		case language.Use == field.OfOriginal:
			c.say(f, "rdaw:languageOfRepresentativeExpression", value)
		case language.Use == field.OfContent, language.Subfield == 'j': // subtitles make an expression of their own
			c.say(f, "rdae:languageOfExpression", value)
		}
	}
}

func convertPlaceCodes(c *Conversion, f Field) {
	element, list := "rdam:placeOfManifestation", codes.Countries
	if f.Tag == "043" {
		element, list = "rdaw:subjectPlace", codes.GeographicAreas
	}
	if c.isAuthority {
		element = relatedElements()[c.main.class][reg.Place].Alias
	}
	for _, s := range f.Subfields {
		switch s.Code {
		case 'a':
			c.say(f, element, listed(list, f, s.Value))
		case 'b', 'c':
			c.say(f, element, f.trimmed(s.Value))
		}
	}
}
