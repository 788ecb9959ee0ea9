plugins: shared.cjs
