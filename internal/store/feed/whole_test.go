package feed_test

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/store/feed"
	"github.com/marclod/marclod/internal/testkit/sitetest"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

const twoRecords = "=LDR  00000nam a2200000 i 4500\n=001  b1\n=245  00$aEmma\n\n" +
	"=LDR  00000nam a2200000 i 4500\n=001  b2\n=245  00$aTalvi\n"

// replaceFrom reads a sound file and then the data, which is a file too or else standard input.
func replaceFrom(t *testing.T, dir string, data []byte, asFile bool) (subjects, error) {
	sound, path := filepath.Join(dir, "sound.nt"), "-"
	sitetest.Check(t, os.WriteFile(sound, []byte("<x:s> <x:p> <x:o> .\n"), 0o600))
	if asFile {
		path = filepath.Join(dir, "export")
		sitetest.Check(t, os.WriteFile(path, data, 0o600))
	}
	var loaded subjects
	f := feed.Feed{Loader: &loaded, Stdin: bytes.NewReader(data), Replacing: true, OnProgress: func() {}}
	err := f.Read(t.Context(), []string{sound, path}, marclod.Options{Jobs: 1, OnProblem: func(marc.Problem) {}})
	return loaded, err
}

func asMARC(t *testing.T, format marc.Format) []byte {
	var out bytes.Buffer
	_, err := marclod.Copy(t.Context(), &out, strings.NewReader(twoRecords), marclod.Options{MARCFormat: format})
	sitetest.Check(t, err)
	return out.Bytes()
}

func asRDF(t *testing.T, format rdf.Format) []byte {
	var out bytes.Buffer
	w := rdf.NewWriter(&out, format)
	for _, name := range []string{"https://lib.example/1", "https://lib.example/2"} {
		title := rdf.Triple{Subject: rdf.IRI(name), Predicate: rdf.IRI(name + "/title"), Object: rdf.Literal("A")}
		sitetest.Check(t, w.Write(rdf.Term{}, []rdf.Triple{title}))
	}
	sitetest.Check(t, w.Close())
	return out.Bytes()
}

// packed returns the data as it comes out of a compressor or an archive.
func packed(t *testing.T, data []byte, open func(io.Writer) (io.Writer, io.Closer)) []byte {
	var out bytes.Buffer
	w, closer := open(&out)
	_, err := w.Write(data)
	sitetest.Check(t, err)
	sitetest.Check(t, closer.Close())
	return out.Bytes()
}

func gzipped(t *testing.T, data []byte) []byte {
	return packed(t, data, func(out io.Writer) (io.Writer, io.Closer) {
		w := gzip.NewWriter(out)
		return w, w
	})
}

func zipped(t *testing.T, data []byte) []byte {
	return packed(t, data, func(out io.Writer) (io.Writer, io.Closer) {
		archive := zip.NewWriter(out)
		w, err := archive.Create("export")
		sitetest.Check(t, err)
		return w, archive
	})
}

func tarred(t *testing.T, data []byte) []byte {
	return packed(t, data, func(out io.Writer) (io.Writer, io.Closer) {
		w := tar.NewWriter(out)
		sitetest.Check(t, w.WriteHeader(&tar.Header{Name: "export", Size: int64(len(data))}))
		return w, w
	})
}

func TestNoCutEndsInAReplacement(t *testing.T) {
	iso, dir := asMARC(t, marc.ISO2709), t.TempDir()
	for name, c := range map[string]struct {
		whole []byte
		// ends are the bytes after which a cut leaves a sound file, which nothing can tell from a whole one.
		ends string
	}{
		"ISO 2709":  {iso, "\x1d"},
		"MARCXML":   {asMARC(t, marc.XML), ""},
		"JSON":      {asMARC(t, marc.JSON), ""},
		"MRK":       {asMARC(t, marc.MRK), "\r\n"},
		"N-Triples": {asRDF(t, rdf.NTriples), ".\n"},
		"Turtle":    {asRDF(t, rdf.Turtle), ".\n"},
		"RDF/XML":   {asRDF(t, rdf.RDFXML), ""},
		"gzip":      {gzipped(t, iso), ""},
		"gzip, XML": {gzipped(t, asMARC(t, marc.XML)), ""},
		"gzip, RDF": {gzipped(t, asRDF(t, rdf.RDFXML)), ""},
		"zip":       {zipped(t, iso), ""},
		"tar.gz":    {gzipped(t, tarred(t, iso)), ""},
	} {
		all, err := replaceFrom(t, dir, c.whole, true)
		if err != nil || len(all) < 3 {
			t.Fatalf("%s, whole: %d triples, error %v", name, len(all), err)
		}
		for size := range len(c.whole) {
			lacksOnlyTerminator := c.whole[size] == '\x1d' && c.ends == "\x1d"
			if lacksOnlyTerminator || size > 0 && strings.Contains(c.ends, string(c.whole[size-1:size])) {
				continue
			}
			if some, err := replaceFrom(t, dir, c.whole[:size], size%2 == 0); err == nil && len(some) < len(all) {
				t.Errorf("%s, cut to %q: %d of %d triples, and no error", name, c.whole[:size], len(some), len(all))
			}
		}
	}
}

func TestNoDamageEndsInAReplacement(t *testing.T) {
	iso := asMARC(t, marc.ISO2709)
	badSum := func(data []byte) []byte {
		data[len(data)-8] ^= 1
		return data
	}
	for name, data := range map[string][]byte{
		"zeros for the end":  append(iso[:len(iso)-40:len(iso)-40], make([]byte, 40)...),
		"only zeros":         make([]byte, 100),
		"many holes":         bytes.Repeat(append(iso[:30:30], iso...), 2),
		"a checksum of tar":  badSum(gzipped(t, tarred(t, iso))),
		"a checksum of MARC": badSum(gzipped(t, iso)),
		"a checksum of XML":  badSum(gzipped(t, asMARC(t, marc.XML))),
		"a checksum of RDF":  badSum(gzipped(t, asRDF(t, rdf.RDFXML))),
	} {
		if _, err := replaceFrom(t, t.TempDir(), data, true); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}

func TestOneBadRecordDoesNotStopAReplacement(t *testing.T) {
	iso := asMARC(t, marc.ISO2709)
	for _, asFile := range []bool{true, false} {
		loaded, err := replaceFrom(t, t.TempDir(), slices.Concat(iso, iso[:30], iso), asFile)
		if err != nil || len(loaded) < 5 {
			t.Errorf("%d loaded, %v", len(loaded), err)
		}
	}
}
