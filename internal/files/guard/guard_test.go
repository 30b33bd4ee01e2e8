package guard_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	bolt "go.etcd.io/bbolt"
	"golang.org/x/text/encoding/unicode"

	"github.com/marclod/marclod/internal/files/guard"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/reconcile"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestNothingToLose(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out")
	for _, content := range []string{"", "\n", "\uFEFF", strings.Repeat("\x00", 300_000)} {
		if err := check(stored(t, path, []byte(content)), guard.Report); err != nil {
			t.Errorf("%.10q: %v", content, err)
		}
	}
	must(t, guard.Check([]guard.File{
		{Path: os.DevNull}, {Path: os.DevNull, Writes: guard.RDF}, {Path: os.DevNull, Writes: guard.Report},
	}))
}

func TestOutputsThatDoNotExistYet(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.MkdirAll(filepath.Join("real", "inner"), 0o777))
	if err := os.Symlink(filepath.Join("real", "inner"), "shortcut"); err != nil {
		t.Skip(err)
	}
	must(t, os.Symlink(filepath.Join("real", "new"), "dangling"))
	absolute, err := filepath.Abs("real/new")
	must(t, err)
	for other, isSame := range map[string]bool{
		absolute: true, "dangling": true, "real/inner/../new": true, "shortcut/new": false, "new": false,
	} {
		err := guard.Check([]guard.File{{Path: "real/new", Writes: guard.RDF}, {Path: other, Writes: guard.Report}})
		if (err != nil) != isSame {
			t.Errorf("%s: %v", other, err)
		}
	}
}

func TestAReviewWithWorkInItIsKept(t *testing.T) {
	const (
		header = "decision,heading,candidate,score,reason,uri,count,tag,type,vocabulary,record,key\r\n"
		row    = ",Boats,Boats,60,near,https://a.example/1,1,650,topic,lcsh,b1,mk1-0123456789abcdef-%s"
	)
	line := fmt.Sprintf(row, candidateKey(t, "https://a.example/1"))
	inUTF16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(header + line)
	path := filepath.Join(t.TempDir(), "review.csv")
	for _, c := range []struct{ content, want string }{
		{header + line, ""},
		{strings.ReplaceAll(header+line, ",", ";") + "\r\n;;;\r\n", ""},
		{inUTF16, ""},
		{header + "yes" + line, "has decisions"},
		{header + "ask Aino" + line, "has decisions"},
		{header + strings.Repeat(line+"\r\n", 3000) + "no" + line, "has decisions"},
		{header + strings.Replace(line, "a.example/1", "a.example/2", 1), "has decisions"},
		{strings.Replace(header, "key", "key,remark", 1) + line + ",ask Aino", "someone added"},
		{header + line + "\r\n,Half done on Friday", "someone added"},
		{"Checked by Aino\r\n" + header + line, "someone added"},
	} {
		err := check(stored(t, path, []byte(c.content)), guard.Review)
		if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.200q: got %v, want %q", c.content, err, c.want)
		}
	}
}

// candidateKey returns the last part of the key that a review file gives the URI.
func candidateKey(t *testing.T, uri string) string {
	var review reconcile.Review
	review.Add(lod.Match{Outcome: lod.ForReview, Candidates: []lod.Candidate{{URI: uri}}})
	var sheet strings.Builder
	must(t, review.WriteCSV(&sheet))
	text := strings.TrimSpace(sheet.String())
	return text[strings.LastIndex(text, "-")+1:]
}

func TestSkosmosOwnConfigurationIsKept(t *testing.T) {
	const entry = "@prefix s: <http://purl.org/net/skosmos#> .\n<#ours> a s:Vocabulary .\n"
	path := filepath.Join(t.TempDir(), "config.ttl")
	must(t, check(stored(t, path, []byte(entry)), guard.Skosmos))
	for _, more := range []string{"<#config> a s:Configuration .", "<#theirs> a s:Vocabulary ."} {
		if check(stored(t, path, []byte(entry+more)), guard.Skosmos) == nil {
			t.Errorf("a file with %s would be replaced", more)
		}
	}
}

func TestDatabases(t *testing.T) {
	t.Chdir(t.TempDir())
	builder, err := index.Create("index", index.Options{})
	must(t, err)
	_, err = builder.Commit(t.Context())
	must(t, err)
	whole, err := os.ReadFile("index")
	must(t, err)
	for _, size := range []int{100, 5000, len(whole) - 4096} {
		must(t, check(stored(t, "cut", whole[:size]), guard.Index))
	}

	cache, err := reconcile.OpenCache("cache")
	must(t, err)
	defer cache.Close()
	if check("cache", guard.Index) == nil {
		t.Error("a cache in use would be replaced")
	}

	db, err := bolt.Open("theirs", 0o666, nil)
	must(t, err)
	must(t, db.Update(func(tx *bolt.Tx) error {
		_, err := tx.CreateBucket([]byte("loans"))
		return err
	}))
	must(t, db.Close())
	if check("theirs", guard.Index) == nil || check("theirs", guard.Cache) == nil {
		t.Error("another program's database would be replaced")
	}
}
