package sparql

import (
	"net/http"
	"strings"
)

// keywords are those of the SPARQL 1.1 query grammar, but for SERVICE and the
// prologue's. Any other word could be an extension that writes, fetches or runs code.
const keywords = " A ABS AS ASC ASK AVG BIND BNODE BOUND BY CEIL COALESCE CONCAT CONSTRUCT CONTAINS COUNT DATATYPE DAY" +
	" DESC DESCRIBE DISTINCT ENCODE_FOR_URI EXISTS FALSE FILTER FLOOR FROM GRAPH GROUP GROUP_CONCAT HAVING HOURS IF IN IRI" +
	" ISBLANK ISIRI ISLITERAL ISNUMERIC ISURI LANG LANGMATCHES LCASE LIMIT MAX MD5 MIN MINUS MINUTES MONTH NAMED NOT NOW" +
	" OFFSET OPTIONAL ORDER RAND REDUCED REGEX REPLACE ROUND SAMETERM SAMPLE SECONDS SELECT SEPARATOR SHA1 SHA256 SHA384" +
	" SHA512 STR STRAFTER STRBEFORE STRDT STRENDS STRLANG STRLEN STRSTARTS STRUUID SUBSTR SUM TIMEZONE TRUE TZ UCASE UNDEF" +
	" UNION URI UUID VALUES WHERE YEAR "

const (
	queryForms  = " SELECT ASK CONSTRUCT DESCRIBE "
	updateWords = " INSERT DELETE LOAD CLEAR CREATE DROP COPY MOVE ADD WITH MODIFY "
)

func (t token) isOneOf(words string) bool {
	return t.kind == wordToken && strings.Contains(words, " "+t.text+" ")
}

func (t token) isSign(signs string) bool {
	return t.kind == signToken && strings.Contains(signs, t.text)
}

// checkQuery lets through a prologue and one query in standard SPARQL. It leaves the grammar to the store.
func checkQuery(query string) *refusal {
	tokens, err := tokenize(query)
	if err != nil {
		return malformed(err.Error())
	}
	prefixes := map[string]string{}
	for len(tokens) > 1 {
		if tokens[0].isOneOf(" BASE ") && tokens[1].kind == iriToken {
			if namesStoreCode(tokens[1].text) || strings.Contains(strings.ToLower(tokens[1].text), "openlinksw.com") {
				return forbidden(tokens[1].text)
			}
			tokens = tokens[2:]
			continue
		}
		if len(tokens) < 3 || !tokens[0].isOneOf(" PREFIX ") || tokens[1].kind != nameToken || tokens[2].kind != iriToken {
			break
		}
		prefix, local, _ := strings.Cut(tokens[1].text, ":")
		if earlier, again := prefixes[prefix]; local != "" || again && earlier != tokens[2].text {
			return malformed("a prefix is declared badly, or in two ways")
		}
		prefixes[prefix], tokens = tokens[2].text, tokens[3:]
	}
	if refused := checkTerms(tokens, prefixes); refused != nil {
		return refused
	}
	if len(tokens) == 0 || !tokens[0].isOneOf(queryForms) {
		return malformed("it must be a SELECT, ASK, CONSTRUCT or DESCRIBE")
	}
	return checkNesting(tokens)
}

func checkTerms(tokens []token, prefixes map[string]string) *refusal {
	for i, t := range tokens {
		switch {
		case t.isOneOf(updateWords):
			return &refusal{http.StatusForbidden, noUpdates}
		case t.kind == wordToken && !t.isOneOf(keywords), t.kind == iriToken && namesStoreCode(t.text):
			return forbidden(t.text)
		case t.kind == nameToken:
			prefix, local, _ := strings.Cut(strings.ReplaceAll(t.text, `\`, ""), ":")
			namespace, declared := prefixes[prefix]
			lower := strings.ToLower(t.text)
			// Lenient parsers find a keyword or a second name inside what the grammar calls one name.
			hidesCode := (!declared || strings.Contains(local, ":")) && (strings.Contains(lower, "bif:") || strings.Contains(lower, "sql:"))
			hidesService := strings.Contains(lower, ".service") ||
				strings.Contains(strings.ToLower(prefix), "service") && i+1 < len(tokens) && tokens[i+1].isSign("{")
			if hidesCode || hidesService || namesStoreCode(t.text) || declared && namesStoreCode(namespace+local) {
				return forbidden(t.text)
			}
		}
	}
	return nil
}

// checkNesting sees that nothing follows the query, and that no bracket
// closes one that the store has put around it.
func checkNesting(tokens []token) *refusal {
	var open []byte
	for i := 1; i < len(tokens); i++ {
		switch t := tokens[i]; {
		case t.isSign("{(["):
			open = append(open, "})]"[strings.Index("{([", t.text)])
		case t.isSign("})]"):
			if len(open) == 0 || open[len(open)-1] != t.text[0] {
				return malformed("its brackets do not match")
			}
			open = open[:len(open)-1]
		case len(open) == 0 && (t.isSign(";") || t.isOneOf(queryForms)):
			return malformed("send one query at a time")
		case t.kind == iriToken && len(open) > 0 && open[len(open)-1] == ')' && !tokens[i-1].isSign("(,=!&|^") && couldBeComparison(t.text):
			return malformed("put a space after a < that compares")
		}
	}
	if len(open) > 0 {
		return malformed("a bracket is not closed")
	}
	return nil
}

// couldBeComparison reports whether text between < and >, if read as part of an
// expression and not as an IRI, would hold a string, a comment or a bracket.
func couldBeComparison(iri string) bool {
	return !strings.HasPrefix(iri, "http://") && !strings.HasPrefix(iri, "https://") && strings.ContainsAny(iri, "'#()")
}

// namesStoreCode reports whether an IRI names a procedure of Virtuoso, or a class for Jena to load.
func namesStoreCode(iri string) bool {
	iri = strings.ToLower(strings.ReplaceAll(iri, `\`, ""))
	scheme, _, hasScheme := strings.Cut(iri, ":")
	return hasScheme && (scheme == "bif" || scheme == "sql" || scheme == "java") || strings.Contains(iri, "openlinksw.com/schema")
}
