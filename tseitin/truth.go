package tseitin

// A truth is a function of six variables, one bit a row. A function of fewer repeats itself.
type truth uint64

const maxLeaves = 6

// variables holds the function of each variable alone.
var variables = [maxLeaves]truth{
	0xaaaaaaaaaaaaaaaa, 0xcccccccccccccccc, 0xf0f0f0f0f0f0f0f0,
	0xff00ff00ff00ff00, 0xffff0000ffff0000, 0xffffffff00000000,
}

// cofactors returns t with variable v false, and with it true.
func (t truth) cofactors(v int) (low, high truth) {
	low, high = t&^variables[v], t&variables[v]
	return low | low<<(1<<v), high | high>>(1<<v)
}

func (t truth) dependsOn(v int) bool { return (t>>(1<<v)^t)&^variables[v] != 0 }

// rename turns variable from into variable to, on which t must not depend.
func (t truth) rename(from, to int) truth {
	low, high := t.cofactors(from)
	return low&^variables[to] | high&variables[to]
}

// A coverSize counts the products and literals of a sum of products.
type coverSize struct{ terms, literals int }

// estimateCover sizes an irredundant cover of some function between lower and upper,
// over the first n variables, and returns that function. It is much quicker than
// minimising and rarely larger (Minato, "Fast generation of prime-irredundant
// covers from binary decision diagrams").
func estimateCover(lower, upper truth, n int) (truth, coverSize) {
	if lower == 0 {
		return 0, coverSize{}
	}
	if upper == ^truth(0) {
		return upper, coverSize{terms: 1}
	}
	v := n - 1
	for !lower.dependsOn(v) && !upper.dependsOn(v) {
		v--
	}
	lower0, lower1 := lower.cofactors(v)
	upper0, upper1 := upper.cofactors(v)
	only0, size0 := estimateCover(lower0&^upper1, upper0, v)
	only1, size1 := estimateCover(lower1&^upper0, upper1, v)
	both, size := estimateCover(lower0&^only0|lower1&^only1, upper0&upper1, v)
	size.terms += size0.terms + size1.terms
	size.literals += size0.literals + size0.terms + size1.literals + size1.terms
	return only0&^variables[v] | only1&variables[v] | both, size
}
