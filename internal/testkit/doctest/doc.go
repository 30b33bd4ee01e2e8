// Package doctest holds the test that runs the manual: every command and Go
// snippet in README.md and docs/, the output shown for them, and their links.
// docs/development.md says how to write a block so that it can be checked.
package doctest
