package storetest

import (
	"io"
	"net/http"
	"slices"
	"strings"
	"sync"
)

// Memory has the Graph Store Protocol and no other, for N-Triples. The zero value works.
type Memory struct {
	mu     sync.Mutex
	graphs map[string][]string
}

// Lines returns the triples of a graph, sorted.
func (m *Memory) Lines(graph string) []string {
	m.mu.Lock()
	defer m.mu.Unlock()
	return slices.Clone(m.graphs[graph])
}

// ServeHTTP answers at any path, if a graph is named.
func (m *Memory) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, err := io.ReadAll(r.Body)
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.graphs == nil {
		m.graphs = map[string][]string{}
	}
	graph := r.URL.Query().Get("graph")
	lines, exists := m.graphs[graph]
	switch {
	case err != nil:
		http.Error(w, err.Error(), http.StatusBadRequest)
	case graph == "", !exists && r.Method != http.MethodPut && r.Method != http.MethodPost:
		http.NotFound(w, r)
	case r.Method == http.MethodGet:
		w.Header().Set("Content-Type", "application/n-triples")
		_, _ = io.WriteString(w, strings.Join(lines, "")) // the client may have what it wants
	case r.Method == http.MethodDelete:
		delete(m.graphs, graph)
		w.WriteHeader(http.StatusNoContent)
	default:
		if r.Method == http.MethodPut {
			lines = nil
		}
		lines = slices.AppendSeq(lines, strings.Lines(string(body)))
		slices.Sort(lines)
		m.graphs[graph] = slices.Compact(lines)
		w.WriteHeader(http.StatusNoContent)
	}
}
