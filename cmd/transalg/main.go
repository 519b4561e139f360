// Transalg turns an algorithm written in C or the TA language into a formula for a SAT solver.
// Run "transalg --help", or see docs/command-line.md. Start reading at main.go; each command has a file of its own,
// and translate.go holds the default one.
package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"transalg"
)

// Exit statuses other than 0, which means done or unknown.
const (
	exitError         = 1
	exitUsage         = 2
	exitSatisfiable   = 10
	exitUnsatisfiable = 20
	exitOptimal       = 30
)

func main() {
	tuneHeap()
	os.Exit(run())
}

// A usageError is a fault in the command line rather than in a file.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

func newRootCommand(c *common) *cobra.Command {
	root := newTranslateCommand(c)
	root.AddCommand(newRunCommand(c), newSolveCommand(c), newDecodeCommand(c), newEquivCommand(c), newSplitCommand(c),
		newEstimateCommand(c), newWorkerCommand(c), newForbiddenCommand(c), newMinimizeCommand(c), newExampleCommand(c))
	c.addFlags(root)
	addVersionFlag(root)
	root.SetUsageFunc(printUsage)
	root.SilenceErrors, root.SilenceUsage = true, true
	return root
}

// addVersionFlag stands in for cobra's flag, whose text only a template can change. With text/template in use
// the linker keeps every exported method, and the larger binary is slower to start.
func addVersionFlag(root *cobra.Command) {
	wanted := root.Flags().BoolP("version", "v", false, "version for transalg")
	// The annotation ends completion after the flag.
	cobra.CheckErr(root.Flags().SetAnnotation("version", cobra.FlagSetByCobraAnnotation, []string{"true"}))
	checkArgs := root.Args
	root.Args = func(command *cobra.Command, args []string) error {
		if *wanted {
			return errVersionWanted
		}
		return checkArgs(command, args)
	}
}

// errVersionWanted stops the command before it checks or reads anything.
var errVersionWanted = errors.New("version wanted")

func run() int {
	var c common
	root := newRootCommand(&c)
	// Whatever cobra refuses before a command starts is a fault in the command line.
	started := false
	root.PersistentPreRunE = func(*cobra.Command, []string) error {
		started = true
		return c.checkFlags()
	}

	command, err := root.ExecuteC()
	if err == nil {
		return c.status
	}
	if errors.Is(err, errVersionWanted) {
		fmt.Println("transalg", transalg.Version)
		return 0
	}
	c.reportError(err)
	if _, usage := errors.AsType[usageError](err); usage || !started {
		fmt.Fprintf(os.Stderr, "Run '%s --help' for usage.\n", command.CommandPath())
		return exitUsage
	}
	return exitError
}
