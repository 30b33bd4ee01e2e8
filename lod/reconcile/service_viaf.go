package reconcile

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"net/url"
	"path"
	"strconv"
	"strings"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/uri"
)

// viafProtocol finds VIAF clusters by an LC or GND number, or else by name.
type viafProtocol struct {
	// received has, by authority, what the clusters of this run say of each.
	// VIAF's daily quota keeps it small, and is the reason for it.
	received map[string]serviceHit
}

func newVIAFProtocol() *viafProtocol { return &viafProtocol{received: map[string]serviceHit{}} }

var errUnreadCluster = errors.New("the reply has a cluster that cannot be read, and no match among the rest")

func isVIAFSource(id uri.Identifier) bool { return id.Scheme == uri.LCNames || id.Scheme == uri.GND }

func (*viafProtocol) question(h lod.Heading) (serviceQuestion, bool) {
	index := viafIndex(h.Type)
	ids := headingIdentifiers(h, isVIAFSource)
	if len(ids) > 0 {
		return serviceQuestion{identifiers: ids}, index != "" || h.Type == ""
	}
	q, ok := labelQuestion(h)
	return q, ok && index != "" && h.Language == "" && !q.subdivided() && len(viafFiles(q)) > 0
}

// secondQuestion seeks the cluster by name, since VIAF's look-up by number misses some that it has.
func (*viafProtocol) secondQuestion(h lod.Heading, first serviceQuestion) (serviceQuestion, bool) {
	q, ok := labelQuestion(h)
	q.identifiers, q.vocabulary = first.identifiers, ""
	return q, ok && len(q.identifiers) > 0 && viafIndex(h.Type) != ""
}

// mistook recognises the answers that took the DNB's record number for the GND's.
func (*viafProtocol) mistook(q serviceQuestion, hit serviceHit) bool {
	switch {
	case !strings.HasPrefix(hit.URI, gndSpace):
		return false
	case len(q.identifiers) > 0:
		return hit.Doubt == doubtNotInCluster
	}
	return hit.Type != lod.Person && hit.Type != lod.Family
}

func viafIndex(kind lod.HeadingType) string {
	switch kind {
	case lod.Person, lod.Family:
		return "local.personalNames"
	case lod.Body, lod.Meeting:
		return "local.corporateNames"
	case lod.Place:
		return "local.geographicNames"
	}
	return ""
}

// viafFiles returns VIAF's codes for the files whose headings count, in order of preference.
func viafFiles(q serviceQuestion) []string {
	switch {
	case q.vocabulary == "" && q.isName():
		return []string{"LC", "DNB", "BNF", "SUDOC"}
	case q.vocabulary == "naf" || q.vocabulary == "lcnaf" || q.vocabulary == "lcsh":
		return []string{"LC"}
	case q.vocabulary == "gnd":
		return []string{"DNB"}
	}
	return nil
}

func (p *viafProtocol) ask(ctx context.Context, c *serviceClient, q serviceQuestion) ([]serviceHit, error) {
	switch {
	case q.label == "":
		return p.byNumbers(ctx, c, q)
	case len(q.identifiers) == 0:
		return p.byName(ctx, c, q)
	}
	return p.numbersByName(ctx, c, q)
}

func (p *viafProtocol) receive(cluster viafCluster) {
	for _, authority := range cluster.authorities() {
		hit := cluster.hitFor(authority)
		if earlier, ok := p.received[authority]; ok && earlier.Thing != "" && earlier.Thing != hit.Thing {
			hit = earlier
			hit.Doubt = "ambiguous" // two clusters claim the record
		}
		p.received[authority] = hit
	}
}

func (p *viafProtocol) byNumbers(ctx context.Context, c *serviceClient, q serviceQuestion) ([]serviceHit, error) {
	var hits []serviceHit
	for _, id := range q.identifiers {
		hit := p.received[id.URI()]
		if hit.Thing == "" {
			cluster, err := viafBySource(ctx, c, id)
			if err != nil {
				return nil, err
			}
			p.receive(cluster)
			hit = cluster.hitFor(id.URI())
		}
		if hit.Thing != "" {
			hits = append(hits, hit)
		}
	}
	return hits, nil
}

// numbersByName takes only a cluster that lists a number asked for: a namesake's is no answer.
func (p *viafProtocol) numbersByName(ctx context.Context, c *serviceClient, q serviceQuestion) ([]serviceHit, error) {
	page, err := p.search(ctx, c, q)
	if err != nil {
		return nil, err
	}
	var hits []serviceHit
	for _, id := range q.identifiers {
		if hit := p.received[id.URI()]; hit.Thing != "" {
			hit.Type = q.kind
			hits = append(hits, hit)
		}
	}
	if page.unread > 0 && len(hits) == 0 {
		return nil, errUnreadCluster
	}
	return hits, nil
}

func (p *viafProtocol) byName(ctx context.Context, c *serviceClient, q serviceQuestion) ([]serviceHit, error) {
	page, err := p.search(ctx, c, q)
	if err != nil {
		return nil, err
	}
	var hits []serviceHit
	unread := page.unread
	for _, cluster := range page.clusters {
		hit := cluster.hit(q)
		switch {
		case hit.URI != "" || hit.Thing != "":
			hits = append(hits, hit)
		case q.contends(hit) || hit.Label == "":
			unread++ // it may be the match, but has no identifier
		}
	}
	if unread > 0 && !q.found(hits) {
		return nil, errUnreadCluster
	}
	for i, hit := range hits {
		// Of these files only LC's keeps its headings unique.
		unique := q.fit(hit) == hitPreferred && strings.HasPrefix(hit.URI, locAuthorities)
		switch {
		case unique || hit.Doubt != "":
		case page.more || unread > 0:
			hits[i].Doubt = doubtMoreResults
		case q.vocabulary == "" && !hasDigit(q.label):
			hits[i].Doubt = doubtNameOnly
		}
	}
	return hits, nil
}

// viafDocument is the reply to any request, once its keys have no prefixes.
type viafDocument struct {
	Cluster *viafCluster `json:"VIAFCluster"`
	Search  struct {
		NumberOfRecords struct{ Content jsonText }
		Records         json.RawMessage
	} `json:"searchRetrieveResponse"`
}

func (d *viafDocument) UnmarshalJSON(data []byte) error {
	type plain viafDocument
	return json.Unmarshal(withoutKeyPrefixes(data), (*plain)(d))
}

// isVIAFMiss recognises the ways in which VIAF says that it does not have something.
func isVIAFMiss(r serviceReply) bool {
	switch r.status {
	case http.StatusNotFound:
		// That is its gateway, which does not know the form of the address.
		return !bytes.Contains(r.body, []byte("no Route matched"))
	case http.StatusOK, http.StatusNoContent:
		content := r.content()
		return len(content) == 0 || compactJSON(content) == "{}"
	}
	return false
}

// viafBySource returns an empty cluster for a number that VIAF does not have.
func viafBySource(ctx context.Context, c *serviceClient, id uri.Identifier) (viafCluster, error) {
	source := "DNB%7C" + id.ID
	if id.Scheme == uri.LCNames {
		// LC's own links keep the spaces of field 010: n++79043402, n+2004039668.
		digits := strings.TrimLeft(id.ID, "abcdefghijklmnopqrstuvwxyz")
		prefix, width := strings.TrimSuffix(id.ID, digits), 3
		if len(digits) > 8 {
			width = 2
		}
		source = "LC%7C" + prefix + strings.Repeat("+", max(0, width-len(prefix))) + digits
	}
	reply, err := c.send(ctx, c.address("sourceID/"+source, nil), nil)
	// A redirect names the cluster, but in a form of address that no longer works.
	if number := path.Base(reply.header.Get("Location")); reply.isRedirect() && viafURI(number) != "" {
		reply, err = c.fetch(ctx, c.address(url.PathEscape(number), nil), nil)
	}
	if err != nil || isVIAFMiss(reply) {
		return viafCluster{}, err
	}
	doc, err := decodeReply[viafDocument](reply)
	if err != nil || doc.Cluster == nil {
		return viafCluster{}, cmp.Or(err, errReplyShape)
	}
	return *doc.Cluster, nil
}

// viafPage is the first results of a search.
type viafPage struct {
	clusters []viafCluster
	// unread counts the results that are no clusters, and more is set if further pages follow.
	unread int
	more   bool
}

func (p *viafProtocol) search(ctx context.Context, c *serviceClient, q serviceQuestion) (viafPage, error) {
	term := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "*", `\*`, "?", `\?`, "^", `\^`).Replace(q.label)
	query := url.Values{
		"query":          {viafIndex(q.kind) + ` all "` + term + `"`},
		"maximumRecords": {"10"}, "startRecord": {"1"}, "sortKeys": {"holdingscount"},
	}
	reply, err := c.fetch(ctx, c.address("search", query), nil)
	if err != nil || isVIAFMiss(reply) {
		return viafPage{}, err
	}
	page, err := readVIAFPage(reply)
	for _, cluster := range page.clusters {
		p.receive(cluster)
	}
	return page, err
}

func readVIAFPage(reply serviceReply) (viafPage, error) {
	doc, err := decodeReply[viafDocument](reply)
	if err != nil {
		return viafPage{}, err
	}
	total, err := strconv.Atoi(string(doc.Search.NumberOfRecords.Content))
	if err != nil {
		return viafPage{}, errReplyShape
	}
	var records struct{ Record jsonList[json.RawMessage] }
	if total > 0 && (json.Unmarshal(doc.Search.Records, &records) != nil || len(records.Record) == 0) {
		return viafPage{}, errReplyShape
	}
	page := viafPage{more: total > len(records.Record)}
	for _, text := range records.Record {
		var record struct {
			RecordData struct{ VIAFCluster *viafCluster }
		}
		if json.Unmarshal(text, &record) != nil || record.RecordData.VIAFCluster == nil {
			page.unread++
			continue
		}
		page.clusters = append(page.clusters, *record.RecordData.VIAFCluster)
	}
	return page, nil
}
