package charset_test

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/marc/charset"
)

// fields cuts an ISO 2709 file into fields, without leaders and directories.
func fields(file []byte) []string {
	var all []string
	for record := range strings.SplitSeq(string(file), "\x1d") {
		if parts := strings.Split(record, "\x1e"); len(parts) > 2 {
			all = append(all, parts[1:len(parts)-1]...)
		}
	}
	return all
}

func compare(t *testing.T, marc8, want []string) {
	t.Helper()
	if len(marc8) != len(want) || len(want) == 0 {
		t.Fatalf("%d texts to compare with %d", len(marc8), len(want))
	}
	for i, in := range marc8 {
		if got, faults := charset.MARC8.Append(nil, in); string(got) != want[i] || faults != 0 {
			t.Errorf("%d: %q\n got %+q (%v)\nwant %+q", i+1, in, got, faults, want[i])
		}
	}
	t.Logf("compared %d", len(want))
}

func TestLinePairs(t *testing.T) {
	lines := func(name string) []string {
		return strings.Split(strings.TrimSuffix(string(testenv.ReadShared(t, name)), "\n"), "\n")
	}
	compare(t, lines("data/charsets/marc8-lines.txt"), lines("data/charsets/utf8-lines.txt"))
}

func TestRecordPairs(t *testing.T) {
	compare(t, fields(testenv.ReadShared(t, "data/charsets/brkrtest.mrc")),
		fields(testenv.ReadShared(t, "data/charsets/brkrtest_UTF8.mrc")))
}

func TestAgainstYAZ(t *testing.T) {
	yaz := testenv.Program(t, "yaz-marcdump")
	references := strings.NewReplacer("&#x200F;", "\u200f") // YAZ leaves them as they are
	for _, name := range []string{"cjk-10-marc8.mrc", "hebrew-20-marc8.mrc", "jazz-1000-marc8.mrc"} {
		t.Run(name, func(t *testing.T) {
			out, err := exec.Command(yaz, "-f", "marc8", "-t", "utf8", "-o", "marc", testenv.Shared(t, "data/marc21-bib/"+name)).Output()
			if err != nil {
				t.Fatal(err)
			}
			ours, theirs := fields(testenv.ReadShared(t, "data/marc21-bib/"+name)), fields(out)
			if len(ours) != len(theirs) {
				t.Fatalf("%d fields, but YAZ wrote %d", len(ours), len(theirs))
			}
			var in, want []string
			for i, field := range ours {
				// YAZ drops DEL and a final delimiter, and reads a reference amid Arabic as Arabic.
				if !strings.Contains(theirs[i], "&#\u066c") {
					in = append(in, strings.ReplaceAll(strings.TrimSuffix(field, "\x1f"), "\x7f", ""))
					want = append(want, references.Replace(theirs[i]))
				}
			}
			compare(t, in, want)
		})
	}
}

func TestDamagedFiles(t *testing.T) {
	for name, want := range map[string]string{
		"marc4j-chinese_mangled_multibyte.mrc": "滾滾\x1fhvideorecording /\x1fc长春电影制片厂 ; �剧, 薛寿先",
		"marc4j-cyrillic_capital_e.mrc":        "Москва :\x1fb\x1fkСМО,\x1fc2010.",
		"marc4j-greekmissingcharsetchange.mrc": "υ 2011 = The agora in the Mediterranean",
		"marc4j-incomplete_esc_seq.mrc":        "�音像制品有限公司",
		"pymarc-bad_eacc_encoding.mrc":         "米国の統治の仕組�\x1fh[electronic resource].",
		"pymarc-bad_marc8_escape.mrc":          "linn�enne de Bordeaux",
	} {
		found := false
		for _, field := range fields(testenv.ReadShared(t, "data/damaged/"+name)) {
			got, faults := charset.MARC8.Append(nil, field)
			found = found || faults != 0 && strings.Contains(string(got), want)
		}
		if !found {
			t.Errorf("%s: no field has both a fault and %q", name, want)
		}
	}
}
