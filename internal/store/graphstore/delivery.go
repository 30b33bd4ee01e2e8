package graphstore

import (
	"context"
	"fmt"
	"iter"

	"github.com/marclod/marclod/internal/store/protocol"
	"github.com/marclod/marclod/lod/rdf"
)

// maxOtherTriples bounds what is read of a large graph, beyond what was sent, to find the samples.
const maxOtherTriples = 1_000_000

// delivery sends batches to one graph, and sees that they are there: each at once
// if the store answers queries, and else all at the end, by reading the graph.
type delivery struct {
	store *protocol.Store
	graph string
	// unconfirmed batches have no bodies.
	unconfirmed []batch
	// doubtful is set once a write has had an answer that anything could have given.
	doubtful bool
	// touched is set once a write may have changed the graph.
	touched bool
}

func newDelivery(store *protocol.Store, graph string) *delivery {
	return &delivery{store: store, graph: graph}
}

// send makes one request, which holds the batches.
func (d *delivery) send(ctx context.Context, u protocol.Upload, batches []batch) error {
	acknowledged, err := d.store.Write(ctx, d.graph, u)
	d.touched = d.touched || err == nil || !protocol.FailureOf(err).Unwritten
	if err != nil {
		return err
	}
	d.doubtful = d.doubtful || !acknowledged
	return d.expect(ctx, batches)
}

// expect takes note that the graph should have the batches.
func (d *delivery) expect(ctx context.Context, batches []batch) error {
	for _, b := range batches {
		if !d.store.CanQuery(ctx) {
			b.body = nil
			d.unconfirmed = append(d.unconfirmed, b)
			continue
		}
		found, err := d.store.Matches(ctx, d.graph, b.sample.pattern())
		if err != nil {
			return fmt.Errorf("asking whether the triples arrived: %w", err)
		}
		if !found {
			return d.missing()
		}
	}
	return nil
}

// finish confirms what is left. If the store's word has to be taken for it, doubt says why.
func (d *delivery) finish(ctx context.Context) (doubt string, err error) {
	if len(d.unconfirmed) == 0 {
		return "", nil
	}
	wanted := sampleSet{}
	for _, b := range d.unconfirmed {
		wanted[b.sample] = true
	}
	read, limit := 0, d.unconfirmedTriples()+maxOtherTriples
	extent, err := d.store.Read(ctx, d.graph, func(triples iter.Seq[rdf.Triple]) {
		read = 0
		for t := range triples {
			read++
			wanted.strike(t)
			if len(wanted) == 0 || read == limit {
				return
			}
		}
	})
	const advice = "Name its SPARQL endpoint as the update endpoint, and they can be."
	switch {
	case err != nil:
		return "", fmt.Errorf("reading the graph to see that the triples arrived: %w", err)
	case len(wanted) == 0:
		return "", nil
	case extent == protocol.Partial && read > 0:
		return "Not all the triples were confirmed: only part of the graph could be read back. " + advice, nil
	case extent != protocol.Withheld:
		return "", d.missing()
	case d.doubtful:
		return "", fmt.Errorf("nothing shows that the triples arrived: %v answered 200, as any server may, "+
			"and does not let the graph be read; check the address, or name the store's SPARQL endpoint "+
			"as the update endpoint", d.store)
	}
	return "The triples were not confirmed: the store took them, but does not let the graph be read. " + advice, nil
}

func (d *delivery) unconfirmedTriples() int {
	n := 0
	for _, b := range d.unconfirmed {
		n += b.triples
	}
	return n
}

func (d *delivery) missing() error {
	return fmt.Errorf("the triples did not arrive: %v answered as if it took them, but they are not in the graph; "+
		"check that the address leads to the store, and that no gateway answers in its place", d.store)
}
