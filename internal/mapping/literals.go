package mapping

import (
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

// Literal returns s without non-sorting marks and stray blanks, or the zero Term if no text is left.
func Literal(s, lang string) rdf.Term {
	if s = isbd.Clean(s); s == "" {
		return rdf.Term{}
	}
	return rdf.LangLiteral(s, lang)
}

// Date returns the xsd:date, gYearMonth or gYear for a date that is wholly understood, or the zero Term.
func Date(d field.Date) rdf.Term {
	switch len(d.ISO) {
	case len("yyyy"):
		return rdf.TypedLiteral(d.ISO, terms.XSDGYear)
	case len("yyyy-mm"):
		return rdf.TypedLiteral(d.ISO, terms.XSDGYearMonth)
	case len("yyyy-mm-dd"):
		return rdf.TypedLiteral(d.ISO, terms.XSDDate)
	}
	return rdf.Term{}
}

// DateOrText is [Date], but keeps any other date as plain text.
func DateOrText(d field.Date) rdf.Term {
	if d.ISO == "" {
		return Literal(d.Text, "")
	}
	return Date(d)
}

// Duration returns the xsd:duration for one in ISO 8601, or the zero Term for "".
func Duration(iso string) rdf.Term {
	if iso == "" {
		return rdf.Term{}
	}
	return rdf.TypedLiteral(iso, terms.XSDDuration)
}
