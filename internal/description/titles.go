package description

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// splitTitle returns the title proper of a 245, the whole title, and the parallel titles.
func splitTitle(f *marc.Field) (proper, whole string, parallel []string) {
	previous := "" // the last subfield, whose final mark says what the next one is
	for _, s := range f.Subfields {
		value := isbd.Clean(s.Value)
		if s.Code == 'h' {
			// The medium is no part of the title, but the mark after it is.
			if at := strings.LastIndexAny(value, "])"); at >= 0 {
				previous = value[at+1:]
				whole = strings.TrimSpace(whole + previous)
			}
			continue
		}
		if s.Code == 'c' && whole != "" {
			break
		}
		if value == "" || !strings.ContainsRune("abfgknps", s.Code) {
			continue
		}
		isParallel := strings.HasSuffix(previous, "=") || value[0] == '='
		previous, value = value, strings.TrimLeft(value, "=:; ")
		switch {
		case whole != "" && isParallel:
			parallel = append(parallel, value)
			continue
		case len(parallel) > 0 && s.Code != 'n' && s.Code != 'p':
			parallel[len(parallel)-1] = isbd.Punctuate(parallel[len(parallel)-1], " : ", value)
			continue
		case len(parallel) > 0:
			whole = isbd.TrimPunctuation(whole)
		}
		if s.Code == 'b' {
			whole = isbd.Punctuate(whole, " : ", value)
			continue
		}
		whole = isbd.Punctuate(whole, ". ", value)
		proper = isbd.Punctuate(isbd.TrimPunctuation(proper), ". ", value)
	}
	if first, rest, found := strings.Cut(whole, " = "); found && len(parallel) == 0 && !strings.Contains(proper, " = ") {
		whole, parallel = first, []string{rest}
	}
	var titles []string
	for _, p := range parallel {
		for title := range strings.SplitSeq(p, " = ") {
			titles = append(titles, isbd.TrimPunctuation(title))
		}
	}
	return isbd.TrimPunctuation(proper), isbd.TrimPunctuation(whole), titles
}

func (r *reader) readTitle(f field) bool {
	before := len(r.Title)
	for i, form := range append([]form{f.form}, f.others...) {
		proper, whole, parallel := splitTitle(form.Field)
		if i == 0 && before == 0 && !strings.HasPrefix(proper, "[") && !r.hasDependentTitle() {
			r.Work.Filing = filing(proper, f.Ind2)
		}
		r.Title, r.TitleProper = addForm(r.Title, whole, form.language), addForm(r.TitleProper, proper, form.language)
		for _, title := range parallel {
			r.Variants = addForm(r.Variants, title, form.language)
		}
	}
	return grow(&r.Responsibility, f.texts("c")) || len(r.Title) > before
}

// hasDependentTitle reports a volume whose title, such as "Part 2", means nothing without that of its set.
func (r *reader) hasDependentTitle() bool {
	if r.rec == r.original {
		return r.rec.Leader.At(19) == 'c' && r.rec.Field("245").Join("np", "") == ""
	}
	title := r.original.Field("200")
	return title != nil && title.Ind1 == '0' && (r.original.Field("461") != nil || r.original.Field("462") != nil)
}

// filing drops as many characters as the indicator says, if an article can end there.
func filing(title string, indicator rune) string {
	if indicator < '1' || indicator > '9' {
		return title
	}
	// Some systems count an accent as a character, and some do not.
	for _, s := range [...]string{title, norm.NFD.String(title)} {
		last := rune(0)
		for n := indicator - '0'; n > 0 && s != ""; n-- {
			r, size := utf8.DecodeRuneInString(s)
			last, s = r, s[size:]
		}
		if s != "" && strings.ContainsRune(" '’-\"«لה", last) {
			return s
		}
	}
	return title
}

func (r *reader) readVariant(f field) bool {
	return grow(&r.Variants, f.forms("", func(f *marc.Field) string {
		if f.Tag == "210" || f.Tag == "222" {
			return tidy(f.Join("ab", " "))
		}
		_, whole, _ := splitTitle(f)
		return whole
	}))
}

func (r *reader) readUniformTitle(f field) bool {
	// Language, version and date tell expressions apart, not works.
	w := Work{Title: f.texts("adkmnprt"), Targets: r.targets(f)}
	r.Variants = append(r.Variants, w.Title...)
	if f.Tag == "243" || isCollective(f.Field) {
		if links := (Heading{Targets: w.Targets}); !links.IsEmpty() {
			links.Label = w.Title
			r.Related = append(r.Related, Related{Heading: links, Tag: f.Tag, Properties: []rdf.Term{terms.RDFSSeeAlso}})
		}
		return true
	}
	nonfiling := f.Ind2
	if f.Tag == "130" {
		nonfiling = f.Ind1
	}
	w.Filing = filing(w.Title.String(), nonfiling)
	if f.Join("flos", "") != "" {
		w.Versions, w.Authorities, w.Things = slices.Concat(w.Things, w.Authorities), nil, nil
	}
	r.uniform = append(r.uniform, w)
	return true
}

// isCollective reports whether a uniform title is one that all of an author's collections share.
func isCollective(f *marc.Field) bool {
	if f.Join("np", "") != "" {
		return false
	}
	switch codes.Key(f.Get('k')) {
	case "selections", "auswahl", "extraits", "choix":
		return true
	}
	switch codes.Key(f.Get('a')) {
	case "works", "selections", "poems", "plays", "novels", "essays", "short stories", "correspondence", "speeches",
		"prose works", "songs", "laws etc", "treaties etc", "werke", "sammlung", "oeuvres", "œuvres":
		return !f.Has('d')
	}
	return false
}

// readOriginalTitle reads a 765, or a 246 that says it gives the title of the original.
func (r *reader) readOriginalTitle(f field) bool {
	subfields := "t"
	switch {
	case f.Tag == "246":
		phrase := strings.ToLower(f.Get('i'))
		if !strings.Contains(phrase, "original") && !strings.Contains(phrase, "оригинал") || strings.Contains(phrase, "originally") {
			return false
		}
		subfields = "anp"
		r.readVariant(f)
	case f.Has('s'):
		subfields = "s"
	}
	title := f.texts(subfields)
	if len(title) > 0 {
		r.originals = append(r.originals, Work{Title: title, Filing: title.String()})
	}
	return len(title) > 0
}

// readWorkLink reads a 758 that names the work of which the resource is a manifestation.
func (r *reader) readWorkLink(f field) bool {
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
		merge(&r.Work.Targets, w.Targets)
		r.Work.Versions = append(r.Work.Versions, w.Versions...)
	}
	// Links with different labels name the several works of a collection, which are not one work.
	var labels []string
	for _, link := range r.workLinks {
		if len(link.Label) > 0 {
			labels = appendNew(labels, codes.Key(link.Label.String()))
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
		merge(&r.Work.Targets, link.Targets)
	}
}
