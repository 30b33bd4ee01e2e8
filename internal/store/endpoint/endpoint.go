// Package endpoint makes requests to a triple store, logs in when it asks, and
// keeps the password out of every message.
package endpoint

import (
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"io"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"unicode"
)

// Endpoint is one URL of a triple store, and the way to log in to it. It is safe for concurrent use.
type Endpoint struct {
	client http.Client
	// url has no user information, so no error can show it.
	url            *url.URL
	user, password string

	mu        sync.Mutex
	challenge *authChallenge
	uses      int
}

// New checks an address. The user and the password default to those in it.
func New(address string, client *http.Client, user, password string) (*Endpoint, error) {
	if client == nil {
		return nil, errors.New("an HTTP client is required to reach a store")
	}
	// These errors do not quote the address, which may hold a password.
	u, err := url.Parse(address)
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "" {
		return nil, errors.New("the store's address must be an http or https URL, such as http://localhost:3030/ds/data")
	}
	_, rest, _ := strings.Cut(address, "//")
	if end := strings.IndexAny(rest, "/?#"); end >= 0 && strings.Contains(rest[end:], "@") {
		return nil, errors.New("the store's address has an @ after its host: write it as %40, and percent-encode any / ? # in a password")
	}
	if _, err := url.ParseQuery(u.RawQuery); err != nil {
		return nil, errors.New("the parameters of the store's address are malformed")
	}
	inURL, _ := u.User.Password()
	e := &Endpoint{client: *client, url: u, user: cmp.Or(user, u.User.Username()), password: cmp.Or(password, inURL)}
	u.User, u.Fragment = nil, ""
	// A redirect could take credentials to another host, or turn a write into a GET that seems to succeed.
	e.client.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	e.client.Jar = nil
	return e, nil
}

// Params returns a copy of the address's parameters.
func (e *Endpoint) Params() url.Values { return e.url.Query() }

// SetParams replaces the address's parameters. It must come before any request.
func (e *Endpoint) SetParams(params url.Values) { e.url.RawQuery = params.Encode() }

// String leaves out the parameters, which may hold a key.
func (e *Endpoint) String() string {
	return e.url.Scheme + "://" + e.url.Host + e.url.EscapedPath()
}

// Do makes a request, and makes it again if the store asks for a log-in. No credentials are sent until it has.
func (e *Endpoint) Do(ctx context.Context, method string, header http.Header, body []byte) (*http.Response, error) {
	for round := 0; ; round++ {
		req, err := http.NewRequestWithContext(ctx, method, e.url.String(), bytes.NewReader(body))
		if err != nil {
			return nil, withoutURL(err)
		}
		req.Header = header.Clone()
		req.Header.Set("User-Agent", "marclod")
		e.authorize(req)
		resp, err := e.client.Do(req)
		if err != nil {
			return nil, withoutURL(err)
		}
		if resp.StatusCode != http.StatusUnauthorized || e.user == "" {
			return resp, nil
		}
		challenge := chooseChallenge(resp.Header.Values("WWW-Authenticate"))
		if challenge == nil || round > 2 || round > 0 && !strings.EqualFold(challenge.params["stale"], "true") {
			return resp, nil
		}
		_, _ = io.CopyN(io.Discard, resp.Body, 64<<10) // only so that the connection can be used again
		resp.Body.Close()
		e.accept(challenge)
	}
}

func (e *Endpoint) accept(challenge *authChallenge) {
	e.mu.Lock()
	defer e.mu.Unlock()
	if e.challenge == nil || e.challenge.params["nonce"] != challenge.params["nonce"] {
		e.uses = 0
	}
	e.challenge = challenge
}

func (e *Endpoint) authorize(req *http.Request) {
	e.mu.Lock()
	defer e.mu.Unlock()
	switch {
	case e.challenge != nil:
		e.uses++
		req.Header.Set("Authorization", e.challenge.answer(e.user, e.password, req.Method, req.URL.RequestURI(), rand.Text(), e.uses))
	case req.ContentLength > 256<<10:
		// A server that refuses may hang up on a long body before we have read why.
		req.Header.Set("Expect", "100-continue")
	}
}

// LoginAdvice says what to do about an answer of 401 that has these headers.
func (e *Endpoint) LoginAdvice(header http.Header) string {
	if chooseChallenge(header.Values("WWW-Authenticate")) == nil {
		return "it offers neither Basic nor Digest (MD5, SHA-256) log-in"
	}
	if e.user == "" || e.password == "" {
		return "give a user name and a password"
	}
	return "check the user name and the password"
}

func withoutURL(err error) error {
	if wrapped, ok := errors.AsType[*url.Error](err); ok {
		return wrapped.Err
	}
	return err
}

// redact takes the password out of what the store said.
func (e *Endpoint) redact(text string) string {
	if e.password != "" {
		for _, secret := range []string{basicToken(e.user, e.password), url.QueryEscape(e.password), e.password} {
			text = strings.ReplaceAll(text, secret, "***")
		}
	}
	return text
}

// Excerpt returns the start of a reply as one line of plain text.
func (e *Endpoint) Excerpt(reply []byte) string {
	text := e.redact(string(reply))
	isMarkup, inTag := strings.HasPrefix(strings.TrimSpace(text), "<"), false
	text = strings.Map(func(r rune) rune {
		wasInTag := inTag
		if inTag = isMarkup && (r == '<' || inTag && r != '>'); inTag || wasInTag || !unicode.IsGraphic(r) {
			return ' '
		}
		return r
	}, text)
	line := []rune(strings.Join(strings.Fields(text), " "))
	if len(line) > 200 {
		return string(line[:200]) + "…"
	}
	return string(line)
}
