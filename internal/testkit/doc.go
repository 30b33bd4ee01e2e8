// Package testkit is the wing for what only tests use, and for the tests that
// belong to no one package.
package testkit
