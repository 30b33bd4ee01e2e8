package guard_test

import (
	"bytes"
	"context"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/files/guard"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/marc"
)

func stored(t *testing.T, path string, data []byte) string {
	t.Helper()
	if err := os.WriteFile(path, data, 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func check(path string, kind *guard.Kind) error {
	return guard.Check([]guard.File{{Flag: "--flag", Path: path, Writes: kind}})
}

func rejectsOf(input []byte) []byte {
	var rejects bytes.Buffer
	opts := marclod.Options{Rejects: &rejects, MARCFormat: marc.ISO2709, Jobs: 1}
	_, _ = marclod.Copy(context.Background(), io.Discard, bytes.NewReader(input), opts) // damage may end the run
	return rejects.Bytes()
}

var (
	book    = marctest.Record(marctest.Book, "001 b1", "245 10 $aTalvi", "650 #0 $aWinter")
	tooLong = marctest.Record(marctest.Book, "001 b2", "500 ## $a"+strings.Repeat("long ", 2500))
)

func TestACatalogueIsNotRejects(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a")
	sound := marctest.Encode(t, marc.ISO2709, book)
	cut := append(slices.Clone(sound[:30]), 0x1d)
	catalogues := map[string][]byte{
		"one sound record after much damage": slices.Concat(bytes.Repeat(cut, 10_000), sound),
		"every length wrong":                 bytes.Repeat(slices.Concat([]byte("00999"), sound[5:]), 3),
		"whole XML, too long for ISO 2709":   marctest.Encode(t, marc.XML, tooLong),
		"whole JSON, too long for ISO 2709":  marctest.Encode(t, marc.JSON, tooLong),
		"JSON on lines":                      bytes.Trim(marctest.Encode(t, marc.JSON, book), "[]\n"),
	}
	for format := marc.ISO2709; format.Writable(); format++ {
		catalogues[format.String()] = marctest.Encode(t, format, book)
	}
	for name, data := range catalogues {
		if check(stored(t, path, data), guard.Rejects) == nil {
			t.Errorf("%s would be replaced", name)
		}
	}
}

func TestUsualRejectsNeedNoReceipt(t *testing.T) {
	path := filepath.Join(t.TempDir(), "rejects")
	for format := marc.ISO2709; format.Writable(); format++ {
		var input []byte
		if format == marc.ISO2709 {
			input = marctest.Encode(t, format, book, book)
			input = input[:len(input)-30]
		} else {
			input = marctest.Encode(t, format, book, tooLong, book, tooLong)
		}
		rejects := rejectsOf(input)
		if err := check(stored(t, path, rejects), guard.Rejects); err != nil || len(rejects) == 0 {
			t.Errorf("%v, %d bytes: %v", format, len(rejects), err)
		}
	}
}

func TestALeaderAloneIsRejects(t *testing.T) {
	path := stored(t, filepath.Join(t.TempDir(), "rejects"), []byte("00026nam a2200025   4500\x1e\x1d"))
	must(t, check(path, guard.Rejects))
}

func TestAnyRejectsAreReplacedOnceVouchedFor(t *testing.T) {
	path := filepath.Join(t.TempDir(), "rejects")
	random := rand.New(rand.NewPCG(1, 2))
	for format := marc.ISO2709; format.Writable(); format++ {
		whole := marctest.Encode(t, format, slices.Repeat([]*marc.Record{book}, 6)...)
		for range 100 {
			input := slices.Clone(whole)
			for range 3 {
				at := random.IntN(len(input) - 40)
				input = slices.Delete(input, at, at+random.IntN(40))
			}
			rejects := rejectsOf(input)
			guard.Vouch(stored(t, path, rejects), guard.Rejects)
			if err := check(path, guard.Rejects); err != nil {
				t.Fatalf("%q: %v", rejects, err)
			}
		}
	}
}

func TestAReceiptIsForOneContentAndKind(t *testing.T) {
	dir := t.TempDir()
	path := stored(t, filepath.Join(dir, "rejects"), []byte("END OF EXPORT\n"))
	if check(path, guard.Rejects) == nil {
		t.Error("text passes with no receipt")
	}
	guard.Vouch(path, guard.Rejects)
	if err := check(path, guard.Rejects); err != nil {
		t.Error(err)
	}
	if check(path, guard.Report) == nil {
		t.Error("the receipt serves another kind")
	}
	if check(stored(t, path, []byte("My notes\n")), guard.Rejects) == nil {
		t.Error("the receipt serves other content")
	}
	guard.Vouch(stored(t, path, nil), guard.Rejects)
	if entries, _ := os.ReadDir(dir); len(entries) != 1 {
		t.Errorf("a receipt outlasts its use: %v", entries)
	}
}

func TestSharedCataloguesAreNotRejects(t *testing.T) {
	path := filepath.Join(t.TempDir(), "copy")
	for _, source := range testenv.Sources(t, "data/other-forms", "data/damaged", "data/rusmarc", "data/unimarc-bib") {
		data := testenv.ReadShared(t, source.Name)
		isAllRejected := bytes.Equal(rejectsOf(data), data)
		if !isAllRejected && check(stored(t, path, data), guard.Rejects) == nil {
			t.Errorf("%s would be replaced", source.Name)
		}
	}
}
