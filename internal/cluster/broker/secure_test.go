package broker_test

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/nats-io/jwt/v2"
	"github.com/nats-io/nats-server/v2/server"
	"github.com/nats-io/nkeys"

	"transalg"
	"transalg/internal/cluster/broker"
	"transalg/internal/core/cnftest"
)

func tempFile(t *testing.T, content []byte) string {
	path := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// requireTLS makes one self-signed certificate serve as the authority, the server's and the client's.
func requireTLS(t *testing.T, options *server.Options) (certificate, key string) {
	private := ed25519.NewKeyFromSeed(make([]byte, ed25519.SeedSize))
	template := &x509.Certificate{NotAfter: time.Now().Add(time.Hour), IPAddresses: []net.IP{{127, 0, 0, 1}}}
	signed := cnftest.Must(x509.CreateCertificate(rand.Reader, template, template, private.Public(), private))
	certificate = tempFile(t, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: signed}))
	key = tempFile(t, pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: cnftest.Must(x509.MarshalPKCS8PrivateKey(private))}))
	pair := cnftest.Must(tls.LoadX509KeyPair(certificate, key))
	trusted := x509.NewCertPool()
	trusted.AddCert(pair.Leaf)
	options.TLSConfig = &tls.Config{
		Certificates: []tls.Certificate{pair},
		ClientCAs:    trusted,
		ClientAuth:   tls.RequireAndVerifyClientCert,
	}
	options.TLSTimeout = 30
	return certificate, key
}

// requireCredentials sets up an operator, an account and a user, and returns the path of the user's credentials.
func requireCredentials(t *testing.T, options *server.Options) string {
	operator := cnftest.Must(nkeys.CreateOperator())
	resolver := new(server.MemAccResolver)
	newAccount := func(limits jwt.JetStreamLimits) nkeys.KeyPair {
		account := cnftest.Must(nkeys.CreateAccount())
		claims := jwt.NewAccountClaims(cnftest.Must(account.PublicKey()))
		claims.Limits.JetStreamLimits = limits
		if err := resolver.Store(claims.Subject, cnftest.Must(claims.Encode(operator))); err != nil {
			t.Fatal(err)
		}
		return account
	}
	operatorToken := cnftest.Must(jwt.NewOperatorClaims(cnftest.Must(operator.PublicKey())).Encode(operator))
	options.TrustedOperators = []*jwt.OperatorClaims{cnftest.Must(jwt.DecodeOperatorClaims(operatorToken))}
	options.AccountResolver = resolver
	options.SystemAccount = cnftest.Must(newAccount(jwt.JetStreamLimits{}).PublicKey())
	options.AuthTimeout = 30
	account := newAccount(jwt.JetStreamLimits{DiskStorage: -1, Streams: -1, Consumer: -1})
	user := cnftest.Must(nkeys.CreateUser())
	userToken := cnftest.Must(jwt.NewUserClaims(cnftest.Must(user.PublicKey())).Encode(account))
	return tempFile(t, cnftest.Must(jwt.FormatUserConfig(userToken, cnftest.Must(user.Seed()))))
}

func TestCredentialsAndTLS(t *testing.T) {
	t.Parallel()
	options := &server.Options{Port: -1, StoreDir: t.TempDir()}
	certificate, key := requireTLS(t, options)
	credentials := requireCredentials(t, options)
	s := serve(options)
	t.Cleanup(s.Shutdown)

	problem, solving := contradiction(s.ClientURL())
	solving.Cluster.Credentials = credentials
	solving.Cluster.Authority = certificate
	solving.Cluster.Certificate = certificate
	solving.Cluster.Key = key
	work(t, solving.Cluster)
	if status := cnftest.Must(problem.Solve(t.Context(), solving)).Status; status != transalg.Unsatisfiable {
		t.Errorf("got %s", status)
	}
	for name, spoil := range map[string]func(*broker.Server){
		"no credentials": func(s *broker.Server) { s.Credentials = "" },
		"no authority":   func(s *broker.Server) { s.Authority = "" },
		"no certificate": func(s *broker.Server) { s.Certificate, s.Key = "", "" },
		"a password": func(s *broker.Server) {
			s.URL = strings.Replace(s.URL, "//", "//user:secret@", 1)
			s.Credentials = ""
		},
		"a bad URL": func(s *broker.Server) { s.URL = strings.Replace(s.URL, "//", "//user:secret@", 1) + "x" },
	} {
		spoilt := solving
		spoil(&spoilt.Cluster)
		_, err := problem.Solve(t.Context(), spoilt)
		if !strings.Contains(fmt.Sprint(err), "cannot connect") || strings.Contains(err.Error(), "secret") {
			t.Errorf("%s: %v", name, err)
		}
		// A worker does not wait for a server that refuses it.
		w := broker.Worker{Server: spoilt.Cluster, Warn: func(err error) { t.Log(name, err) }}
		wantError(t, w.Work(t.Context()), "cannot connect")
	}
}
