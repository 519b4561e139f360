package main

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"transalg"
	"transalg/internal/base/files"
	"transalg/internal/limits"
)

// standardStream is the path that means standard input or output.
const standardStream = "-"

// common holds the flags that every command takes, and does their input and output.
type common struct {
	json, verbose, strict bool
	limits                transalg.Limits
	// status is the exit status of a command that returns no error.
	status int
}

func (c *common) addFlags(root *cobra.Command) {
	flags := root.PersistentFlags()
	flags.BoolVar(&c.json, "json", false, "print results and statistics as one JSON object")
	flags.BoolVar(&c.verbose, "verbose", false, "report each stage and its time")
	flags.BoolVar(&c.strict, "strict", false, "treat warnings about the input as errors")
	for _, limit := range limits.All() {
		flags.Int64Var(limit.Field(&c.limits), limit.Flag, limit.Default, "stop after `N` "+limit.Counts)
	}
}

func (c *common) checkFlags() error {
	for _, limit := range limits.All() {
		if value := *limit.Field(&c.limits); value < 1 || value > limit.Ceiling {
			return usagef("--%s must be from 1 to %d, not %d", limit.Flag, limit.Ceiling, value)
		}
	}
	return nil
}

// read returns a file's content, and its name for messages.
func (c *common) read(path string) (name string, data []byte, err error) {
	if path == standardStream {
		data, err = files.ReadFrom(os.Stdin, "<stdin>", c.limits)
		return "<stdin>", data, err
	}
	data, err = files.Read(path, c.limits)
	return path, data, err
}

// An output is where a command's product goes.
type output struct {
	// Path is empty for standard output.
	Path string `json:"output,omitempty"`
	// Text takes the product when standard output carries JSON.
	Text string `json:"text,omitempty"`
}

func (o *output) addFlag(command *cobra.Command) {
	command.Flags().StringVarP(&o.Path, "output", "o", "",
		"write to `FILE` instead of standard output; .gz, .xz and .zst compress")
}

func (c *common) write(o *output, produce func(io.Writer) error) error {
	switch {
	case o.Path != "" && o.Path != standardStream:
		return writeFile(o.Path, produce)
	case c.json:
		var text bytes.Buffer
		err := produce(&text)
		o.Path = ""
		o.Text = text.String()
		return err
	}
	return produce(os.Stdout)
}

func writeFile(path string, produce func(io.Writer) error) error {
	ctx := context.Background()
	// Only a temporary file needs cleaning up. Otherwise a signal just ends the process.
	if !files.IsStream(path) {
		var stop context.CancelFunc
		ctx, stop = interruptible()
		defer stop()
	}
	return files.Write(ctx, path, produce)
}

// interruptible returns a context that a signal ends. A second signal ends the process.
func interruptible() (context.Context, context.CancelFunc) {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signals = append(signals, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(context.Background(), signals...)
	context.AfterFunc(ctx, func() { time.AfterFunc(time.Second, stop) })
	return ctx, stop
}

// stage reports, under --verbose, what was done since start.
func (c *common) stage(start time.Time, format string, args ...any) {
	if c.verbose {
		fmt.Fprintf(os.Stderr, "%8.1f ms  %s\n", time.Since(start).Seconds()*1000, fmt.Sprintf(format, args...))
	}
}

// conclude prints the report under --json, and otherwise the one-line summary.
func (c *common) conclude(report any, format string, args ...any) error {
	if c.json {
		return printJSON(report)
	}
	fmt.Fprintf(os.Stderr, format+"\n", args...)
	return nil
}

func printJSON(report any) error {
	encoder := json.NewEncoder(os.Stdout)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(report)
}

// print prints a result: the report under --json, and otherwise the text.
func (c *common) print(report any, text func(io.Writer)) error {
	if c.json {
		return printJSON(report)
	}
	out := bufio.NewWriter(os.Stdout)
	text(out)
	return out.Flush()
}

func (c *common) reportError(err error) {
	printError(err)
	if c.json {
		_ = printJSON(map[string]any{"error": errorReport(err)}) // the error is already on standard error
	}
}

func printError(err error) {
	if _, placed := errors.AsType[*transalg.Diagnostic](err); !placed {
		fmt.Fprint(os.Stderr, "transalg: ")
	}
	fmt.Fprintln(os.Stderr, err)
}

func errorReport(err error) any {
	if diagnostic, ok := errors.AsType[*transalg.Diagnostic](err); ok {
		return diagnostic
	}
	if err != nil {
		return map[string]string{"message": err.Error()}
	}
	return nil
}

func completeWords(command *cobra.Command, flag string, words ...string) {
	cobra.CheckErr(command.RegisterFlagCompletionFunc(flag,
		cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)))
}
