package storetest_test

import (
	"testing"

	"github.com/marclod/marclod/internal/testkit/storetest"
)

// trials run on each store, which is started once. Each has a graph of its own.
var trials = map[string]func(*testing.T, storetest.Store){
	"the command loads and serves":    tryCommand,
	"a cut export":                    tryCutExport,
	"an interrupt":                    tryInterrupt,
	"odd terms":                       tryOddTerms,
	"writes that do not arrive":       tryLostWrites,
	"a failure at each request":       tryFailureAtEachRequest,
	"a copy in doubt":                 tryCopyInDoubt,
	"two replacements at once":        tryTwoAtOnce,
	"a gateway without SPARQL Update": tryWithoutUpdate,
	"a named update endpoint":         tryNamedUpdateEndpoint,
	"a replacement by far fewer":      tryShrinking,
	"the update endpoint of another":  tryUpdateEndpointOfAnotherStore,
}

func TestOxigraph(t *testing.T) {
	store := storetest.Oxigraph(t)
	for name, trial := range trials {
		t.Run(name, func(t *testing.T) { trial(t, store) })
	}
	t.Run("the proxy and named graphs", func(t *testing.T) { tryProxyDatasets(t, store) })
}

func TestVirtuoso(t *testing.T) {
	store := storetest.Virtuoso(t)
	for name, trial := range trials {
		t.Run(name, func(t *testing.T) { trial(t, store) })
	}
	t.Run("a wrong password", func(t *testing.T) { tryWrongPassword(t, store) })
	t.Run("the proxy and a cut answer", func(t *testing.T) { tryProxyCut(t, store) })
}
