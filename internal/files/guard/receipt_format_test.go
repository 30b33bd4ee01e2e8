package guard

import (
	"os"
	"path/filepath"
	"testing"
)

// Users have receipts of this version beside their files.
func TestReceiptOfVersion1(t *testing.T) {
	const receipt = "marclod receipt 1: rejected records with SHA-256 " +
		"ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad\n"
	dir := t.TempDir()
	for name, text := range map[string]string{"bad": "abc", ".bad.marclod-receipt": receipt} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if err := Check([]File{{Flag: "--rejects", Path: filepath.Join(dir, "bad"), Writes: Rejects}}); err != nil {
		t.Error(err)
	}
}
