package meaning

import (
	"strings"

	rda "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/marc"
)

func unimarcBibliographic(rec *marc.Record, tag int) (Role, rda.Entity) {
	switch tag {
	case 10, 11, 13, 17:
		return Identifier, 0
	case 101:
		return Language, 0
	case 102, 620:
		return PublicationPlace, rda.Place
	case 128, 608:
		return Genre, 0
	case 145, 146:
		return Medium, 0
	case 181:
		return Content, 0
	case 182:
		return Media, 0
	case 183:
		return Carrier, 0
	case 210, 214:
		return Publisher, rda.CorporateBody
	case 225:
		return Series, rda.Work
	case 317, 621:
		return Custody, 0
	case 326:
		return Frequency, 0
	case 333:
		return Audience, 0
	case 500, 501, 503, 506, 507, 576, 577, 740, 741:
		return WorkOf, rda.Work
	case 742:
		return Related, rda.Work
	case 600:
		return Subject, rda.Person
	case 601:
		return Subject, rda.CorporateBody
	case 602:
		return Subject, rda.Family
	case 604, 605:
		return Subject, rda.Work
	case 607, 617:
		return Subject, rda.Place
	case 660:
		return Coverage, rda.Place
	case 661:
		return TimeCoverage, 0
	case 670, 675, 676, 680, 686:
		return Classification, 0
	case 850, 852:
		return Holder, rda.CorporateBody
	}
	switch {
	case tag/100 == 4:
		return unimarcLinking(rec, tag), rda.Work
	case tag/100 == 6:
		return Subject, 0
	case tag/10 == 71:
		return Agent, rda.CorporateBody
	case tag/10 == 72:
		return Agent, rda.Family
	case tag/100 == 7:
		return Agent, rda.Person
	}
	return SeeAlso, 0
}

var unimarcLinks = [100]Role{
	10: Series, 11: Subseries, 12: PartOf, 13: Part,
	21: Supplement, 22: SupplementTo, 23: IssuedWith, 24: Supplement, 25: SupplementTo,
	30: Continues, 31: ContinuesInPart, 32: Replaces, 33: ReplacesInPart, 34: Absorbed, 35: AbsorbedInPart,
	36: MergerOf, 37: SeparatedFrom,
	40: ContinuedBy, 41: ContinuedInPartBy, 42: ReplacedBy, 43: ReplacedInPartBy, 44: AbsorbedBy,
	45: AbsorbedInPartBy, 46: SplitInto, 47: MergedToForm, 48: ContinuedBy,
	51: OtherEdition, 52: OtherFormat, 53: Translation, 54: TranslationOf, 55: ReproductionOf, 56: Reproduction,
	61: PartOf, 62: PartOf, 63: PartOf, 64: Part, 70: ReviewOf, 81: BoundWith, 82: BoundWith,
}

func unimarcLinking(rec *marc.Record, tag int) Role {
	// 462 and 463 name a level, which may lie above the record's or below it.
	level := rec.Leader.Level()
	isTop := rec.Leader.At(8) == '1'
	if level != 'a' && (tag == 462 && isTop || tag == 463 && (isTop || level == 's' || level == 'c')) {
		return Part
	}
	if role := unimarcLinks[tag-400]; role != SeeAlso {
		return role
	}
	return Related
}

// unimarcEntity returns what an authority heading names, by the end of its tag.
func unimarcEntity(f *marc.Field, tag int) rda.Entity {
	if f.Has('j') || f.Has('x') || f.Has('y') || f.Has('z') {
		return 0
	}
	switch tag % 100 {
	case 0, 1, 2:
		return rda.Person
	case 10, 11, 12:
		return rda.CorporateBody
	case 15, 60:
		return rda.Place
	case 20, 21, 22:
		return rda.Family
	case 30, 31, 35, 40, 41, 43, 45:
		return rda.Work
	case 32, 42:
		return rda.Expression
	}
	return 0
}

func unimarcAuthority(rec *marc.Record, f *marc.Field, tag int) Link {
	var link Link
	if heading := rec.Heading(); heading != nil && rec.Kind() == marc.Authority {
		link.From = unimarcEntity(heading, tagOf(heading))
	}
	switch block := tag / 100; {
	case tag == 232 || tag/10 == 24:
		link.Role = Related // the link in such a heading is that of its author, or of its work
	case block == 2 || block == 7 || tag == 10 || tag == 17 || tag == 33 || tag == 35 || tag == 822:
		link.Role, link.To = CloseMatch, link.From
		if f.Has('R') && !f.Has('3') {
			link.Role = Focus
		}
	case block == 5:
		link.To = unimarcEntity(f, tag)
		control := f.Get('5')
		switch link.Role = tracing(control, link); {
		case link.From != rda.Person || link.To != rda.Person:
		case strings.HasPrefix(control, "e"):
			link.Role = Pseudonym
		case strings.HasPrefix(control, "f"):
			link.Role = RealIdentity
		}
	case tag == 101:
		link.Role = Language
	case tag == 102:
		link.Role, link.To = Country, rda.Place
	case tag == 160 || tag == 640:
		link.Role, link.To = Place, rda.Place
	case block == 6:
		link.Role, link.To = unimarcBibliographic(rec, tag)
	}
	return link
}
