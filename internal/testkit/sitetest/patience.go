package sitetest

import (
	"context"
	"sync/atomic"
)

// Client is the context of a request. The site asks it for its error once for each
// reading of the index, so it counts those, and can leave after some of them.
type Client struct {
	context.Context
	leave    context.CancelFunc
	patience int64
	reads    atomic.Int64
}

// NewClient returns one that leaves after so many readings.
func NewClient(ctx context.Context, patience int) *Client {
	c := &Client{patience: int64(patience)}
	c.Context, c.leave = context.WithCancel(ctx)
	return c
}

// Err counts a reading.
func (c *Client) Err() error {
	if c.reads.Add(1) > c.patience {
		c.leave()
	}
	return c.Context.Err()
}

// Reads returns the count.
func (c *Client) Reads() int { return int(c.reads.Load()) }
