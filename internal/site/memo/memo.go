// Package memo remembers what is costly to work out about the few large descriptions of an index.
package memo

import (
	"context"
	"sync"
)

// maxWeight bounds a cache, in items of some tens of bytes.
const maxWeight = 1 << 18

// Cache holds values by key, and forgets them all when it is full.
// The zero value works, and is safe for concurrent use.
type Cache[V any] struct {
	mu     sync.Mutex
	values map[string]V
	weight int
	// turn lets one value be made at a time, so that many requests for it cost no more than one.
	turn chan struct{}
}

// Known returns a value, if the cache has it.
func (c *Cache[V]) Known(key string) (value V, ok bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	value, ok = c.values[key]
	return value, ok
}

// Get returns a value, and calls build if the cache does not have it. A failure is not remembered.
func (c *Cache[V]) Get(ctx context.Context, key string, build func() (value V, weight int, err error)) (V, error) {
	value, ok := c.Known(key)
	if ok {
		return value, nil
	}
	turn := c.turnstile()
	select {
	case turn <- struct{}{}:
		defer func() { <-turn }()
	case <-ctx.Done():
		return value, ctx.Err()
	}
	if value, ok := c.Known(key); ok {
		return value, nil
	}
	value, weight, err := build()
	if err == nil {
		c.put(key, value, weight+1)
	}
	return value, err
}

func (c *Cache[V]) turnstile() chan struct{} {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.turn == nil {
		c.turn = make(chan struct{}, 1)
	}
	return c.turn
}

func (c *Cache[V]) put(key string, value V, weight int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.values == nil || c.weight+weight > maxWeight {
		c.values, c.weight = map[string]V{}, 0
	}
	c.values[key] = value
	c.weight += weight
}
