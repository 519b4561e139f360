package main

import (
	"math/big"
	"regexp"
	"strings"
	"testing"
	"time"
)

func TestTheLineOfProgress(t *testing.T) {
	start := time.Unix(0, 0)
	p := &progress{start: start, best: big.NewRat(17, 1)}
	if got := p.line(start.Add(1500 * time.Millisecond)); got != "best 17, 1.5 s" {
		t.Errorf("got %q", got)
	}
	// The run resumed at 100 tasks, and has done 150 more in a minute.
	p.done = big.NewInt(250)
	p.total = big.NewInt(1000)
	p.pace.note(0.1, start)
	p.pace.note(0.25, start.Add(time.Minute))
	want := regexp.MustCompile(`^25% .* 250 of 1000 tasks, 5 min left, best 17, 60 s$`)
	if got := p.line(start.Add(time.Minute)); !want.MatchString(got) {
		t.Errorf("got %q", got)
	}
}

func TestTheLineShowsEachRunningMethod(t *testing.T) {
	start := time.Unix(0, 0)
	p := &progress{start: start, running: []string{"cadical", "simulation"}, measured: "simulation"}
	p.pace.note(0.25, start.Add(5*time.Second))
	p.pace.note(0.5, start.Add(15*time.Second))
	want := regexp.MustCompile(`^cadical, simulation 50% .* 20 s left, 15 s$`)
	if got := p.line(start.Add(15 * time.Second)); !want.MatchString(got) {
		t.Errorf("got %q", got)
	}
}

func TestTheLineIsErasedWithoutEscapeCodes(t *testing.T) {
	var p progress
	var terminal strings.Builder
	p.draw(&terminal, bar(0.5), 8)
	p.erase(&terminal)
	p.erase(&terminal)
	got := terminal.String()
	want := "50% |██\r       \r"
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
