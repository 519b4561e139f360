package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

// proofs prints the wall time until an optimum is proved: by solve with what is installed and with nothing, by CBC, and by clasp's search by cores.
func (s *solving) proofs(paths []string) error {
	printHeader("File", "transalg", "With nothing installed", "cbc", "clasp")
	proved := make([]int, 4)
	for _, path := range paths {
		forCBC, forClasp, err := s.convert(path)
		if err != nil {
			return err
		}
		isOptimal := regexp.MustCompile(`(?m)^s OPTIMUM FOUND`)
		cells := []string{
			s.limited(isOptimal, s.transalg, "solve", path),
			s.limited(isOptimal, "env", "PATH=", s.transalg, "solve", path),
			s.limited(regexp.MustCompile(`Optimal solution found`), "cbc", forCBC, "solve"),
			s.limited(isOptimal, "clasp", "--quiet", "--opt-strategy=usc", forClasp),
		}
		for i, cell := range cells {
			if strings.Contains(cell, ".") {
				proved[i]++
			}
		}
		name := strings.TrimPrefix(stem(strings.TrimSuffix(path, ".xz")), "normalized-")
		printRow(append([]string{name[:min(len(name), 20)]}, cells...)...)
	}
	last := []string{fmt.Sprintf("Proved, of %d", len(paths))}
	for _, count := range proved {
		last = append(last, strconv.Itoa(count))
	}
	printRow(last...)
	return nil
}

// convert gives each solver the file itself if it reads that, and otherwise our conversion.
func (s *solving) convert(path string) (forCBC, forClasp string, err error) {
	text, err := exec.Command("xz", "--decompress", "--stdout", "--force", path).Output()
	if err != nil {
		return "", "", fmt.Errorf("%s: %w", path, err)
	}
	extension := filepath.Ext(strings.TrimSuffix(path, ".xz"))
	original := filepath.Join(s.dir, "original"+extension)
	if err := os.WriteFile(original, text, 0o666); err != nil {
		return "", "", err
	}
	forCBC, forClasp = filepath.Join(s.dir, "model.lp"), filepath.Join(s.dir, "model.opb")
	for _, converted := range []string{forCBC, forClasp} {
		if output, err := exec.Command(s.transalg, original, "-o", converted).CombinedOutput(); err != nil {
			return "", "", fmt.Errorf("%s: %w\n%s", path, err, output)
		}
	}
	if extension == ".mps" || extension == ".lp" {
		forCBC = original
	}
	if regexp.MustCompile(`(?m)^p wcnf`).Match(text) {
		forClasp = original
	}
	return forCBC, forClasp, nil
}
