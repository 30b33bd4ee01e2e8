// Package uri makes, recognises and tidies the URIs of library data. It never
// uses the network.
//
// [FromControlNumber] and [FromIdentifier] turn the numbers found in records
// into URIs, and test their check digits:
//
//	u, err := uri.FromControlNumber("(DLC)sh 85000411")
//	// http://id.loc.gov/authorities/subjects/sh85000411
//
// [Parse] goes the other way, [Canonical] gives a URI the form that its owner
// uses, and [Thing] leads from an authority record to what it is about.
//
// A [Minter] gives URIs to records, and to the records that they point to by
// number. A [Profile] tells it a library's own patterns, and can carry a
// program's own functions: see [Minting].
package uri
