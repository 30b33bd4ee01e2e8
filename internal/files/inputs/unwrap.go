package inputs

import (
	"archive/tar"
	"archive/zip"
	"bufio"
	"bytes"
	"cmp"
	"compress/bzip2"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"strings"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"

	"github.com/marclod/marclod/internal/files/scratch"
)

const (
	// maxLayers allows a .gz that was compressed again in transit.
	maxLayers = 3
	// maxZstdWindow is what "zstd --long" uses, and bounds the memory that a file can ask for.
	maxZstdWindow = 128 << 20
	tarMagicAt    = 257
)

// unwrap decompresses the file. If it is an archive, it sets f.members instead.
func (f *Files) unwrap(file File) (File, error) {
	r, head, err := decompress(counter{file.Reader, &f.read}, &f.closers)
	switch {
	case err != nil:
	case bytes.HasPrefix(head, []byte("PK\x03\x04")), bytes.HasPrefix(head, []byte("PK\x05\x06")):
		err = f.openZip(file, r)
	case len(head) > tarMagicAt && bytes.HasPrefix(head[tarMagicAt:], []byte("ustar")) && head[tarMagicAt-1] == 0:
		f.openTar(file.Name, r)
	}
	if err != nil {
		return File{}, plain(file.Name, err)
	}
	file.Reader = r
	return file, nil
}

// decompress goes by content, not by name. It also returns the first bytes of the result.
func decompress(r io.Reader, closers *[]io.Closer) (io.Reader, []byte, error) {
	for range maxLayers + 1 {
		buffered := bufio.NewReader(r)
		head, err := buffered.Peek(tarMagicAt + len("ustar"))
		if err != nil && !errors.Is(err, io.EOF) {
			return nil, nil, err
		}
		switch {
		case bytes.HasPrefix(head, []byte("\x1f\x8b")):
			if r, err = gzip.NewReader(buffered); err != nil {
				return nil, nil, fmt.Errorf("the gzip data is damaged: %v", err) //nolint:errorlint // io.EOF must not pass for a clean end
			}
		case len(head) > 9 && string(head[:3]) == "BZh" && (string(head[4:10]) == "1AY&SY" || head[4] == 0x17):
			r = bzip2.NewReader(buffered)
		case bytes.HasPrefix(head, []byte("\x28\xb5\x2f\xfd")), len(head) > 3 && head[0]&0xf0 == 0x50 && string(head[1:4]) == "\x2a\x4d\x18":
			decoder, err := zstd.NewReader(buffered, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxZstdWindow))
			if err != nil {
				return nil, nil, err
			}
			r = decoder
			*closers = append(*closers, decoder.IOReadCloser())
		default:
			return buffered, head, nil
		}
		r = explaining{r}
	}
	return nil, nil, fmt.Errorf("it is compressed more than %d times over", maxLayers)
}

// explaining says what a decompressor's error means.
type explaining struct{ r io.Reader }

func (e explaining) Read(p []byte) (int, error) {
	n, err := e.r.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = fmt.Errorf("the compressed data is damaged or cut short: %w", err)
	}
	return n, err
}

func (f *Files) openZip(file File, r io.Reader) error {
	// A zip file's directory is at its end, so a stream must be stored first.
	stored, isFile := file.Reader.(*os.File)
	var magic [2]byte
	if isFile {
		_, _ = stored.ReadAt(magic[:], 0) // fails for a pipe
	}
	if string(magic[:]) != "PK" {
		spool, err := scratch.Unnamed("")
		if err != nil {
			return err
		}
		stored = spool.File
		f.closers = append(f.closers, spool)
		if _, err := io.Copy(stored, r); err != nil {
			return err
		}
	}
	info, err := stored.Stat()
	if err != nil {
		return err
	}
	archive, err := zip.NewReader(stored, info.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is extracted
		return fmt.Errorf("the zip file is damaged or cut short: %w", err)
	}
	entries := archive.File
	f.members = func() (File, error) {
		for len(entries) > 0 {
			entry := entries[0]
			if entries = entries[1:]; !entry.Mode().IsRegular() || isHidden(entry.Name) {
				continue
			}
			member := memberOf(file.Name, entry.Name)
			opened, err := entry.Open()
			if err != nil {
				return member, err
			}
			if string(magic[:]) == "PK" {
				f.read.Add(int64(entry.CompressedSize64))
			}
			member.Reader, f.memberClosers = explaining{opened}, append(f.memberClosers, opened)
			return member, nil
		}
		return File{}, io.EOF
	}
	return nil
}

func (f *Files) openTar(name string, r io.Reader) {
	archive := tar.NewReader(r)
	f.members = func() (File, error) {
		for {
			header, err := archive.Next()
			if errors.Is(err, io.EOF) {
				// A compressor's checksum comes after the end of the archive.
				_, damage := io.Copy(io.Discard, r)
				err = cmp.Or(damage, err)
			}
			if err != nil {
				return File{Name: name}, err
			}
			if header.Typeflag == tar.TypeReg && !isHidden(header.Name) {
				member := memberOf(name, header.Name)
				member.Reader = archive
				return member, nil
			}
		}
	}
}

func memberOf(archive, name string) File {
	if archive == "" {
		archive = "archive"
	}
	return File{Name: archive + "/" + name, Archive: archive}
}

// isHidden recognises what macOS adds to archives, and other dot files.
func isHidden(name string) bool {
	return strings.HasPrefix(path.Base(name), ".") || strings.HasPrefix(name, "__MACOSX/")
}

func (f *Files) nextMember() (File, error) {
	closeAll(&f.memberClosers)
	member, err := f.members()
	if err == nil {
		member.Reader, _, err = decompress(member.Reader, &f.memberClosers)
	}
	if err != nil && !errors.Is(err, io.EOF) {
		err = plain(member.Name, err)
	}
	return member, err
}
