package publish_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/sitetest"
	"github.com/marclod/marclod/lod/publish"
)

func TestHandlersMountedAlone(t *testing.T) {
	ix, opts := sitetest.Index(t, sitetest.Base, sitetest.Data), publish.Options{Prefix: "/lod"}
	for _, c := range []struct {
		handler       http.Handler
		request, want string
	}{
		{publish.NewDumpHandler(ix, opts), "GET /all.nt", "<http://www.w3.org/2004/02/skos/core#prefLabel>"},
		{publish.NewVoIDHandler(ix, opts), "GET /void.nt", "#dataDump> <http://example.com/lod/-/dump.nt>"},
		{publish.NewReconciliationHandler(ix, opts), "GET /lod", `"identifierSpace"`},
	} {
		if w := sitetest.Ask(c.handler, c.request); w.Code != http.StatusOK || !strings.Contains(w.Body.String(), c.want) {
			t.Errorf("%s: %d, and no %s in\n%s", c.request, w.Code, c.want, w.Body)
		}
	}
}
