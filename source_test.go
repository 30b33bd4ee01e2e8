package marclod_test

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/klauspost/compress/zstd"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/marc"
)

func gzipped(data []byte) []byte {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, _ = w.Write(data)
	w.Close()
	return b.Bytes()
}

type member struct {
	name string
	data []byte
}

func zipped(members ...member) []byte {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for _, m := range members {
		entry, _ := w.Create(m.name)
		_, _ = entry.Write(m.data)
	}
	w.Close()
	return b.Bytes()
}

func tarred(m member) []byte {
	var b bytes.Buffer
	w := tar.NewWriter(&b)
	_ = w.WriteHeader(&tar.Header{Name: m.name, Size: int64(len(m.data))})
	_, _ = w.Write(m.data)
	w.Close()
	return b.Bytes()
}

var readme = member{"README.txt", []byte("These are our records.\n")}

func TestPackedInput(t *testing.T) {
	data := books(t, 100)
	half := len(books(t, 50))
	encoder, _ := zstd.NewWriter(nil)
	for name, pack := range map[string]func(*testing.T) []byte{
		"gzip":   func(*testing.T) []byte { return append(gzipped(data[:half]), gzipped(data[half:])...) },
		"zstd":   func(*testing.T) []byte { return encoder.EncodeAll(data, nil) },
		"tar.gz": func(*testing.T) []byte { return gzipped(tarred(member{"a.mrc", data})) },
		"zip": func(*testing.T) []byte {
			return zipped(readme, member{"a.mrc", data[:half]}, member{"__MACOSX/a.mrc", data}, member{"d/b.gz", gzipped(data[half:])})
		},
		"bzip2": func(t *testing.T) []byte {
			cmd := exec.Command(testenv.Program(t, "bzip2"))
			cmd.Stdin = bytes.NewReader(data)
			out, _ := cmd.Output()
			return out
		},
	} {
		t.Run(name, func(t *testing.T) {
			packed, path := pack(t), filepath.Join(t.TempDir(), "no-ending")
			if err := os.WriteFile(path, packed, 0o600); err != nil {
				t.Fatal(err)
			}
			for _, in := range []io.Reader{bytes.NewReader(packed), marclod.Files(path)} {
				var out bytes.Buffer
				if _, err := marclod.Copy(t.Context(), &out, in, marclod.Options{}); err != nil || !bytes.Equal(out.Bytes(), data) {
					t.Errorf("%d bytes of %d, error %v", out.Len(), len(data), err)
				}
			}
			if _, err := marclod.Copy(t.Context(), io.Discard, bytes.NewReader(packed[:len(packed)*2/5]), marclod.Options{}); err == nil || !strings.Contains(err.Error(), "cut short") {
				t.Errorf("cut short: error %v", err)
			}
		})
	}
}

func TestArchiveMembersThatAreNotMARC(t *testing.T) {
	var problems []marc.Problem
	opts := marclod.Options{OnProblem: func(p marc.Problem) { problems = append(problems, p) }}
	stats, err := marclod.Convert(t.Context(), io.Discard, bytes.NewReader(zipped(member{"a.mrc", books(t, 2)}, readme)), opts)
	if err != nil || stats.Records != 2 || !slices.Equal(marctest.Codes(problems), []string{"not-marc"}) {
		t.Errorf("%+v, %v, %v", stats, problems, err)
	}
	if _, err := marclod.Convert(t.Context(), io.Discard, bytes.NewReader(zipped(readme)), opts); !errors.Is(err, marc.ErrNotMARC) {
		t.Errorf("error %v", err)
	}
}

func TestRejectsKeepTheBytes(t *testing.T) {
	const badXML = "<record id='2'>\n  <!-- empty -->\n  <leader>00000nam a2200000 i 4500</leader>\n</record>"
	good := string(books(t, 1))
	for _, c := range [][3]string{{good, good[:70], good}, {"<collection>" + record, badXML, record + "</collection>"}} {
		var rejects strings.Builder
		stats, err := marclod.Copy(t.Context(), io.Discard, strings.NewReader(c[0]+c[1]+c[2]), marclod.Options{Rejects: &rejects})
		if err != nil || stats.Written != 2 || rejects.String() != c[1] {
			t.Errorf("%+v, %v, rejects %q", stats, err, rejects.String())
		}
	}
}
