package endpoint

import (
	"strings"
	"testing"
)

// The values are those of RFC 7616, section 3.9.1.
func TestDigestAnswer(t *testing.T) {
	for algorithm, want := range map[string]string{
		"MD5": "8ca523f5e9506fed4657c9700eebdbec", "SHA-256": "753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1",
	} {
		c := chooseChallenge([]string{`Basic realm="a, b", Digest realm="http-auth@example.org", qop="auth, auth-int", algorithm=` + algorithm +
			`, nonce="7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v"`, "Negotiate abc=="})
		if got := c.answer("Mufasa", "Circle of Life", "GET", "/dir/index.html", "f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ", 1); !strings.Contains(got, want) {
			t.Errorf("%s: got %s", algorithm, got)
		}
	}
}
