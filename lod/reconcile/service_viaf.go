package reconcile

import (
	"cmp"
	"context"
	"encoding/json"
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/uri"
)

// viafProtocol finds VIAF clusters by an LC or GND number, or else by name.
type viafProtocol struct{}

func (viafProtocol) question(h lod.Heading) (serviceQuestion, bool) {
	index := viafIndex(h.Type)
	ids := headingIdentifiers(h, func(id uri.Identifier) bool { return id.Scheme == uri.LCNames || id.Scheme == uri.GND })
	if len(ids) > 0 {
		return serviceQuestion{identifiers: ids}, index != "" || h.Type == ""
	}
	q, ok := labelQuestion(h)
	return q, ok && index != "" && h.Language == "" && !q.subdivided() && len(viafFiles(q)) > 0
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

type viafSources struct {
	IDs jsonList[string] `json:"sid"`
}

type viafCluster struct {
	ID           jsonText `json:"viafID"`
	NameType     string
	MainHeadings struct {
		Data jsonList[struct {
			Text    jsonText
			Sources viafSources
		}]
	}
	X400s struct {
		X400 jsonList[struct {
			Datafield struct {
				Subfield jsonList[struct{ Code, Content jsonText }]
			}
			Sources viafSources
		}]
	}
	Sources struct {
		Source jsonList[struct{ Content, Differentiated jsonText }]
	}
}

// UnmarshalJSON lets an empty XML element, which comes as "", stand for any part.
func (v *viafCluster) UnmarshalJSON(data []byte) error {
	type plain viafCluster
	var parts map[string]json.RawMessage
	if err := json.Unmarshal(data, &parts); err != nil {
		return err
	}
	for name, part := range parts {
		if string(part) == `""` {
			delete(parts, name)
		}
	}
	data, err := json.Marshal(parts)
	if err != nil {
		return err
	}
	return json.Unmarshal(data, (*plain)(v))
}

// viafDocument is the reply to any request, once its keys have no prefixes.
type viafDocument struct {
	Cluster viafCluster `json:"VIAFCluster"`
	Search  struct {
		NumberOfRecords struct{ Content jsonText }
		Records         json.RawMessage
	} `json:"searchRetrieveResponse"`
}

func (d *viafDocument) UnmarshalJSON(data []byte) error {
	type plain viafDocument
	return json.Unmarshal(withoutKeyPrefixes(data), (*plain)(d))
}

func (viafProtocol) ask(ctx context.Context, c *serviceClient, q serviceQuestion) ([]serviceHit, error) {
	if len(q.identifiers) == 0 {
		return viafSearch(ctx, c, q)
	}
	var hits []serviceHit
	for _, id := range q.identifiers {
		cluster, err := viafBySource(ctx, c, id)
		if err != nil {
			return nil, err
		}
		hit := serviceHit{URI: id.URI(), Thing: viafURI(string(cluster.ID)), Doubt: "not in cluster"}
		if hit.Thing == "" {
			return nil, errReplyShape
		}
		for _, source := range cluster.Sources.Source {
			if viafAuthority(string(source.Content)) == hit.URI {
				hit.Doubt = ""
			}
		}
		for _, heading := range cluster.MainHeadings.Data {
			if slices.ContainsFunc(heading.Sources.IDs, func(sid string) bool { return viafAuthority(sid) == hit.URI }) {
				hit.Label, hit.Doubt = cmp.Or(hit.Label, string(heading.Text)), ""
			}
		}
		hit.Doubt = cmp.Or(hit.Doubt, cluster.doubtAbout(hit.URI))
		hits = append(hits, hit)
	}
	return hits, nil
}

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
	if err != nil {
		return viafCluster{}, err
	}
	// A redirect names the cluster, but in a form of address that no longer works.
	if number := path.Base(reply.header.Get("Location")); reply.isRedirect() && viafURI(number) != "" {
		doc, err := fetchJSON[viafDocument](ctx, c, c.address(url.PathEscape(number), nil), nil)
		return doc.Cluster, err
	}
	doc, err := decodeReply[viafDocument](reply)
	return doc.Cluster, err
}

func viafSearch(ctx context.Context, c *serviceClient, q serviceQuestion) ([]serviceHit, error) {
	term := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "*", `\*`, "?", `\?`, "^", `\^`).Replace(q.label)
	query := url.Values{
		"query":          {viafIndex(q.kind) + ` all "` + term + `"`},
		"maximumRecords": {"10"}, "startRecord": {"1"}, "sortKeys": {"holdingscount"},
	}
	doc, err := fetchJSON[viafDocument](ctx, c, c.address("search", query), nil)
	if err != nil {
		return nil, err
	}
	total, err := strconv.Atoi(string(doc.Search.NumberOfRecords.Content))
	if err != nil {
		return nil, errReplyShape
	}
	var records struct {
		Record jsonList[struct {
			RecordData struct{ VIAFCluster viafCluster }
		}]
	}
	if total > 0 && (json.Unmarshal(doc.Search.Records, &records) != nil || len(records.Record) == 0) {
		return nil, errReplyShape
	}
	var hits []serviceHit
	for _, record := range records.Record {
		hit := record.RecordData.VIAFCluster.hit(q)
		if hit.Thing == "" {
			return nil, errReplyShape
		}
		// Of these files only LC's keeps its headings unique.
		unique := q.fit(hit) == hitPreferred && strings.HasPrefix(hit.URI, locAuthorities)
		switch {
		case unique || hit.Doubt != "":
		case total > len(records.Record):
			hit.Doubt = doubtMoreResults
		case q.vocabulary == "" && !strings.ContainsAny(q.label, "0123456789"):
			hit.Doubt = "name only"
		}
		hits = append(hits, hit)
	}
	return hits, nil
}

// hit describes a cluster by the one of its records that best answers a question.
func (v viafCluster) hit(q serviceQuestion) serviceHit {
	var records []serviceHit
	for _, file := range viafFiles(q) {
		for _, heading := range v.MainHeadings.Data {
			for _, sid := range heading.Sources.IDs {
				if authority := viafAuthority(sid); authority != "" && strings.HasPrefix(sid, file+"|") {
					records = append(records, serviceHit{URI: authority, Label: string(heading.Text), Variants: v.variants(sid), Doubt: v.doubtAbout(authority)})
				}
			}
		}
	}
	if len(records) == 0 {
		for _, heading := range v.MainHeadings.Data {
			records = append(records, serviceHit{Label: string(heading.Text), Doubt: doubtOtherVocabulary})
		}
	}
	var best serviceHit
	if len(records) > 0 {
		best = slices.MaxFunc(records, func(a, b serviceHit) int { return cmp.Compare(q.fit(a), q.fit(b)) })
	}
	if slices.ContainsFunc(records, func(r serviceHit) bool {
		return r.URI != best.URI && path.Dir(r.URI) == path.Dir(best.URI) && q.fit(r) == q.fit(best)
	}) {
		best.Doubt = "ambiguous" // two records of one file
	}
	best.Thing = viafURI(string(v.ID))
	switch index := "local." + strings.ToLower(v.NameType) + "Names"; {
	case index == viafIndex(q.kind):
		best.Type = q.kind // VIAF files families with persons, and meetings with bodies
	case strings.HasPrefix(v.NameType, "UniformTitle"):
		best.Type = lod.Title
	default:
		best.Type = headingTypeOfClass(v.NameType)
	}
	return best
}

func (v viafCluster) variants(sid string) (labels []string) {
	for _, x := range v.X400s.X400 {
		if !slices.Contains(x.Sources.IDs, sid) {
			continue
		}
		var parts []string
		for _, subfield := range x.Datafield.Subfield {
			if subfield.Code >= "a" && subfield.Code != "w" && subfield.Code != "i" {
				parts = append(parts, string(subfield.Content))
			}
		}
		labels = append(labels, strings.Join(parts, " "))
	}
	return labels
}

func (v viafCluster) doubtAbout(authority string) string {
	for _, source := range v.Sources.Source {
		if source.Differentiated == "false" && viafAuthority(string(source.Content)) == authority {
			return doubtUndifferentiated
		}
	}
	return ""
}

func viafURI(number string) string {
	if number == "" || strings.Trim(number, "0123456789") != "" {
		return ""
	}
	return uri.Identifier{Scheme: uri.VIAF, ID: number}.URI()
}

// viafAuthority returns the URI for a source such as "LC|n  50007691", or "".
func viafAuthority(sid string) (address string) {
	switch file, number, _ := strings.Cut(sid, "|"); file {
	case "LC":
		address, _ = uri.FromIdentifier("DLC", number)
	case "DNB":
		address, _ = uri.FromIdentifier("gnd", number)
	case "BNF":
		address, _ = uri.FromControlNumber("FRBNF" + number)
	case "SUDOC":
		address, _ = uri.FromIdentifier("idref", number)
	}
	return serviceURI(address)
}
