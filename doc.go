// Package marclod adds linked-data URIs to MARC records and converts them to
// RDF, for whole streams, in parallel and in order.
//
// [Convert] writes RDF:
//
//	stats, err := marclod.Convert(ctx, os.Stdout, in, marclod.Options{
//		Converter: bibframe.NewConverter(bibframe.Options{Base: "https://lib.example/"}),
//		Format:    rdf.Turtle,
//		OnProblem: func(p marc.Problem) { log.Print(p) },
//	})
//
// [Enrich] writes MARC with URIs added, [Copy] writes MARC as it is, and
// [Check] tells what is wrong and how much is linked. They detect the format,
// character set and flavour of their input, and go on past a bad record:
// [Stats] counts what happened, and [Options.OnProblem] hears the details.
//
// # Change the form of records
//
// [Files] makes one input of several files, compressed or not:
//
//	in := marclod.Files("monday.mrc", "tuesday.mrc.gz")
//	stats, err := marclod.Copy(ctx, out, in, marclod.Options{MARCFormat: marc.XML})
//
// # Link headings to authorities
//
// Give the enricher a matcher. Only a single, certain match is written:
//
//	lcsh, err := index.Open("lcsh.idx")
//	if err != nil {
//		return err
//	}
//	defer lcsh.Close()
//	matcher := reconcile.NewMatcher(reconcile.Options{}, lcsh)
//	enricher := lod.NewEnricher(lod.EnrichOptions{Matcher: matcher})
//	stats, err := marclod.Enrich(ctx, out, in, marclod.Options{Enricher: enricher})
//
// # Enrich one record as it is saved
//
// One enricher serves every request. After an error the record is as it was:
//
//	result, err := enricher.Enrich(ctx, rec)
//	for _, added := range result.Added {
//		fmt.Println(added.Tag, added.URI)
//	}
//
// The program in examples/savehook does so with authorities in a table of its own.
//
// # Convert one record
//
//	var output lod.Output
//	err := bibframe.NewConverter(bibframe.Options{}).Convert(&output, rec)
//	triples := output.Triples()
//
// # Check a file
//
//	findings, err := marclod.Check(ctx, in, marclod.Options{})
//	for _, c := range findings.Coverage {
//		fmt.Println(c.Tag, c.WithURI, "of", c.Headings)
//	}
//
// # Deadlines and faults
//
// A run ends with its context, even if the input has stalled. An input that
// panics ends it with an error. A rule that panics costs its record, and a
// matcher that panics costs the record its new URIs; the problem has the stack.
//
// # Packages
//
// For one record at a time:
//
//   - [github.com/marclod/marclod/marc] reads, holds and writes records.
//   - [github.com/marclod/marclod/marc/charset] decodes MARC-8, ISO 5426 and code pages.
//   - [github.com/marclod/marclod/marc/unimarc] converts UNIMARC to MARC 21.
//   - [github.com/marclod/marclod/lod] reads and adds $0, $1, $4 and 758.
//   - [github.com/marclod/marclod/uri] turns identifiers into URIs and back.
//   - [github.com/marclod/marclod/lod/rdf] has terms, triples, writers and readers.
//
// The models, each with a converter for [Options.Converter], which [NewConverter]
// also makes by name:
//
//   - [github.com/marclod/marclod/bibframe] is BIBFRAME 2.
//   - [github.com/marclod/marclod/rda] is RDA, with works, expressions and manifestations.
//   - [github.com/marclod/marclod/skos] is SKOS, for authorities and classifications.
//   - [github.com/marclod/marclod/lod/dc] is Dublin Core.
//   - [github.com/marclod/marclod/lod/frbr] groups records into works.
//   - [github.com/marclod/marclod/lod/schema] is Schema.org.
//   - [github.com/marclod/marclod/lod.LinksConverter] writes only a record's links.
//
// For matching and publishing:
//
//   - [github.com/marclod/marclod/lod/index] keeps labels and descriptions in a file.
//   - [github.com/marclod/marclod/lod/reconcile] finds the URIs of headings.
//   - [github.com/marclod/marclod/lod/publish] serves an index, and loads triple stores.
package marclod
