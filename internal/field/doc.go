// Package field decides what the fields of a record mean: the parts of a name,
// a date and its calendar, a role, which URI names which part of a heading.
// Its results are plain values with no RDF in them. A model only chooses classes
// and properties for them, so no two models can disagree about a record.
//
// A value is typed only when the whole of it is understood. What is not stays
// text, or is left out.
//
// A function that takes only a field reads MARC 21, as [Record] has it.
// Package meaning tells how a field relates to its record, and package
// embedded takes UNIMARC's embedded fields apart.
package field
