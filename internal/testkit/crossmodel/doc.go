// Package crossmodel holds the models against one another: whatever two of them
// can say of a real record, they must say alike. It has only tests.
//
// A file for each model turns its RDF into facts. None of them imports
// internal/field, which the models share, so a fact is what a user of the output
// would find. Where a model says less or more by design, an exception names the
// case and gives the reason. Any other difference is a fault in a model.
package crossmodel
