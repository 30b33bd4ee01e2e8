package endpoint

import (
	"crypto/md5"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"
)

// authChallenge is one offer of a WWW-Authenticate header. Its scheme and the names of its parameters are in lower case.
type authChallenge struct {
	scheme string
	params map[string]string
}

// chooseChallenge returns the strongest offer that we can answer, or nil.
func chooseChallenge(headers []string) *authChallenge {
	var best *authChallenge
	strength := 0
	for _, header := range headers {
		for _, c := range parseChallenges(header) {
			if s := c.strength(); s > strength {
				best, strength = &c, s
			}
		}
	}
	return best
}

func parseChallenges(s string) (all []authChallenge) {
	for {
		if s = strings.TrimLeft(s, " \t,"); s == "" {
			return all
		}
		end := strings.IndexAny(s+" ", " \t,=")
		name := strings.ToLower(s[:end])
		rest, isParam := strings.CutPrefix(strings.TrimLeft(s[end:], " \t"), "=")
		if s = rest; !isParam {
			all = append(all, authChallenge{name, map[string]string{}})
			continue
		}
		var value string
		if value, s = cutValue(strings.TrimLeft(s, " \t")); len(all) > 0 {
			all[len(all)-1].params[name] = value
		}
	}
}

func cutValue(s string) (value, rest string) {
	if !strings.HasPrefix(s, `"`) {
		end := strings.IndexAny(s+" ", " \t,")
		return s[:end], s[end:]
	}
	var b []byte
	for i := 1; i < len(s); i++ {
		if s[i] == '"' {
			return string(b), s[i+1:]
		}
		if s[i] == '\\' && i+1 < len(s) {
			i++
		}
		b = append(b, s[i])
	}
	return string(b), ""
}

func (c *authChallenge) algorithm() (name string, perSession bool) {
	return strings.CutSuffix(strings.ToUpper(c.params["algorithm"]), "-SESS")
}

// strength is 0 for an offer that we cannot answer.
func (c *authChallenge) strength() int {
	if c.scheme == "basic" {
		return 1
	}
	qop := strings.Fields(strings.ToLower(strings.ReplaceAll(c.params["qop"], ",", " ")))
	if c.scheme != "digest" || len(qop) > 0 && !slices.Contains(qop, "auth") {
		return 0
	}
	switch name, _ := c.algorithm(); name {
	case "", "MD5":
		return 2
	case "SHA-256":
		return 3
	}
	return 0
}

func (c *authChallenge) hash(parts ...string) string {
	data := []byte(strings.Join(parts, ":"))
	if name, _ := c.algorithm(); name == "SHA-256" {
		sum := sha256.Sum256(data)
		return hex.EncodeToString(sum[:])
	}
	sum := md5.Sum(data)
	return hex.EncodeToString(sum[:])
}

// answer returns the Authorization header (RFC 7617, RFC 7616) for the use-th request under this challenge.
func (c *authChallenge) answer(user, password, method, target, clientNonce string, use int) string {
	if c.scheme == "basic" {
		return "Basic " + basicToken(user, password)
	}
	realm, nonce := c.params["realm"], c.params["nonce"]
	secret, request := c.hash(user, realm, password), c.hash(method, target)
	if _, perSession := c.algorithm(); perSession {
		secret = c.hash(secret, nonce, clientNonce)
	}
	header := fmt.Sprintf("Digest username=%s, realm=%s, nonce=%s, uri=%s", quoted(user), quoted(realm), quoted(nonce), quoted(target))
	response := c.hash(secret, nonce, request)
	if c.params["qop"] != "" {
		count := fmt.Sprintf("%08x", use)
		response = c.hash(secret, nonce, count, clientNonce, "auth", request)
		header += ", cnonce=" + quoted(clientNonce) + ", nc=" + count + ", qop=auth"
	}
	header += ", response=" + quoted(response)
	if opaque, ok := c.params["opaque"]; ok {
		header += ", opaque=" + quoted(opaque)
	}
	if algorithm := c.params["algorithm"]; algorithm != "" {
		header += ", algorithm=" + algorithm
	}
	return header
}

func basicToken(user, password string) string {
	return base64.StdEncoding.EncodeToString([]byte(user + ":" + password))
}

func quoted(s string) string {
	return `"` + strings.ReplaceAll(strings.ReplaceAll(s, `\`, `\\`), `"`, `\"`) + `"`
}
