version: "2"

linters:
  default: standard
  enable:
    - copyloopvar
    - errorlint
    - gocritic
    - intrange
    - misspell
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usetesting
  settings:
    errcheck:
      exclude-functions:
        # A sponge's Read and Write never fail.
        - (*crypto/sha3.SHAKE).Read
        - (*crypto/sha3.SHAKE).Write
    gocritic:
      # A matrix or a space keeps the paper's capital letter, as a parameter too.
      disabled-checks: [captLocal]
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    rules:
      # avo is meant to be dot-imported, so that a generator reads like assembly.
      - linters: [revive]
        text: dot-imports
        source: mmcloughlin/avo/build

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
