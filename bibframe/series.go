package bibframe

import (
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
)

var (
	statementRelationship = lcTerm("relationship/series", "series")
	statementTranscribed  = lcTerm("mstatus/t", "transcribed")
	statementTraced       = lcTerm("mstatus/tr", "traced")
)

// seriesStatement is one $a of a 440 or 490, with what follows it.
type seriesStatement struct{ relation, series, title Node }

func convertSeriesStatement(c *Conversion, f Field) {
	var stack [2]seriesStatement
	statements := stack[:0]
	for form := range c.Forms(f) {
		// The statements of an 880 join those of its field, in order.
		at, titled := 0, false
		for _, s := range form.Subfields {
			if s.Code < 'a' || isbd.TrimAsLC(s.Value) == "" {
				continue
			}
			if s.Code == 'a' {
				if titled {
					at++
				}
				titled = true
			}
			if at == len(statements) {
				statements = append(statements, c.newSeriesStatement(form))
			}
			statements[at].add(form, s.Code, s.Value, form.Field == f.Field)
		}
	}
	if len(statements) > 0 {
		statements[0].series.linked(c.links(f))
		statements[0].relation.Add(prop.AssociatedResource, c.citedWork(f).Term)
	}
}

func (c *Conversion) newSeriesStatement(f Field) seriesStatement {
	relation := c.Work.New(prop.Relation, class.Relation)
	relation.term(prop.Relationship, class.Relationship, statementRelationship)
	relation.appliesTo(f)
	series := relation.New(prop.AssociatedResource, class.Series, class.Uncontrolled)
	series.status(statementTranscribed)
	if f.Tag == "490" && f.Ind1 == '1' {
		series.status(statementTraced)
	}
	return seriesStatement{relation: relation, series: series}
}

// add converts a subfield. Numbers are taken from the regular field only, since an 880 repeats them.
func (s *seriesStatement) add(f Field, code rune, value string, regular bool) {
	switch code {
	case 'a', 'n', 'p':
		if s.title.IsZero() {
			s.title = s.series.New(prop.Title, class.Title)
		}
		s.title.Add(titlePartProperty(code), f.bracketed(value))
	case 'v':
		s.relation.Add(prop.SeriesEnumeration, f.bracketed(value))
	}
	if !regular {
		return
	}
	switch code {
	case 'l':
		number := s.relation.New(prop.Classification, class.ClassificationLcc)
		number.Add(prop.ClassificationPortion, plain(isbd.WithoutParentheses(value)))
		number.organization(prop.Assigner, "DLC")
	case 'w':
		s.series.recordNumber(value)
	case 'x':
		s.series.identifier(class.Issn, isbd.TrimAsLC(value))
	case 'y':
		s.series.identifier(class.Issn, isbd.TrimAsLC(value)).status(lcTerm("mstatus/incorrect", "incorrect"))
	case 'z':
		s.series.identifier(class.Issn, isbd.TrimAsLC(value)).status(lcTerm("mstatus/cancinv", "canceled"))
	}
}
