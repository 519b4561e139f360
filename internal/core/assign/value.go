package assign

import (
	"encoding/hex"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"transalg/internal/base/files"
	"transalg/internal/limits"
	"transalg/internal/source"
)

// shortestBitString is the length from which a run of 0s and 1s is likelier to be meant as bits than as a decimal
// number such as 100000.
const shortestBitString = 8

// Value reads a value for the bits of a span, element 0 first. The text begins at a place, to which errors point.
// A value that is valid but may not be meant also gives a warning.
func Value(text string, span Span, at source.Pos, bounds limits.Limits) (bits []bool, warning *source.Diagnostic, err error) {
	if path, ok := strings.CutPrefix(strings.TrimSpace(text), "@"); ok {
		data, err := files.Read(path, bounds)
		if err != nil {
			return nil, nil, at.Errorf("%v", err)
		}
		file := source.NewFile(path, data)
		text = strings.TrimRight(file.Text, "\n")
		at = file.At(1, 1)
	}
	prefix, body, _ := strings.Cut(text, ":")
	inBody := func(offset int) source.Pos { return at.After(text[:len(prefix)+1+offset]) }
	switch notation := strings.ToLower(strings.TrimSpace(prefix)); {
	case prefix == text && strings.HasPrefix(notation, "-"):
		bits, err = readNumber(strings.ReplaceAll(notation, "_", ""), span.Size, at)
	case prefix == text || !slices.Contains([]string{"words", "text", "bytes-be", "text-be"}, notation):
		return plainValue(text, span.Size, at)
	case notation == "words":
		bits, err = readWords(body, span, inBody)
	case notation == "text":
		bits, err = readText(body, inBody)
	case span.WordSize%8 != 0:
		err = at.Errorf("%s: needs words of whole bytes, and these have %d bits", notation, span.WordSize)
	case notation == "text-be":
		bits, err = readBigEndianText(body, span, inBody)
	default:
		bits, err = readBigEndian(body, span, inBody(0))
	}
	switch {
	case err != nil:
		return nil, nil, err
	case len(bits) >= span.Size+8 || len(bits) > span.Size && slices.Contains(bits[span.Size:], true):
		return nil, nil, at.Errorf(tooWide, len(bits), span.Size)
	case len(bits) < span.Size:
		warning = at.Warningf(tooShort, len(bits), span.Size)
	}
	return append(bits, make([]bool, span.Size)...)[:span.Size], warning, nil
}

const (
	tooWide  = "the value is too wide: it has %d bits, and there are %d"
	tooShort = "the value has %d of %d bits, and the rest are fixed to 0; to leave them free, name a slice"
)

// plainValue reads a number, bits or bytes. White space and underscores in it are ignored.
func plainValue(text string, width int, at source.Pos) (bits []bool, warning *source.Diagnostic, err error) {
	words := strings.Fields(strings.ToLower(text))
	text = strings.ReplaceAll(strings.Join(words, ""), "_", "")
	// No notation needs more than a character a bit, and long numbers are slow to read.
	if len(strings.TrimLeft(text, "0xb")) > 2*width+100 {
		return nil, nil, at.Errorf("the value is too wide: %d characters for %d bits", len(text), width)
	}
	number, written, ok := parse(text)
	looksLikeBits := len(text) > 1 && strings.Trim(text, "01") == ""
	const hint = `a bare number is decimal; write "bits:" before bits in index order, or "0b" before a binary number`
	switch {
	case !ok:
		return nil, nil, at.Errorf("malformed value %s: write 0x1f, 0b11, 31, bits:0110, bytes:616263, text:abc, words:1,2 or @FILE",
			source.Quote(text))
	case number.BitLen() > width && looksLikeBits:
		return nil, nil, at.Errorf("the value is too wide for %d bits: %s", width, hint)
	case number.BitLen() > width:
		return nil, nil, at.Errorf("the value is too wide: it needs %d bits, and there are %d", number.BitLen(), width)
	case strings.HasPrefix(text, "bits:") && written > width, written >= width+8:
		return nil, nil, at.Errorf(tooWide, written, width)
	case written > 0 && written < width:
		warning = at.Warningf(tooShort, written, width)
	case looksLikeBits && (text[0] == '0' || len(text) >= shortestBitString):
		warning = at.Warningf("%s", hint)
	case len(words) > 1 && strings.Trim(text, "0123456789") == "":
		warning = at.Warningf("the %d parts of this value are read as the one decimal number %s; "+
			"for a list, write \"bits:\" or \"bytes:\" before it, or \"words:\" and commas",
			len(words), source.Quote(text))
	}
	return BitsOf(number, width), warning, nil
}

// Integer reads a decimal value for an integer port.
func Integer(text string, port Port, at source.Pos) ([]bool, error) {
	if port.Real {
		return nil, at.Errorf("%s is a real or unbounded variable: give it a value by a constraint in the model",
			source.Quote(port.Name))
	}
	text = strings.TrimSpace(text)
	digits := text
	switch text {
	case "false":
		digits = "0"
	case "true":
		digits = "1"
	}
	number, ok := new(big.Int).SetString(digits, 10)
	if !ok {
		return nil, at.Errorf("malformed value %s: %s takes a whole decimal number",
			source.Quote(text), source.Quote(port.Name))
	}
	number.Sub(number, port.Offset)
	if number.Sign() < 0 || number.BitLen() > port.Size() {
		return nil, at.Errorf("the value is outside the bounds of %s", source.Quote(port.Name))
	}
	return BitsOf(number, port.Size()), nil
}

// BitsOf returns the low bits of a number.
func BitsOf(number *big.Int, width int) []bool {
	bits := make([]bool, width)
	for i := range bits {
		bits[i] = number.Bit(i) != 0
	}
	return bits
}

// parse also returns the length of a string of bits or bytes; a number has none.
func parse(text string) (number *big.Int, written int, ok bool) {
	base := 10
	if digits, found := strings.CutPrefix(text, "bytes:"); found {
		data, err := hex.DecodeString(digits)
		return new(big.Int).SetBytes(reversed(data)), 8 * len(data), err == nil && len(data) > 0
	}
	if digits, found := strings.CutPrefix(text, "bits:"); found {
		text = string(reversed([]byte(digits)))
		base = 2
		written = len(digits)
	} else if digits, found := strings.CutPrefix(text, "0x"); found {
		text, base = digits, 16
	} else if digits, found := strings.CutPrefix(text, "0b"); found {
		text, base = digits, 2
	}
	number, ok = new(big.Int).SetString(text, base)
	return number, written, ok && !strings.ContainsAny(text, "+-")
}

func reversed(data []byte) []byte {
	slices.Reverse(data)
	return data
}

// Pack puts bit i in bit i%8 of byte i/8.
func Pack(bits []bool) []byte {
	data := make([]byte, (len(bits)+7)/8)
	for i, bit := range bits {
		if bit {
			data[i/8] |= 1 << (i % 8)
		}
	}
	return data
}

// Number returns the number that bits form.
func Number(bits []bool) *big.Int { return new(big.Int).SetBytes(reversed(Pack(bits))) }

// Hex writes bits as one number.
func Hex(bits []bool) string { return fmt.Sprintf("%#x", Number(bits)) }

// Bytes writes bits as bytes, byte 0 first.
func Bytes(bits []bool) string { return "bytes:" + hex.EncodeToString(Pack(bits)) }

// Bits writes bits in index order.
func Bits(bits []bool) string {
	text := []byte("bits:")
	for _, bit := range bits {
		digit := byte('0')
		if bit {
			digit = '1'
		}
		text = append(text, digit)
	}
	return string(text)
}
