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
// To read several files in one run, pass [Files] as the input.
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
