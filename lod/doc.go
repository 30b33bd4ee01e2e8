// Package lod works with the linked data in MARC records.
//
// [Links] reads it, as typed values. [Add], [Remove] and
// [AddResourceIdentifier] change it by hand, and an [Enricher] adds all that
// follows from what a record already says.
//
//	MARC 21   UNIMARC
//	$0        $3        Authority      an authority record or a concept
//	$1        $R, $o    Thing          the person, place or work itself
//	$2        $2        Source         the vocabulary of the heading
//	$4        $4        Relationship   a property's URI, or a relator code
//	$e, $j              Role           a relator term
//	$i                  Designator     a relationship in words
//
// UNIMARC's $0 and $1 mean other things, and are never read or written as links.
//
// A [Converter] turns a record into triples. The one here, [LinksConverter],
// writes a triple for each link; other packages have richer models.
package lod

//go:generate go run ../internal/gen/linkfields
