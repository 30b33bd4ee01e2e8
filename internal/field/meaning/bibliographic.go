package meaning

import (
	"github.com/marclod/marclod/internal/field"
	rda "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/marc"
)

// headingEntity returns what a MARC 21 heading names, by the end of its tag.
func headingEntity(f *marc.Field, tag int) rda.Entity {
	switch ending := tag % 100; {
	case ending == 30 || (ending == 0 || ending == 10 || ending == 11) && f.Has('t'):
		if field.NamesExpression(f) {
			return rda.Expression
		}
		return rda.Work
	case ending == 0 && f.Ind1 == '3':
		return rda.Family
	case ending == 0:
		return rda.Person
	case ending == 10 || ending == 11:
		return rda.CorporateBody
	case ending == 48:
		return rda.Timespan
	case ending == 51:
		return rda.Place
	}
	return 0
}

func bibliographic(f *marc.Field, tag int) (Role, rda.Entity) {
	switch tag {
	case 100, 110, 111, 130:
		if to := headingEntity(f, tag); !to.IsResource() {
			return Agent, to
		}
		return WorkOf, rda.Work
	case 240, 243:
		return WorkOf, rda.Work
	case 700, 710, 711, 730, 740:
		to := rda.Work
		if tag != 740 {
			to = headingEntity(f, tag)
		}
		if !to.IsResource() {
			return Agent, to
		}
		if f.Ind2 == '2' {
			return Part, to
		}
		return Related, to
	case 720:
		if f.Ind1 == '2' {
			return Agent, rda.CorporateBody
		}
		return Agent, rda.Person
	case 260:
		return Publisher, rda.CorporateBody
	case 264:
		return byIndicator(f.Ind2, Publisher, Producer, Publisher, Distributor, Manufacturer, Agent), rda.CorporateBody
	case 400, 410, 411, 440, 490, 760, 800, 810, 811, 830:
		return Series, rda.Work
	case 655:
		return Genre, 0
	case 689:
		if subject := field.ChainSubject(f); subject != nil {
			return bibliographic(subject, tagOf(subject))
		}
	case 662:
		return Subject, rda.Place
	case 758:
		return Equivalent, rda.Manifestation
	case 780:
		return byIndicator(f.Ind2, PrecededBy, Continues, ContinuesInPart, Replaces, ReplacesInPart, MergerOf,
			Absorbed, AbsorbedInPart, SeparatedFrom), rda.Work
	case 785:
		return byIndicator(f.Ind2, SucceededBy, ContinuedBy, ContinuedInPartBy, ReplacedBy, ReplacedInPartBy,
			AbsorbedBy, AbsorbedInPartBy, SplitInto, MergedToForm, ContinuedBy), rda.Work
	case 773:
		return PartOf, rda.Work
	case 774:
		return Part, rda.Work
	case 762:
		return Subseries, rda.Work
	case 765:
		return TranslationOf, rda.Expression
	case 767:
		return Translation, rda.Expression
	case 770:
		return Supplement, rda.Work
	case 772:
		return SupplementTo, rda.Work
	case 775, 788:
		return OtherEdition, rda.Expression
	case 776:
		return OtherFormat, rda.Manifestation
	case 777:
		return IssuedWith, rda.Manifestation
	case 786:
		return DataSource, rda.Work
	case 787:
		return Related, rda.Work
	case 257:
		return OriginPlace, rda.Place
	case 270, 751, 752:
		return Place, rda.Place
	case 370:
		return bySubfield(f, Place, "g", OriginPlace), rda.Place
	case 754:
		return Subject, 0
	}
	if tag/100 == 6 {
		if tag >= 690 { // local
			return Subject, 0
		}
		return Subject, headingEntity(f, tag)
	}
	return description(f, tag), 0
}

// description reads the fields that name no entity. Authority and holdings
// records share most of them.
func description(f *marc.Field, tag int) Role {
	switch tag {
	case 20, 22, 23, 24:
		return Identifier
	case 33, 518:
		return Capture
	case 34:
		return Cartographic
	case 41, 377:
		return Language
	case 43, 52, 522:
		return Coverage
	case 45:
		return TimeCoverage
	case 50, 51, 53, 55, 60, 61, 65, 70, 71, 72, 80, 82, 83, 84, 85, 86, 87:
		return Classification
	case 251, 381:
		return Version
	case 310, 321:
		return Frequency
	case 334:
		return Issuance
	case 335:
		return ExtensionPlan
	case 336:
		return Content
	case 337:
		return Media
	case 338:
		return Carrier
	case 340, 344, 345, 346, 347, 348:
		return characteristicRole(f, tag)
	case 341, 532:
		return Accessibility
	case 353:
		return Supplementary
	case 361, 561:
		return Custody
	case 380:
		return Genre
	case 382:
		return Medium
	case 384:
		return Key
	case 385, 521:
		return Audience
	case 386:
		return Category
	case 387:
		return representativeExpression(f)
	case 388:
		return OriginTime
	case 567:
		return Note
	case 753:
		return System
	}
	return SeeAlso
}

func representativeExpression(f *marc.Field) Role {
	switch soleSubfield(f) {
	case 'a':
		return AspectRatio
	case 'b':
		return Colour
	case 'c':
		return Content
	case 'd', 'i':
		return Capture
	case 'g':
		return Audience
	case 'h':
		return Language
	case 'm':
		return SoundContent
	}
	return SeeAlso
}

func holdings(f *marc.Field, tag int) (Role, rda.Entity) {
	if tag == 852 {
		return Holder, rda.CorporateBody
	}
	return description(f, tag), 0
}

// byIndicator returns the role at the indicator's position, or else other.
func byIndicator(indicator rune, other Role, roles ...Role) Role {
	if i := int(indicator - '0'); i >= 0 && i < len(roles) {
		return roles[i]
	}
	return other
}

// soleSubfield returns the code of the field's lettered subfields, or 0 if they
// differ: nothing then says which of them a URI stands for.
func soleSubfield(f *marc.Field) rune {
	var code rune
	for _, s := range f.Subfields {
		if s.Code < 'a' || s.Code > 'r' { // from $s on they are dates and sources
			continue
		}
		if code != 0 && code != s.Code {
			return 0
		}
		code = s.Code
	}
	return code
}

// bySubfield returns the role at the position in codes of the field's sole
// subfield, or else other.
func bySubfield(f *marc.Field, other Role, codes string, roles ...Role) Role {
	sole := soleSubfield(f)
	for i, code := range codes {
		if code == sole {
			return roles[i]
		}
	}
	return other
}
