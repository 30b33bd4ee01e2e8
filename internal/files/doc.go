// Package files is the wing for bytes at rest: opening inputs, writing outputs
// safely, and holding more than fits in ordinary memory.
package files
