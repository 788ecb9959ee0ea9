export default {
  name: 'team',
  rules: [
    {
      id: 'node-name',
      group: 'redundancy',
      severity: 'warning',
      summary: 'A node has a banned name.',
      options: { banned: { default: ['tick'], description: 'The names to report.' } },
      *check(file, { banned }) {
        for (const network of file.networks)
          for (const node of network.nodes)
            if (banned.includes(node.name)) yield { span: node.span, message: `node \`${node.name}\` says nothing` };
      },
    },
  ],
};
