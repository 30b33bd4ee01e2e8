package marclod

import (
	"context"
	"errors"
	"io"
	"runtime"
	"sync"

	"github.com/marclod/marclod/internal/fault"
	"github.com/marclod/marclod/internal/mapping/duplicates"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
)

// A batch ends at whichever limit comes first. Neither depends on the number
// of workers, so neither does the output.
const (
	batchRecords = 24
	batchBytes   = 96 << 10
)

// maxJobs bounds the memory of a run, and leaves room for workers that wait on a network.
const maxJobs = 256

// pipeline reads batches, has workers process them, and delivers them in input order.
type pipeline struct {
	source  *source
	opts    *Options
	newSink func() sink
	stats   Stats
	iris    duplicates.Finder
	// idle holds the sinks not in use, the latest last: its buffer is the likeliest to be in a cache.
	idle     []sink
	idleLock sync.Mutex
}

func (p *pipeline) run(ctx context.Context) error {
	if err := p.opts.Resolver.Validate(); err != nil {
		p.source.files.Close()
		return err
	}
	if p.opts.Jobs <= 0 {
		return p.runWith(ctx, runtime.GOMAXPROCS(0))
	}
	return p.runWith(ctx, min(p.opts.Jobs, maxJobs))
}

// runWith reads on another goroutine even for one job, since a Read that blocks cannot be interrupted.
func (p *pipeline) runWith(parent context.Context, jobs int) error {
	ctx, stop := context.WithCancel(parent)
	// The number of batches bounds the memory of a run.
	batches := 2*jobs + 2
	if jobs == 1 {
		batches = 1 // reading, converting and writing take turns
	}
	free, work, ordered := make(chan *batch, batches), make(chan *batch, batches), make(chan *batch, batches)
	for range batches {
		free <- p.newBatch()
	}
	var workers sync.WaitGroup
	for range jobs {
		workers.Add(1)
		go p.work(ctx, &workers, work, nil)
	}
	readerDone := make(chan struct{})
	go func() {
		defer close(readerDone)
		p.read(ctx, free, work, ordered)
	}()
	defer func() {
		stop()
		workers.Wait()
		select {
		case <-readerDone:
		case <-parent.Done(): // the reader ends when its Read returns
		}
	}()
	for {
		b, ok := receive(ctx, ordered)
		if ok {
			_, ok = receive(ctx, b.processed)
		}
		if !ok {
			return ctx.Err()
		}
		if done, err := p.deliver(ctx, b); done {
			return err
		}
		free <- b
	}
}

func receive[T any](ctx context.Context, c <-chan T) (T, bool) {
	select {
	case v := <-c:
		return v, true
	case <-ctx.Done():
		var zero T
		return zero, false
	}
}

func (p *pipeline) read(ctx context.Context, free <-chan *batch, work, ordered chan<- *batch) {
	defer p.source.files.Close()
	var filling *batch
	defer func() {
		if filling != nil {
			filling.err = readerFault(fault.Describe(recover()))
			ordered <- filling
			work <- filling
		}
	}()
	for last := false; !last; {
		b, ok := receive(ctx, free)
		if !ok {
			return
		}
		filling = b
		p.fill(ctx, b)
		filling = nil
		last = b.err != nil
		ordered <- b
		work <- b
	}
}

// work finishes b, unless it is nil, and then takes other batches.
func (p *pipeline) work(ctx context.Context, workers *sync.WaitGroup, work <-chan *batch, b *batch) {
	defer workers.Done()
	defer func() {
		// A fault in a rule, ours or a vendor's, costs one record and not the run. Nothing
		// can stop runtime.Goexit, so another goroutine goes on with the batch.
		if b != nil {
			b.fault = fault.Describe(recover())
			workers.Add(1)
			go p.work(ctx, workers, work, b)
		}
	}()
	if b == nil {
		b = p.take(ctx, work)
	}
	for ; b != nil; b = p.take(ctx, work) {
		b.process(ctx, p.opts)
		b.processed <- struct{}{}
		// With every CPU busy, the writer and the reader would wait until the workers ran dry.
		// A lone batch takes turns anyway, and yielding would only move it between CPUs.
		if cap(work) > 1 {
			runtime.Gosched()
		}
	}
}

// take returns the next batch, with a sink, or nil if the run is over.
func (p *pipeline) take(ctx context.Context, work <-chan *batch) *batch {
	b, ok := receive(ctx, work)
	if !ok {
		return nil
	}
	p.idleLock.Lock()
	defer p.idleLock.Unlock()
	if last := len(p.idle) - 1; last >= 0 {
		b.sink, p.idle = p.idle[last], p.idle[:last]
	} else {
		b.sink = p.newSink()
	}
	return b
}

func (p *pipeline) release(s sink) {
	p.idleLock.Lock()
	defer p.idleLock.Unlock()
	p.idle = append(p.idle, s)
}

func (p *pipeline) newBatch() *batch {
	return &batch{processed: make(chan struct{}, 1)}
}

func (p *pipeline) fill(ctx context.Context, b *batch) {
	b.reset()
	for size := 0; len(b.raws) < batchRecords && size < batchBytes; {
		if b.err = ctx.Err(); b.err != nil {
			return
		}
		raw, err := p.source.next()
		for _, notice := range p.source.notices {
			b.notices = append(b.notices, noticeBefore{len(b.raws), notice})
		}
		if p.source.notices, b.err = nil, err; err != nil {
			return
		}
		b.raws, size = append(b.raws, raw), size+len(raw.Data)
	}
}

// deliver writes a processed batch, and reports whether the run is over.
func (p *pipeline) deliver(ctx context.Context, b *batch) (done bool, err error) {
	if err := ctx.Err(); err != nil {
		return true, err
	}
	if err := p.reportProblems(b); err != nil {
		return true, err
	}
	for _, m := range b.matches {
		p.countMatch(m)
	}
	for _, c := range b.commits {
		c.do(c.at)
	}
	err = p.write(b)
	if err != nil {
		b.stats.unwrite()
	}
	p.stats.add(&b.stats, b.unconverted)
	if err != nil {
		return true, err
	}
	p.release(b.sink)
	if p.opts.OnProgress != nil {
		p.opts.OnProgress(p.stats)
	}
	if errors.Is(b.err, io.EOF) {
		return true, nil
	}
	return b.err != nil, b.err
}

func (p *pipeline) write(b *batch) error {
	for _, data := range b.rejects {
		if _, err := io.WriteString(p.opts.Rejects, data); err != nil {
			return err
		}
	}
	return b.sink.flush()
}

// reportProblems reports those of a batch, and among them the records that repeat
// an IRI. In a strict run such a record is the error, and the batch is not written.
func (p *pipeline) reportProblems(b *batch) error {
	reported := 0
	reportUpTo := func(end int) {
		for ; reported < end; reported++ {
			p.report(b.problems[reported])
		}
	}
	for _, record := range b.identities {
		problem, found := p.iris.Add(record.iri, record.id, record.at)
		if !found {
			continue
		}
		reportUpTo(record.problems)
		p.report(problem)
		if p.opts.Strict && duplicates.IsDuplicate(problem) {
			return problem
		}
	}
	reportUpTo(len(b.problems))
	return nil
}

func (p *pipeline) report(problem marc.Problem) {
	p.stats.Problems++
	if p.opts.OnProblem != nil {
		p.opts.OnProblem(problem)
	}
}

func (p *pipeline) countMatch(m lod.Match) {
	if p.stats.Headings == nil {
		p.stats.Headings = map[lod.MatchOutcome]int{}
	}
	if p.stats.Headings[m.Outcome]++; p.opts.OnMatch != nil {
		p.opts.OnMatch(m)
	}
}

// reportLate reports problems that only the whole input shows. In a strict run the first is the error.
func (p *pipeline) reportLate(problems []marc.Problem) error {
	for _, problem := range problems {
		if duplicates.IsDuplicate(problem) {
			continue
		}
		p.report(problem)
		if p.opts.Strict {
			return problem
		}
	}
	return nil
}
