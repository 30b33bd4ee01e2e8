package marclod

import (
	"cmp"
	"context"
	"errors"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
)

const (
	codeFailed      = "failed"
	codeNotEnriched = "not-enriched"
	codeTooLong     = "too-long"
)

// sink is where the records of one batch go.
type sink interface {
	// add takes a record, on a worker. An error means that it did not come through.
	add(ctx context.Context, b *batch, rec *marc.Record) error
	// flush passes on what was added, in input order, and readies the sink for reuse.
	flush() error
}

// batch is a run of consecutive records, and what came of them.
type batch struct {
	raws        []marc.Raw
	notices     []noticeBefore
	commits     []commit
	identities  []identity
	rejects     []string
	sink        sink
	processed   chan struct{}
	problems    []marc.Problem
	stats       Stats
	unconverted []string
	matches     []lod.Match
	// err ends the run after this batch; io.EOF ends it well.
	err error

	// position and id are those of the record in hand.
	position marc.Position
	id       string
	strict   bool
	first    int // of its problems

	// next is the index of the record in hand, where processing resumes after a fault.
	next int
	// before is how much the batch held when that record was begun.
	before struct{ matches, unconverted int }
	// fault describes what ended the last attempt at that record, and enriching whether it was in the enricher.
	fault     string
	enriching bool
}

// noticeBefore is a problem that stands before the record with the index.
type noticeBefore struct {
	index int
	marc.Problem
}

// commit is what a completion wants done for a record, in input order.
type commit struct {
	do func(marc.Position)
	at marc.Position
}

// identity is the IRI of a record, to be compared with the others in input order.
type identity struct {
	iri, id string
	at      marc.Position
	// problems is how many of the batch's come before any that the comparison finds.
	problems int
}

func (b *batch) identify(iri string) {
	if iri != "" {
		b.identities = append(b.identities, identity{iri, b.id, b.position, len(b.problems)})
	}
}

func (b *batch) commitLater(do func(marc.Position)) {
	if do != nil {
		b.commits = append(b.commits, commit{do, b.position})
	}
}

func (b *batch) reset() {
	clear(b.commits)
	b.next, b.fault, b.enriching = 0, "", false
	b.unconverted, b.matches, b.identities = b.unconverted[:0], b.matches[:0], b.identities[:0]
	b.notices, b.rejects, b.commits = nil, nil, b.commits[:0]
	b.raws, b.problems, b.stats, b.err = b.raws[:0], b.problems[:0], Stats{}, nil
}

// report notes a problem with the record in hand, once: the enricher and the
// converter may both see it.
func (b *batch) report(p marc.Problem) {
	if p.Position = b.position; p.ID == "" {
		p.ID = b.id
	}
	for i := max(b.first, len(b.problems)-32); i < len(b.problems); i++ {
		if noted := &b.problems[i]; noted.Message == p.Message && noted.Tag == p.Tag {
			noted.Outcome = max(noted.Outcome, p.Outcome)
			return
		}
	}
	b.problems = append(b.problems, p)
}

func (b *batch) reportAll(problems []marc.Problem) {
	for _, p := range problems {
		b.report(p)
	}
}

// objection returns, in a strict run, the first problem with the record in hand.
func (b *batch) objection() error {
	if b.strict {
		for _, p := range b.problems[b.first:] {
			if p.Outcome != marc.Omitted {
				return p
			}
		}
	}
	return nil
}

// process goes through the records. After a fault it is called again, and resumes.
func (b *batch) process(ctx context.Context, opts *Options) {
	b.strict = opts.Strict
	for ; b.fault != "" || b.begin(); b.next++ {
		raw := b.raws[b.next]
		err := b.processRecord(ctx, raw)
		b.fault = ""
		if ctx.Err() != nil {
			b.err = ctx.Err()
			return
		}
		if err != nil {
			b.matches = b.matches[:b.before.matches]
			problem := asProblem(err)
			b.report(problem)
			if problem.Outcome == marc.Skipped && opts.Rejects != nil {
				b.rejects = append(b.rejects, raw.Data)
			}
		}
		b.count(err)
		if objection := b.objection(); objection != nil {
			b.err = objection
			return
		}
	}
}

// begin reports what stands before the next record, and takes that in hand. It is false if the batch ends here.
func (b *batch) begin() bool {
	b.first = len(b.problems)
	for len(b.notices) > 0 && b.notices[0].index == b.next {
		b.problems = append(b.problems, b.notices[0].Problem)
		b.notices = b.notices[1:]
	}
	if objection := b.objection(); objection != nil || b.next == len(b.raws) {
		b.err = cmp.Or(objection, b.err)
		return false
	}
	b.position, b.id, b.first = b.raws[b.next].Position, "", len(b.problems)
	b.before.matches, b.before.unconverted = len(b.matches), len(b.unconverted)
	return true
}

func (b *batch) processRecord(ctx context.Context, raw marc.Raw) error {
	if b.fault != "" {
		if !b.enriching {
			return errors.New("internal error: " + b.fault)
		}
		// The record is begun again, and this time passes the enricher by.
		b.enriching = false
		b.problems, b.unconverted = b.problems[:b.first], b.unconverted[:b.before.unconverted]
	}
	rec, err := raw.Parse(b.report)
	if err != nil {
		return err
	}
	if err := b.objection(); err != nil {
		return err
	}
	b.id = rec.ID()
	return b.sink.add(ctx, b, rec)
}

func (b *batch) count(err error) {
	b.stats.Records++
	switch {
	case err != nil && asProblem(err).Outcome == marc.Omitted:
		b.stats.Omitted++
	case err != nil:
		b.stats.Skipped++
	default:
		b.stats.Written++
		for _, p := range b.problems[b.first:] {
			if p.Outcome == marc.Repaired {
				b.stats.Repaired++
				break
			}
		}
	}
}

// asProblem describes the error that kept a record from coming through.
func asProblem(err error) marc.Problem {
	p, ok := errors.AsType[marc.Problem](err)
	if !ok {
		p = marc.Problem{Code: codeFailed, Message: err.Error()}
	}
	if p.Outcome != marc.Omitted {
		p.Outcome = marc.Skipped
	}
	return p
}
