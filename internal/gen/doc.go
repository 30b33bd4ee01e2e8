// Package gen is the wing for the programs that "go generate" runs to write
// tables of facts from the reference material.
package gen
