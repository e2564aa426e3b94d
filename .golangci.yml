version: "2"
linters:
  default: standard
  enable:
    - misspell
    - unconvert
  exclusions:
    rules:
      # A bufio.Writer keeps its first error for Flush, which is checked.
      - linters: [errcheck]
        text: 'fmt\.Fprint'
  settings:
    errcheck:
      exclude-functions:
        - (*bufio.Writer).Write
        - (*bufio.Writer).WriteByte
        - (*bufio.Writer).WriteRune
        - (*bufio.Writer).WriteString
formatters:
  enable:
    - gofmt
