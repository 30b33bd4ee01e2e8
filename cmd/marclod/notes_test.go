package main

import (
	"strings"
	"testing"
)

func TestAGuessedCodePageIsTold(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "ours.json", "{\"version\": 1, \"base\": \"https://lib.example/b\xfccher/\"}")
	writeFile(t, "ours.ttl", "<https://lib.example/1> <http://purl.org/dc/terms/title> \"Biblioth\xe8que\" .")
	s := &surface{t: t}
	args := strings.Fields("convert --to dc --profile ours.json --statements ours.ttl")
	_, stdout, stderr := s.try(plainRecord, args...)
	if !strings.Contains(stdout, "lib.example/bücher/") || !strings.Contains(stdout, `"Bibliothèque"`) {
		t.Errorf("the output is %s", stdout)
	}
	for _, name := range []string{"ours.json", "ours.ttl"} {
		if !strings.Contains(stderr, name+" was read as windows-1252") {
			t.Errorf("the summary is %s", stderr)
		}
	}
}
