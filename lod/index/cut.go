package index

import (
	"errors"
	"fmt"

	"github.com/marclod/marclod/marc"
)

// codeCutRecord is package marc's, for a record or a collection that ends early.
const codeCutRecord = "cut-record"

// noteUnread records that a record or statement could not be read. Few formats
// can tell a cut from a fault, so a file counts as cut if nothing sound follows.
func (b *Builder) noteUnread(p marc.Problem) {
	b.unread = &p
	if p.Code == codeCutRecord {
		b.fail(b.cutError())
	}
}

// noteRead records that a record or statement was sound.
func (b *Builder) noteRead() { b.unread = nil }

// cutError is for the end of a file. It is nil unless the file is to be refused.
func (b *Builder) cutError() error {
	if b.unread == nil || !b.opts.RefuseCut {
		return nil
	}
	cause := errors.New(b.unread.Message)
	if b.unread.Record > 0 {
		cause = fmt.Errorf("record %d: %w", b.unread.Record, cause)
	}
	return inFile(b.unread.File, fmt.Errorf("the file is cut short, or cannot be read to its end (%w)", cause))
}
