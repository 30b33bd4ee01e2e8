package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/marclod/marclod/internal/files/outfile"
	"github.com/marclod/marclod/marc"
)

// outputs are the files that one run writes.
type outputs struct {
	data                                       io.Writer
	dataFile, report, rejects, review, skosmos *outfile.File
}

func (j *job) createOutputs(inputs []string) (*outputs, error) {
	o := &outputs{data: j.std.out}
	var taken []string
	for _, want := range []struct {
		flag, path string
		file       **outfile.File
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
		if same := outfile.FindSame(want.path, taken); same != "" {
			return o, usagef("%s names %s, which is another output of this run", want.flag, same)
		}
		if same := outfile.FindSame(want.path, inputs); same != "" {
			return o, usagef("%s names %s, which is an input: choose another name, so that the records are not lost", want.flag, same)
		}
		var err error
		if *want.file, err = outfile.Create(want.path); err != nil {
			return o, explainUnwritable(err)
		}
		taken = append(taken, want.path)
	}
	if o.dataFile != nil {
		o.data = o.dataFile
	}
	return o, nil
}

func (o *outputs) writeProblem(p marc.Problem) {
	if o.report != nil {
		line, _ := json.Marshal(p)          // a Problem always marshals
		fmt.Fprintf(o.report, "%s\n", line) // the buffer keeps an error until commit
	}
}

func (o *outputs) commitReports() error { return errors.Join(o.report.Commit(), o.rejects.Commit()) }

func (o *outputs) commit() error {
	if err := errors.Join(o.commitReports(), o.review.Commit(), o.skosmos.Commit()); err != nil {
		return err
	}
	return o.dataFile.Commit()
}

func (o *outputs) discard() {
	o.dataFile.Discard()
	o.report.Discard()
	o.rejects.Discard()
	o.review.Discard()
	o.skosmos.Discard()
}
