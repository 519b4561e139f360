package problem

import (
	"fmt"

	"transalg/internal/dimacs"
	"transalg/internal/source"
)

// Decode reads what an outside solver said about the problem's file.
func (p *Problem) Decode(said *source.File) (dimacs.Status, *Solution, error) {
	front, ok := p.Front.(Decoder)
	if !ok {
		return "", nil, p.NotDecodable()
	}
	return front.Decode(p, said)
}

// NotDecodable is the error for a file that no solver is given as it is.
func (p *Problem) NotDecodable() error {
	return fmt.Errorf("%s is not DIMACS, OPB or WCNF: decoding needs the formula that the solver was given", p.Name)
}
