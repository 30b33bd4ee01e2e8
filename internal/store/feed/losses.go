package feed

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
)

// isDamage tells a record that was lost to a fault of its file from one that was read, and is of no use.
func isDamage(p marc.Problem) bool {
	switch p.Code {
	case "empty-record", "failed":
		return false
	case "over-limit":
		return p.ID == "" // records that have lost their ends run together
	}
	return p.Outcome == marc.Skipped
}

// losses tells a file that is cut short or ruined from one that has a bad record
// or two. It is the model of a run, so that it hears where the sound records are.
type losses struct {
	lod.Completion
	count int
	first marc.Problem
	// lastLost and lastSound are by file.
	lastLost  map[string]marc.Problem
	lastSound map[string]int
}

func newLosses(model lod.Converter) *losses {
	return &losses{Completion: lod.Complete(model), lastLost: map[string]marc.Problem{}, lastSound: map[string]int{}}
}

// watchedModel is a converter whose completion is given.
type watchedModel struct {
	lod.Converter
	completion lod.Completion
}

func (m watchedModel) NewCompletion() lod.Completion { return m.completion }

func (l *losses) Convert(out *lod.Output, rec *marc.Record) (func(marc.Position), error) {
	commit, err := l.Completion.Convert(out, rec)
	return func(at marc.Position) {
		l.noteSound(at)
		if commit != nil {
			commit(at)
		}
	}, err
}

func (l *losses) noteSound(at marc.Position) {
	l.lastSound[at.File] = max(l.lastSound[at.File], at.Record)
}

func (l *losses) note(p marc.Problem) {
	switch {
	case isDamage(p):
		if l.count == 0 {
			l.first = p
		}
		l.count++
		l.lastLost[p.File] = p
	case p.Outcome == marc.Omitted:
		l.noteSound(p.Position)
	}
}

// check fails if no sound record follows a file's last lost one, or over a tenth of the records are lost.
// Its error does not wrap the problem, for an error that is one means Strict.
func (l *losses) check(records int, unnamed string) error {
	refuse := func(p marc.Problem) error {
		p.File = cmp.Or(p.File, unnamed)
		return fmt.Errorf("%s; a graph is not replaced from a cut or damaged file. "+
			"If the rest is all that you want, 'marclod cat' writes a file of it", p.Error())
	}
	for _, file := range slices.Sorted(maps.Keys(l.lastLost)) {
		if lost := l.lastLost[file]; lost.Record == 0 || lost.Record >= l.lastSound[file] {
			return refuse(lost)
		}
	}
	if l.count > 1 && 10*l.count > records {
		return refuse(l.first)
	}
	return nil
}
