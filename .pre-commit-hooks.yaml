# `always_run`: a commit that only deletes a file or changes a manifest has no `.neva` file to pass, and may still break
# the code. `--pre-commit` asks git about those, and passes at once if the commit touches nothing of ours.
# `require_serial`: every process would load the same packages again.
# `verbose`: pre-commit hides the output of a hook that passes, and with it the warnings.

- id: neva-lint
  name: neva-lint
  description: Lint and type-check Neva code.
  entry: neva-lint --pre-commit
  language: node
  files: \.neva$
  always_run: true
  require_serial: true
  verbose: true

- id: neva-lint-fix
  name: neva-lint --fix
  description: Lint and type-check Neva code, and apply the safe fixes.
  entry: neva-lint --pre-commit --fix
  language: node
  files: \.neva$
  always_run: true
  require_serial: true
  verbose: true
