import path from 'node:path';
import { DISK } from '../../src/node/index.js';
import { REPORTERS } from '../../src/reporters/index.js';
import { SourceFile } from '../../src/syntax/source.js';

export const ROOT = path.resolve('/repository');

export const RULE = { id: 'some-rule', group: 'compile', severity: 'error', summary: 'Something is amiss.' };

/** A file in which «…» marks spans, in the order in which they open. */
export function marked(text, name = 'main.neva') {
  const spans = [];
  const open = [];
  let removed = 0;
  const plain = text.replace(/[«»]/g, (mark, at) => {
    const offset = at - removed++;
    if (mark === '«') open.push(spans.push({ start: offset, end: offset }) - 1);
    else spans[open.pop()].end = offset;
    return '';
  });
  return { source: new SourceFile(path.resolve(ROOT, name), plain), span: spans[0], spans };
}

/** A finding at a location, or at the first span of a marked text. */
export function finding(at, fields = {}) {
  const { source, span } = typeof at === 'string' ? marked(at) : at;
  const { id: rule, group, severity } = RULE;
  return { rule, group, severity, message: 'wrong', source, span, labels: [], notes: [], ...fields };
}

export function resultOf(findings, fields = {}) {
  return { findings, rules: [RULE], filesChecked: 1, notices: [], failures: [], ...fields };
}

export async function report(format, findings, { result = {}, ...context } = {}) {
  const defaults = {
    host: DISK,
    cwd: ROOT,
    repositoryRoot: ROOT,
    version: '1.2.3',
    colorLevel: 0,
    rulePage: () => undefined,
  };
  return REPORTERS[format](resultOf(findings, result), { ...defaults, ...context });
}

/** A finding that uses every field. */
export function fullFinding() {
  const main = marked('def Main() () {\n\t«load:res» -> «mail:to»\n}\n', 'src/main.neva');
  const types = marked(`${'\n'.repeat(11)}\t\tzip «string»\n`, 'src/types.neva');
  return finding(main, {
    message: '`load:res` sends `User`',
    hint: 'convert it:\nload:res -> convert\nconvert -> mail:to',
    labels: [{ span: main.spans[1], message: 'expects `Contact`' }],
    notes: [{ message: '`zip` differs', location: types }, { message: 'structs are compared by field' }],
    fix: { title: 'Rename the port', safe: true, edits: [{ ...main.spans[1], text: 'mail:cc' }] },
  });
}

/** A finding with the same text in every place where a user's text can end up. */
export function findingFullOf(text) {
  const at = marked(`${text}«${text}»${text}«x»`, `a${text}.neva`);
  return finding(at, {
    message: text,
    hint: text,
    labels: [{ span: at.spans[1], message: text }],
    notes: [{ message: text, location: at }],
    fix: { title: text, safe: false, edits: [{ ...at.span, text }] },
  });
}
