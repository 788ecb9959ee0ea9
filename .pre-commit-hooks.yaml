# `require_serial`: every process would load the same packages again.
# `verbose`: pre-commit hides the output of a hook that passes, and with it the warnings.

- id: neva-lint
  name: neva-lint
  description: Lint and type-check Neva code.
  entry: neva-lint
  language: node
  files: \.neva$
  require_serial: true
  verbose: true

- id: neva-lint-fix
  name: neva-lint --fix
  description: Lint and type-check Neva code, and apply the safe fixes.
  entry: neva-lint --fix
  language: node
  files: \.neva$
  require_serial: true
  verbose: true
