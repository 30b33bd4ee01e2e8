// Package text is the wing for work on strings that knows nothing of MARC:
// scanning, normalisation, comparison keys and hashes.
package text
