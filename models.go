package marclod

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/dc"
	"github.com/marclod/marclod/lod/frbr"
	"github.com/marclod/marclod/lod/schema"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/rda"
	"github.com/marclod/marclod/skos"
)

// ModelOptions configures [NewConverter]. The zero value works.
type ModelOptions struct {
	// Resolver is for whichever model is chosen. It takes the place of Base, Profile,
	// KeepURIs and LinkSubfields in that model's own options.
	Resolver lod.Resolver

	// Each model's own options. Only those of the chosen one are read.
	BIBFRAME bibframe.Options
	RDA      rda.Options
	SKOS     skos.Options
	DC       dc.Options
	FRBR     frbr.Options
	Schema   schema.Options
	Links    lod.LinksOptions
}

// Models returns the names that [NewConverter] takes, which are those of the command's --to.
func Models() []string {
	return []string{"auto", "bibframe", "rda", "skos", "dc", "frbr", "schema", "links"}
}

// NewConverter returns the converter of a model that is known only by name, as
// from a setting or a request. The name is one of [Models], in any case. "auto" is
// BIBFRAME for bibliographic records, and SKOS for authority and classification
// records. The error is for another name, or for options that the model refuses.
func NewConverter(model string, opts ModelOptions) (lod.Converter, error) {
	opts.shareResolver()
	switch strings.ToLower(model) {
	case "auto":
		return ifValid(opts.auto(), cmp.Or(opts.BIBFRAME.Validate(), opts.SKOS.Validate()))
	case "bibframe":
		return ifValid(bibframe.NewConverter(opts.BIBFRAME), opts.BIBFRAME.Validate())
	case "rda":
		return ifValid(rda.NewConverter(opts.RDA), opts.RDA.Validate())
	case "skos":
		return ifValid(skos.NewConverter(opts.SKOS), opts.SKOS.Validate())
	case "dc":
		return ifValid(dc.NewConverter(opts.DC), opts.DC.Validate())
	case "frbr":
		return ifValid(frbr.NewConverter(opts.FRBR), opts.FRBR.Validate())
	case "schema":
		return ifValid(schema.NewConverter(opts.Schema), opts.Schema.Validate())
	case "links":
		return ifValid(lod.NewLinksConverter(opts.Links), opts.Links.Validate())
	}
	return nil, fmt.Errorf("unknown model %q: use one of %s", model, strings.Join(Models(), ", "))
}

func ifValid(c lod.Converter, err error) (lod.Converter, error) {
	if err != nil {
		return nil, err
	}
	return c, nil
}

func (o *ModelOptions) shareResolver() {
	base, profile, keep, local := o.Resolver.Base, o.Resolver.Profile, o.Resolver.KeepURIs, o.Resolver.LinkSubfields
	o.BIBFRAME.Base, o.BIBFRAME.Profile, o.BIBFRAME.KeepURIs, o.BIBFRAME.LinkSubfields = base, profile, keep, local
	o.RDA.Base, o.RDA.Profile, o.RDA.KeepURIs, o.RDA.LinkSubfields = base, profile, keep, local
	o.SKOS.Base, o.SKOS.Profile, o.SKOS.KeepURIs, o.SKOS.LinkSubfields = base, profile, keep, local
	o.DC.Base, o.DC.Profile, o.DC.KeepURIs, o.DC.LinkSubfields = base, profile, keep, local
	o.FRBR.Base, o.FRBR.Profile, o.FRBR.KeepURIs, o.FRBR.LinkSubfields = base, profile, keep, local
	o.Schema.Base, o.Schema.Profile, o.Schema.KeepURIs, o.Schema.LinkSubfields = base, profile, keep, local
	o.Links.Base, o.Links.Profile, o.Links.KeepURIs, o.Links.LinkSubfields = base, profile, keep, local
}

func (o *ModelOptions) auto() lod.Converter {
	vocabulary := skos.NewConverter(o.SKOS)
	return lod.ByKind{marc.Bibliographic: bibframe.NewConverter(o.BIBFRAME), marc.Authority: vocabulary, marc.Classification: vocabulary}
}

// defaultModels are for a run that is given no converter.
func (o *Options) defaultModels() *ModelOptions {
	models := &ModelOptions{Resolver: o.Resolver}
	models.shareResolver()
	return models
}
