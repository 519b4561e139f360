package programs_test

import (
	"crypto/aes"
	"crypto/des"
	"crypto/md5"
	"crypto/rc4"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/sha3"
	"encoding/binary"
	"encoding/hex"
	"hash"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"golang.org/x/crypto/chacha20"

	"transalg"
	"transalg/cnf"
	"transalg/internal/core/cnftest"
	"transalg/programs"
)

// A vector is all inputs and all outputs of a program, one bit a byte.
type vector struct{ in, out []byte }

func unpack(data []byte) (bits []byte) {
	for i := range 8 * len(data) {
		bits = append(bits, data[i/8]>>(i%8)&1)
	}
	return bits
}

func bytesOf(text string) []byte { return unpack(cnftest.Must(hex.DecodeString(text))) }

func backwards(data []byte, chunk int) []byte {
	data = slices.Clone(data)
	for part := range slices.Chunk(data, chunk) {
		slices.Reverse(part)
	}
	return data
}

// numberOf gives the bits of a hexadecimal number.
func numberOf(text string) []byte {
	return unpack(backwards(cnftest.Must(hex.DecodeString(text)), len(text)))
}

func word(value uint64, width int) []byte {
	return unpack(binary.LittleEndian.AppendUint64(nil, value))[:width]
}

func valueOf(bits []byte) *big.Int {
	value := new(big.Int)
	for i, bit := range bits {
		value.SetBit(value, i, uint(bit))
	}
	return value
}

var source = rand.NewChaCha8([32]byte{})

func randomBytes(n int) []byte {
	data := make([]byte, n)
	cnftest.Must(source.Read(data))
	return data
}

// random makes vectors from a reference.
func random(width int, reference func(in []byte) []byte) (vectors []vector) {
	for range 3 {
		in := unpack(randomBytes(width))[:width]
		vectors = append(vectors, vector{in, reference(in)})
	}
	return vectors
}

func pad(message []byte, order binary.AppendByteOrder) []byte {
	padded := append(slices.Clone(message), 0x80)
	padded = append(padded, make([]byte, (119-len(message)%64)%64)...)
	return order.AppendUint64(padded, 8*uint64(len(message)))
}

// digests makes vectors from messages that fill so many blocks.
func digests(blocks int, order binary.AppendByteOrder, hash func([]byte) []byte) (vectors []vector) {
	chunk := 1
	if order == binary.BigEndian {
		chunk = 4
	}
	for _, message := range [][]byte{append(make([]byte, 64*(blocks-1)), "abc"...), randomBytes(64*blocks - 9)} {
		in := unpack(backwards(pad(message, order), chunk))
		out := unpack(backwards(hash(message), chunk))
		vectors = append(vectors, vector{in, out})
	}
	return vectors
}

var knownVectors = vectors()

// vectors is keyed by a program's name and then any defines. Literal vectors are those published with each algorithm.
func vectors() map[string][]vector {
	md5Sum := func(m []byte) []byte {
		sum := md5.Sum(m)
		return sum[:]
	}
	sha1Sum := func(m []byte) []byte {
		sum := sha1.Sum(m)
		return sum[:]
	}
	sha256Sum := func(m []byte) []byte {
		sum := sha256.Sum256(m)
		return sum[:]
	}
	md4Sum := func(steps int) func([]byte) []byte {
		return func(m []byte) []byte { return md4(pad(m, binary.LittleEndian), steps) }
	}
	speck := func(rounds int) func([]byte) []byte {
		return func(in []byte) []byte {
			return word(uint64(speck32(valueOf(in[:64]).Uint64(), uint32(valueOf(in[64:]).Uint64()), rounds)), 32)
		}
	}
	rc4Vector := func(key []byte) vector {
		stream := make([]byte, 8)
		cnftest.Must(rc4.NewCipher(key)).XORKeyStream(stream, stream)
		return vector{unpack(key), unpack(stream)}
	}
	key := randomBytes(16)
	block := randomBytes(16)
	encrypted := make([]byte, 16)
	cnftest.Must(aes.NewCipher(key)).Encrypt(encrypted, block)
	numbers := randomBytes(8)
	desVector := func(key, block []byte) vector {
		encrypted := make([]byte, 8)
		cnftest.Must(des.NewCipher(key)).Encrypt(encrypted, block)
		return vector{unpack(backwards(slices.Concat(key, block), 8)), unpack(backwards(encrypted, 8))}
	}
	chachaVector := func(key, counter, nonce []byte) vector {
		cipher := cnftest.Must(chacha20.NewUnauthenticatedCipher(key, nonce))
		cipher.SetCounter(binary.LittleEndian.Uint32(counter))
		stream := make([]byte, 64)
		cipher.XORKeyStream(stream, stream)
		return vector{unpack(slices.Concat(key, counter, nonce)), unpack(stream)}
	}
	hashed := func(h hash.Hash, message []byte) []vector {
		h.Write(message)
		return []vector{{unpack(message), unpack(h.Sum(nil))}}
	}
	halfFrame := func(text string) []byte { return backwards(bytesOf(text), 8)[:114] }

	return map[string][]vector{
		"lfsr":   random(19, func(in []byte) []byte { return lfsr(valueOf(in).Uint64(), 100) }),
		"geffe":  random(60, func(in []byte) []byte { return geffe(in, 128) }),
		"bivium": random(177, func(in []byte) []byte { return bivium(in, 200) }),
		"a5_1": append(random(86, func(in []byte) []byte { return a51(in, 100, 228) }), vector{
			append(bytesOf("1223456789abcdef"), word(0x134, 22)...),
			append(halfFrame("534eaa582fe8151ab6e1855a728c00"), halfFrame("24fd35a35d5fb6526d32f906df1ac0")...),
		}),
		"trivium LENGTH=128": {
			{make([]byte, 160), bytesOf("fbe0bf265859051b517a2e4e239fc97f")},
			{bytesOf("8" + strings.Repeat("0", 39)), bytesOf("38eb86ff730d7a9caf8df13a4420540d")},
		},
		"trivium ROUNDS=300": random(160, func(in []byte) []byte { return trivium(in[:80], in[80:], 300, 288) }),
		"grain LENGTH=80": {
			{make([]byte, 144), bytesOf("dee931cf1662a72f77d0")},
			{bytesOf("0123456789abcdef1234" + "0123456789abcdef"), bytesOf("7f362bd3f7abae203664")},
		},
		"grain ROUNDS=40": random(144, func(in []byte) []byte { return grain(in[:80], in[80:], 40, 160) }),
		"rc4":             {{bytesOf("0102030405"), bytesOf("b2396305f03dc027")}, rc4Vector(randomBytes(5))},
		"speck": append(random(96, speck(22)),
			vector{numberOf("6574694c" + "1918111009080100"), numberOf("a86842f2")}),
		"speck ROUNDS=5": random(96, speck(5)),
		"speck WORD=32 ROUNDS=27": {
			{numberOf("3b7265747475432d" + "1b1a1918131211100b0a090803020100"), numberOf("8c6fa548454e028b")},
		},
		"present": {
			{make([]byte, 144), numberOf("5579c1387b228445")},
			{slices.Repeat([]byte{1}, 144), numberOf("3333dcd3213210d2")},
		},
		"present ROUNDS=7": random(144, func(in []byte) []byte {
			return word(present(valueOf(in[:80]), valueOf(in[80:]).Uint64(), 7), 64)
		}),
		"aes128": {
			{
				bytesOf("000102030405060708090a0b0c0d0e0f" + "00112233445566778899aabbccddeeff"),
				bytesOf("69c4e0d86a7b0430d8cdb78070b4c55a"),
			},
			{unpack(slices.Concat(key, block)), unpack(encrypted)},
		},
		"md4": {
			{unpack(pad([]byte("abc"), binary.LittleEndian)), bytesOf("a448017aaf21d8525fc10ae87aa6729d")},
		},
		"md4 BLOCKS=2":               digests(2, binary.LittleEndian, md4Sum(48)),
		"md4 STEPS=21 BLOCKS=2":      digests(2, binary.LittleEndian, md4Sum(21)),
		"md5":                        digests(1, binary.LittleEndian, md5Sum),
		"md5 BLOCKS=2":               digests(2, binary.LittleEndian, md5Sum),
		"sha1 BLOCKS=2":              digests(2, binary.BigEndian, sha1Sum),
		"sha256":                     digests(1, binary.BigEndian, sha256Sum),
		"sha256 BLOCKS=2":            digests(2, binary.BigEndian, sha256Sum),
		"keccak":                     hashed(sha3.New256(), randomBytes(32)),
		"keccak LENGTH=71 DIGEST=64": hashed(sha3.New512(), randomBytes(71)),
		"ascon": {
			{bytesOf("0100000000000000"), bytesOf("0b3be5850f2f6b98caf29f8fdea89b64a1fa70aa249b8f839bd53baa304d92b2")},
			{bytesOf("0001000000000000"), bytesOf("0728621035af3ed2bca03bf6fde900f9456f5330e4b5ee23e7f6a1e70291bc80")},
		},
		"chacha":                             {chachaVector(randomBytes(32), randomBytes(4), randomBytes(12))},
		"simon":                              {{numberOf("65656877" + "1918111009080100"), numberOf("c69be9bb")}},
		"simon WORD=24 ROUNDS=36 SEQUENCE=1": {{numberOf("72696320646e" + "1a19181211100a0908020100"), numberOf("6e06a5acf156")}},
		"simon WORD=32 KEY_WORDS=3 ROUNDS=42 SEQUENCE=2": {
			{numberOf("6f7220676e696c63" + "131211100b0a090803020100"), numberOf("5ca2e27f111a8fc8")},
		},
		"simon WORD=32 ROUNDS=44 SEQUENCE=3": {
			{numberOf("656b696c20646e75" + "1b1a1918131211100b0a090803020100"), numberOf("44c8fc20b9dfa07a")},
		},
		"simon WORD=64 ROUNDS=72 SEQUENCE=4": {{
			numberOf("74206e69206d6f6f6d69732061207369" + "1f1e1d1c1b1a191817161514131211100f0e0d0c0b0a09080706050403020100"),
			numberOf("8d2b5579afc8a3a03bf72a87efe7b868"),
		}},
		"des": {
			desVector(randomBytes(8), randomBytes(8)), desVector(randomBytes(8), randomBytes(8)),
			desVector(randomBytes(8), randomBytes(8)), desVector(randomBytes(8), randomBytes(8)),
		},
		"sort": {
			{unpack(numbers), unpack(slices.Sorted(slices.Values(numbers)))},
			{bytesOf("0502050002ff0500"), bytesOf("00000202050505ff")},
		},
		"factor": append(random(32, func(in []byte) []byte {
			return word(valueOf(in[:16]).Uint64()*valueOf(in[16:]).Uint64(), 32)
		}),
			vector{numberOf("00070001"), nil}),
	}
}

// load takes a program's name and then any defines.
func load(t *testing.T, call string) *transalg.Problem {
	t.Helper()
	words := strings.Fields(call)
	options := transalg.Options{Defines: map[string]string{}}
	for _, define := range words[1:] {
		name, value, _ := strings.Cut(define, "=")
		options.Defines[name] = value
	}
	text, _ := programs.Source(words[0])
	problem, err := transalg.Compile(words[0], text, options)
	if err != nil || len(problem.Warnings()) > 0 {
		t.Fatal(err, problem)
	}
	return problem
}

func TestEachFormulaComputesItsAlgorithm(t *testing.T) {
	untested := programs.Names()
	for call, vectors := range knownVectors {
		untested = slices.DeleteFunc(untested, func(name string) bool { return name == strings.Fields(call)[0] })
		t.Run(call, func(t *testing.T) {
			t.Parallel()
			if isSlow := call == "rc4" || strings.Contains(call, "="); isSlow {
				cnftest.OnlyLong(t)
			}
			problem := load(t, call)
			for _, encoding := range []transalg.Encoding{transalg.Mapped, transalg.Stepwise, transalg.Tseitin} {
				if problem.NumGates() > 500_000 && encoding != transalg.Mapped {
					continue
				}
				check(t, cnftest.Must(problem.Encode(transalg.EncodeOptions{Encoding: encoding})), vectors)
			}
		})
	}
	if len(untested) > 0 {
		t.Errorf("no vectors for %v", untested)
	}
}

func check(t *testing.T, f *cnf.Formula, vectors []vector) {
	t.Helper()
	asBools := func(bits []byte) (list []bool) {
		for _, bit := range bits {
			list = append(list, bit != 0)
		}
		return list
	}
	propagator := cnftest.New(f)
	for _, v := range vectors {
		if got, _, err := propagator.Evaluate(asBools(v.in)); err != nil || !slices.Equal(got, asBools(v.out)) {
			t.Errorf("input %#x does not give %#x (%v)", valueOf(v.in), valueOf(v.out), err)
		}
	}
}
