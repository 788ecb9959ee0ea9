export default { rules: { compile: 'warn' } };
