package apitest

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"transalg"
	"transalg/internal/core/cnftest"
)

// Cases reads an archive of files, each followed by a file that says what is wanted of it.
func Cases(path string) [][]txtar.File {
	return slices.Collect(slices.Chunk(cnftest.Must(txtar.ParseFile(path)).Files, 2))
}

// CheckModels holds each file of an archive against a part of its answer, or of the error of reading or encoding it.
func CheckModels(t *testing.T, path string) {
	for _, c := range Cases(path) {
		t.Run(c[0].Name, func(t *testing.T) {
			p, err := transalg.Compile(c[0].Name, c[0].Data, transalg.Options{})
			if err == nil {
				_, err = p.Encode(transalg.EncodeOptions{})
			}
			got := fmt.Sprint(err)
			if err == nil {
				status, solution := Optimum(t, p, transalg.SolveOptions{})
				got = status
				if solution != nil {
					got += fmt.Sprint(" ", solution.Values)
				}
			}
			if want := strings.TrimSpace(string(c[1].Data)); !strings.Contains(got, want) {
				t.Errorf("got  %s\nwant %s", got, want)
			}
		})
	}
}

// Reading gives a file's error, or else its answer and then its notes, one a line.
func Reading(t *testing.T, name string, text []byte) []string {
	t.Helper()
	p, err := transalg.Compile(name, text, transalg.Options{})
	if err != nil {
		message, _, _ := strings.Cut(err.Error(), "\n")
		return []string{message}
	}
	answer, solution := Optimum(t, p, transalg.SolveOptions{})
	if solution != nil {
		answer += fmt.Sprint(" ", solution.Values)
	}
	lines := []string{answer}
	for _, note := range p.Warnings() {
		lines = append(lines, fmt.Sprintf("%d:%d: %s", note.Line, note.Column, note.Message))
	}
	return lines
}

// CheckReadings holds each file of an archive against a part of each line of its [Reading].
func CheckReadings(t *testing.T, path string) {
	for _, c := range Cases(path) {
		t.Run(c[0].Name, func(t *testing.T) {
			got := Reading(t, c[0].Name, c[0].Data)
			want := strings.Split(strings.TrimSpace(string(c[1].Data)), "\n")
			if !slices.EqualFunc(got, want, strings.Contains) {
				t.Errorf("got  %q\nwant %q", got, want)
			}
		})
	}
}

// FuzzModels checks that any text gives a placed error, or a problem that can be encoded. An archive gives the seeds.
func FuzzModels(f *testing.F, path string, extensions ...string) {
	for _, c := range Cases(path) {
		f.Add(uint8(max(slices.Index(extensions, filepath.Ext(c[0].Name)), 0)), c[0].Data)
	}
	f.Fuzz(func(t *testing.T, kind uint8, text []byte) {
		options := transalg.Options{Limits: transalg.Limits{Bits: 4000, Gates: 20000}}
		p, err := transalg.Compile("f"+extensions[int(kind)%len(extensions)], text, options)
		if err == nil {
			_, err = p.Translate(transalg.TranslateOptions{Format: transalg.WCNF})
		}
		d, ok := errors.AsType[*transalg.Diagnostic](err)
		if err != nil && (!ok || d.Line < 1) && !strings.Contains(err.Error(), "limit exceeded") {
			t.Errorf("an error without a place: %v", err)
		}
	})
}
