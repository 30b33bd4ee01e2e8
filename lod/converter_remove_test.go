package lod_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

func TestRemovalKeepsTheLimitOfARecord(t *testing.T) {
	const limit = 200_000
	var out lod.Output
	var anything rdf.Term
	first, second := rdf.IRI("urn:first"), rdf.IRI("urn:second")
	fill := func(subject rdf.Term, count int) {
		for i := range count {
			out.Add(subject, subject, rdf.Literal(strconv.Itoa(i)))
		}
	}
	out.Begin("test", new(marc.Record), first)
	fill(first, 10)
	out.Begin("test", new(marc.Record), second)
	out.Add(second, first, rdf.Literal(strings.Repeat("x", 30<<20)))
	if n := out.Remove(first, anything, anything) + out.Remove(second, first, anything); n != 11 {
		t.Fatalf("removed %d", n)
	}
	fill(second, limit)
	if err := out.Err(); err != nil {
		t.Fatalf("what was removed still counts: %v", err)
	}
	fill(first, 2)
	if out.Err() == nil {
		t.Fatal("removing another record's triples raised the limit")
	}
	out.Remove(second, anything, anything)
	if out.Err() == nil {
		t.Fatal("a record that lost triples to the limit passes as whole")
	}
}
