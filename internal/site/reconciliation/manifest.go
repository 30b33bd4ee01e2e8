package reconciliation

import (
	"strings"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/negotiate"
	"github.com/marclod/marclod/internal/vocab/terms"
)

type manifest struct {
	Versions        []string                  `json:"versions"`
	Name            string                    `json:"name"`
	IdentifierSpace string                    `json:"identifierSpace"`
	SchemaSpace     string                    `json:"schemaSpace"`
	DefaultTypes    []entityType              `json:"defaultTypes"`
	BatchSize       int                       `json:"batchSize"`
	View            pageTemplate              `json:"view"`
	Preview         pageTemplate              `json:"preview"`
	Suggest         map[string]suggestService `json:"suggest"`
}

type pageTemplate struct {
	URL    string `json:"url"`
	Width  int    `json:"width,omitempty"`
	Height int    `json:"height,omitempty"`
}

type suggestService struct {
	URL        string `json:"service_url"`
	Path       string `json:"service_path"`
	FlyoutURL  string `json:"flyout_service_url"`
	FlyoutPath string `json:"flyout_service_path"`
}

// describe returns the manifest. Within the whole site, entities are viewed on their pages.
func (s *Service) describe(endpoint string, hasPages bool) manifest {
	view := endpoint + pathView + "?id={{id}}"
	if hasPages && !s.hasShortIDs {
		view = strings.TrimSuffix(endpoint, site.RouteReconcile) + site.RouteAbout + negotiate.EndingHTML + "?uri={{id}}"
	}
	return manifest{
		Versions: []string{"0.2"}, Name: s.Name(), IdentifierSpace: s.Base, SchemaSpace: terms.SKOS + "Concept",
		DefaultTypes: s.typesInIndex(), BatchSize: batchSize,
		View:    pageTemplate{URL: view},
		Preview: pageTemplate{endpoint + pathPreview + "?id={{id}}", 400, 200},
		Suggest: map[string]suggestService{
			"entity": {endpoint, pathSuggestEntity, endpoint, pathFlyoutEntity + "?id=${id}"},
			"type":   {endpoint, pathSuggestType, endpoint, pathFlyoutType + "?id=${id}"},
		},
	}
}
