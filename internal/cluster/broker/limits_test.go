package broker_test

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/nats-io/nats-server/v2/server"

	"transalg/cnf"
	"transalg/internal/cluster"
	"transalg/internal/cluster/broker"
	"transalg/internal/core/cnftest"
)

// configure starts a server from the text of a configuration file, and returns a URL for the user u with the password p.
func configure(t *testing.T, text string) (s *server.Server, url string) {
	options := cnftest.Must(server.ProcessConfigFile(tempFile(t, []byte(text))))
	options.Port = -1
	options.StoreDir = t.TempDir()
	options.AuthTimeout = 30
	s = serve(options)
	t.Cleanup(s.Shutdown)
	return s, strings.Replace(s.ClientURL(), "//", "//u:p@", 1)
}

// solveLargeTask has a worker solve a task whose job, order and model each exceed 64 KB.
// The job is large enough for the server to pace its download.
func solveLargeTask(t *testing.T, url string) {
	const variables, clauses, assumed = 600_000, 200_000, 20_000
	var f cnf.Formula
	for range variables {
		f.NewVar()
	}
	for v := range cnf.Lit(clauses) {
		f.Add(variables-v, variables-v-1)
	}
	order := cluster.Order{Number: 1}
	for v := range cnf.Lit(assumed) {
		order.Cube = append(order.Cube, v+1)
	}
	agrees, _ := script(t, fmt.Sprintf("echo s SATISFIABLE; seq %d | sed 's/^/v /'; echo v 0", variables))
	w := newWorker(url, "node", agrees)
	w.Server = broker.Patient(url, 4*time.Second)
	pool := cnftest.Must(broker.Open(t.Context(), w.Server, cnftest.Must(cluster.Job{Formula: &f}.Encode()), func(error) {}))
	defer func() { _ = pool.Close() }()
	launch(t.Context(), t, w, 1)
	pool.Submit(order)
	if result := <-pool.Results(); result.Outcome != cluster.Found || len(result.Model) != variables/8+1 {
		t.Errorf("got %s %s, with a model of %d bytes", result.Outcome, result.Error, len(result.Model))
	}
}

func TestARunKeepsWithinTheServersLimits(t *testing.T) {
	const account = "accounts: {A: {users: [{user: u, password: p}], jetstream: {max_bytes_required: true, %s}}}"
	for name, text := range map[string]string{
		"a short duplicate window": "jetstream: {limits: {duplicate_window: 200ms}}",
		"a small account":          fmt.Sprintf(account, "max_file: 10MB"),
		"small streams":            fmt.Sprintf(account, "disk_max_stream_bytes: 512KB"),
		"a small server":           "jetstream: {max_file_store: 20MB}\n" + fmt.Sprintf(account, ""),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			_, url := configure(t, text)
			work(t, broker.Impatient(url))
			for range 2 { // the second run finds the streams there
				if err := refute(t.Context(), t, url)(); err != nil {
					t.Error(err)
				}
			}
		})
	}
}

// A trace collects from a server's log what its clients do.
type trace struct {
	mu sync.Mutex
	// subjects holds those of each verb, PUB or SUB.
	subjects   map[string][]string
	violations []string
}

var tracedOperation = regexp.MustCompile(`<<- \[H?(PUB|SUB) (\S+)`)

func (l *trace) Tracef(format string, args ...any) {
	l.mu.Lock()
	defer l.mu.Unlock()
	line := fmt.Sprintf(format, args...)
	if match := tracedOperation.FindStringSubmatch(line); match != nil {
		l.subjects[match[1]] = append(l.subjects[match[1]], match[2])
	} else if strings.Contains(line, "Permissions Violation") {
		l.violations = append(l.violations, line)
	}
}

func (*trace) Noticef(string, ...any) {}
func (*trace) Warnf(string, ...any)   {}
func (*trace) Fatalf(string, ...any)  {}
func (*trace) Errorf(string, ...any)  {}
func (*trace) Debugf(string, ...any)  {}

// unused returns the patterns that match no subject of the verb.
func (l *trace) unused(verb string, patterns []string) []string {
	l.mu.Lock()
	defer l.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(patterns), func(pattern string) bool {
		matches := func(subject string) bool { return server.SubjectsCollide(subject, pattern) }
		return slices.ContainsFunc(l.subjects[verb], matches)
	})
}

func TestTheManualsPermissionsAreExactAndASmallPayloadIsEnough(t *testing.T) {
	t.Parallel()
	manual := cnftest.Must(os.ReadFile("../../../docs/parallel.md"))
	permissions := regexp.MustCompile("(?s)```conf\r?\n(.*?)```").FindSubmatch(manual)[1]
	text := fmt.Sprintf("max_payload: 64KB\nauthorization: {users: [{user: u, password: p\n%s}]}", permissions)
	s, url := configure(t, text)
	log := &trace{subjects: map[string][]string{}}
	s.SetLogger(log, false, true)

	solveLargeTask(t, url)

	allowed := cnftest.Must(server.ProcessConfigFile(tempFile(t, []byte(text)))).Users[0].Permissions
	spare := func() []string {
		return slices.Concat(log.unused("PUB", allowed.Publish.Allow), log.unused("SUB", allowed.Subscribe.Allow))
	}
	// The worker tidies up a little after the run has ended.
	for deadline := time.Now().Add(time.Minute); len(spare()) > 0; time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("the manual allows %q, which were not used", spare())
		}
	}
	log.mu.Lock()
	defer log.mu.Unlock()
	if len(log.violations) > 0 {
		t.Errorf("the manual allows too little:\n%s", strings.Join(log.violations, "\n"))
	}
}
