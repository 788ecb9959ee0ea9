module.exports = {
  name: '@acme/shared',
  rules: [
    {
      id: 'missing-err',
      group: 'style',
      severity: 'warning',
      summary: 'A `pub` component has no `err` outport.',
      check: ({ components }) =>
        components
          .filter(({ isPublic, outports }) => isPublic && !outports.some(({ name }) => name === 'err'))
          .map(({ name, nameSpan }) => ({ span: nameSpan, message: `\`${name}\` has no \`err\` outport` })),
    },
  ],
};
