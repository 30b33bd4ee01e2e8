package negotiate

import (
	"net/http"
	"strconv"
	"strings"
)

// Best picks the offer that the client likes best, and among equals the one with
// the usual ending. It reports false if the client takes none.
func Best(header http.Header, offers []Form, usual string) (Form, bool) {
	accept := strings.ToLower(strings.Join(header.Values("Accept"), ","))
	if strings.Trim(accept, ", \t") == "" {
		accept = "*/*"
	}
	var best Form
	bestRank := 0
	for _, offer := range offers {
		if rank := acceptRank(accept, offer); rank > bestRank || rank == bestRank && offer.Ending == usual {
			best, bestRank = offer, rank
		}
	}
	return best, bestRank > 0
}

// acceptRank is 0 for a form that is refused. The most specific range gives the
// weight, and at equal weights a form that is named beats one that a wildcard lets in.
func acceptRank(accept string, form Form) int {
	family, _, _ := strings.Cut(form.MediaType, "/")
	weight, specificity := 0, 0
	for item := range strings.SplitSeq(accept, ",") {
		mediaRange, parameters, _ := strings.Cut(item, ";")
		fit := 0
		switch mediaRange = strings.TrimSpace(mediaRange); {
		case mediaRange == "":
		case mediaRange == form.MediaType:
			fit = 4
		case mediaRange == form.alias:
			fit = 3
		case strings.TrimSuffix(mediaRange, "/*") == family:
			fit = 2
		case mediaRange == "*/*" || mediaRange == "*":
			fit = 1
		}
		if fit > specificity {
			weight, specificity = acceptWeight(parameters), fit
		}
	}
	if weight == 0 {
		return 0
	}
	return weight*5 + specificity
}

// acceptWeight returns the q-value in thousandths. One that cannot be read counts as 1.
func acceptWeight(parameters string) int {
	for parameter := range strings.SplitSeq(parameters, ";") {
		if text, ok := strings.CutPrefix(strings.TrimSpace(parameter), "q="); ok {
			if q, err := strconv.ParseFloat(text, 64); err == nil && q >= 0 && q <= 1 {
				return int(q*1000 + 0.5)
			}
		}
	}
	return 1000
}
