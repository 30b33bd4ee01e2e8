package reconcile

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"
	"unicode"

	"github.com/marclod/marclod/lod"
)

// ErrServiceUnavailable is wrapped by the errors of a [Service] that has given
// up: it has failed repeatedly, or was told to stay away for long.
var ErrServiceUnavailable = errors.New("not asked again in this run")

// ServiceOptions configures a [Service]. Only Client is required.
type ServiceOptions struct {
	// Client makes the requests. Its redirect policy is not used.
	Client *http.Client
	// Contact is an e-mail address or URL for the User-Agent, at which the
	// service's operators can reach you.
	Contact string
	// UserAgent replaces the whole User-Agent header.
	UserAgent string
	// Interval is the least time between two requests. Zero means the service's own limit.
	Interval time.Duration
	// Timeout limits each request. Zero means the Client's, or else 30 seconds.
	Timeout time.Duration
	// RetryWait is the pause before the first retry, and doubles for the second.
	// Zero means one second.
	RetryWait time.Duration
	// Cache keeps answers between runs. Without it they are kept in memory.
	Cache *Cache
	// Vocabularies are the MARC source codes ("aat", "local") of the headings that
	// a Reconciliation API service answers for, where its URIs do not tell.
	Vocabularies []string
}

// Service is a [lod.Matcher] that asks an outside service. Share one between
// all workers: it makes one request at a time and asks about a heading once.
type Service struct {
	name     string // for errors
	identity string // keeps its answers apart from those of other services
	protocol serviceProtocol
	missLife time.Duration
	cache    *Cache
	// answered is set once the endpoint is known to work, in this run or by the cache.
	answered atomic.Bool

	// turn is held for all the requests of a question, and guards what follows it.
	turn       chan struct{}
	client     *serviceClient
	failures   int
	rejections int

	mu      sync.RWMutex
	memory  map[questionKey]serviceOutcome
	stopped error
}

// serviceProtocol is the way to ask one kind of service.
type serviceProtocol interface {
	// question reports false for a heading outside the service's scope.
	question(h lod.Heading) (serviceQuestion, bool)
	// ask is never called concurrently.
	ask(ctx context.Context, c *serviceClient, q serviceQuestion) ([]serviceHit, error)
}

// twoWayProtocol has another way to ask about a heading, if the first finds nothing.
type twoWayProtocol interface {
	secondQuestion(h lod.Heading, first serviceQuestion) (serviceQuestion, bool)
}

// mendedProtocol misread some replies before serviceRevision.
type mendedProtocol interface {
	// mistook reports whether a hit from that time may be wrong.
	mistook(q serviceQuestion, hit serviceHit) bool
}

// serviceRevision is stored with each answer. It rises when a client is mended so
// that some cached answers must be asked again, while the others still serve.
const serviceRevision = 1

type serviceOutcome struct {
	hits []serviceHit
	err  error
}

const (
	serviceHitLife  = 90 * 24 * time.Hour
	serviceMissLife = 7 * 24 * time.Hour
	// A service is given up after so many headings in a row have failed, or have
	// been rejected by a service that answered others.
	serviceMaxFailures   = 3
	serviceMaxRejections = 50
)

// NewService returns a matcher for "loc" (id.loc.gov), "viaf", "fast",
// "wikidata" or "gnd" (lobid), or for the Reconciliation API 0.2 service at a
// URL. "name=URL" gives a named service another endpoint: a mirror or a proxy.
// It makes no request.
func NewService(nameOrURL string, opts ServiceOptions) (*Service, error) {
	name, endpoint, _ := strings.Cut(nameOrURL, "=")
	if strings.Contains(name, "://") {
		name, endpoint = "", nameOrURL
	}
	s := &Service{
		missLife: serviceMissLife,
		cache:    opts.Cache,
		turn:     make(chan struct{}, 1),
		memory:   map[questionKey]serviceOutcome{},
	}
	home, interval := "", time.Second
	switch name = strings.ToLower(name); {
	case name == "loc":
		s.protocol, home, interval = locProtocol{}, "https://id.loc.gov/", 3*time.Second
	case name == "viaf":
		s.protocol, home, interval = newVIAFProtocol(), "https://viaf.org/viaf/", 6*time.Second
	case name == "fast":
		s.protocol, home = fastProtocol{}, "https://fast.oclc.org/searchfast/fastsuggest"
		s.missLife = 24 * time.Hour // in an outage it has answered every query with no results
	case name == "wikidata":
		s.protocol, home = wikidataProtocol{}, "https://query.wikidata.org/sparql"
	case name == "gnd":
		s.protocol, home, interval = newGNDProtocol(), "https://lobid.org/gnd/reconcile/", 2*time.Second
	case name == "" && endpoint != "":
		s.protocol = newAPIProtocol(opts.Vocabularies)
	default:
		return nil, fmt.Errorf("unknown service %q: use loc, viaf, fast, wikidata, gnd or the URL of a Reconciliation API service", nameOrURL)
	}
	if strings.HasSuffix(nameOrURL, "=") && endpoint == "" {
		return nil, fmt.Errorf("service %s: no endpoint follows the =", name)
	}
	address, err := url.Parse(cmp.Or(endpoint, home))
	if err != nil || !isWebAddress(address) {
		return nil, fmt.Errorf("service %q: the endpoint is not an http or https URL", nameOrURL)
	}
	s.name = strings.TrimSpace(name + " at " + address.Host)
	s.identity = fmt.Sprintf("%s %s %q", name, address, opts.Vocabularies)
	if err := opts.validate(); err != nil {
		return nil, s.named(err)
	}
	opts.Interval = cmp.Or(opts.Interval, interval)
	s.client = newServiceClient(address, opts)
	return s, nil
}

func (o ServiceOptions) validate() error {
	switch {
	case o.Client == nil:
		return errors.New("ServiceOptions.Client is required")
	case o.Interval < 0 || o.Timeout < 0 || o.RetryWait < 0:
		return errors.New("an interval, time-out or wait is negative")
	case strings.ContainsFunc(o.UserAgent+o.Contact, unicode.IsControl):
		return errors.New("the contact or User-Agent has a control character")
	}
	return nil
}

// Match implements [lod.Matcher]. A failure is an error, never an empty result.
// Once the service is given up, headings that it has not answered already fail
// at once with [ErrServiceUnavailable]. A candidate that is a thing with no
// authority record has that thing as its URI.
func (s *Service) Match(ctx context.Context, h lod.Heading) ([]lod.Candidate, error) {
	if h.Type == lod.Subdivision {
		return nil, nil
	}
	q, ok := s.protocol.question(h)
	if !ok {
		return nil, nil
	}
	hits, err := s.answer(ctx, q)
	if p, ok := s.protocol.(twoWayProtocol); ok && err == nil && len(hits) == 0 {
		if q, ok = p.secondQuestion(h, q); ok {
			hits, err = s.answer(ctx, q)
		}
	}
	if err != nil {
		return nil, s.named(err)
	}
	candidates := q.judge(hits)
	for i, c := range candidates {
		candidates[i] = vetted(h, c)
	}
	return candidates, nil
}

func (s *Service) named(err error) error { return fmt.Errorf("service %s: %w", s.name, err) }

func (s *Service) answer(ctx context.Context, q serviceQuestion) ([]serviceHit, error) {
	key := q.cacheKey(s.identity)
	if known, ok := s.recall(key, q); ok {
		return known.hits, known.err
	}
	select {
	case s.turn <- struct{}{}:
		defer func() { <-s.turn }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	// Another worker may have asked the same, or given up, while this one waited.
	if known, ok := s.recall(key, q); ok {
		return known.hits, known.err
	}
	sent := s.client.sent
	hits, err := s.protocol.ask(ctx, s.client, q)
	switch {
	case err == nil:
		s.answered.Store(true)
		if s.client.sent > sent { // an answer from an earlier reply is no sign of life
			s.failures, s.rejections = 0, 0
		}
		hits = q.worthKeeping(hits)
		return hits, s.save(key, q, hits)
	case errors.Is(err, errOutOfScope):
		return nil, nil
	case ctx.Err() != nil:
		return nil, ctx.Err()
	}
	return nil, s.fail(key, err)
}

// recall returns the outcome of a question if it needs no request.
func (s *Service) recall(key questionKey, q serviceQuestion) (serviceOutcome, bool) {
	s.mu.RLock()
	known, ok := s.memory[key]
	stopped := s.stopped
	s.mu.RUnlock()
	if ok {
		return known, true
	}
	if s.cache != nil {
		if answer, ok, err := s.cache.get(key); ok && !s.isMistaken(q, answer) || err != nil {
			s.answered.CompareAndSwap(false, ok)
			return serviceOutcome{answer.Hits, err}, true
		}
	}
	return serviceOutcome{err: stopped}, stopped != nil
}

func (s *Service) isMistaken(q serviceQuestion, answer serviceAnswer) bool {
	p, ok := s.protocol.(mendedProtocol)
	if !ok || answer.Revision >= serviceRevision {
		return false
	}
	return slices.ContainsFunc(answer.Hits, func(hit serviceHit) bool { return p.mistook(q, hit) })
}

func (s *Service) remember(key questionKey, outcome serviceOutcome) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.memory[key] = outcome
}

func (s *Service) save(key questionKey, q serviceQuestion, hits []serviceHit) (err error) {
	if s.cache != nil {
		life := s.missLife
		if q.found(hits) {
			life = serviceHitLife
		}
		answer := serviceAnswer{Expires: time.Now().Add(life), Hits: hits, Revision: serviceRevision}
		if err = s.cache.put(key, answer); err == nil {
			return nil
		}
	}
	s.remember(key, serviceOutcome{hits: hits})
	return err
}

// fail counts a failure, and gives the service up when there are too many.
func (s *Service) fail(key questionKey, err error) error {
	var status httpStatusError
	if s.answered.Load() && errors.As(err, &status) && status.blamesQuestion() {
		s.rejections++
		s.remember(key, serviceOutcome{err: err})
	} else {
		s.failures++
	}
	switch {
	case errors.Is(err, ErrServiceUnavailable):
	case s.failures >= serviceMaxFailures || s.rejections >= serviceMaxRejections:
		err = fmt.Errorf("%w after %d failures in a row; the last: %w", ErrServiceUnavailable, s.failures+s.rejections, err)
	default:
		return err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.stopped = err
	return err
}
