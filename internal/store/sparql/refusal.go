package sparql

import (
	"fmt"
	"net/http"
)

const noUpdates = "This service answers queries only; updates are refused."

// refusal is a status and the reason for it.
type refusal struct {
	status int
	reason string
}

func malformed(why string) *refusal {
	return &refusal{http.StatusBadRequest, "The query cannot be taken: " + why + "."}
}

func forbidden(what string) *refusal {
	return &refusal{http.StatusForbidden, fmt.Sprintf("%.80q is refused: this service takes standard SPARQL 1.1 queries, without SERVICE.", what)}
}
