package sparql

import (
	"fmt"
	"net/http"
	"strconv"
)

// Virtuoso answers 200 with part of a result, and says so only in these headers.
const (
	headerMaxRows = "X-SPARQL-MaxRows"
	headerState   = "X-SQL-State"
)

// checkWhole refuses an answer that the store has cut. Few clients would heed a header.
func checkWhole(query string, answer, reply http.Header) *refusal {
	if answer.Get(headerState) != "" {
		return &refusal{http.StatusGatewayTimeout, "The store ran out of time, and has only part of the answer."}
	}
	maxRows, err := strconv.Atoi(answer.Get(headerMaxRows))
	if err != nil {
		return nil
	}
	// The header also comes with an answer that is just as long as the query asked.
	if limit, ok := limitOf(query); ok && limit <= maxRows {
		return nil
	}
	reply.Set(headerMaxRows, strconv.Itoa(maxRows))
	reason := fmt.Sprintf("The store cut the answer at %d rows: ask for it in parts, with LIMIT and OFFSET.", maxRows)
	return &refusal{http.StatusBadGateway, reason}
}

// limitOf returns the LIMIT of the query itself, not that of a subquery.
func limitOf(query string) (limit int, ok bool) {
	tokens, _ := tokenize(query) // the guard has passed it
	depth := 0
	for i, t := range tokens {
		switch {
		case t.isSign("{"):
			depth++
		case t.isSign("}"):
			depth--
		case depth == 0 && t.isOneOf(" LIMIT ") && i+1 < len(tokens):
			limit, err := strconv.Atoi(tokens[i+1].text)
			return limit, err == nil
		}
	}
	return 0, false
}
