package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/klauspost/compress/gzip"

	"github.com/marclod/marclod/internal/files/atomicfile"
	"github.com/marclod/marclod/marc"
)

// outputFile is a file that appears when whole, compressed if its name ends in .gz.
// A nil one stands for a file that was not asked for.
type outputFile struct {
	*bufio.Writer
	file       *atomicfile.File
	compressor *gzip.Writer
}

func createOutputFile(path string) (*outputFile, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, fmt.Errorf("cannot write %s: it is a directory; name a file in it", path)
	}
	file, err := atomicfile.Create(path)
	if err != nil {
		return nil, err
	}
	out := &outputFile{file: file}
	var w io.Writer = file
	if strings.HasSuffix(strings.ToLower(path), ".gz") {
		out.compressor = gzip.NewWriter(file)
		w = out.compressor
	}
	out.Writer = bufio.NewWriterSize(w, 16<<10)
	return out, nil
}

func (o *outputFile) commit() error {
	if o == nil {
		return nil
	}
	err := o.Flush()
	if err == nil && o.compressor != nil {
		err = o.compressor.Close()
	}
	if err != nil {
		return err
	}
	return o.file.Commit()
}

func (o *outputFile) discard() {
	if o != nil {
		o.file.Discard()
	}
}

// outputs are the files that one run writes.
type outputs struct {
	data                                       io.Writer
	dataFile, report, rejects, review, skosmos *outputFile
}

func (j *job) createOutputs(inputs []string) (*outputs, error) {
	o := &outputs{data: j.std.out}
	var taken []string
	for _, want := range []struct {
		flag, path string
		file       **outputFile
	}{
		{"-o", j.output, &o.dataFile}, {"--report", j.report, &o.report}, {"--rejects", j.rejects, &o.rejects},
		{"--review", j.matching.review, &o.review}, {"--skosmos-config", j.skosmosConfig, &o.skosmos},
	} {
		if want.path == "" || want.flag == "-o" && want.path == "-" {
			continue
		}
		if want.path == "-" {
			return o, usagef("%s needs the name of a file", want.flag)
		}
		if same := findSameFile(want.path, taken); same != "" {
			return o, usagef("%s names %s, which is another output of this run", want.flag, same)
		}
		if same := findSameFile(want.path, inputs); same != "" {
			return o, usagef("%s names %s, which is an input: choose another name, so that the records are not lost", want.flag, same)
		}
		var err error
		if *want.file, err = createOutputFile(want.path); err != nil {
			return o, explainUnwritable(err)
		}
		taken = append(taken, want.path)
	}
	if o.dataFile != nil {
		o.data = o.dataFile
	}
	return o, nil
}

// findSameFile returns the one of others that is the file at path, under whatever name.
func findSameFile(path string, others []string) string {
	info, err := os.Stat(path)
	if err == nil && !info.Mode().IsRegular() {
		return ""
	}
	for _, other := range others {
		otherInfo, otherErr := os.Stat(other)
		if other == "-" {
			other = "standard input"
			otherInfo, otherErr = os.Stdin.Stat()
		}
		if err == nil && otherErr == nil && os.SameFile(info, otherInfo) || filepath.Clean(path) == filepath.Clean(other) {
			return other
		}
	}
	return ""
}

func (o *outputs) writeProblem(p marc.Problem) {
	if o.report != nil {
		line, _ := json.Marshal(p)          // a Problem always marshals
		fmt.Fprintf(o.report, "%s\n", line) // the buffer keeps an error until commit
	}
}

func (o *outputs) commitReports() error { return errors.Join(o.report.commit(), o.rejects.commit()) }

func (o *outputs) commit() error {
	if err := errors.Join(o.commitReports(), o.review.commit(), o.skosmos.commit()); err != nil {
		return err
	}
	return o.dataFile.commit()
}

func (o *outputs) discard() {
	o.dataFile.discard()
	o.report.discard()
	o.rejects.discard()
	o.review.discard()
	o.skosmos.discard()
}
