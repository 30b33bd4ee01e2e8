package rda

import (
	"strings"

	"github.com/marclod/marclod/internal/dates"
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
	case level == 'm' && leader.At(19) == 'a':
		c.Manifestation.say("rdam:modeOfIssuance", term("rdami", "multiple unit"))
	case level == 'c' || level == 'd':
		c.Manifestation.say("rdam:categoryOfManifestation", rdf.LangLiteral("collection", "en"))
	}
	if leader.Level() == 'i' && c.Record.Field("335") == nil {
		c.Work.say("rdaw:categoryOfWork", rdf.LangLiteral("integrating work", "en"))
	}
}

// material returns the layout of 008/18-34: Books, Continuing, Music, maPs, Visual, Files or miXed.
func material(recordType, level byte) byte {
	switch recordType {
	case 'a', 't':
		if level == 's' || level == 'i' || level == 'b' {
			return 'C'
		}
		return 'B'
	case 's':
		return 'C'
	case 'c', 'd', 'i', 'j':
		return 'M'
	case 'e', 'f':
		return 'P'
	case 'g', 'k', 'o', 'r':
		return 'V'
	case 'm':
		return 'F'
	}
	return 'X'
}

const formsOfItem = "a microfilm|b microfiche|c microopaque|d large print|f braille|o online|q direct electronic|r print reproduction|s electronic"

// fixedRows map positions of 008. A value is a code and its label, which is
// looked up in the term list if there is one.
var fixedRows = [...]struct {
	materials string
	from, to  int
	element   string
	list      reg.TermList
	values    string
}{
	{"B", 18, 21, "rdam:illustrativeContent", "rdaill", "a illustration|b map|c portrait|d graph|e plan|h facsimile|i coat of arms|" +
		"j genealogical table|k form|l sample|o photograph|p illumination"},
	{"C", 18, 18, "rdaw:frequency", "rdafr", "a annual|b bimonthly|c semiweekly|d daily|e biweekly|f semiannual|g biennial|h triennial|" +
		"i three times a week|j three times a month|m monthly|q quarterly|s semimonthly|t three times a year|w weekly"},
	{"C", 21, 21, "rdaw:categoryOfWork", "", "d updating database|l updating loose-leaf|m monographic series|n newspaper|p periodical|w updating website"},
	{"P", 18, 21, "rdae:reliefRepresentation", "", "a contours|b shading|c gradient and bathymetric tints|d hachures|e soundings|" +
		"f form lines|g spot heights|i pictorially|j land forms|k isolines|m rock drawings"},
	{"M", 20, 20, "rdae:formatOfNotatedMusic", "rdafnm", "a score|b study score|e piano conductor part|h chorus score|i condensed score|k vocal score|l score|p piano score"},
	{"BMVF", 22, 22, "rdae:intendedAudienceOfExpression", "", "a preschool|b primary|c pre-adolescent|d adolescent|e adult|f specialized|g general|j juvenile"},
	{"BCMFX", 23, 23, "rdam:categoryOfManifestation", "", formsOfItem},
	{"PV", 29, 29, "rdam:categoryOfManifestation", "", formsOfItem},
	{"BC", 24, 27, "rdaw:natureOfContent", "", "a abstracts|c catalogs|d dictionaries|e encyclopedias|f handbooks|g legal articles|i indexes|" +
		"j patent document|k discographies|l legislation|m theses|n surveys of literature|o reviews|p programmed texts|q filmographies|" +
		"r directories|s statistics|t technical reports|u standards|v legal cases|w law reports|y yearbooks|z treaties|5 calendars|6 comics"},
	{"BC", 24, 27, "rdam:supplementaryContent", "", "b bibliography"},
	{"BC", 29, 29, "rdaw:categoryOfWork", "", "1 conference publication"},
	{"B", 30, 30, "rdaw:categoryOfWork", "", "1 festschrift"},
	{"BP", 31, 31, "rdam:supplementaryContent", "", "1 index"},
	{"B", 33, 33, "rdaw:categoryOfWork", "", "1 fiction|d drama|e essays|f novel|h humor|i letters|j short stories|p poetry|s speeches"},
	{"B", 34, 34, "rdaw:categoryOfWork", "", "a autobiography|b biography|c collective biography"},
}

// convertFixedField reads 008, and 006, which is its positions 18-34 for another material.
func convertFixedField(c *Conversion, f Field) {
	if f.Value == "" {
		return
	}
	kind, shift := material(c.Record.Leader.Type(), c.Record.Leader.Level()), 0
	if f.Tag == "006" {
		kind, shift = material(f.Value[0], 'm'), 17
	} else {
		convertCommonPositions(c, f)
	}
	for i := range fixedRows {
		r := &fixedRows[i]
		if strings.IndexByte(r.materials, kind) < 0 {
			continue
		}
		for at := r.from - shift; at <= r.to-shift && at < len(f.Value); at++ {
			switch label := labelOf(r.values, f.Value[at]); {
			case label == "":
			case r.list != "":
				c.say(f, r.element, term(r.list, label))
			default:
				c.say(f, r.element, rdf.LangLiteral(label, "en"))
			}
		}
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

func convertCommonPositions(c *Conversion, f Field) {
	v, m := f.Value, c.Manifestation
	c.metadata.add(terms.DCTCreated, dates.Entered(v))
	if len(v) >= 15 {
		first, second := year(v[7:11]), year(v[11:15])
		switch v[6] {
		case 'b':
		case 'c', 'd', 'i', 'k', 'm', 'q', 'u':
			m.link(named("rdam:dateOfManifestation"), c.timespan(first, second))
		case 't':
			m.say("rdam:copyrightDate", second)
			fallthrough
		default:
			m.say("rdam:dateOfManifestation", first)
		}
	}
	if len(v) >= 18 && v[15:17] != "xx" {
		m.say("rdam:placeOfManifestation", iri(codes.Countries.URI(v[15:18])))
	}
	if len(v) >= 38 && v[35:38] != "zxx" && v[35:38] != "und" {
		c.Expression.say("rdae:languageOfExpression", iri(codes.Languages.URI(v[35:38])))
	}
}

func year(s string) rdf.Term {
	if s == "9999" || strings.Contains(s, " ") {
		return rdf.Term{}
	}
	return dates.Literal(s)
}

// timespan returns the period between two dates, of which one may be missing.
func (c *Conversion) timespan(beginning, ending rdf.Term) Node {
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

// date types a date if it is certain, and otherwise keeps it as written.
func date(s string) rdf.Term {
	s = trim(s)
	if typed := dates.Literal(s); !typed.IsZero() {
		return typed
	}
	return Field{}.Literal(s)
}

// convertCodedDates reads 046 in bibliographic and authority records.
func convertCodedDates(c *Conversion, f Field) {
	switch {
	case f.Has('l') && c.has(reg.Work):
		c.Work.link(named("rdaw:dateOfWork"), c.timespan(date(f.Get('k')), date(f.Get('l'))))
	case c.main.class == reg.Expression:
		c.say(f, "rdae:dateOfExpression", date(f.Get('k')))
	default:
		c.say(f, "rdaw:dateOfWork", date(f.Get('k')))
	}
	c.say(f, "rdaa:dateOfBirth", date(f.Get('f')))
	c.say(f, "rdaa:dateOfDeath", date(f.Get('g')))
	c.say(f, "rdaa:dateOfEstablishment", date(f.Get('q')))
	c.say(f, "rdaa:dateOfTermination", date(f.Get('r')))
	if c.has(reg.Agent) {
		c.main.link(named("rdaa:periodOfActivityOfAgent"), c.timespan(date(f.Get('s')), date(f.Get('t'))))
	}
}

// convertPhysicalCodes stands in for 337 and 338 in records older than they are.
func convertPhysicalCodes(c *Conversion, f Field) {
	if len(f.Value) < 2 || strings.IndexByte("cghmsv", f.Value[0]) < 0 {
		return
	}
	carrier, media := f.Value[:2], f.Value[:1]
	switch carrier {
	case "co", "cj", "cm", "cc":
		carrier = "cd"
	case "go":
		carrier = "gf"
	}
	if media == "m" {
		media = "g"
	}
	c.converted()
	if c.Record.Field("337") == nil {
		c.Manifestation.say("rdam:mediaType", termIRI(reg.MediaTypes.ByCode(media)))
	}
	if c.Record.Field("338") == nil {
		c.Manifestation.say("rdam:carrierType", termIRI(reg.CarrierTypes.ByCode(carrier)))
	}
}

func convertLanguages(c *Conversion, f Field) {
	for _, s := range f.Subfields {
		element := "rdae:languageOfExpression"
		switch s.Code {
		case 'a', 'd', 'j':
		case 'h':
			element = "rdaw:languageOfRepresentativeExpression"
		default:
			continue
		}
		value := strings.TrimSpace(s.Value)
		if f.Ind2 == '7' && !strings.HasPrefix(source(f), "iso639-2") {
			c.say(f, element, f.Literal(value))
			continue
		}
		// Older records run their codes together.
		for len(value) > 3 && len(value)%3 == 0 && codes.Languages.URI(value[:3]) != "" && codes.Languages.URI(value[3:6]) != "" {
			c.say(f, element, listed(codes.Languages, f, value[:3]))
			value = value[3:]
		}
		c.say(f, element, listed(codes.Languages, f, value))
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
