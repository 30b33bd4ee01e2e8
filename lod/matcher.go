package lod

import (
	"context"

	"github.com/marclod/marclod/marc"
)

// Matcher finds the authorities for a heading. Package reconcile has matchers
// over an index and over outside services. It is safe for concurrent use.
type Matcher interface {
	// Match returns what may fit, the best first, and nothing for a heading
	// outside its vocabularies. An error means that it could not find out.
	Match(ctx context.Context, h Heading) ([]Candidate, error)
}

// Heading is a name, title or subject that needs a URI.
type Heading struct {
	// Label is the whole heading, as [marc.Record.Label] gives it: "Boats--History".
	Label string
	Type  HeadingType
	// Vocabulary is the MARC source code of the file that the heading says it is
	// from: "lcsh", "mesh", "gnd", "rameau". It is "" if the field does not say,
	// and "local" if it says that the heading is from no published file.
	Vocabulary string
	// Language is set where only a label in that language may match.
	Language string
	// Authorities are the URIs that the field has already. A matcher that works
	// by identifier answers with one of them, and the things that it knows for it.
	// It is the only kind that may answer for a heading with no Label.
	Authorities []string
	// Own is set for the heading of an authority record, to that record's URI.
	// What is wanted then is its equivalent in another vocabulary.
	Own string
	// Number is the 001 of the heading's authority in the library's own file, if the
	// field has it: see [EnrichOptions.AuthorityNumber].
	Number string
}

// HeadingType is what a heading names, subdivisions aside. The zero value is unknown.
type HeadingType string

// The types of heading.
const (
	Person    HeadingType = "person"
	Family    HeadingType = "family"
	Body      HeadingType = "body"
	Meeting   HeadingType = "meeting"
	NameTitle HeadingType = "name-title"
	Title     HeadingType = "title"
	Event     HeadingType = "event"
	Period    HeadingType = "period"
	Topic     HeadingType = "topic"
	Place     HeadingType = "place"
	Genre     HeadingType = "genre"
	// Subdivision is an authority that only follows a heading, and never matches one.
	Subdivision HeadingType = "subdivision"
)

// Candidate is an authority that may be the one for a heading.
type Candidate struct {
	// URI may also be a control number of a known scheme. A certain match with
	// only a local number is [Withheld].
	URI string
	// Label is the authority's preferred heading.
	Label string
	// Vocabulary is the MARC source code of the authority's file, if it is known.
	Vocabulary string
	// Things are the URIs of the person, body or place itself: VIAF, ISNI, Wikidata.
	Things []string
	// Score is from 0 to 1, for ordering candidates.
	Score float64
	// Certain is set on the single match that may be written without review.
	Certain bool
	// Reason says in a word or two how it matched: "variant", "undifferentiated".
	Reason string
}

// Match is what came of one heading that an [Enricher] put to its [Matcher].
type Match struct {
	// Position is set by the functions of package marclod.
	marc.Position
	// ID is the record's 001, and Tag that of the field.
	ID, Tag string
	Heading Heading
	Outcome MatchOutcome
	// Candidates holds the one that was certain, or else those for review.
	Candidates []Candidate
}

// MatchOutcome says what became of a heading.
type MatchOutcome string

// The outcomes of matching.
const (
	// Matched headings were given a URI.
	Matched MatchOutcome = "matched"
	// AlreadyLinked headings have a URI, and were given no other.
	AlreadyLinked MatchOutcome = "already linked"
	// Withheld headings have a certain match that may not be written. A problem says why.
	Withheld MatchOutcome = "withheld"
	// ForReview headings have candidates, but none that is certain.
	ForReview MatchOutcome = "for review"
	// Unmatched headings have no candidate.
	Unmatched MatchOutcome = "unmatched"
	// Unanswered headings met with an error from the matcher.
	Unanswered MatchOutcome = "unanswered"
)
