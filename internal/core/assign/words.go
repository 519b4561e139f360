package assign

import (
	"encoding/hex"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"transalg/internal/source"
)

// This file has the notations that follow an array's elements, or its text. A word is a run of bits along the last dimension.

// readWords reads numbers between commas, which begin at a place.
func readWords(text string, span Span, at func(offset int) source.Pos) (bits []bool, err error) {
	offset := 0
	for item := range strings.SplitSeq(strings.TrimSuffix(strings.TrimRight(text, " \t\n"), ","), ",") {
		place := at(offset + len(item) - len(strings.TrimLeft(item, " \t\n")))
		offset += len(item) + 1
		if len(bits) == span.Size {
			return nil, place.Errorf("too many words: there are %d, of %d bits each", span.Size/span.WordSize, span.WordSize)
		}
		word, err := readNumber(strings.ReplaceAll(strings.ToLower(strings.TrimSpace(item)), "_", ""), span.WordSize, place)
		if err != nil {
			return nil, err
		}
		bits = append(bits, word...)
	}
	return bits, nil
}

// readNumber takes a negative number as its two's complement.
func readNumber(text string, width int, at source.Pos) ([]bool, error) {
	digits, isNegative := strings.CutPrefix(text, "-")
	if len(strings.TrimLeft(digits, "0xb")) > width+100 {
		return nil, at.Errorf("this word is too wide: %d characters for %d bits", len(text), width)
	}
	number, written, ok := parse(digits)
	if !ok || written > 0 {
		return nil, at.Errorf("malformed word %s: write 0x1f, 0b11, 31 or -31, with commas between", source.Quote(text))
	}
	needed := number.BitLen()
	if isNegative && number.Sign() != 0 {
		number.Neg(number)
		needed = new(big.Int).Not(number).BitLen() + 1
	}
	if needed > width {
		return nil, at.Errorf("this word is too wide: it needs %d bits, and there are %d", needed, width)
	}
	return BitsOf(number, width), nil
}

// readText reads characters as UTF-8, and the escapes \\, \n, \t and \x41.
func readText(text string, at func(offset int) source.Pos) ([]bool, error) {
	var data []byte
	for rest := text; rest != ""; {
		if rest[0] != '\\' {
			data = append(data, rest[0])
			rest = rest[1:]
			continue
		}
		character, _, tail, err := strconv.UnquoteChar(rest, 0)
		if err != nil || !strings.ContainsRune(`\ntx`, rune(rest[1])) {
			return nil, at(len(text) - len(rest)).Errorf(`unknown escape: write \\, \n, \t, or \x and two hexadecimal digits`)
		}
		data = append(data, byte(character))
		rest = tail
	}
	return unpack(data), nil
}

// readBigEndian reads bytes, the most significant of each word first.
func readBigEndian(text string, span Span, at source.Pos) ([]bool, error) {
	data, err := hex.DecodeString(strings.ReplaceAll(strings.Join(strings.Fields(text), ""), "_", ""))
	switch {
	case err != nil || len(data) == 0:
		return nil, at.Errorf("malformed value: bytes-be: takes two hexadecimal digits for each byte")
	case 8*len(data)%span.WordSize != 0:
		return nil, at.Errorf("%d bytes do not make whole words of %d bits", len(data), span.WordSize)
	}
	return unpack(swapped(data, span.WordSize/8)), nil
}

// readBigEndianText puts the first character of each word in its most significant byte.
func readBigEndianText(text string, span Span, at func(offset int) source.Pos) ([]bool, error) {
	bits, err := readText(text, at)
	if err == nil && len(bits)%span.WordSize != 0 {
		err = at(0).Errorf(`%d characters do not make whole words of %d bits; end the last with \x00 or another byte`, len(bits)/8, span.WordSize)
	}
	return unpack(swapped(Pack(bits), span.WordSize/8)), err
}

// swapped reverses each run of so many bytes, in place.
func swapped(data []byte, wordBytes int) []byte {
	for word := range slices.Chunk(data, wordBytes) {
		slices.Reverse(word)
	}
	return data
}

func unpack(data []byte) []bool {
	bits := make([]bool, 8*len(data))
	for i := range bits {
		bits[i] = data[i/8]>>(i%8)&1 != 0
	}
	return bits
}

// WordSize returns the bits in a word of an array of some shape.
func WordSize(shape []int) int {
	if len(shape) == 0 {
		return 1
	}
	return shape[len(shape)-1]
}

func list(bits []bool, wordSize int, write func(*big.Int) string) string {
	var words []string
	for word := range slices.Chunk(bits, wordSize) {
		words = append(words, write(Number(word)))
	}
	return strings.Join(words, ",")
}

// Words writes each word in hexadecimal, with its leading zeros.
func Words(bits []bool, wordSize int) string {
	return "words:" + list(bits, wordSize, func(word *big.Int) string { return fmt.Sprintf("0x%0*x", (wordSize+3)/4, word) })
}

// Decimal writes each word in decimal. One word needs no prefix.
func Decimal(bits []bool, wordSize int) string {
	if len(bits) == wordSize {
		return Number(bits).String()
	}
	return "words:" + list(bits, wordSize, (*big.Int).String)
}

// BigEndian writes bytes, the most significant of each word first. Words that are not whole bytes are written as by Words.
func BigEndian(bits []bool, wordSize int) string {
	if wordSize%8 != 0 {
		return Words(bits, wordSize)
	}
	return "bytes-be:" + hex.EncodeToString(swapped(Pack(bits), wordSize/8))
}

// Text writes bytes as characters. It escapes all but printable ASCII, and a space at the end.
func Text(bits []bool) string { return "text:" + escaped(Pack(bits)) }

// BigEndianText is like Text, with the most significant byte of each word first, if the words are whole bytes.
func BigEndianText(bits []bool, wordSize int) string {
	if wordSize%8 != 0 {
		return Text(bits)
	}
	return "text-be:" + escaped(swapped(Pack(bits), wordSize/8))
}

func escaped(data []byte) string {
	var text []byte
	for i, b := range data {
		switch {
		case b == '\\':
			text = append(text, `\\`...)
		case b < ' ' || b >= utf8.RuneSelf-1 || b == ' ' && i == len(data)-1:
			text = fmt.Appendf(text, `\x%02x`, b)
		default:
			text = append(text, b)
		}
	}
	return string(text)
}
