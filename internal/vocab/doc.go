// Package vocab is the wing for tables of facts: code lists, ontologies and
// registries, mostly generated. Its packages look things up, and read no field.
package vocab
