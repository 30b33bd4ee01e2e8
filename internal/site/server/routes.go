package server

import (
	"net/http"
	"strings"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/negotiate"
	"github.com/marclod/marclod/internal/site/reply"
	"github.com/marclod/marclod/lod/index"
)

// New returns the handler of the whole site.
func New(ix *index.Index, opts site.Options) http.Handler {
	h := &router{server: newServer(ix, opts), dumps: make(chan struct{}, maxDumps)}
	if origin, path := site.SplitOrigin(h.Base); origin != "" && h.Prefix == "" {
		path = path[:strings.IndexAny(path+"#", "?#")]
		if opts.Prefix = strings.Trim(path[:strings.LastIndexByte(path, '/')+1], "/"); site.SurvivesAsPath(opts.Prefix) {
			h.atBase = newServer(ix, opts)
		}
	}
	return h
}

type router struct {
	*server
	// atBase is the site as seen under the base's own path, if it has one. Its
	// links stay under that path, which may be all that a proxy passes on.
	atBase *server
	dumps  chan struct{}
}

func (h *router) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	s, path, err := h.mount(site.RequestPath(r))
	var route string
	if err == nil {
		route, err = s.ownRoute(path)
	}
	if route == site.RouteSPARQL && s.SPARQL != nil {
		reply.SetCommonHeaders(w.Header())
		s.SPARQL.ServeHTTP(w, r)
		return
	}
	if rest, ok := strings.CutPrefix(route, site.RouteReconcile); ok {
		s.reconciliation.Serve(w, r, s.Prefix+site.RouteReconcile, rest)
		return
	}
	if !reply.Admit(w, r, reply.MethodsToRead) {
		return
	}
	switch name, form := negotiate.CutForm(route); {
	case err != nil:
		s.fail(w, r, err)
	case path == "/":
		s.serveRoot(w, r)
	case route == "":
		s.servePath(w, r, path, h.dumps)
	case name == site.RouteAbout:
		s.serveAbout(w, r, form)
	case name == site.RouteOwn+"void":
		s.serveVoID(w, r, form)
	case strings.HasPrefix(route, site.RouteDump):
		s.serveDump(w, r, route[len(site.RouteDump):], h.dumps)
	case route == site.RouteSearch:
		if !s.unchanged(w, r, negotiate.EndingHTML) {
			s.pages.Search(w, r)
		}
	case route == site.RouteBrowse:
		if !s.unchanged(w, r, negotiate.EndingHTML) {
			s.pages.Browse(w, r)
		}
	case strings.HasPrefix(route, site.RouteStatic):
		if !s.unchanged(w, r, "") {
			s.pages.Static(w, r, route[len(site.RouteStatic):])
		}
	case route == site.RouteSPARQL:
		s.refuse(w, r, http.StatusNotFound, "This site has no SPARQL endpoint.")
	default:
		s.refuse(w, r, http.StatusNotFound, reply.MessageNotFound)
	}
}

// mount returns the site that a path is in, and the path within it.
func (h *router) mount(path string) (_ *server, local string, err error) {
	s := h.server
	if h.atBase != nil {
		s = h.atBase
	}
	local, ok := site.CutPrefix(path, s.Prefix)
	if !ok {
		return h.server, path, nil
	}
	if s == h.atBase && !strings.HasPrefix(local, site.RouteOwn) {
		// Under https://lib.example/bib/, "/bib/1" may be short for "/bib/bib/1".
		short, err := h.resolve(s.Base, path[1:])
		if err != nil || short.found == "" {
			return s, local, err
		}
		if full, err := h.resolve(s.Base, local[1:]); err != nil || full.found == "" {
			return h.server, path, err
		}
	}
	return s, local, nil
}

// ownRoute returns the route under "/-/" that a path stands for, or "". A route
// also answers at its plain name, unless that is an IRI of the data.
func (s *server) ownRoute(path string) (string, error) {
	if strings.HasPrefix(path, site.RouteOwn) {
		return path, nil
	}
	if ending, ok := strings.CutPrefix(path, site.RouteVoID); ok {
		return site.RouteOwn + "void" + ending, nil
	}
	switch path[1:][:strings.IndexAny(path[1:]+".", "./")] {
	case "search", "browse", "about", "static", "dump", "void", "reconcile", "sparql":
		if t, err := s.resolve(s.Base, path[1:]); err != nil || t.found != "" {
			return "", err
		}
		return site.RouteOwn + path[1:], nil
	}
	return "", nil
}
