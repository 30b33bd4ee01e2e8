// Package publish puts linked data on the web, and into triple stores.
//
// [NewHandler] serves an index as a whole site, on which every IRI answers:
//
//	ix, err := index.Open("ours.idx")
//	if err != nil {
//		return err
//	}
//	defer ix.Close()
//	mux.Handle("/data/", publish.NewHandler(ix, publish.Options{Prefix: "/data"}))
//
// [NewReconciliationHandler], [NewDumpHandler] and [NewVoIDHandler] are parts
// of it, for a server that has pages of its own. [NewSPARQLProxy] forwards
// queries to a store, and [NewLoader] fills one.
//
// The handlers only read, and fetch nothing that the data names. Time-outs and
// a limit on concurrent requests are the server's: [NewServer] makes one that has them.
// docs/publishing.md lists the routes, and docs/stores.md covers triple stores.
package publish
