package memo

import (
	"context"
	"errors"
	"sync"
	"testing"
)

func TestValueIsBuiltOnceUntilTheCacheIsFull(t *testing.T) {
	var c Cache[int]
	builds := 0
	build := func() (int, int, error) {
		builds++
		return builds, maxWeight / 2, t.Context().Err()
	}
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			if value, err := c.Get(t.Context(), "a", build); value != 1 || err != nil {
				t.Errorf("value %d, error %v", value, err)
			}
		})
	}
	group.Wait()
	value, _ := c.Get(t.Context(), "b", build)
	if _, kept := c.Known("a"); value != 2 || kept {
		t.Errorf("the second value is %d, and the first kept: %t", value, kept)
	}
}

func TestWaiterMayLeaveAndFailureIsForgotten(t *testing.T) {
	var c Cache[int]
	gone, leave := context.WithCancel(t.Context())
	leave()
	_, err := c.Get(t.Context(), "a", func() (int, int, error) {
		_, err := c.Get(gone, "a", nil)
		return 0, 0, err
	})
	if _, kept := c.Known("a"); !errors.Is(err, context.Canceled) || kept {
		t.Errorf("error %v, kept: %t", err, kept)
	}
}
