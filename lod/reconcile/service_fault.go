package reconcile

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// faultLevels is how deep an error is looked for: beside the results, and beside
// those of one query. Deeper objects are records, whose members may have any name.
const faultLevels = 2

// faultIn returns the error that a reply of valid JSON carries, if it has one.
// Services send these with status 200 and an empty list, which is no "no match".
func faultIn(data json.RawMessage, levels int) error {
	var members map[string]json.RawMessage
	if levels > 0 {
		_ = json.Unmarshal(data, &members) // what is no object has no members
	}
	for _, key := range slices.Sorted(maps.Keys(members)) {
		value := members[key]
		name := key[strings.LastIndexByte(key, ':')+1:] // VIAF's keys have prefixes
		if isFault(name, value) {
			return reportedFault(name, value)
		}
		if err := faultIn(value, levels-1); err != nil {
			return err
		}
	}
	return nil
}

func isFault(name string, value json.RawMessage) bool {
	text := strings.ToLower(strings.Trim(compactJSON(value), `"`))
	switch strings.ToLower(name) {
	case "error", "errors", "exception", "diagnostics", "partialresults": // the last two are SRU's and Solr's
		return !slices.Contains([]string{"", "null", "false", "0", "[]", "{}"}, text)
	case "success":
		return text == "false"
	case "status", "code":
		if number, err := strconv.Atoi(text); err == nil {
			return number != 0 && number/100 != 2 // Solr's success is 0
		}
		return strings.HasSuffix(text, "error") || strings.HasPrefix(text, "fail")
	}
	return false
}

func reportedFault(name string, value json.RawMessage) error {
	return fmt.Errorf("the reply is an error (%s: %.200s)", name, compactJSON(value))
}

func compactJSON(value json.RawMessage) string {
	var text bytes.Buffer
	_ = json.Compact(&text, value) // it is part of a valid reply
	return text.String()
}
