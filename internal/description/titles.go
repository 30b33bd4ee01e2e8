package description

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

func (r *reader) readTitle(f source) bool {
	before := len(r.Title)
	if before == 0 {
		r.Work.Filing = field.Filing(f.Field, r.rec.IdentifyingTitle(f.Field))
	}
	r.addTitle(r.rec.WithTitleOfSet(f.Field), f.Language)
	for _, other := range f.others {
		r.addTitle(other.Field, other.Language)
	}
	return grow(&r.Responsibility, f.texts("c")) || len(r.Title) > before
}

func (r *reader) addTitle(f *marc.Field, lang string) {
	var stack [4]field.TitleElement
	title := field.AppendTitle(stack[:0], f)
	r.Title, r.TitleProper = addForm(r.Title, title.Whole(), lang), addForm(r.TitleProper, title.Proper(), lang)
	for _, parallel := range title.Parallel() {
		r.Variants = addForm(r.Variants, parallel, lang)
	}
}

// readOtherTitle reads a 246, which may give the title of the original.
func (r *reader) readOtherTitle(f source) bool {
	return (r.readOriginalTitle(f) || r.scope == Everything) && r.readVariant(f)
}

// readOriginal reads a 765.
func (r *reader) readOriginal(f source) bool {
	hasTitle := r.readOriginalTitle(f)
	return r.scope == Everything && r.readRelated(f) || hasTitle
}

// readResourceIdentifier reads a 758.
func (r *reader) readResourceIdentifier(f source) bool {
	return r.readWorkLink(f) || r.scope == Everything && r.readRelated(f)
}

func (r *reader) readVariant(f source) bool {
	return grow(&r.Variants, f.forms("", func(f *marc.Field) string {
		if f.Tag == "210" || f.Tag == "222" {
			return isbd.Trim(f.Join("ab", " "))
		}
		var stack [4]field.TitleElement
		return field.AppendTitle(stack[:0], f).Whole()
	}))
}

func (r *reader) readUniformTitle(f source) bool {
	// Language, version and date tell expressions apart, not works.
	w := Work{Title: f.texts("adkmnprt"), Targets: r.targets(f)}
	r.Variants = append(r.Variants, w.Title...)
	if field.IsCollectiveTitle(f.Field) {
		if links := (Heading{Targets: w.Targets}); !links.IsEmpty() {
			links.Label = w.Title
			r.Related = append(r.Related, Related{Heading: links, Tag: f.Tag, Properties: []rdf.Term{terms.RDFSSeeAlso}, Inner: -1})
		}
		return true
	}
	w.Filing = field.Filing(f.Field, w.Title.String())
	if f.Join(field.ExpressionCodes, "") != "" {
		w.Versions, w.Authorities, w.Things = slices.Concat(w.Things, w.Authorities), nil, nil
	}
	r.uniform = append(r.uniform, w)
	return true
}

// readOriginalTitle reads a 765, or a 246 that says it gives the title of the original.
func (r *reader) readOriginalTitle(f source) bool {
	title := f.texts(field.OriginalTitleCodes(f.Field))
	if len(title) > 0 {
		r.originals = append(r.originals, Work{Title: title, Filing: title.String()})
	}
	return len(title) > 0
}

// readWorkLink reads a 758 that names the work of which the resource is a manifestation.
func (r *reader) readWorkLink(f source) bool {
	link := r.related(f)
	isWork := false
	for _, p := range link.Properties {
		isWork = isWork || p.Value() == workManifested || p.Value() == instanceOf || p.Value() == hasWork
	}
	switch designator := codes.Key(f.Get('i')); {
	case designator == "instance of", designator == "is instance of", designator == "has work":
		isWork = true
	case designator == "" && !f.Has('4'):
		for _, target := range slices.Concat(link.Things, link.Authorities) {
			id, _ := uri.Parse(target.Value())
			isWork = isWork || id.Scheme == uri.WorldCatWork ||
				id.Scheme == uri.LCResources && (strings.HasPrefix(id.ID, "works/") || strings.HasPrefix(id.ID, "hubs/"))
		}
	}
	if isWork {
		r.workLinks = append(r.workLinks, link)
	}
	return isWork
}

func (r *reader) settleWork() {
	switch {
	case len(r.uniform) > 0 && len(r.uniform[0].Title) > 0:
		r.Work.Title, r.Work.Filing = r.uniform[0].Title, r.uniform[0].Filing
	case len(r.originals) == 1: // several originals make a collection
		r.Work = r.originals[0]
	default:
		r.Work.Title = r.TitleProper
	}
	for _, w := range r.uniform {
		mapping.Merge(&r.Work.Targets, w.Targets)
		r.Work.Versions = append(r.Work.Versions, w.Versions...)
	}
	// Links with different labels name the several works of a collection, which are not one work.
	var labels []string
	for _, link := range r.workLinks {
		if len(link.Label) > 0 {
			labels = mapping.AppendNew(labels, codes.Key(link.Label.String()))
		}
	}
	if len(labels) > 1 {
		for _, link := range r.workLinks {
			link.IsPart = true
			r.Related = append(r.Related, link)
		}
		return
	}
	for _, link := range r.workLinks {
		mapping.Merge(&r.Work.Targets, link.Targets)
	}
}
