package solver

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"transalg/internal/dimacs"
)

// This file reads the answers of CBC and GLPK.

// readCBC reads a file of two counts, the objective, two numbers for each row, and then two for each column.
func readCBC(report string, log, data []byte, columns int) (Result, error) {
	result := Result{Status: dimacs.Optimal, Values: make([]float64, columns)}
	switch verdict, _, _ := strings.Cut(report, " - "); verdict {
	case "Optimal":
	case "Stopped on time":
		result.Status = dimacs.Satisfiable
	case "Stopped on time (no integer solution", "Stopped on iterations":
		return Result{}, errOutOfTime
	case "Infeasible", "Integer infeasible":
		return Result{}, errInfeasible
	case "Unbounded":
		return Result{}, errUnbounded
	default:
		return Result{}, fmt.Errorf("gave no answer: it said %.60q", verdict)
	}
	start := len(data) - 16*columns
	if start < 16 || int(binary.NativeEndian.Uint32(data[4:])) != columns {
		return Result{}, errors.New("wrote no values")
	}
	result.Objective = math.Float64frombits(binary.NativeEndian.Uint64(data[8:]))
	result.Slack = slackOfCBC(log, result.Objective)
	_, err := binary.Decode(data[start:], binary.NativeEndian, result.Values)
	return result, err
}

// readGLPK reads the lines "s mip ROWS COLUMNS STATUS OBJECTIVE" and "j COLUMN VALUE". Without a whole
// column they are "s bas ROWS COLUMNS PRIMAL DUAL OBJECTIVE" and "j COLUMN STATE VALUE …".
func readGLPK(report string) (result Result, err error) {
	result = Result{Status: dimacs.Optimal, Slack: math.Inf(1)}
	var status []string
	for line := range strings.Lines(report) {
		switch words := strings.Fields(line); {
		case len(words) >= 6 && words[0] == "s":
			status = words
		case len(words) >= 3 && words[0] == "j":
			value, err := strconv.ParseFloat(words[min(len(words)-1, 3)], 64)
			if err != nil {
				return Result{}, fmt.Errorf("printed nonsense: %w", err)
			}
			result.Values = append(result.Values, value)
		}
	}
	switch {
	case status == nil:
	case status[4] == "n":
		return Result{}, errInfeasible
	case status[4] == "o" || status[1] == "bas" && status[4] == "f" && status[5] == "f":
		result.Objective, err = strconv.ParseFloat(status[len(status)-1], 64)
		return result, err
	case status[1] == "mip" && status[4] == "f":
		result.Status = dimacs.Satisfiable
		result.Objective, err = strconv.ParseFloat(status[len(status)-1], 64)
		return result, err
	}
	return Result{}, fmt.Errorf("gave no answer: its status is %q", status)
}
