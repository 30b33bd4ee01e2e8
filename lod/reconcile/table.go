package reconcile

import (
	"context"
	"slices"

	"github.com/marclod/marclod/lod/index"
)

// Table is a library system's own store of authorities, such as an SQL table. It has a
// row for each of the [index.Entries] of each record. Every method returns all the rows
// that fit, in any order, and must be safe for concurrent use.
type Table interface {
	// ByKey selects by the [index.Key] of the entry's Matched.
	ByKey(ctx context.Context, key string) ([]index.Entry, error)
	// ByURI selects by the entry's URI.
	ByURI(ctx context.Context, uri string) ([]index.Entry, error)
	// ByNumber selects by the 001 of the entry's record.
	ByNumber(ctx context.Context, number string) ([]index.Entry, error)
}

// NewTableMatcher returns a Matcher that judges the rows of a table as it would
// the entries of an index. [Options.Near] needs an index, and is ignored.
func NewTableMatcher(opts Options, table Table) *Matcher {
	opts.Near = false
	m := NewMatcher(opts)
	m.table = table
	return m
}

// source is what a Matcher needs of an index or a table.
type source interface {
	Lookup(label string) ([]index.Entry, error)
	Entry(uri string) (index.Entry, bool, error)
	Numbered(number string) ([]index.Entry, error)
}

// tableSource is a table for the time of one call of Match.
type tableSource struct {
	ctx   context.Context
	table Table
}

func (t tableSource) Lookup(label string) ([]index.Entry, error) {
	key := index.Key(label)
	if key == "" {
		return nil, nil
	}
	rows, err := t.table.ByKey(t.ctx, key)
	return inIndexOrder(rows), err
}

func (t tableSource) Entry(uri string) (index.Entry, bool, error) {
	rows, err := t.table.ByURI(t.ctx, uri)
	if entries := onePerAuthority(rows); err == nil && len(entries) > 0 {
		return entries[0], true, nil
	}
	return index.Entry{}, false, err
}

func (t tableSource) Numbered(number string) ([]index.Entry, error) {
	rows, err := t.table.ByNumber(t.ctx, number)
	return onePerAuthority(rows), err
}

// inIndexOrder keeps the result of matching from depending on the order of rows.
func inIndexOrder(rows []index.Entry) []index.Entry {
	return slices.SortedStableFunc(slices.Values(rows), func(a, b index.Entry) int {
		return slices.Compare([]string{a.URI, a.Language}, []string{b.URI, b.Language})
	})
}

// onePerAuthority keeps of each authority the row of one preferred label.
func onePerAuthority(rows []index.Entry) []index.Entry {
	preferred := slices.DeleteFunc(inIndexOrder(rows), func(e index.Entry) bool { return e.Variant })
	return slices.CompactFunc(preferred, func(a, b index.Entry) bool { return a.URI == b.URI })
}
