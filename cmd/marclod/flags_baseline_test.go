package main

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/marclod/marclod/internal/compat"
	"github.com/marclod/marclod/internal/testkit/testenv"
)

var (
	updateBaseline = flag.Bool("update", false, "record new lines in the baseline")
	resetBaseline  = flag.Bool("reset", false, "with -update, also drop the lines that are gone")
)

// Users' scripts depend on every line of the baseline. See package compat.
func TestCommandLineBaseline(t *testing.T) {
	b := compat.Baseline{Path: filepath.Join(testenv.Root(), "cmd", "marclod", "testdata", "flags.txt"), Update: *updateBaseline, Reset: *resetBaseline}
	b.Breaks = func(line string, recorded []string) bool {
		command, _, _ := strings.Cut(line, " ")
		return strings.HasSuffix(line, " is required") && slices.Contains(recorded, command+" is a command")
	}
	t.Chdir(t.TempDir())
	s := &surface{t: t}
	s.declarations()
	s.choices()
	s.formats()
	s.exitCodes()
	s.jsonKeys()
	b.Check(t, s.lines)
}

// The inputs of the trials. The second record of damagedRecords can be repaired, and the third cannot.
const (
	plainRecord    = "=LDR  00000nam a2200000 i 4500\n=001  b1\n=245  00$aEmma\n\n"
	soundISO       = "00062nam a2200049 i 4500001000300000245000900003\x1eb1\x1e00\x1faEmma\x1e\x1d"
	damagedRecords = soundISO + "00099nam a2200049 i 4500001000300000245000900003\x1eb2\x1e00\x1faEmma\x1e\x1d" + "00062nam a2200049 i 45000010\x1d" + soundISO
	linkedRecord   = "=LDR  00000nam a2200000 i 4500\n=001  b2\n=245  0$aMaps\n=650  \\0$aBoats$0(DLC)sh 85015186\n=650  \\7$aMaps$2fast$0(OCoLC)fst\n\n"
)

// surface gathers what can be seen of the command from outside.
type surface struct {
	t     *testing.T
	lines []string
}

func (s *surface) add(format string, args ...any) {
	s.lines = append(s.lines, fmt.Sprintf(format, args...))
}

func (s *surface) try(input string, args ...string) (code int, stdout, stderr string) {
	var out, errs bytes.Buffer
	code = run(s.t.Context(), args, streams{in: strings.NewReader(input), out: &out, err: &errs})
	return code, out.String(), errs.String()
}

func (s *surface) declarations() {
	for _, cmd := range newRootCommand(streams{}).Commands() {
		s.add("%s is a command", cmd.Name())
		for _, alias := range cmd.Aliases {
			s.add("%s is also called %s", cmd.Name(), alias)
		}
		cmd.LocalFlags().VisitAll(func(f *pflag.Flag) {
			kind := f.Value.Type()
			if _, ok := f.Value.(*parsedValue); ok {
				kind = "string" // its Type is only a word for the help
			}
			s.add("%s --%s type=%s default=%q", cmd.Name(), f.Name, kind, f.DefValue)
			if f.Shorthand != "" {
				s.add("%s --%s has the shorthand -%s", cmd.Name(), f.Name, f.Shorthand)
			}
			if len(f.Annotations[cobra.BashCompOneRequiredFlag]) > 0 {
				s.add("%s --%s is required", cmd.Name(), f.Name)
			}
		})
	}
}

// choices tries the values known to work, and the words with which a wrong value
// is answered, so that a new choice is noticed.
func (s *surface) choices() {
	const (
		models  = "auto bibframe dc frbr links rda schema skos BIBFRAME"
		sources = "mrc iso2709 marc iso marc21 xml marcxml marcxchange json marcjson mij ndjson jsonl mrk mrk8 marcmaker aleph seq alephseq lines line normarc"
	)
	for _, c := range []struct{ command, flag, known string }{
		{"convert", "--to", models},
		{"index -o out.idx", "--to", models},
		{"cat", "--from", sources},
		{"cat", "--flavor", "marc21 unimarc rusmarc iranmarc MARC21"},
		{"cat", "--encoding", "utf-8 utf8 UTF-8 marc-8 marc8 iso5426 iso-5426 windows-1251 cp1251 windows-1256 koi8-r cp866 latin1 iso-8859-1 gb18030 gbk big5 shift_jis euc-kr utf-16"},
		{"enrich", "--ontology", "bibframe rda"},
		{"enrich", "--date", "today 2025-03-31"},
		{"convert", "--profile", "lc bl bnf dnb bne libris oszk idref rusmarc nlai https://lib.example/{001}"},
		{"convert", "--link-subfield", "260$9"},
		{"convert --to links", "--direction", "forward reverse both"},
	} {
		args := append(strings.Fields(c.command), c.flag)
		_, _, advice := s.try(plainRecord, append(args, "?")...)
		advice, _, _ = strings.Cut(advice, "\n")
		advice = advice[strings.LastIndex(advice, ": ")+1:]
		for _, value := range strings.FieldsFunc(c.known+" "+advice, func(r rune) bool { return r == ' ' || r == ',' }) {
			// The one input cannot suit every --from, so only wrong usage is a refusal.
			if code, _, _ := s.try(plainRecord, append(args, value)...); code != exitUsage {
				s.add("%s %s accepts %s", args[0], c.flag, value)
			}
		}
	}
	mock := httptest.NewServer(http.NotFoundHandler())
	defer mock.Close()
	for _, name := range []string{"loc=", "viaf=", "fast=", "wikidata=", "gnd=", ""} {
		if code, _, _ := s.try(plainRecord, "enrich", "--cache", "cache.db", "--service", name+mock.URL); code == exitOK {
			s.add("enrich --service accepts %sURL", name)
		}
	}
}

// formats tells which format each name, each ending of -o, and the default stand for.
func (s *surface) formats() {
	for _, c := range []struct{ command, names, endings string }{
		{"convert", "ttl nt nq rdfxml jsonld rdfjson dot svg turtle ntriples n-triples nquads n-quads rdf/xml rdf-xml rdf xml json-ld json rdf/json rdf-json rj graphviz gv text/turtle TTL",
			"ttl turtle nt ntriples nq nquads rdf rdfxml xml owl jsonld json rj rdfjson dot gv svg NT"},
		{"cat", "mrc xml json mrk iso2709 marc iso marc21 marcxml marcxchange marcjson mij ndjson jsonl mrk8 marcmaker XML",
			"mrc marc iso xml marcxml json ndjson jsonl mrk mrk8 XML"},
		{"enrich", "mrc xml json mrk", "mrc xml json mrk"},
	} {
		formatOf := map[string]string{}
		for _, name := range strings.Fields(c.names) {
			if code, out, _ := s.try(plainRecord, c.command, "--format", name); code == exitOK {
				if formatOf[out] == "" {
					formatOf[out] = name
				}
				s.add("%s --format %s writes as %s", c.command, name, formatOf[out])
			}
		}
		for _, name := range strings.Fields(c.endings) {
			if code, _, _ := s.try(plainRecord, c.command, "-o", "out."+name); code == exitOK {
				out, _ := os.ReadFile("out." + name)
				s.add("%s -o out.%s writes as %s", c.command, name, formatOf[string(out)])
				os.Remove("out." + name) // the next command writes another kind
			}
		}
		_, out, _ := s.try(plainRecord, c.command)
		s.add("%s by default writes mrk input as %s", c.command, formatOf[out])
	}
}

func (s *surface) exitCodes() {
	exit := func(what, input, command string) {
		code, _, _ := s.try(input, strings.Fields(command)...)
		s.add("exit code %d: %s (%s)", code, command, what)
	}
	for _, command := range []string{"convert", "enrich", "cat", "check", "index -o out.idx"} {
		exit("sound records", soundISO, command)
		exit("a record is repaired", damagedRecords[:2*len(soundISO)], command)
		exit("a record is skipped", damagedRecords, command)
		exit("no such file", "", command+" missing.mrc")
		exit("no such flag", "", command+" --no-such-flag")
	}
	exit("a record is repaired", damagedRecords[:2*len(soundISO)], "convert --strict")
	exit("a record is omitted", soundISO, "convert --to skos")
	exit("not MARC", "Dear reader,\n", "convert")
	for _, command := range []string{"--help", "--version", "help convert", "profiles", "profiles lc", "profiles nothing", "nothing", "load", "convert --to nothing"} {
		exit("no input", "", command)
	}
}

func (s *surface) jsonKeys() {
	for name, input := range map[string]string{"damaged.mrc": damagedRecords, "linked.mrk": linkedRecord} {
		if err := os.WriteFile(name, []byte(input), 0o666); err != nil {
			s.t.Fatal(err)
		}
	}
	_, findings, _ := s.try("", "check", "--json", "--report", "report.jsonl", "damaged.mrc", "linked.mrk")
	s.keysOf("check --json has ", findings)
	for _, model := range []string{"bibframe", "skos"} {
		s.try("", "convert", "--to", model, "--report", "report.jsonl", "damaged.mrc", "linked.mrk")
		report, _ := os.ReadFile("report.jsonl")
		for line := range strings.Lines(string(report)) {
			s.keysOf("--report has ", line)
		}
	}
}

// keysOf lists the path and the type of each value in a JSON text.
func (s *surface) keysOf(prefix, text string) {
	var walk func(path string, value any)
	walk = func(path string, value any) {
		switch value := value.(type) {
		case map[string]any:
			for key, member := range value {
				walk(path+"."+key, member)
			}
		case []any:
			for _, element := range value {
				walk(path+"[]", element)
			}
		case float64:
			s.add("%s number", path)
		default:
			if s.add("%s %T", path, value); strings.HasSuffix(path, ".outcome") {
				s.add("%s = %v", path, value)
			}
		}
	}
	var value any
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		s.t.Fatalf("%s%q: %v", prefix, text, err)
	}
	walk(prefix, value)
}
