package main

import (
	"strings"

	"transalg/internal/base/files"
)

// otherFormats names well-known formats by their extensions. None is among those of -f.
var otherFormats = map[string]string{
	"smt": "SMT-LIB", "smt2": "SMT-LIB", "smtlib": "SMT-LIB", "cvc": "CVC", "tptp": "TPTP",
	"btor": "BTOR", "btor2": "BTOR2", "smv": "SMV", "vmt": "VMT",
	"blif": "BLIF", "bench": "BENCH", "eqn": "EQN", "pla": "PLA", "edif": "EDIF",
	"v": "Verilog", "sv": "SystemVerilog", "vhd": "VHDL", "vhdl": "VHDL",
	"icnf": "iCNF", "gcnf": "group CNF", "qdimacs": "QDIMACS", "qcir": "QCIR",
	"mps": "MPS", "wbo": "WBO", "nl": "NL", "gms": "GAMS",
	"mzn": "MiniZinc", "fzn": "FlatZinc", "xcsp": "XCSP", "xcsp3": "XCSP", "csp": "Sugar CSP",
	"drat": "DRAT", "lrat": "LRAT", "frat": "FRAT",
	"json": "JSON", "xml": "XML", "csv": "CSV", "svg": "SVG", "png": "PNG", "pdf": "PDF",
}

// warnOfExtension warns if a file's name promises a well-known format other than the one that it gets.
func (c *common) warnOfExtension(path, format string) error {
	extension := strings.TrimPrefix(files.Extension(path), ".")
	promised, isKnown := otherFormats[extension]
	if !isKnown || extension == format {
		return nil
	}
	return c.warnf("%s is written in the format %s: this command does not write %s", path, format, promised)
}
