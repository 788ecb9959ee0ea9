import {
  followImport,
  memoize,
  receiversOf,
  type ConstEntity,
  type Endpoint,
  type FileModel,
  type Package,
} from '../../semantic/index.js';
import { replace, safeFix, type Primitive, type TypeExpr } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { code } from '../support/words.js';

/** A literal counts as one of these only if it has at least so many decimals: `3.14` does, and `2.72` does not. */
const FAMOUS_NUMBERS = [
  { name: 'pi', value: Math.PI, decimals: 2 },
  { name: 'tau', value: 2 * Math.PI, decimals: 3 },
  { name: 'e', value: Math.E, decimals: 3 },
  { name: 'sqrt2', value: Math.SQRT2, decimals: 3 },
];

export default defineRule({
  id: 'handwritten-constant',
  group: 'style',
  severity: 'warning',
  summary: 'A well-known constant is typed out as a number.',
  fix: 'safe',
  *check(file) {
    for (const { nodes } of file.networks) {
      for (const { form, outports } of nodes) {
        const from = outports[0]?.uses[0];
        if (form.kind !== 'constant' || !from) continue;
        if (form.syntax.kind === 'int') yield* checkSender(file, form.syntax, from);
        else if (form.syntax.kind === 'float') yield* checkFloat(form.syntax);
      }
    }
    for (const { decl } of file.entities) {
      if (decl.kind !== 'const' || decl.value.kind !== 'int') continue;
      const known = libraryConstant(file, decl.type, decl.value);
      // The compiler would look for the library constant's type in this file, so it cannot be the value.
      if (known && known.decl !== decl)
        yield reportOf(
          decl.value,
          known,
          `use ${code(`$${known.libraryName}`)} in place of ${code(`$${decl.name.text}`)}`,
        );
    }
  },
});

const constantsOf = memoize((owner: Package) =>
  [...owner.names()].flatMap((name) => {
    const entity = owner.get(name);
    return entity?.kind === 'const' && entity.isPublic ? entity : [];
  }),
);

/** The constant with this value that the library declares for one of its named types, such as `time.Duration`. */
function libraryConstant(
  file: FileModel,
  written: TypeExpr | undefined,
  { value }: Primitive,
): ConstEntity | undefined {
  const type = written?.kind === 'named' ? file.lookUp(written.ref) : undefined;
  if (type?.kind !== 'type' || !type.decl.body || type.libraryName === undefined) return undefined;
  return constantsOf(type.file.package).find(({ decl, file: home }) => {
    const hasValue = decl.value.kind === 'int' && decl.value.value === value;
    return hasValue && decl.type.kind === 'named' && home.lookUp(decl.type.ref) === type;
  });
}

function* checkSender(file: FileModel, literal: Primitive, from: Endpoint): Generator<Report> {
  const receivers = receiversOf(from);
  const [known, ...others] = receivers.map(
    ({ port: { definition } }) => definition && libraryConstant(definition.file, definition.decl.type, literal),
  );
  if (!known || others.some((other) => other !== known)) return;
  // An import that nothing uses yet may be removed in the same pass.
  const qualifier = usedImports(file).get(known.file.package);
  if (!qualifier || receivers.some(({ node }) => node.instance?.isOverloaded)) {
    return yield reportOf(literal, known, `use ${code(`$${known.libraryName}`)}`);
  }
  const name = `$${qualifier}.${known.name}`;
  yield {
    ...reportOf(literal, known, `write ${code(name)}`),
    fix: safeFix(`Use ${code(name)}`, [replace(literal, name)]),
  };
}

const usedImports = memoize((file: FileModel) => {
  const used = new Set(file.references.map(({ ref }) => ref.qualifier?.text));
  return new Map(
    [...file.imports].flatMap(([name, item]) => (used.has(name) ? [[followImport(file, item), name] as const] : [])),
  );
});

function reportOf(literal: Primitive, { libraryName = '' }: ConstEntity, hint: string): Report {
  return {
    span: literal,
    message: `${code(String(literal.value))} is ${code(libraryName)} typed out`,
    hint,
  };
}

function* checkFloat(literal: Extract<Primitive, { kind: 'float' }>): Generator<Report> {
  const digits = String(Math.abs(literal.value));
  const written = digits.split('.')[1]?.length ?? 0;
  for (const { name, value, decimals } of FAMOUS_NUMBERS) {
    if (written < decimals || !(String(value).startsWith(digits) || value.toFixed(written) === digits)) continue;
    yield {
      span: literal,
      message: `${code(digits)} looks like ${code(name)} typed out`,
      hint: `declare ${code(`const ${name} float = ${value}`)} once, and use ${code(`$${name}`)}`,
    };
  }
}
