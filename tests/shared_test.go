package tests

import (
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

var (
	encodings           = apitest.Encodings
	smallLimits         = apitest.SmallLimits
	encode              = apitest.Encode
	evaluateHex         = cnftest.EvaluateHex
	bitsOf              = cnftest.Bits
	checkEncodingsAgree = apitest.CheckEncodingsAgree
)

type languageCase struct{ name, text string }

func must[T any](value T, err error) T { return cnftest.Must(value, err) }
