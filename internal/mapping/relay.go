package mapping

import (
	"sync"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
)

// Relay lets a completion be reached through its converter's Convert, so that
// [lod.Complete] can call the Convert of a type that embeds the converter.
// The zero value is ready.
type Relay struct {
	// diverted has a func(*marc.Record) error for each *lod.Output in such a call.
	diverted sync.Map
}

// Offer returns the completion of owner, with the methods that [lod.Complete] looks for.
func (r *Relay) Offer(owner lod.Converter, completion lod.Completion) lod.Completion {
	return relayed{completion, owner, r}
}

// Diverted returns what Convert must call instead of converting into out, or nil.
func (r *Relay) Diverted(out *lod.Output) func(*marc.Record) error {
	found, _ := r.diverted.Load(out)
	convert, _ := found.(func(*marc.Record) error)
	return convert
}

type relayed struct {
	lod.Completion
	owner lod.Converter
	relay *Relay
}

func (r relayed) Owner() lod.Converter { return r.owner }

func (r relayed) Divert(out *lod.Output, convert func(*marc.Record) error) (undo func()) {
	r.relay.diverted.Store(out, convert)
	return func() { r.relay.diverted.Delete(out) }
}
