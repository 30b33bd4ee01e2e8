// Package isbd knows the marks that cataloguers put into text: the punctuation
// between the elements of a description, brackets, and non-filing marks. No
// other package adds or removes them by rules of its own.
package isbd
