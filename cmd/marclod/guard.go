package main

import (
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/marclod/marclod/internal/files/guard"
	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/uri"
)

// fileFlags has every flag that names a file: with what it writes there, or nil if it only reads.
// A key that begins with a command is for that command alone. A test fails for a flag that is missing.
var fileFlags = map[string]*guard.Kind{
	"convert --output": guard.RDF,
	"enrich --output":  guard.MARC,
	"cat --output":     guard.MARC,
	"check --output":   guard.Findings,
	"index --output":   guard.Index,
	"--report":         guard.Report,
	"--rejects":        guard.Rejects,
	"--review":         guard.Review,
	"--skosmos-config": guard.Skosmos,
	"--cache":          guard.Cache,

	"--decisions":     nil,
	"--index":         nil,
	"--match-against": nil,
	"--profile":       nil,
	"--statements":    nil,
}

func fileFlag(cmd *cobra.Command, flag *pflag.Flag) (writes *guard.Kind, namesFile bool) {
	if writes, namesFile = fileFlags[cmd.Name()+" --"+flag.Name]; namesFile {
		return writes, true
	}
	writes, namesFile = fileFlags["--"+flag.Name]
	return writes, namesFile
}

// guardFiles refuses a command line that would destroy a file. It runs before every command.
func guardFiles(cmd *cobra.Command, paths []string, std streams) error {
	if len(paths) == 0 {
		paths = []string{"-"}
	}
	var files []guard.File
	for _, path := range paths {
		files = append(files, guard.File{Path: path})
	}
	for _, flag := range allFlags(cmd) {
		writes, namesFile := fileFlag(cmd, flag)
		if !namesFile {
			continue
		}
		for _, path := range pathsOf(cmd.Flags(), flag) {
			files = append(files, guard.File{Flag: spelling(flag), Path: path, Writes: writes})
		}
	}
	return asUsage(guard.Check(withStreams(files, std)))
}

// pathsOf returns the files that a flag names, or stands for when it is left out.
func pathsOf(flags *pflag.FlagSet, flag *pflag.Flag) []string {
	if list, isList := flag.Value.(pflag.SliceValue); isList {
		return list.GetSlice()
	}
	path := flag.Value.String()
	switch {
	case flag.Name == "profile" && slices.Contains(uri.Profiles(), strings.ToLower(path)):
		return nil
	case path != "":
		return []string{path}
	case flag.Name == "output":
		return []string{"-"}
	case flag.Name == "cache" && flags.Changed("service"):
		if path, err := defaultCachePath(); err == nil {
			return []string{path}
		}
	}
	return nil
}

// withStreams puts the standard streams, where they are files, in the place of "-".
func withStreams(files []guard.File, std streams) []guard.File {
	stdin, _ := std.in.(*os.File)
	stdout, _ := std.out.(*os.File)
	var resolved []guard.File
	for _, file := range files {
		switch {
		case file.Path != "-" || file.Writes != nil && file.Flag != "-o":
			resolved = append(resolved, file)
		case file.Writes == nil && stdin != nil:
			resolved = append(resolved, guard.File{Path: inputs.StdinName, Open: stdin})
		case file.Writes != nil && stdout != nil:
			resolved = append(resolved, guard.File{Path: "standard output", Open: stdout, Writes: file.Writes})
		}
	}
	return resolved
}

func spelling(flag *pflag.Flag) string {
	if flag.Shorthand != "" {
		return "-" + flag.Shorthand
	}
	return "--" + flag.Name
}
