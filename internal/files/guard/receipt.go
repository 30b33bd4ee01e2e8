package guard

import (
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// Vouch lets a later run replace the file that this one has just written.
//
// Mostly the content shows its kind. But rejected bytes can be anything, such as
// a line of text after the last record, and for those Vouch leaves a receipt: a
// hidden file beside it with its checksum. It reports nothing, since the run is
// whole without it, and the later one says what to do.
func Vouch(path string, kind *Kind) {
	if !locate(File{Path: path}).isRegular() {
		return
	}
	c, err := examine(path)
	if err == nil && (c.isBlank || kind.admits(c)) {
		_ = os.Remove(receiptPath(path))
		return
	}
	text, err := receiptFor(path, kind)
	if err != nil {
		return
	}
	_ = os.Remove(receiptPath(path))
	// Made anew, so that a link in its place is never followed.
	receipt, err := os.OpenFile(receiptPath(path), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return
	}
	defer receipt.Close()
	_, _ = receipt.WriteString(text)
}

func hasReceipt(path string, kind *Kind) bool {
	if !locate(File{Path: receiptPath(path)}).hasBytes() {
		return false
	}
	kept, err := os.ReadFile(receiptPath(path))
	if err != nil {
		return false
	}
	text, err := receiptFor(path, kind)
	return err == nil && text == string(kept)
}

func receiptPath(path string) string {
	dir, name := filepath.Split(followLinks(path))
	return dir + "." + name + ".marclod-receipt"
}

func receiptFor(path string, kind *Kind) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	sum := sha256.New()
	if _, err := io.Copy(sum, file); err != nil {
		return "", err
	}
	return fmt.Sprintf("marclod receipt 1: %s with SHA-256 %x\n", kind.name, sum.Sum(nil)), nil
}
