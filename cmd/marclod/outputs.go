package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/marclod/marclod/internal/files/guard"
	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/internal/files/outfile"
	"github.com/marclod/marclod/marc"
)

// outputs are the files that one run writes.
type outputs struct {
	data                                       io.Writer
	dataFile, report, rejects, review, skosmos *outfile.File
}

// createOutputs starts the files, which guardFiles has let through.
func (j *job) createOutputs() (*outputs, error) {
	o := &outputs{data: j.std.out}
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
		var err error
		if *want.file, err = outfile.Create(want.path); err != nil {
			return o, explainUnwritable(err)
		}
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

// checkNothingIsLost is for a run that read no record. Its output may replace only the same again.
func (o *outputs) checkNothingIsLost(paths []string) error {
	loses, err := o.dataFile.WouldLose()
	if err != nil || !loses {
		return err
	}
	return nothingRead(paths, o.dataFile.Path())
}

func nothingRead(paths []string, output string) error {
	source := "the input"
	switch {
	case len(paths) > 1:
	case paths[0] == "-":
		source = inputs.StdinName
	default:
		source = paths[0]
	}
	err := fmt.Errorf("%s has no records, so %s is left as it was", source, output)
	return advised(err, "If an empty output is wanted, remove "+output+" first.")
}

func (o *outputs) commitReports() error {
	reportErr := o.report.Commit()
	rejectsErr := o.rejects.Commit()
	if o.rejects != nil && rejectsErr == nil {
		guard.Vouch(o.rejects.Path(), guard.Rejects)
	}
	return errors.Join(reportErr, rejectsErr)
}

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
