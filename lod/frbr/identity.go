package frbr

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/description"
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/text/stablehash"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// identity is what one record knows of its work and expression.
type identity struct {
	work       rdf.Term
	expression expression
	record     string
	creator    *description.Agent
	// keys each identify the work for certain.
	keys []stablehash.Hash
	// names are the keys by the creator's heading alone, where the creator has a
	// URI. They are less sure, since a namesake has them too.
	names []stablehash.Hash
}

// expression tells one work's expressions apart, and ends their IRIs. It is the
// language tags joined by "+", the form, and a mark of the translators and
// performers: "ru.text.1x2y3z".
type expression string

func (e expression) of(work rdf.Term) rdf.Term {
	if strings.Contains(work.Value(), "#") {
		return rdf.IRI(work.Value() + "-" + string(e))
	}
	return rdf.IRI(work.Value() + "#" + string(e))
}

func (e expression) languages() string {
	languages, _, _ := strings.Cut(string(e), ".")
	return languages
}

func (c *Converter) identify(d *description.Description, rec *marc.Record) *identity {
	id := &identity{expression: expressionOf(d), record: d.IRI.Value(), creator: principal(d)}
	name := ""
	if id.creator != nil && d.Work.Filing != "" {
		name = id.addTitleKeys(d)
	}
	for _, link := range slices.Concat(d.Work.Things, d.Work.Authorities, d.Work.Versions) {
		id.keys = append(id.keys, stablehash.New().Add(link.Value()))
		if name == "" {
			name = description.Distinct(link.Value())
		}
	}
	if name == "" {
		id.work = rdf.IRI(c.resolver.FragmentStem(rec) + "Work")
	} else {
		id.work = rdf.IRI(c.minter.Entity("work", name))
	}
	return id
}

// addTitleKeys adds the keys of creator and title, and returns the name of the work in its IRI.
func (id *identity) addTitleKeys(d *description.Description) string {
	creator := id.creator
	// A comma matters in a name, but not in a title.
	titleKey := func(title string) string { return strings.ReplaceAll(description.Key(title), "_", "-") }
	titles := []string{titleKey(d.Work.Filing)}
	if whole := d.Work.Title.String(); whole != d.Work.Filing {
		titles = append(titles, titleKey(whole)) // not every record marks its article
	}
	heading := creator.NameKey()
	selves, records := creator.Selves()
	links := slices.Concat(selves, records)
	for _, title := range titles {
		byTitle := stablehash.New().Add(title)
		for _, link := range links {
			id.keys = append(id.keys, byTitle.Add(link.Value()))
		}
		for _, number := range creator.Identifiers {
			id.keys = append(id.keys, byTitle.Add(heading).Add(number))
		}
		switch {
		case heading == "":
		case creator.Identity() == "":
			id.keys = append(id.keys, byTitle.Add(heading))
		default:
			id.names = append(id.names, byTitle.Add(heading))
		}
	}
	name := heading + "." + titles[0]
	if creator.Identity() != "" {
		name += "." + description.Distinct(creator.Identity())
	}
	return strings.TrimPrefix(name, ".")
}

// principal returns the agent under whose name the work goes, or nil.
func principal(d *description.Description) *description.Agent {
	at := slices.IndexFunc(d.Agents, func(a description.Agent) bool { return a.Main })
	if at < 0 {
		at = slices.IndexFunc(d.Agents, func(a description.Agent) bool { return a.Creator && !a.HasLaterTerm })
	}
	if at < 0 {
		return nil
	}
	switch codes.Key(d.Agents[at].Label.String()) {
	case "anonymous", "anon", "anonyme", "anonym", "unknown", "various", "various artists", "collectif":
		return nil
	}
	return &d.Agents[at]
}

func expressionOf(d *description.Description) expression {
	var languages, realizers []string
	for _, code := range d.Languages {
		languages = append(languages, codes.LanguageTag(code))
	}
	for i := range d.Agents {
		if a := &d.Agents[i]; !a.HasLaterTerm && slices.ContainsFunc(a.Roles, field.Role.ChangesExpression) {
			realizers = append(realizers, a.NameKey())
		}
	}
	if len(languages) == 0 {
		languages = []string{undetermined}
	}
	slices.Sort(languages)
	slices.Sort(realizers)
	form := strings.ToLower(dcmiType(d.Material))
	if d.Material == field.Score {
		form = "score"
	}
	key := strings.Join(slices.Compact(languages), "+") + "." + form
	if len(realizers) > 0 {
		key += "." + description.Distinct(strings.Join(slices.Compact(realizers), " "))
	}
	return expression(key)
}

const undetermined = "und"
