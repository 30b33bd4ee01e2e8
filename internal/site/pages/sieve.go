package pages

import (
	"hash/maphash"
	"slices"

	"github.com/marclod/marclod/lod/index"
)

const (
	// maxSieved batches are noted for a page. Links beyond them are all shown.
	maxSieved = 1000
	// valuesPerRead bounds what is held of a long list while a sieve is made.
	valuesPerRead = 4096
)

// linkSieve leads past the links that only return those of a page's long rows. A
// concept with 50,000 narrower ones has as many links from them, with its few others among those.
type linkSieve map[linkPlace]linkBatch

// linkPlace is a target, and a cursor among the links to it.
type linkPlace struct{ target, after string }

// linkBatch is the next linksPerPage links that have any to show.
type linkBatch struct {
	after, next string
	// wanted has a bit for each link.
	wanted uint64
}

// linksTo is LinksTo of the index, through the sieve.
func (v *view) linksTo(sieve linkSieve, target, after string) (links []index.Link, next string) {
	batch, isSieved := sieve[linkPlace{target, after}]
	if !isSieved {
		links, next, err := v.site.Index.LinksTo(target, after, linksPerPage)
		v.note(err)
		return links, next
	}
	if batch.wanted == 0 {
		return nil, ""
	}
	all, _, err := v.site.Index.LinksTo(target, batch.after, linksPerPage)
	v.note(err)
	for i, link := range all {
		if batch.wanted&(1<<i) != 0 {
			links = append(links, link)
		}
	}
	return links, batch.next
}

// sieve returns nil for a page that has no long rows.
func (v *view) sieve(targets []string) linkSieve {
	if len(v.long) == 0 || v.err != nil {
		return nil
	}
	sieve, err := v.site.sieves.Get(v.ctx, v.iri, func() (linkSieve, int, error) {
		sieve, isShown := linkSieve{}, v.longValues()
		for _, target := range targets {
			v.sift(sieve, target, isShown)
		}
		return sieve, 4 * len(sieve), v.err
	})
	v.note(err)
	return sieve
}

// longValues returns a test of whether a long row of the record has the name and the IRI.
func (v *view) longValues() func(name, iri string) bool {
	seed := maphash.MakeSeed()
	var sums []uint64
	for _, list := range v.long {
		if !slices.Contains(v.core, list.Subject) {
			continue
		}
		name, total := v.words(list.Predicate), list.Limit
		for list.Limit = valuesPerRead; list.Skip < total && v.err == nil; list.Skip += valuesPerRead {
			triples, _, err := v.site.Index.DescribePart(v.ctx, v.iri, list)
			v.note(err)
			for _, t := range triples {
				if t.Subject == list.Subject && t.Object.IsIRI() {
					sums = append(sums, maphash.Comparable(seed, [2]string{name, t.Object.Value()}))
				}
			}
		}
	}
	slices.Sort(sums)
	return func(name, iri string) bool {
		_, found := slices.BinarySearch(sums, maphash.Comparable(seed, [2]string{name, iri}))
		return found
	}
}

func (v *view) sift(sieve linkSieve, target string, isShown func(name, iri string) bool) {
	sieve[linkPlace{target, ""}] = linkBatch{}
	var last linkPlace // of the batch before, if there is one
	for after := ""; v.err == nil; {
		links, next, err := v.site.Index.LinksTo(target, after, linksPerPage)
		v.note(err)
		batch := linkBatch{after: after}
		for i, link := range links {
			if !v.onlyReturns(link, isShown) {
				batch.wanted |= 1 << i
			}
		}
		if batch.wanted != 0 {
			place := linkPlace{target, ""}
			if earlier, ok := sieve[last]; ok {
				earlier.next, place.after = after, after
				sieve[last] = earlier
			}
			if len(sieve) >= maxSieved {
				batch.next, next = next, ""
			}
			sieve[place], last = batch, place
		}
		if next == "" {
			return
		}
		after = next
	}
}
