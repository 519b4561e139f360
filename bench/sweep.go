package main

import (
	"crypto/aes"
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"time"
)

// A sweepCase is a search with no solution, and the same work for Go's own package.
type sweepCase struct {
	program string
	bits    int
	// fixes leave the low bits of the first 32 free.
	fixes  []string
	native func(candidate []byte) byte
}

func sweepCases() []sweepCase {
	hash := func(bits int) []string { return []string{"M[1:16]=0", fmt.Sprintf("M[0][%d:32]=0", bits), "hash=1"} }
	encrypt := func(key []byte) byte {
		cipher, _ := aes.NewCipher(key) // the key has the right length
		var block [aes.BlockSize]byte
		cipher.Encrypt(block[:], block[:])
		return block[0]
	}
	return []sweepCase{
		{"md5", 28, hash(28), func(m []byte) byte { return md5.Sum(m)[0] }},
		{"sha1", 26, hash(26), func(m []byte) byte { return sha1.Sum(m)[0] }},
		{"sha256", 25, hash(25), func(m []byte) byte { return sha256.Sum256(m)[0] }},
		{"aes128", 24, []string{"key[3:16]=0", "plaintext=0", "ciphertext=1"}, encrypt},
	}
}

// sweep prints millions of candidates for each second of processor time, translation included.
func (b *bench) sweep() error {
	fmt.Println("| Program | Unknown bits | simulation | Go's package | Ratio | Two cores against one |")
	fmt.Println("| --- | ---: | ---: | ---: | ---: | ---: |")
	for _, c := range sweepCases() {
		oneWall, processor, err := b.exhaust(c, 1)
		if err != nil {
			return err
		}
		twoWall, _, err := b.exhaust(c, 2)
		if err != nil {
			return err
		}
		ours := float64(int64(1)<<c.bits) / processor.Seconds() / 1e6
		theirs := c.nativeRate() / 1e6
		fmt.Printf("| %s | %d | %.1f | %.1f | %.2f | %.2f |\n",
			c.program, c.bits, ours, theirs, ours/theirs, oneWall.Seconds()/twoWall.Seconds())
	}
	return nil
}

func (b *bench) exhaust(c sweepCase, cores int) (wall, processor time.Duration, err error) {
	command := exec.Command(b.transalg, "solve", "programs/"+c.program+".ta", "--solver", "simulation")
	for _, fix := range c.fixes {
		command.Args = append(command.Args, "--fix", fix)
	}
	return timeToExhaust(command, cores)
}

// timeToExhaust runs a command that must find no solution.
func timeToExhaust(command *exec.Cmd, cores int) (wall, processor time.Duration, err error) {
	const unsatisfiable = 20
	command.Env = append(os.Environ(), "GOMAXPROCS="+strconv.Itoa(cores))
	start := time.Now()
	output, err := command.CombinedOutput()
	if command.ProcessState.ExitCode() != unsatisfiable {
		return 0, 0, fmt.Errorf("%s: %w\n%s", command, err, output)
	}
	return time.Since(start), command.ProcessState.UserTime() + command.ProcessState.SystemTime(), nil
}

// nativeRate takes 16-byte candidates, which are one block of each hash.
func (c sweepCase) nativeRate() float64 {
	const tries = 1 << 22
	candidate := make([]byte, 16)
	start := time.Now()
	var sum byte
	for i := range uint32(tries) {
		binary.LittleEndian.PutUint32(candidate, i)
		sum ^= c.native(candidate)
	}
	runtime.KeepAlive(sum) // or the compiler might drop the work
	return tries / time.Since(start).Seconds()
}
