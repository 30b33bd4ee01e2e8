package main

import (
	"bytes"
	"compress/gzip"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/marclod/marclod/internal/files/guard"
)

// notFiles are the words that stand in the help for values that name no file.
const notFiles = "ADDRESS CODE FORMAT HOST:PORT IRI MODEL N NAME NAME|URL TAG TAG$CODE TEMPLATE TIME URL WAY " +
	"YYYY-MM-DD marc21"

func TestEveryFlagThatNamesAFileIsGuarded(t *testing.T) {
	unused := maps.Clone(fileFlags)
	for _, cmd := range newRootCommand(streams{}).Commands() {
		if cmd.PersistentPreRun != nil || cmd.PersistentPreRunE != nil {
			t.Errorf("%s has a hook that takes the place of the guard", cmd.Name())
		}
		for _, flag := range allFlags(cmd) {
			delete(unused, "--"+flag.Name)
			delete(unused, cmd.Name()+" --"+flag.Name)
			value, _ := pflag.UnquoteUsage(flag)
			isURLPath := cmd.Name() == "serve" && flag.Name == "prefix"
			if value == "" || isURLPath || slices.Contains(strings.Fields(notFiles), value) {
				continue
			}
			if _, isGuarded := fileFlag(cmd, flag); !isGuarded {
				const format = "%s --%s %s: add the flag to fileFlags, or, if it names no file, %[3]s to notFiles"
				t.Errorf(format, cmd.Name(), flag.Name, value)
			}
		}
	}
	for name := range unused {
		t.Errorf("fileFlags has %s, which no command has", name)
	}
}

// eachOutputFlag calls try for each flag of each command that writes a file.
func eachOutputFlag(try func(cmd *cobra.Command, flag *pflag.Flag, writes *guard.Kind)) {
	for _, cmd := range newRootCommand(streams{}).Commands() {
		for _, flag := range allFlags(cmd) {
			if writes, _ := fileFlag(cmd, flag); writes != nil {
				try(cmd, flag, writes)
			}
		}
	}
}

func writeFile(t *testing.T, path, content string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
}

// snapshot returns the files of the working directory.
func snapshot(t *testing.T) map[string]string {
	t.Helper()
	entries, err := os.ReadDir(".")
	if err != nil {
		t.Fatal(err)
	}
	files := map[string]string{}
	for _, entry := range entries {
		data, _ := os.ReadFile(entry.Name()) // a link may lead nowhere
		files[entry.Name()] = string(data)
	}
	return files
}

// refused checks that a command line is wrong usage for the reason given, and changes no file.
func refused(t *testing.T, std streams, reason string, args ...string) {
	t.Helper()
	var stderr bytes.Buffer
	std.err = &stderr
	if std.in == nil {
		std.in = strings.NewReader("")
	}
	if std.out == nil {
		std.out = new(bytes.Buffer)
	}
	before := snapshot(t)
	if code := run(t.Context(), args, std); code != exitUsage || !strings.Contains(stderr.String(), reason) {
		t.Errorf("%v: exit code %d, saying %q; want %q", args, code, &stderr, reason)
	}
	if !maps.Equal(before, snapshot(t)) {
		t.Fatalf("%v changed a file", args)
	}
}

func TestNoFlagWritesOverAnotherFileOfTheRun(t *testing.T) {
	t.Chdir(t.TempDir())
	const profile = `{"version": 1}` // the one file that is read while the flags are
	writeFile(t, "read", profile)
	writeFile(t, "in.mrc", soundISO)
	names := []string{"read", "./read"}
	if os.Link("read", "hard") == nil {
		names = append(names, "hard")
	}
	if os.Symlink("read", "soft") == nil {
		names = append(names, "soft")
	}
	stdin, err := os.Open("read")
	if err != nil {
		t.Fatal(err)
	}
	defer stdin.Close()
	eachOutputFlag(func(cmd *cobra.Command, flag *pflag.Flag, _ *guard.Kind) {
		for _, name := range names {
			line := []string{cmd.Name(), "--" + flag.Name, name}
			refused(t, streams{}, "is an input", append(line, "in.mrc", "read")...)
			refused(t, streams{in: stdin}, "is an input (standard input)", line...)
		}
		for _, other := range allFlags(cmd) {
			writes, namesFile := fileFlag(cmd, other)
			line := []string{cmd.Name(), "in.mrc", "--" + other.Name}
			switch {
			case !namesFile || other == flag:
			case writes == nil:
				refused(t, streams{}, "is an input", append(line, "read", "--"+flag.Name, names[len(names)-1])...)
			default:
				refused(t, streams{}, "another output", append(line, "new", "--"+flag.Name, "./new")...)
			}
		}
	})
}

func TestStandardOutputIsAnOutput(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "in.mrc", soundISO)
	open := func(path string) streams {
		file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { file.Close() })
		return streams{in: strings.NewReader(""), out: file, err: new(bytes.Buffer)}
	}
	refused(t, open("in.mrc"), "standard output goes to in.mrc", "cat", "in.mrc")
	refused(t, open("all.mrc"), "another output of this run (standard output)", "cat", "--report", "all.mrc", "in.mrc")
	// As in "marclod cat *.mrc > all.mrc", run a second time.
	if code := run(t.Context(), []string{"cat", "all.mrc", "in.mrc"}, open("all.mrc")); code != exitOK {
		t.Errorf("exit code %d", code)
	}
}

func TestTheUsualCacheIsAnOutput(t *testing.T) {
	service := httptest.NewServer(http.NotFoundHandler())
	defer service.Close()
	t.Chdir(t.TempDir())
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(variable, t.TempDir())
	}
	path, err := defaultCachePath()
	if err == nil {
		err = os.MkdirAll(filepath.Dir(path), 0o777)
	}
	if err != nil {
		t.Fatal(err)
	}
	refused(t, streams{}, "another output", "enrich", "--service", service.URL, "-o", path)
}

// ownOutputs are command lines that end in a flag for an output, for each kind and in each of its forms.
func ownOutputs(service string) map[*guard.Kind][]string {
	lines := map[*guard.Kind][]string{
		guard.Report:   {"cat damaged.mrc --report"},
		guard.Rejects:  {"cat damaged.mrc --rejects"},
		guard.Findings: {"check damaged.mrc -o", "check --json damaged.mrc -o", "check -o"},
		guard.Review:   {"enrich --match-against subjects.xml books.xml --review"},
		guard.Skosmos:  {"convert subjects.xml --skosmos-config"},
		guard.Index:    {"index subjects.xml -o", "index -o"},
		guard.Cache:    {"enrich --service " + service + " sound.mrc --cache"},
	}
	for _, input := range []string{" books.xml -o", " -o"} {
		for _, format := range strings.Fields("ttl nt nq rdfxml jsonld rdfjson dot svg") {
			lines[guard.RDF] = append(lines[guard.RDF], "convert --format "+format+input)
		}
		for _, format := range strings.Fields("mrc xml json mrk") {
			lines[guard.MARC] = append(lines[guard.MARC], "cat --format "+format+input)
		}
	}
	return lines
}

func gzipped(content string) string {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, _ = w.Write([]byte(content)) // a buffer takes anything
	w.Close()
	return b.String()
}

func TestAnOutputIsReplacedOnlyByItsOwnKind(t *testing.T) {
	service := httptest.NewServer(http.NotFoundHandler())
	defer service.Close()
	t.Chdir(t.TempDir())
	if err := os.CopyFS(".", os.DirFS(sampleFile(""))); err != nil {
		t.Fatal(err)
	}
	writeFile(t, "damaged.mrc", damagedRecords)
	writeFile(t, "sound.mrc", soundISO)
	s := &surface{t: t}
	lines := ownOutputs(service.URL)
	eachOutputFlag(func(cmd *cobra.Command, flag *pflag.Flag, writes *guard.Kind) {
		if lines[writes] == nil {
			t.Errorf("ownOutputs has no command line for the kind that %s --%s writes", cmd.Name(), flag.Name)
		}
	})
	// A Skosmos entry is RDF, and rejected records are MARC.
	wider := map[*guard.Kind]*guard.Kind{guard.Skosmos: guard.RDF, guard.Rejects: guard.MARC}
	for kind, ofKind := range lines {
		for _, line := range ofKind {
			os.Remove("out")
			for _, round := range []string{"first", "repeated"} {
				code, _, stderr := s.try("", append(strings.Fields(line), "out")...)
				if code != exitOK && code != exitSkipped {
					t.Fatalf("%s, %s: %s", line, round, stderr)
				}
			}
			written := snapshot(t)["out"]
			for _, content := range []string{written, gzipped(written)} {
				writeFile(t, "out", content)
				for other, ofOther := range lines {
					if other != kind && other != wider[kind] && written != "" {
						refused(t, streams{}, "names out, which", append(strings.Fields(ofOther[0]), "out")...)
					}
				}
			}
		}
	}
}

func TestNoFlagWritesOverAStrangersFile(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "in.mrc", soundISO)
	for _, content := range []string{
		"Remember to export the catalogue.\n",
		"12345 Main Street\n",
		"3 records\n\nare still missing.\n",
		"id,title\n1,Emma\n",
		"decision,key\n,budget\n",
		`{"version": 1, "base": "https://lib.example/"}`,
		`{"code": 404, "message": "not found"}`,
		`<?xml version="1.0"?><settings><port>80</port></settings>`,
		"<record><artist>Holm</artist></record>",
		"<html><body><p>Hello</p></body></html>",
		`<svg xmlns="http://www.w3.org/2000/svg"><circle r="1"/></svg>`,
		"LDR 00000nam a2200000 i 4500\n001 b\n245 00 $aBook.\n",
		"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR",
		"PK\x05\x06" + strings.Repeat("\x00", 18),
		"\x1f\x8b damaged",
		strings.Repeat("\x00", 300_000) + "a disk image",
	} {
		writeFile(t, "theirs", content)
		eachOutputFlag(func(cmd *cobra.Command, flag *pflag.Flag, _ *guard.Kind) {
			refused(t, streams{}, "theirs", cmd.Name(), "--"+flag.Name, "theirs", "in.mrc")
		})
	}
}
