package reconcile

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"runtime/debug"
	"strconv"
	"strings"
	"time"

	"github.com/hashicorp/go-retryablehttp"
	"golang.org/x/time/rate"

	"github.com/marclod/marclod/internal/web/retryafter"
)

const (
	serviceRetries      = 2
	serviceMaxRedirects = 3
	serviceMaxReply     = 16 << 20 // ten full VIAF clusters take a few megabytes
	serviceMaxWait      = 5 * time.Minute
	serviceModule       = "github.com/marclod/marclod"
)

var (
	errReplyShape   = errors.New("the reply is JSON of another shape than expected")
	errReplyTooLong = errors.New("the reply is longer than 16 MB")
	errNoReply      = errors.New("no reply")
)

// httpStatusError is a status that carries no answer.
type httpStatusError int

func (e httpStatusError) Error() string {
	return strings.TrimSpace("HTTP " + strconv.Itoa(int(e)) + " " + http.StatusText(int(e)))
}

// blamesQuestion reports whether a working service may say this of one heading.
func (e httpStatusError) blamesQuestion() bool {
	return e == http.StatusBadRequest || e == http.StatusNotFound || e == http.StatusGone ||
		e == http.StatusRequestEntityTooLarge || e == http.StatusRequestURITooLong
}

// serviceClient makes the requests to one endpoint, one at a time.
type serviceClient struct {
	endpoint  *url.URL
	userAgent string
	retrying  *retryablehttp.Client
	// sent counts the requests.
	sent int
}

type serviceReply struct {
	status int
	header http.Header
	body   []byte
}

func newServiceClient(endpoint *url.URL, opts ServiceOptions) *serviceClient {
	paced := &pacedTransport{
		next:    opts.Client.Transport,
		limiter: rate.NewLimiter(rate.Every(opts.Interval), 1),
		timeout: cmp.Or(opts.Timeout, opts.Client.Timeout, 30*time.Second),
	}
	if paced.next == nil {
		paced.next = http.DefaultTransport
	}
	return &serviceClient{
		endpoint:  endpoint,
		userAgent: cmp.Or(opts.UserAgent, serviceUserAgent(opts.Contact)),
		retrying: &retryablehttp.Client{
			HTTPClient: &http.Client{
				Transport:     paced,
				Jar:           opts.Client.Jar,
				CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
			},
			RetryMax:   serviceRetries,
			CheckRetry: worthRetrying,
			// The transport waits out Retry-After, which binds the next heading too.
			Backoff: func(_, _ time.Duration, attempt int, _ *http.Response) time.Duration {
				return cmp.Or(opts.RetryWait, time.Second) << attempt
			},
			ErrorHandler: retryablehttp.PassthroughErrorHandler,
		},
	}
}

// serviceUserAgent has the form that Wikimedia's policy demands.
func serviceUserAgent(contact string) string {
	version := "0"
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, m := range append([]*debug.Module{&info.Main}, info.Deps...) {
			if m.Path == serviceModule && strings.HasPrefix(m.Version, "v") {
				version = m.Version[1:]
			}
		}
	}
	about := "https://" + serviceModule
	if contact != "" {
		about += "; " + strings.NewReplacer(`\`, `\\`, "(", `\(`, ")", `\)`).Replace(contact)
	}
	return "marclod-bot/" + version + " (" + about + ") Go-http-client/1.1"
}

func worthRetrying(ctx context.Context, resp *http.Response, err error) (bool, error) {
	switch {
	case ctx.Err() != nil:
		return false, ctx.Err()
	case err != nil:
		return !errors.Is(err, errNoReply) && !errors.Is(err, errReplyTooLong) && !errors.Is(err, ErrServiceUnavailable), err
	}
	return resp.StatusCode == http.StatusTooManyRequests || resp.StatusCode >= 500, nil
}

// address returns the endpoint with an escaped path and a query added.
func (c *serviceClient) address(path string, query url.Values) *url.URL {
	u := *c.endpoint
	if path != "" {
		u.RawPath = strings.TrimSuffix(u.EscapedPath(), "/") + "/" + path
		u.Path, _ = url.PathUnescape(u.RawPath)
	}
	if u.RawQuery != "" && len(query) > 0 {
		u.RawQuery += "&"
	}
	u.RawQuery += strings.ReplaceAll(query.Encode(), "+", "%20") // FAST takes + literally
	return &u
}

// send gets an address, or posts a form to it, and follows no redirect.
func (c *serviceClient) send(ctx context.Context, address *url.URL, form url.Values) (serviceReply, error) {
	req, err := retryablehttp.NewRequestWithContext(ctx, http.MethodGet, address.String(), nil)
	if err != nil {
		return serviceReply{}, err
	}
	if form != nil {
		req.Method = http.MethodPost
		req.Header.Set("Content-Type", "application/x-www-form-urlencoded")
		if err := req.SetBody([]byte(form.Encode())); err != nil {
			return serviceReply{}, err
		}
	}
	req.Header.Set("Accept", "application/json")
	req.Header.Set("User-Agent", c.userAgent)
	c.sent++
	resp, err := c.retrying.Do(req)
	if resp != nil {
		defer resp.Body.Close()
	}
	if urlErr := (*url.Error)(nil); errors.As(err, &urlErr) {
		err = urlErr.Err // the address may hold a key
	}
	if err != nil {
		return serviceReply{}, err
	}
	body, err := io.ReadAll(resp.Body)
	return serviceReply{resp.StatusCode, resp.Header, body}, err
}

// fetchJSON is fetch, and then decodeReply.
func fetchJSON[T any](ctx context.Context, c *serviceClient, address *url.URL, form url.Values) (value T, err error) {
	reply, err := c.fetch(ctx, address, form)
	if err != nil {
		return value, err
	}
	return decodeReply[T](reply)
}

// fetch is send, following redirects within the host.
func (c *serviceClient) fetch(ctx context.Context, address *url.URL, form url.Values) (serviceReply, error) {
	var none serviceReply
	for range serviceMaxRedirects + 1 {
		reply, err := c.send(ctx, address, form)
		if err != nil {
			return none, err
		}
		if !reply.isRedirect() {
			return reply, nil
		}
		if address, err = address.Parse(reply.header.Get("Location")); err != nil || !isWebAddress(address) {
			return none, errors.New("redirected to something that is not a web address")
		}
		if !strings.EqualFold(address.Host, c.endpoint.Host) {
			return none, fmt.Errorf("redirected to another host, %s; name that as the endpoint if you trust it", address.Host)
		}
		if c.endpoint.Scheme == "https" {
			address.Scheme = "https"
		}
		address.User = c.endpoint.User
		if reply.status == http.StatusSeeOther {
			form = nil
		}
	}
	return none, errors.New("too many redirects")
}

func (r serviceReply) isRedirect() bool { return r.status/100 == 3 && r.header.Get("Location") != "" }

func (r serviceReply) content() []byte {
	return bytes.TrimSpace(bytes.TrimPrefix(r.body, []byte("\ufeff")))
}

func decodeReply[T any](r serviceReply) (value T, err error) {
	body := r.content()
	switch {
	case r.status != http.StatusOK:
		return value, httpStatusError(r.status)
	case r.header.Get("X-SQL-State") != "": // Virtuoso ran out of time, and sends what it has
		return value, fmt.Errorf("the reply is incomplete (X-SQL-State: %.20q)", r.header.Get("X-SQL-State"))
	case len(body) == 0:
		return value, errors.New("the reply is empty")
	case body[0] == '<':
		return value, errors.New("the reply is HTML or XML, not JSON")
	}
	err = json.Unmarshal(body, &value)
	if syntaxErr := (*json.SyntaxError)(nil); errors.As(err, &syntaxErr) {
		return value, fmt.Errorf("the reply is not JSON: %w", err)
	}
	if fault := faultIn(body, faultLevels); fault != nil {
		return value, fault
	}
	if err != nil {
		return value, errReplyShape
	}
	return value, nil
}

func isWebAddress(u *url.URL) bool {
	return (u.Scheme == "http" || u.Scheme == "https") && u.Hostname() != ""
}

// pacedTransport holds every request, retries and redirects too, to the rate
// limit, the time-out and the size limit.
type pacedTransport struct {
	next      http.RoundTripper
	limiter   *rate.Limiter
	timeout   time.Duration
	notBefore time.Time
	refusal   error // set once the service has asked for more than a pause
}

func (t *pacedTransport) RoundTrip(req *http.Request) (*http.Response, error) {
	if t.refusal != nil {
		return nil, t.refusal
	}
	if err := sleepUnlessDone(req.Context(), time.Until(t.notBefore)); err != nil {
		return nil, err
	}
	// Limiter.Wait would fail early near a deadline, which would count against the service.
	if err := sleepUnlessDone(req.Context(), t.limiter.Reserve().Delay()); err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(req.Context(), t.timeout)
	defer cancel()
	resp, err := t.readWhole(req.WithContext(ctx))
	if err != nil && ctx.Err() != nil && req.Context().Err() == nil {
		return nil, fmt.Errorf("%w within %v", errNoReply, t.timeout)
	}
	return resp, err
}

func (t *pacedTransport) readWhole(req *http.Request) (*http.Response, error) {
	resp, err := t.next.RoundTrip(req)
	if err != nil {
		return nil, err
	}
	defer resp.Body.Close()
	if wait := retryafter.Of(resp.Header); resp.StatusCode >= 400 && wait > serviceMaxWait {
		t.refusal = fmt.Errorf("%w: %w asks for a pause of %v", ErrServiceUnavailable, httpStatusError(resp.StatusCode), wait.Round(time.Second))
		return nil, t.refusal
	} else if resp.StatusCode >= 400 {
		t.notBefore = time.Now().Add(wait)
	}
	if resp.Header.Get("X-Ratelimit-Remaining-Day") == "0" || resp.Header.Get("X-Ratelimit-Remaining-Month") == "0" {
		t.refusal = fmt.Errorf("%w: its quota of requests is used up", ErrServiceUnavailable)
	}
	body, err := io.ReadAll(io.LimitReader(resp.Body, serviceMaxReply+1))
	if err != nil {
		return nil, err
	}
	if len(body) > serviceMaxReply {
		return nil, errReplyTooLong
	}
	resp.Body = io.NopCloser(bytes.NewReader(body))
	return resp, nil
}

func sleepUnlessDone(ctx context.Context, d time.Duration) error {
	if d > 0 {
		select {
		case <-time.After(d):
		case <-ctx.Done():
		}
	}
	return ctx.Err()
}
