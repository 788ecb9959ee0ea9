// A user's program. The installation checks compile and run it against the installed package.
import { lintFiles, lintText, type Finding } from 'neva-lint';
import { instance, isSubtype, SCALAR_TYPES, union, type Type } from 'neva-lint/typesystem';

const { findings } = await lintText('def Main(start any) (stop any) {\n\t:start -> :sotp\n}\n');
const first: Finding | undefined = findings[0];

const int: Type = instance(SCALAR_TYPES.int);
const intOrString = union(int, instance(SCALAR_TYPES.string));

// Were the declarations missing or `any`, these would compile.
// @ts-expect-error A severity is no number.
export const severity: number | undefined = first?.severity;
// @ts-expect-error A string is no type.
export const misuse = () => isSubtype('int', int);

console.log(
  JSON.stringify({
    rules: findings.map(({ rule }) => rule),
    line: first?.start.line,
    fromFiles: (await lintFiles('src')).findings,
    fits: [isSubtype(int, intOrString).ok, isSubtype(intOrString, int).ok],
  }),
);
