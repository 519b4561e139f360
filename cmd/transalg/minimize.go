package main

import (
	"io"
	"time"

	"github.com/spf13/cobra"

	"transalg/internal/base/files"
	"transalg/minimize"
)

type minimizeReport struct {
	Input string `json:"input"`
	output
	Inputs      int     `json:"inputs"`
	Outputs     int     `json:"outputs"`
	CubesBefore int     `json:"cubes_before"`
	Cubes       int     `json:"cubes"`
	Seconds     float64 `json:"seconds"`
}

func newMinimizeCommand(c *common) *cobra.Command {
	var out output
	command := &cobra.Command{
		Use:     "minimize FILE.pla",
		Short:   "Minimise a two-level cover given as a PLA",
		Example: "  transalg minimize sbox.pla -o small.pla",
		Args:    cobra.ExactArgs(1),
		RunE:    func(_ *cobra.Command, args []string) error { return runMinimize(c, args[0], out) },
	}
	out.addFlag(command)
	return command
}

func runMinimize(c *common, path string, out output) error {
	start := time.Now()
	if err := files.Spare(out.Path, []string{path}); err != nil {
		return err
	}
	if err := c.warnOfExtension(out.Path, "pla"); err != nil {
		return err
	}
	name, data, err := c.read(path)
	if err != nil {
		return err
	}
	given, err := minimize.ParsePLA(name, data)
	if err != nil {
		return err
	}
	c.stage(start, "read %s: %d cubes", name, given.Cubes())

	stageStart := time.Now()
	small, err := given.Minimize(c.limits.Steps)
	if err != nil {
		return err
	}
	c.stage(stageStart, "minimised: %d cubes", small.Cubes())

	produce := func(w io.Writer) error {
		_, err := small.WriteTo(w)
		return err
	}
	if err := c.write(&out, produce); err != nil {
		return err
	}
	r := minimizeReport{
		Input:       path,
		output:      out,
		Inputs:      small.Inputs(),
		Outputs:     small.Outputs(),
		CubesBefore: given.Cubes(),
		Cubes:       small.Cubes(),
		Seconds:     time.Since(start).Seconds(),
	}
	return c.conclude(r, "%d cubes from %d (%d inputs, %d outputs), in %.2f s",
		r.Cubes, r.CubesBefore, r.Inputs, r.Outputs, r.Seconds)
}
