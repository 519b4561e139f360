package assign

import (
	"math/rand/v2"
	"slices"
	"testing"

	"transalg/internal/limits"
	"transalg/internal/source"
)

func TestEveryNotationReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		span := Span{WordSize: []int{1, 5, 8, 16, 32, 72}[random.IntN(6)]}
		span.Size = span.WordSize * (1 + random.IntN(4))
		bits := make([]bool, span.Size)
		for i := range bits {
			bits[i] = random.IntN(3) == 0
		}
		size := span.WordSize
		for _, text := range []string{Words(bits, size), Decimal(bits, size), BigEndian(bits, size), Text(bits), BigEndianText(bits, size)} {
			got, _, err := Value(text, span, source.NewFile("", []byte(text)).At(1, 1), limits.Limits{})
			if err != nil || !slices.Equal(got, bits) {
				t.Fatalf("%s in %+v reads as %s (%v), want %s", text, span, Bits(got), err, Bits(bits))
			}
		}
	}
}
