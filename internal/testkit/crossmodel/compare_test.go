package crossmodel

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
)

// model is a converter, and the way to read its output.
type model struct {
	converter lod.Converter
	extract   func(root node) facts
}

// comparison holds models to a reference, in both directions. Those that agree with it agree with one another.
type comparison struct {
	aspect    aspect
	reference string
	// others gives each model's name, and how many facts it must at least be found to share with the reference.
	others map[string]int
}

// exception is a kind of gap that is meant.
type exception struct {
	// reason also names it in the log.
	reason  string
	aspects []aspect
	// has and lacks name models, with blanks between. "" stands for any.
	has, lacks string
	when       func(gap) bool
}

func (e exception) covers(g gap) bool {
	names := func(list, name string) bool { return list == "" || slices.Contains(strings.Fields(list), name) }
	return slices.Contains(e.aspects, g.aspect) && names(e.has, g.has) && names(e.lacks, g.lacks) && e.when(g)
}

// trial compares models over records.
type trial struct {
	models      map[string]model
	comparisons []comparison
	exceptions  []exception

	agreed   map[pair]int
	excepted map[string]int
	faults   map[string][]string
}

// pair is an aspect, and a model that is held to its reference.
type pair struct {
	aspect aspect
	model  string
}

func (tr *trial) run(records []*marc.Record) error {
	tr.agreed, tr.excepted, tr.faults = map[pair]int{}, map[string]int{}, map[string][]string{}
	for _, rec := range records {
		all, err := tr.factsOf(rec)
		if err != nil {
			return err
		}
		for _, c := range tr.comparisons {
			for other := range c.others {
				if all[c.reference] == nil || all[other] == nil {
					continue
				}
				g := gap{aspect: c.aspect, has: other, lacks: c.reference, record: rec, all: all}
				tr.agreed[pair{c.aspect, other}] += tr.hold(g)
				g.has, g.lacks = g.lacks, g.has
				tr.hold(g)
			}
		}
	}
	return nil
}

// factsOf has no entry for a model that leaves the record out on purpose.
func (tr *trial) factsOf(rec *marc.Record) (map[string]facts, error) {
	all := map[string]facts{}
	var out lod.Output
	for name, m := range tr.models {
		out.Reset()
		var problem marc.Problem
		switch err := m.converter.Convert(&out, rec); {
		case err == nil:
			all[name] = m.extract(rootOf(out.Subject, out.Triples()))
		case !errors.As(err, &problem) || problem.Outcome != marc.Omitted:
			return nil, fmt.Errorf("%s, record %s: %w", name, rec.ID(), err)
		}
	}
	return all, nil
}

// hold looks for each fact of g.has in g.lacks, and returns how many it found.
func (tr *trial) hold(g gap) (found int) {
	for _, f := range g.all[g.has][g.aspect] {
		if slices.ContainsFunc(g.all[g.lacks][g.aspect], f.agreesWith) {
			found++
			continue
		}
		g.fact = f
		if at := slices.IndexFunc(tr.exceptions, func(e exception) bool { return e.covers(g) }); at >= 0 {
			tr.excepted[tr.exceptions[at].reason]++
			continue
		}
		kind := fmt.Sprintf("%s that %s has and %s lacks", g.aspect, g.has, g.lacks)
		example := fmt.Sprintf("record %s: %v", g.record.ID(), f)
		tr.faults[kind] = append(tr.faults[kind], example)
	}
	return found
}

func (tr *trial) report(t *testing.T) {
	for _, c := range tr.comparisons {
		var counts []string
		for _, other := range slices.Sorted(maps.Keys(c.others)) {
			agreed := tr.agreed[pair{c.aspect, other}]
			counts = append(counts, fmt.Sprint(other, " ", agreed))
			if least := c.others[other]; agreed < least {
				t.Errorf("%s: %s shares only %d with %s, want %d or more", c.aspect, other, agreed, c.reference, least)
			}
		}
		t.Logf("%s shared with %s: %s", c.aspect, c.reference, strings.Join(counts, ", "))
	}
	for _, e := range tr.exceptions {
		t.Logf("%6d: %s", tr.excepted[e.reason], e.reason)
		if tr.excepted[e.reason] == 0 {
			t.Errorf("no record needs this exception: %s", e.reason)
		}
	}
	for _, kind := range slices.Sorted(maps.Keys(tr.faults)) {
		examples := tr.faults[kind]
		t.Errorf("%d %s, such as\n%s", len(examples), kind, strings.Join(examples[:min(10, len(examples))], "\n"))
	}
}
