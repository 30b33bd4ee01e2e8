package reconcile

import (
	"cmp"
	"encoding/json"
	"path"
	"slices"
	"strings"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/uri"
)

const doubtNotInCluster = "not in cluster"

type viafSources struct {
	IDs jsonList[string] `json:"sid"`
}

// viafCluster is the records that several files have for one person, body or place.
type viafCluster struct {
	ID           jsonText `json:"viafID"`
	Document     struct{ About jsonText }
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
		Source jsonList[struct{ Content, NSID, Differentiated jsonText }]
	}
}

// UnmarshalJSON lets an empty XML element, which comes as "", stand for the cluster or any part.
func (v *viafCluster) UnmarshalJSON(data []byte) error {
	if string(data) == `""` {
		return nil
	}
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

// thing returns the cluster's URI, or "". It prefers the address of the document,
// since a long viafID may come rounded, as 2.71711845065478e+19.
func (v viafCluster) thing() string {
	return cmp.Or(viafURI(path.Base(string(v.Document.About))), viafURI(string(v.ID)))
}

func viafURI(number string) string {
	if number == "" || strings.Trim(number, "0123456789") != "" {
		return ""
	}
	return uri.Identifier{Scheme: uri.VIAF, ID: number}.URI()
}

// authority returns the URI for a source such as "LC|n  50007691", or "".
func (v viafCluster) authority(sid string) (address string) {
	switch file, number, _ := strings.Cut(sid, "|"); file {
	case "LC":
		address, _ = uri.FromIdentifier("DLC", number)
	case "DNB":
		address = v.gndAuthority(sid, number)
	case "BNF":
		address, _ = uri.FromControlNumber("FRBNF" + number)
	case "SUDOC":
		address, _ = uri.FromIdentifier("idref", number)
	}
	return serviceURI(address)
}

// gndAuthority reads the URI in nsid. The number of the source is the DNB's record
// number, which passes for a GND number, but is one only for a person.
func (v viafCluster) gndAuthority(sid, number string) string {
	for _, source := range v.Sources.Source {
		id, _ := uri.Parse(string(source.NSID))
		if string(source.Content) == sid && id.Scheme == uri.GND {
			return id.URI()
		}
	}
	if !strings.EqualFold(v.NameType, "Personal") {
		return ""
	}
	address, _ := uri.FromIdentifier("gnd", number)
	return address
}

// authorities returns the URIs of the cluster's records, in the files that we know.
func (v viafCluster) authorities() []string {
	var all []string
	for _, source := range v.Sources.Source {
		all = append(all, v.authority(string(source.Content)))
	}
	for _, heading := range v.MainHeadings.Data {
		for _, sid := range heading.Sources.IDs {
			all = append(all, v.authority(sid))
		}
	}
	return slices.DeleteFunc(all, func(authority string) bool { return authority == "" })
}

// hitFor describes the cluster as the answer for an authority's number.
func (v viafCluster) hitFor(authority string) serviceHit {
	hit := serviceHit{URI: authority, Thing: v.thing(), Doubt: v.doubtAbout(authority)}
	if !slices.Contains(v.authorities(), authority) {
		hit.Doubt = doubtNotInCluster
	}
	for _, heading := range v.MainHeadings.Data {
		if slices.ContainsFunc(heading.Sources.IDs, func(sid string) bool { return v.authority(sid) == authority }) {
			hit.Label = cmp.Or(hit.Label, string(heading.Text))
		}
	}
	return hit
}

// hit describes a cluster by the one of its records that best answers a question.
func (v viafCluster) hit(q serviceQuestion) serviceHit {
	records := v.records(viafFiles(q))
	var best serviceHit
	if len(records) > 0 {
		best = slices.MaxFunc(records, func(a, b serviceHit) int { return cmp.Compare(q.fit(a), q.fit(b)) })
	}
	if slices.ContainsFunc(records, func(r serviceHit) bool {
		return r.URI != best.URI && path.Dir(r.URI) == path.Dir(best.URI) && q.fit(r) == q.fit(best)
	}) {
		best.Doubt = "ambiguous" // two records of one file
	}
	best.Thing = v.thing()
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

// records returns the cluster's records in some files or, if it has none, its bare headings.
func (v viafCluster) records(files []string) []serviceHit {
	var records []serviceHit
	for _, file := range files {
		for _, heading := range v.MainHeadings.Data {
			for _, sid := range heading.Sources.IDs {
				authority := v.authority(sid)
				if authority == "" || !strings.HasPrefix(sid, file+"|") {
					continue
				}
				records = append(records, serviceHit{
					URI: authority, Label: string(heading.Text),
					Variants: v.variants(sid), Doubt: v.doubtAbout(authority),
				})
			}
		}
	}
	if len(records) == 0 {
		for _, heading := range v.MainHeadings.Data {
			records = append(records, serviceHit{Label: string(heading.Text), Doubt: doubtOtherVocabulary})
		}
	}
	return records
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
		if source.Differentiated == "false" && v.authority(string(source.Content)) == authority {
			return doubtUndifferentiated
		}
	}
	return ""
}
