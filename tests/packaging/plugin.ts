// A user's plugin. The installation checks compile it against the installed package, and then install and run it.
import { defineRule, insert, safeFix, testRule, type FileView, type Plugin } from 'neva-lint/rule';

const missingDoc = defineRule({
  id: 'missing-doc',
  group: 'style',
  severity: 'warning',
  summary: 'A `pub` component has no doc comment.',
  options: {
    except: { default: [], description: 'The components that need none.' },
    privateToo: { default: false, description: 'Whether those without `pub` need one too.' },
  },
  *check(file, options) {
    // @ts-expect-error There is no such option.
    void options.missing;
    for (const { span, name, nameSpan, doc, isPublic } of file.components) {
      if (doc || options.except.includes(name) || !(isPublic || options.privateToo === true)) continue;
      const fix = safeFix('Add a comment', [insert(span.start, `// ${name}: to do\n`)]);
      yield { span: nameSpan, message: `\`${name}\` has no doc comment`, fix };
    }
  },
});

// Were the declarations missing or `any`, these would compile.
export function misuse(file: FileView): void {
  // @ts-expect-error Views are read-only.
  file.networks[0].nodes[0].name = 'tick';
  // @ts-expect-error A report needs a span.
  defineRule({ id: 'a', group: 'style', severity: 'error', summary: 'A.', check: () => [{ message: 'a' }] });
  // @ts-expect-error A rule cannot be async.
  defineRule({ id: 'a', group: 'style', severity: 'error', summary: 'A.', check: async () => [] });
}

const code = 'pub def «Echo»(data int) (res int) {\n\t:data -> :res\n}\n';
export const test = (): Promise<void> => testRule(missingDoc, { invalid: { bare: { code, safe: true } } });

export default { name: 'acme', rules: [missingDoc] } satisfies Plugin;
