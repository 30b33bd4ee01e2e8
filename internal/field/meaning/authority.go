package meaning

import (
	"github.com/marclod/marclod/internal/field"
	rda "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/marc"
)

func authority(rec *marc.Record, f *marc.Field, tag int) Link {
	var link Link
	if heading := rec.Heading(); heading != nil {
		link.From = authorityEntity(heading, tagOf(heading))
	}
	switch block := tag / 100; {
	case block == 1 || tag == 10 || tag == 24 || tag == 35:
		link.Role = sameEntity(f, link.From)
	case block == 7 && tag != 788:
		link.Role, link.To = equivalentHeading(f), link.From
	case block == 5:
		link.To = authorityEntity(f, tag)
		link.Role = tracing(f.Get('w'), link)
	case block == 4 || block == 8:
		link.Role = SeeAlso
	default:
		link.Role, link.To = attribute(f, tag, link.From)
	}
	return link
}

// authorityEntity takes a subdivided heading for a concept, whatever its tag.
func authorityEntity(f *marc.Field, tag int) rda.Entity {
	if field.IsSubdivided(f) {
		return 0
	}
	return headingEntity(f, tag)
}

// sameEntity never makes an exact match of what may be a real-world object.
func sameEntity(f *marc.Field, entity rda.Entity) Role {
	if entity == 0 && !f.Has('1') {
		return ExactMatch
	}
	return equivalentHeading(f)
}

func equivalentHeading(f *marc.Field) Role {
	if f.Has('1') && !f.Has('0') {
		return Focus
	}
	return CloseMatch
}

// tracing reads a see-also reference by its MARC 21 $w or UNIMARC $5, which
// agree in these codes.
func tracing(control string, link Link) Role {
	bodies := link.From == rda.CorporateBody && link.To == rda.CorporateBody
	switch control += " "; {
	case control[0] == 'a':
		return Earlier
	case control[0] == 'b':
		return Later
	case control[0] == 'g' && bodies:
		return Superior
	case control[0] == 'g':
		return Broader
	case control[0] == 'h' && bodies:
		return Subordinate
	case control[0] == 'h':
		return Narrower
	case link.From == 0 || link.To == 0:
		return RelatedConcept
	case link.From.IsResource() && link.To.IsA(rda.Agent):
		return Agent
	}
	return Related
}

func attribute(f *marc.Field, tag int, from rda.Entity) (Role, rda.Entity) {
	switch tag {
	case 260, 360:
		return RelatedConcept, 0
	case 682, 788:
		return SeeAlso, 0
	case 672:
		return Related, rda.Work
	case 75, 368, 376:
		return Category, 0
	case 43, 52:
		if !from.IsResource() {
			return Place, rda.Place
		}
	case 370:
		return bySubfield(f, Place, "abceg", BirthPlace, DeathPlace, Country, Residence, OriginPlace), rda.Place
	case 371:
		return Place, rda.Place
	case 372:
		return Activity, 0
	case 373:
		return Affiliation, rda.CorporateBody
	case 374:
		return Occupation, 0
	case 375:
		return Gender, 0
	}
	return description(f, tag), 0
}

// classification reads a record that describes a class number.
func classification(f *marc.Field, tag int) Link {
	switch {
	case tag >= 700 && tag <= 754: // index terms
		return Link{Role: RelatedMatch, To: headingEntity(f, tag)}
	case tag == 43:
		return Link{Role: Place, To: rda.Place}
	case tag == 34:
		return Link{Role: Cartographic}
	case tag == 553:
		return Link{Role: RelatedConcept}
	}
	return Link{}
}

// community reads a record that describes a person, body, service or event.
// Its tags mean what they do in a bibliographic record, but that entity is
// none of RDA's resources.
func community(f *marc.Field, tag int) Link {
	role, to := bibliographic(f, tag)
	switch {
	case tag == 43:
		role, to = Place, rda.Place
	case role == Part:
		role = Related
	}
	return Link{role, rda.AnyEntity, to}
}
