package main

import (
	"context"
	"slices"
	"sync"

	"github.com/marclod/marclod/lod/index"
)

// table is a reconcile.Table in memory. In SQL it has an index on each of the first three columns:
//
//	CREATE TABLE heading (number TEXT, match_key TEXT, uri TEXT, entry JSON)
//
// Compare match_key byte by byte: it is normalised already.
type table struct {
	lock sync.RWMutex
	rows []row
}

type row struct {
	number, key string
	entry       index.Entry
}

// replace is a DELETE and some INSERTs, in the transaction that saves the authority.
func (t *table) replace(number string, entries []index.Entry) {
	t.lock.Lock()
	defer t.lock.Unlock()
	t.rows = slices.DeleteFunc(t.rows, func(r row) bool { return r.number == number })
	for _, e := range entries {
		t.rows = append(t.rows, row{number, index.Key(e.Matched), e})
	}
}

func (t *table) ByKey(_ context.Context, key string) ([]index.Entry, error) {
	return t.where(func(r row) bool { return r.key == key }), nil
}

func (t *table) ByURI(_ context.Context, uri string) ([]index.Entry, error) {
	return t.where(func(r row) bool { return r.entry.URI == uri }), nil
}

func (t *table) ByNumber(_ context.Context, number string) ([]index.Entry, error) {
	return t.where(func(r row) bool { return r.number == number }), nil
}

func (t *table) where(fits func(row) bool) []index.Entry {
	t.lock.RLock()
	defer t.lock.RUnlock()
	var entries []index.Entry
	for _, r := range t.rows {
		if fits(r) {
			entries = append(entries, r.entry)
		}
	}
	return entries
}
