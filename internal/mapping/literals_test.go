package mapping_test

import (
	"testing"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

func TestLiteral(t *testing.T) {
	check(t, "marks", mapping.Literal(" ¬Die¬  Reise.", "de"), rdf.LangLiteral("Die Reise.", "de"))
	check(t, "no language", mapping.Literal("Talvi", ""), rdf.Literal("Talvi"))
	check(t, "no text", mapping.Literal(" \u0098\u009c ", "de"), rdf.Term{})
}

func TestOnlyAWholeDateIsTyped(t *testing.T) {
	for text, want := range map[string]rdf.Term{
		"912":      rdf.TypedLiteral("0912", terms.XSDGYear),
		"1913-04":  rdf.TypedLiteral("1913-04", terms.XSDGYearMonth),
		"19130415": rdf.TypedLiteral("1913-04-15", terms.XSDDate),
		"":         {},
	} {
		d := field.Gregorian.Date(text)
		check(t, text, []rdf.Term{mapping.Date(d), mapping.DateOrText(d)}, []rdf.Term{want, want})
	}
	for _, text := range []string{"19130231", "1913?", "0000", "431 B.C."} {
		d := field.Gregorian.Date(text)
		check(t, text, []rdf.Term{mapping.Date(d), mapping.DateOrText(d)}, []rdf.Term{{}, rdf.Literal(text)})
	}
}

func TestDuration(t *testing.T) {
	check(t, "PT95M", mapping.Duration("PT95M"), rdf.TypedLiteral("PT95M", terms.XSDDuration))
	check(t, "none", mapping.Duration(""), rdf.Term{})
}
