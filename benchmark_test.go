package transalg_test

import (
	"io"
	"slices"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/programs"
)

// BenchmarkTranslate covers the whole way from text to DIMACS.
func BenchmarkTranslate(b *testing.B) {
	run := func(title, name string, defines map[string]string) {
		text, _ := programs.Source(name)
		b.Run(title, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				problem, err := transalg.Compile(name, text, transalg.Options{Defines: defines})
				if err != nil {
					b.Fatal(err)
				}
				if err := apitest.Encode(b, problem, transalg.Mapped).WriteDIMACS(io.Discard); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
	for _, name := range slices.Concat(programs.Names(), programs.NamesInC()) {
		run(name, name, nil)
	}
	run("sha256x10", "sha256", map[string]string{"BLOCKS": "10"})
	run("sha256.cx10", "sha256.c", map[string]string{"BLOCKS": "10"})
}
