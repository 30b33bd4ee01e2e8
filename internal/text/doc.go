// Package text is the wing for work on strings that knows nothing of MARC:
// scanning, encodings, normalisation, comparison keys and hashes.
package text
