package main

import (
	"encoding/json"
	"fmt"
	"os/exec"
	"path/filepath"

	"transalg/programs"
)

func (b *bench) size(original string, paths []string) error {
	printHeader("Program", "Variables", "Clauses", "Literals", "Seconds")
	var ratios [4][]float64
	for _, path := range paths {
		ours, err := b.translate(b.transalg, path)
		if err != nil {
			return err
		}
		theirs, err := b.translate(original, path)
		if err != nil {
			return err
		}
		row := []string{stem(path)}
		sizes := [][2]int{
			{ours.variables, theirs.variables},
			{ours.clauses, theirs.clauses},
			{ours.literals, theirs.literals},
		}
		for i, pair := range sizes {
			row = append(row, fmt.Sprintf("%d / %d", pair[0], pair[1]))
			ratios[i] = append(ratios[i], float64(pair[0])/float64(pair[1]))
		}
		ratios[3] = append(ratios[3], ours.seconds/theirs.seconds)
		printRow(append(row, fmt.Sprintf("%.3f / %.3f", ours.seconds, theirs.seconds))...)
	}
	row := []string{"Geometric mean of the ratios"}
	for _, column := range ratios {
		row = append(row, fmt.Sprintf("%.3f", geometricMean(column)))
	}
	printRow(row...)
	return nil
}

func (b *bench) programs() error {
	printHeader("Program", "Variables", "Clauses", "Literals", "Seconds", "MB")
	measure := func(title, name string, flags ...string) error {
		m, err := b.translate(b.transalg, filepath.Join("programs", name), flags...)
		if err == nil {
			printRow(title, fmt.Sprint(m.variables), fmt.Sprint(m.clauses), fmt.Sprint(m.literals),
				fmt.Sprintf("%.3f", m.seconds), fmt.Sprintf("%.0f", m.megabytes))
		}
		return err
	}
	for _, name := range programs.Names() {
		if err := measure(name, name+".ta"); err != nil {
			return err
		}
	}
	for _, name := range programs.NamesInC() {
		if err := measure(name, "c/"+name); err != nil {
			return err
		}
	}
	if err := measure("sha256, 10 blocks", "sha256.ta", "-D", "BLOCKS=10"); err != nil {
		return err
	}
	return measure("sha256.c, 10 blocks", "c/sha256.c", "-D", "BLOCKS=10")
}

func (b *bench) minimize(paths []string) error {
	printHeader("File", "Cubes", "Seconds")
	for _, path := range paths {
		m, err := b.time(b.transalg, "minimize", path)
		if err != nil {
			return err
		}
		output, err := exec.Command(b.transalg, "minimize", path, "--json").Output()
		if err != nil {
			return err
		}
		var report struct{ Cubes int }
		if err := json.Unmarshal(output, &report); err != nil {
			return err
		}
		printRow(stem(path), fmt.Sprint(report.Cubes), fmt.Sprintf("%.2f", m.seconds))
	}
	return nil
}
