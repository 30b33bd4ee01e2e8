// Package mapping has what every model needs: the table from tag to rule, the
// walk over a record's fields and their 880s, literals, links and minting. What
// a field means is for package field to say.
package mapping
