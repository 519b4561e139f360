version: "2"
linters:
  default: standard
  enable:
    - copyloopvar
    - depguard
    - errorlint
    - gocritic
    - intrange
    - misspell
    - modernize
    - nilerr
    - revive
    - unconvert
    - unparam
    - usetesting
  settings:
    # The import rule of docs/architecture.md: each layer lists what lies above or beside it.
    depguard:
      rules:
        base:
          files: ["**/internal/base/**", "**/internal/source/**", "**/internal/limits/**", "!$test"]
          deny:
            - pkg: transalg$
            - pkg: transalg/circuit
            - pkg: transalg/cnf
            - pkg: transalg/interp
            - pkg: transalg/minimize
            - pkg: transalg/parser
            - pkg: transalg/tseitin
            - pkg: transalg/internal/core
            - pkg: transalg/internal/ast
            - pkg: transalg/internal/dimacs
            - pkg: transalg/internal/pb
            - pkg: transalg/internal/csp
            - pkg: transalg/internal/mixed
            - pkg: transalg/internal/problem
            - pkg: transalg/internal/program
            - pkg: transalg/internal/solver
            - pkg: transalg/internal/front
            - pkg: transalg/internal/format
            - pkg: transalg/internal/search
            - pkg: transalg/internal/family
            - pkg: transalg/internal/cluster
        core:
          files: ["**/circuit/**", "**/cnf/**", "**/interp/**", "**/minimize/**", "**/parser/**", "**/tseitin/**", "**/internal/core/**", "**/internal/ast/**", "**/internal/dimacs/**", "**/internal/pb/**", "**/internal/csp/**", "**/internal/mixed/**", "!$test"]
          deny:
            - pkg: transalg$
            - pkg: transalg/internal/problem
            - pkg: transalg/internal/program
            - pkg: transalg/internal/solver
            - pkg: transalg/internal/front
            - pkg: transalg/internal/format
            - pkg: transalg/internal/search
            - pkg: transalg/internal/family
            - pkg: transalg/internal/cluster
        problem-and-solver:
          files: ["**/internal/problem/**", "**/internal/solver/**", "!$test"]
          deny:
            - pkg: transalg$
            - pkg: transalg/internal/problem
            - pkg: transalg/internal/program
            - pkg: transalg/internal/front
            - pkg: transalg/internal/format
            - pkg: transalg/internal/search
            - pkg: transalg/internal/family
            - pkg: transalg/internal/cluster
        problem:
          files: ["**/internal/problem/**", "!$test"]
          deny:
            - pkg: transalg/internal/solver
        front-and-format:
          files: ["**/internal/program/**", "**/internal/front/**", "**/internal/format/**", "!$test"]
          deny:
            - pkg: transalg$
            - pkg: transalg/internal/solver
            - pkg: transalg/internal/search
            - pkg: transalg/internal/family
            - pkg: transalg/internal/cluster
        front:
          files: ["**/internal/program/**", "**/internal/front/**", "!$test"]
          deny:
            - pkg: transalg/internal/format
        search:
          files: ["**/internal/search/**", "!$test"]
          deny:
            - pkg: transalg$
            - pkg: transalg/internal/format
            - pkg: transalg/internal/family
            - pkg: transalg/internal/cluster
        family:
          files: ["**/internal/family/**", "**/internal/cluster/**", "!$test"]
          deny:
            - pkg: transalg$
        only-one-table-names-front-ends:
          files: ["$all", "!**/internal/front/**", "!**/kinds.go", "!**/internal/apitest/**", "!$test"]
          deny:
            - pkg: transalg/internal/front
    errcheck:
      # Messages for people: there is nowhere left to report a failure to print them.
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
  exclusions:
    generated: strict
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
