// Package store is the wing for the clients of triple stores: logging in, the
// protocols, loading a graph, feeding a load from files, and forwarding queries.
// Package lod/publish is their public face.
package store
