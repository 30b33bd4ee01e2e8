// Marclod adds linked-data URIs to MARC records and converts them to RDF.
// Run "marclod --help" for its commands.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"
)

const (
	exitOK      = 0
	exitFailed  = 1
	exitUsage   = 2
	exitSkipped = 3
)

// errSkipped ends a run that finished without some of its records, or of its look-ups.
var errSkipped = errors.New("some records were skipped")

// usageError is a mistake in the command line.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

func asUsage(err error) error {
	if err == nil {
		return nil
	}
	return usageError{err}
}

// streams are the process's standard files.
type streams struct {
	in       io.Reader
	out, err io.Writer
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	// A closed pipe must be an error from Write, so that temporary files are removed.
	signal.Ignore(syscall.SIGPIPE)
	code := withHeadroom(func() int { return run(ctx, os.Args[1:], streams{os.Stdin, os.Stdout, os.Stderr}) })
	stop()
	os.Exit(code)
}

func run(ctx context.Context, args []string, std streams) int {
	root := newRootCommand(std)
	if len(args) == 0 {
		root.SetOut(std.err)
		root.SetArgs([]string{"--help"})
		_ = root.Execute() // printing the help does not fail
		return exitUsage
	}
	root.SetArgs(args)
	started := false
	root.PersistentPreRunE = func(cmd *cobra.Command, paths []string) error {
		if err := errors.Join(cmd.ValidateRequiredFlags(), cmd.ValidateFlagGroups()); err != nil {
			return err
		}
		// The parser would take -output for -o with the file "utput".
		if at := slices.IndexFunc(args, func(arg string) bool { return strings.HasPrefix(arg, "-o") && lacksDash(cmd, arg) }); at >= 0 {
			return fmt.Errorf("unknown flag: %s", args[at])
		}
		started = true
		return guardFiles(cmd, paths, std)
	}
	cmd, err := root.ExecuteContextC(ctx)
	_, isUsage := errors.AsType[usageError](err)
	switch {
	case err == nil:
		return exitOK
	case errors.Is(err, errSkipped):
		return exitSkipped
	case isUsage || !started:
		if cmd.Name() == "help" {
			cmd = root
		}
		fmt.Fprintf(std.err, "marclod: %s\nRun '%s --help' for usage.\n", strings.TrimSpace(explainArguments(cmd, args, err).Error()), cmd.CommandPath())
		return exitUsage
	case errors.Is(err, syscall.EPIPE): // the reader has what it wanted
	case errors.Is(err, context.Canceled):
		fmt.Fprintln(std.err, "marclod: interrupted")
	default:
		fmt.Fprintf(std.err, "marclod: %v\n", explainArguments(cmd, args, err))
	}
	return exitFailed
}

func newRootCommand(std streams) *cobra.Command {
	root := &cobra.Command{
		Use:   "marclod",
		Short: "Add linked-data URIs to MARC records, and convert them to RDF",
		Long: `Marclod adds linked-data URIs to MARC records, and converts them to RDF.

It reads MARC 21 and UNIMARC, and detects the format and character set by itself.
No file, or "-", is standard input. Data goes to standard output, and a summary
to standard error.

Exit codes: 0 every record came through, 1 the run failed, 2 wrong usage,
3 finished but some records were skipped or some look-ups went unanswered.`,
		Example: `  marclod check catalogue.mrc
  marclod enrich catalogue.mrc -o enriched.mrc
  marclod convert --base https://lib.example/ catalogue.mrc -o catalogue.ttl`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetIn(std.in)
	root.SetOut(std.out)
	root.SetErr(std.err)
	root.AddCommand(newConvertCommand(std), newEnrichCommand(std), newCatCommand(std), newCheckCommand(std), newIndexCommand(std), newServeCommand(std), newLoadCommand(std), newProfilesCommand(std))
	for _, cmd := range root.Commands() {
		if cmd.HasFlags() {
			groupHelp(cmd)
		}
	}
	root.SetHelpCommand(newHelpCommand())
	root.SetFlagErrorFunc(explainFlagError)
	return root
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
