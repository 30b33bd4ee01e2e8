package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// advised adds to an error a line that says what to do next.
func advised(err error, advice string) error { return fmt.Errorf("%w\n%s", err, advice) }

// advisedInLine is for a file that is not MARC, which gets one line.
func advisedInLine(err error, advice string) error { return fmt.Errorf("%w. %s", err, advice) }

// explainFlagError rewords what the flag parser refuses.
func explainFlagError(cmd *cobra.Command, err error) error {
	if bad, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		flag, cause := bad.GetFlag(), bad.Unwrap()
		switch _, isNumber := errors.AsType[*strconv.NumError](cause); {
		case flag.Value.Type() == "bool":
			return fmt.Errorf("--%s takes no value", flag.Name)
		case flag.Value.Type() == "duration":
			return fmt.Errorf("--%s: write a time with its unit, such as 30s or 2m, not %q", flag.Name, bad.GetValue())
		case isNumber:
			return fmt.Errorf("--%s: write a whole number, not %q", flag.Name, bad.GetValue())
		}
		return fmt.Errorf("--%s: %w", flag.Name, cause)
	}
	if missing, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		value, _ := pflag.UnquoteUsage(missing.GetFlag())
		return fmt.Errorf("--%s needs a value: --%[1]s %s", missing.GetFlag().Name, value)
	}
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok || unknown.GetSpecifiedShortnames() != "" {
		return err
	}
	name := unknown.GetSpecifiedName()
	var owners []string
	for _, other := range cmd.Root().Commands() {
		if other.Flags().Lookup(name) != nil {
			owners = append(owners, other.Name())
		}
	}
	if len(owners) > 0 {
		return fmt.Errorf("%s has no --%s: it is a flag of %s", cmd.Name(), name, strings.Join(owners, ", "))
	}
	if near := nearestFlag(cmd, name); near != "" {
		return fmt.Errorf("%w; did you mean --%s?", err, near)
	}
	return err
}

// otherNames are what people who know other tools call our flags.
var otherNames = [...]struct{ name, ours string }{
	{"charset", "encoding"}, {"model", "to"}, {"language", "lang"}, {"workers", "jobs"}, {"threads", "jobs"}, {"port", "addr"}, {"host", "addr"},
}

// nearestFlag returns the flag that name abbreviates, extends or misspells, if there is one.
func nearestFlag(cmd *cobra.Command, name string) (nearest string) {
	for _, other := range otherNames {
		if other.name == name && cmd.Flags().Lookup(other.ours) != nil {
			return other.ours
		}
	}
	least := min(3, len(name)/2+1)
	for _, flag := range allFlags(cmd) {
		distance := editDistance(name, flag.Name)
		if len(name) > 2 && strings.HasPrefix(flag.Name, name) || strings.HasPrefix(name, flag.Name+"-") {
			distance = 1
		}
		if distance < least {
			nearest, least = flag.Name, distance
		}
	}
	return nearest
}

func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}

// explainArguments adds advice to the error of a command line that shows a common slip.
func explainArguments(cmd *cobra.Command, args []string, err error) error {
	for _, arg := range args {
		if name, _, _ := strings.Cut(arg, "="); lacksDash(cmd, name) {
			return advised(err, "Write -"+name+" with two dashes.")
		}
	}
	if cmd.HasParent() || len(args) == 0 {
		return err
	}
	if args[0] == "version" {
		return advised(err, "'marclod --version' prints the version.")
	}
	if isRegular(args[0]) {
		return advised(err, "Name a command first, as in 'marclod convert "+args[0]+"'.")
	}
	return err
}

// lacksDash is true of a long flag written with one dash.
func lacksDash(cmd *cobra.Command, arg string) bool {
	name, _, _ := strings.Cut(arg, "=")
	return len(name) > 2 && name[0] == '-' && cmd.Flags().Lookup(name[1:]) != nil
}

func isRegular(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// explainMissingInput knows the output that was named without -o.
func (j *job) explainMissingInput(err error, paths []string) error {
	if !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	last := paths[len(paths)-1]
	if len(paths) == 2 && j.printsAsItGoes && j.output == "" && isRegular(paths[0]) {
		return advised(err, "Every FILE is an input. To write to "+last+", put -o before it.")
	}
	return advised(err, "Check the name, and the directory that you are in.")
}

func explainUnwritable(err error) error {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return advised(err, "Make its directory first.")
	case errors.Is(err, fs.ErrPermission):
		return advised(err, "Choose a directory that you may write to.")
	}
	return err
}

// explainFailure says what to do about a run that its input has ended.
func explainFailure(err error, paths []string) error {
	if _, stoppedByStrict := errors.AsType[marc.Problem](err); stoppedByStrict {
		return advised(err, "Stopped by --strict. Without it, the run repairs or skips such records and goes on.")
	}
	if !errors.Is(err, marc.ErrNotMARC) {
		return err
	}
	message := err.Error()
	at := slices.IndexFunc(paths, func(path string) bool { return strings.HasPrefix(message, path+": ") })
	switch {
	case at >= 0 && isRegular(paths[at]) && index.IsIndex(paths[at]):
		return advisedInLine(fmt.Errorf("%s is an index, not records", paths[at]), "Give it to --match-against, or to 'marclod serve --index'.")
	case strings.Contains(message, "it holds nothing but"):
		return advisedInLine(err, "A crash or a failed copy leaves such a file: export or copy the records again.")
	case strings.Contains(message, "looks like RDF"):
		return advisedInLine(err, "This command reads MARC. RDF is read by index, serve, load and --match-against.")
	case strings.Contains(message, "in the form"):
		return advisedInLine(err, "Leave --from out, and the form is detected.")
	}
	return advisedInLine(err, "Name a file of MARC records. If this is one, give its form with --from.")
}

// The endings of -o choose a format, so one of another command's is a slip, unless --format says otherwise.

func checkRDFEnding(path string) error {
	if _, isMARC := marc.FormatOfFile(path); isMARC {
		return usagef("-o %s has the ending of MARC, but convert writes RDF: end it in .ttl, .nt, .nq, .rdf or .jsonld, or add --format; 'marclod enrich' and 'marclod cat' write MARC", path)
	}
	return nil
}

func checkMARCEnding(path string) error {
	if format, isMARC := marc.FormatOfFile(path); isMARC {
		if format.Writable() {
			return nil
		}
		return usagef("-o %s has the ending of a form that is read but not written: end it in .mrc, .xml, .json or .mrk, or add --format", path)
	}
	if _, isRDF := rdf.FormatOfFile(path); isRDF {
		return usagef("-o %s has the ending of RDF, but this command writes MARC: end it in .mrc, .xml, .json or .mrk, or run 'marclod convert'", path)
	}
	return nil
}

func checkIndexEnding(path string) error {
	_, isMARC := marc.FormatOfFile(path)
	if _, isRDF := rdf.FormatOfFile(path); isMARC || isRDF {
		return usagef("-o %s has the ending of MARC or RDF, and would be replaced by an index: end it in .idx", path)
	}
	return nil
}
