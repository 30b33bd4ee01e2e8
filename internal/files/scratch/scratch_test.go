package scratch

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func names(t *testing.T, dir string) []string {
	t.Helper()
	entries, err := os.ReadDir(dir)
	must(t, err)
	var found []string
	for _, entry := range entries {
		found = append(found, entry.Name())
	}
	return found
}

// started returns a claim in dir with a file under its name.
func started(t *testing.T, dir string) *Claim {
	t.Helper()
	c, err := Name(dir)
	must(t, err)
	t.Cleanup(func() { _ = c.Release() })
	must(t, os.WriteFile(c.Path(), []byte("half"), 0o600))
	return c
}

// killed returns a claim as a killed process leaves it.
func killed(t *testing.T, dir string) *Claim {
	t.Helper()
	c := started(t, dir)
	must(t, c.lock.Close())
	return c
}

// survives runs another claim beside c, and reports whether the file of c is still there.
func survives(t *testing.T, c *Claim) bool {
	t.Helper()
	must(t, started(t, filepath.Dir(c.Path())).Release())
	_, err := os.Lstat(c.Path())
	return err == nil
}

func useTempDir(t *testing.T) string {
	dir := t.TempDir()
	t.Setenv(tempVariable, dir)
	return dir
}

func TestAKilledRunIsSwept(t *testing.T) {
	dir := t.TempDir()
	if survives(t, killed(t, dir)) || len(names(t, dir)) > 0 {
		t.Errorf("left %v", names(t, dir))
	}
}

func TestALiveRunIsLeftHoweverOld(t *testing.T) {
	c := started(t, t.TempDir())
	age(t, c)
	if !survives(t, c) {
		t.Error("its file was removed")
	}
}

func age(t *testing.T, c *Claim) {
	long := time.Now().Add(-2 * foreignAge)
	must(t, os.Chtimes(c.Path(), long, long))
	must(t, os.Chtimes(c.stem+lockEnding, long, long))
}

func TestAnotherHostIsGivenADay(t *testing.T) {
	c := killed(t, t.TempDir())
	must(t, os.WriteFile(c.stem+lockEnding, []byte(lockOpening+"another host\n"), 0o600))
	if !survives(t, c) {
		t.Fatal("a fresh file was removed")
	}
	age(t, c)
	if survives(t, c) {
		t.Error("an old file was left")
	}
}

func TestAnotherUserIsLeft(t *testing.T) {
	for _, ending := range []string{lockEnding, pathEnding} {
		c := killed(t, t.TempDir())
		if err := os.Chown(c.stem+ending, os.Getuid()+1, -1); err != nil {
			t.Skip("only the superuser can give a file away")
		}
		if !survives(t, c) {
			t.Errorf("removed, though the %s file is another's", ending)
		}
	}
}

func TestLookalikesAreLeft(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{
		".marclod-AAAAAAAAAAAAAAAA.tmp":  "it has no lock file",
		".marclod-BBBBBBBBBBBBBBBB.lock": "",
		".marclod-BBBBBBBBBBBBBBBB.tmp":  "its lock is not taken yet",
		".marclod-CCCCCCCCCCCCCCCC.lock": "someone's own text",
		".marclod-CCCCCCCCCCCCCCCC.tmp":  "someone's own text",
		"marclod-nightly.lock":           lockText(),
		"marclod-nightly.tmp":            "a script's",
	} {
		must(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600))
	}
	before := names(t, dir)
	must(t, started(t, dir).Release())
	if after := names(t, dir); !slices.Equal(before, after) {
		t.Errorf("of %v, only %v are left", before, after)
	}
}

func TestASweepFollowsNoLink(t *testing.T) {
	elsewhere := t.TempDir()
	must(t, os.WriteFile(filepath.Join(elsewhere, "catalogue"), nil, 0o600))
	c := killed(t, t.TempDir())
	must(t, os.Remove(c.Path()))
	if err := os.Symlink(elsewhere, c.Path()); err != nil {
		t.Skip(err)
	}
	if survives(t, c) || len(names(t, elsewhere)) != 1 {
		t.Errorf("the link's target has %v", names(t, elsewhere))
	}
}

func TestADirectoryIsSweptWhole(t *testing.T) {
	temp := useTempDir(t)
	first, err := Dir()
	must(t, err)
	must(t, os.WriteFile(filepath.Join(first.Path(), "index"), nil, 0o600))
	must(t, first.lock.Close())
	second, err := Dir()
	must(t, err)
	must(t, second.Release())
	if left := names(t, temp); len(left) > 0 {
		t.Errorf("left %v", left)
	}
}

func TestClaimsAtOnceLeaveEachOtherAlone(t *testing.T) {
	dir := t.TempDir()
	var runs sync.WaitGroup
	for range 8 {
		runs.Go(func() {
			for range 50 {
				c, err := Name(dir)
				if err != nil {
					t.Error(err)
					return
				}
				if err := os.WriteFile(c.Path(), nil, 0o600); err != nil {
					t.Error(err)
				}
				if err := os.Remove(c.Path()); err != nil {
					t.Error(err)
				}
				_ = c.Release() // on Windows it fails if a sweep has the lock file open
			}
		})
	}
	runs.Wait()
}

func TestUnnamedLeavesNothing(t *testing.T) {
	temp := useTempDir(t)
	file, err := Unnamed("")
	must(t, err)
	_, err = file.WriteString("rows")
	must(t, err)
	must(t, file.Close())
	if left := names(t, temp); len(left) > 0 {
		t.Errorf("left %v", left)
	}
}

func TestAMissingTempDirIsExplained(t *testing.T) {
	t.Setenv(tempVariable, filepath.Join(t.TempDir(), "missing"))
	_, dirErr := Dir()
	_, fileErr := Unnamed("")
	for _, err := range []error{dirErr, fileErr} {
		if err == nil || !strings.Contains(err.Error(), "set "+tempVariable) {
			t.Errorf("got %v", err)
		}
	}
}
