package publish_test

import (
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"os"

	"github.com/marclod/marclod/lod/publish"
)

func ExampleNewServer() {
	// This stands for publish.NewHandler, or a mux that has it.
	handler := http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprintln(w, "Our catalogue") })
	server := publish.NewServer(handler)
	defer server.Close()

	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		log.Panic(err)
	}
	go func() { _ = server.Serve(listener) }() // it ends with Close

	resp, err := http.Get("http://" + listener.Addr().String())
	if err != nil {
		log.Panic(err)
	}
	defer resp.Body.Close()
	_, _ = io.Copy(os.Stdout, resp.Body)
	// Output: Our catalogue
}
