package duplicates

// set maps hashes to ordinals in half the memory of a Go map. Its shards grow one
// at a time, so that growing never needs room for a second copy of the whole.
type set [256]shard

// shard is a table with open addressing.
type shard struct {
	slots []slot
	used  int
}

// slot has the hash in halves, so that it needs no padding. It is free if its ordinal is 0.
type slot struct{ high, low, ordinal uint32 }

func (s *set) get(hash uint64) (ordinal uint32, ok bool) {
	if shard := &s[byte(hash)]; shard.used > 0 {
		ordinal = shard.find(uint32(hash>>32), uint32(hash)).ordinal
	}
	return ordinal, ordinal != 0
}

// put adds a hash that the set lacks.
func (s *set) put(hash uint64, ordinal uint32) {
	shard := &s[byte(hash)]
	if 7*shard.used >= 6*len(shard.slots) {
		shard.grow()
	}
	added := slot{uint32(hash >> 32), uint32(hash), ordinal}
	*shard.find(added.high, added.low) = added
	shard.used++
}

// find returns the slot of a hash, or the free one where it belongs.
func (s *shard) find(high, low uint32) *slot {
	for i := int(high % uint32(len(s.slots))); ; i++ {
		if i == len(s.slots) {
			i = 0
		}
		if at := &s.slots[i]; at.ordinal == 0 || at.high == high && at.low == low {
			return at
		}
	}
}

func (s *shard) grow() {
	old := s.slots
	s.slots = make([]slot, len(old)+len(old)/4+8)
	for _, kept := range old {
		if kept.ordinal != 0 {
			*s.find(kept.high, kept.low) = kept
		}
	}
}
