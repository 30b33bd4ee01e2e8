// Package reply writes the headers and the simple answers that all the site's handlers share.
package reply

import (
	"crypto/sha256"
	"encoding/base64"
	"net/http"
	"strconv"
	"strings"
)

const contentSecurityPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'self'"

// The sets of methods that [Admit] knows.
const (
	MethodsToRead  = "GET, HEAD, OPTIONS"
	MethodsToQuery = "GET, HEAD, POST, OPTIONS"
)

// MessageNotFound is what a path that leads nowhere is told.
const MessageNotFound = "Nothing is published at this address."

// SetCommonHeaders lets any site read the answer, and keeps a browser from running anything in it.
func SetCommonHeaders(h http.Header) {
	h.Set("Access-Control-Allow-Origin", "*")
	h.Set("Access-Control-Expose-Headers", "Content-Location, ETag, Link, Location")
	h.Set("Content-Security-Policy", contentSecurityPolicy)
	h.Set("X-Content-Type-Options", "nosniff")
}

// AllowStyle lets a page have one style element, with this text.
func AllowStyle(h http.Header, style string) {
	digest := sha256.Sum256([]byte(style))
	source := "style-src 'sha256-" + base64.StdEncoding.EncodeToString(digest[:]) + "'"
	h.Set("Content-Security-Policy", strings.Replace(contentSecurityPolicy, "style-src 'self'", source, 1))
}

// Admit answers OPTIONS and refuses the methods that are not allowed. It
// reports whether the request is still to be answered.
func Admit(w http.ResponseWriter, r *http.Request, allowed string) bool {
	h := w.Header()
	SetCommonHeaders(h)
	if r.Method == http.MethodGet || r.Method == http.MethodHead || r.Method == http.MethodPost && allowed == MethodsToQuery {
		return true
	}
	h.Set("Allow", allowed)
	if r.Method != http.MethodOptions {
		http.Error(w, "This server is read-only. Use one of "+allowed+".", http.StatusMethodNotAllowed)
		return false
	}
	h.Set("Access-Control-Allow-Methods", allowed)
	h.Set("Access-Control-Allow-Headers", "*")
	h.Set("Access-Control-Max-Age", "86400")
	w.WriteHeader(http.StatusNoContent)
	return false
}

// Send answers with a whole body, or for HEAD with its headers.
func Send(w http.ResponseWriter, r *http.Request, status int, mediaType string, body []byte) {
	w.Header().Set("Content-Type", mediaType)
	w.Header().Set("Content-Length", strconv.Itoa(len(body)))
	w.WriteHeader(status)
	if r.Method != http.MethodHead {
		_, _ = w.Write(body) // it fails only if the client has gone
	}
}

// SeeOther redirects to a path of this site.
func SeeOther(w http.ResponseWriter, path string) {
	w.Header().Set("Location", path)
	w.Header().Set("Content-Type", "text/plain; charset=utf-8")
	w.WriteHeader(http.StatusSeeOther)
	_, _ = w.Write([]byte("See " + path + "\n")) // it fails only if the client has gone
}

// Abandoned reports whether the request has been given up, most often by a client
// that has left. If so it answers, in case anyone still listens.
func Abandoned(w http.ResponseWriter, r *http.Request) bool {
	if r.Context().Err() == nil {
		return false
	}
	w.Header().Del("ETag")
	http.Error(w, "The request was given up.", http.StatusServiceUnavailable)
	return true
}
