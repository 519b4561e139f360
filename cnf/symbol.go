package cnf

// A Role says what a symbol is to the problem.
type Role string

// The roles.
const (
	Input  Role = "input"
	Output Role = "output"
	Watch  Role = "watch"
)

// A Symbol names an array of literals.
type Symbol struct {
	Role Role   `json:"role"`
	Name string `json:"name"`
	// Shape holds the array's dimensions; a single bit has none.
	Shape []int `json:"shape"`
	// Lits has element 0, the least significant bit, first; rows follow one another.
	// A bit that has no variable is 0 here, and its value is false.
	Lits []Lit `json:"literals"`
	// Step and Line say when a watched variable had this value.
	Step int `json:"step,omitempty"`
	Line int `json:"line,omitempty"`
}

// NumBits returns how many bits of the symbols in a role have a variable.
func (f *Formula) NumBits(role Role) int {
	count := 0
	for _, symbol := range f.Symbols {
		for _, l := range symbol.Lits {
			if symbol.Role == role && l != 0 {
				count++
			}
		}
	}
	return count
}
