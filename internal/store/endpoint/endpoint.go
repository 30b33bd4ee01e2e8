// Package endpoint makes requests to a triple store, logs in when it asks, and
// keeps the password and the token out of every message.
package endpoint

import (
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"io"
	"net"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"unicode"
)

// Credentials are the ways to log in to a store. Any may be empty.
type Credentials struct {
	// User and Password answer a challenge.
	User, Password string
	// Token is a bearer token, which is sent unasked: a store need not make a challenge for one.
	Token string
}

// Endpoint is one URL of a triple store, and the way to log in to it. It is safe for concurrent use.
type Endpoint struct {
	client http.Client
	// url has no user information, so no error can show it.
	url         *url.URL
	credentials Credentials
	login       *login
}

// login is the challenge that requests to one path answer.
type login struct {
	mu        sync.Mutex
	challenge *authChallenge
	uses      int
}

// New checks an address. The user and the password default to those in it.
func New(address string, client *http.Client, credentials Credentials) (*Endpoint, error) {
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
	credentials.Token = strings.TrimSpace(credentials.Token)
	if strings.ContainsFunc(credentials.Token, func(r rune) bool { return r <= ' ' || r > '~' }) {
		return nil, errors.New(`the token must be one word of ASCII, without "Bearer" before it`)
	}
	inURL, _ := u.User.Password()
	credentials.User = cmp.Or(credentials.User, u.User.Username())
	credentials.Password = cmp.Or(credentials.Password, inURL)
	e := &Endpoint{client: *client, url: u, credentials: credentials, login: &login{}}
	u.User, u.Fragment = nil, ""
	// A redirect could take credentials to another host, or turn a write into a GET that seems to succeed.
	e.client.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	e.client.Jar = nil
	return e, nil
}

// Params returns a copy of the address's parameters.
func (e *Endpoint) Params() url.Values { return e.url.Query() }

// WithParams returns the same endpoint with other parameters.
func (e *Endpoint) WithParams(params url.Values) *Endpoint {
	other, address := *e, *e.url
	address.RawQuery = params.Encode()
	other.url = &address
	return &other
}

// Path returns the path of the address, percent-encoded and with no last slash.
func (e *Endpoint) Path() string { return strings.TrimRight(e.url.EscapedPath(), "/") }

// Sibling returns the endpoint that has another name as the last part of its path.
func (e *Endpoint) Sibling(name string) *Endpoint {
	other, address := *e, *e.url
	path := e.Path()
	address.RawPath = path[:strings.LastIndexByte(path, '/')+1] + name
	address.Path, _ = url.PathUnescape(address.RawPath) // the URL encoded it
	other.url, other.login = &address, &login{}
	return &other
}

// Other returns the endpoint at an address. It gets the credentials only if its scheme, host and port are the same.
func (e *Endpoint) Other(address string) (*Endpoint, error) {
	other, err := New(address, &e.client, Credentials{})
	if err == nil && other.origin() == e.origin() && other.credentials == (Credentials{}) {
		other.credentials = e.credentials
	}
	return other, err
}

func (e *Endpoint) origin() string {
	port := "80"
	if e.url.Scheme == "https" {
		port = "443"
	}
	return e.url.Scheme + " " + strings.ToLower(e.url.Hostname()) + " " + cmp.Or(e.url.Port(), port)
}

// String leaves out the parameters, which may hold a key.
func (e *Endpoint) String() string {
	return e.url.Scheme + "://" + e.url.Host + e.url.EscapedPath()
}

// Do makes a request, and makes it again if the store asks for a log-in. No password is sent until it has.
func (e *Endpoint) Do(ctx context.Context, method string, header http.Header, body []byte) (*http.Response, error) {
	for round := 0; ; round++ {
		req, err := http.NewRequestWithContext(ctx, method, e.url.String(), bytes.NewReader(body))
		if err != nil {
			return nil, e.withoutSecrets(err)
		}
		req.Header = header.Clone()
		req.Header.Set("User-Agent", "marclod")
		e.authorize(req)
		resp, err := e.client.Do(req)
		if err != nil {
			return nil, e.withoutSecrets(err)
		}
		if resp.StatusCode != http.StatusUnauthorized || e.credentials.User == "" {
			return resp, nil
		}
		challenge := chooseChallenge(resp.Header.Values("WWW-Authenticate"))
		if challenge == nil || round > 2 || round > 0 && !strings.EqualFold(challenge.params["stale"], "true") {
			return resp, nil
		}
		_, _ = io.CopyN(io.Discard, resp.Body, 64<<10) // only so that the connection can be used again
		resp.Body.Close()
		e.login.accept(challenge)
	}
}

func (l *login) accept(challenge *authChallenge) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.challenge == nil || l.challenge.params["nonce"] != challenge.params["nonce"] {
		l.uses = 0
	}
	l.challenge = challenge
}

func (e *Endpoint) authorize(req *http.Request) {
	l, c := e.login, e.credentials
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.challenge != nil {
		l.uses++
		answer := l.challenge.answer(c.User, c.Password, req.Method, req.URL.RequestURI(), rand.Text(), l.uses)
		req.Header.Set("Authorization", answer)
		return
	}
	if c.Token != "" {
		req.Header.Set("Authorization", "Bearer "+c.Token)
	}
	if req.ContentLength > 256<<10 {
		// A server that refuses may hang up on a long body before we have read why.
		req.Header.Set("Expect", "100-continue")
	}
}

// LoginAdvice says what to do about an answer of 401 or 403.
func (e *Endpoint) LoginAdvice(resp *http.Response) string {
	c := e.credentials
	takesPassword := chooseChallenge(resp.Header.Values("WWW-Authenticate")) != nil
	switch {
	case takesPassword && (c.User == "" || c.Password == ""):
		return "give a user name and a password"
	case takesPassword:
		return "check the user name and the password"
	case c.Token != "":
		return "check that the token is valid and allows this, and that the store is not read-only"
	case resp.StatusCode == http.StatusForbidden:
		return "give a token or a user who may write to this graph, and check that the store is not read-only"
	}
	return "it offers neither Basic nor Digest (MD5, SHA-256) log-in, and may want a bearer token"
}

// withoutSecrets leaves the URL out of an error, and what a broken reply repeats of the request.
func (e *Endpoint) withoutSecrets(err error) error {
	if wrapped, ok := errors.AsType[*url.Error](err); ok {
		err = wrapped.Err
	}
	if _, isOwn := errors.AsType[*net.OpError](err); isOwn || e.redact(err.Error()) == err.Error() {
		return err
	}
	return redactedError{err, e.redact(err.Error())}
}

type redactedError struct {
	cause error
	text  string
}

func (e redactedError) Error() string { return e.text }
func (e redactedError) Unwrap() error { return e.cause }

// redact takes the token and the password out of what the store said.
func (e *Endpoint) redact(text string) string {
	c := e.credentials
	secrets := []string{url.QueryEscape(c.Token), strings.ReplaceAll(c.Token, "/", `\/`), c.Token}
	if c.Password != "" {
		secrets = append(secrets, basicToken(c.User, c.Password), url.QueryEscape(c.Password), c.Password)
	}
	for _, secret := range secrets {
		if secret != "" {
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
