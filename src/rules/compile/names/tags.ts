import { resolveWritten, type FileModel } from '../../../semantic/index.js';
import { unfold } from '../../../typesystem/index.js';
import type { Report } from '../../rule.js';
import { errorIf } from '../../support/severity.js';
import { code, codeList } from '../../support/words.js';
import { isTagChecked } from '../types/tags.js';
import { didYouMean } from './suggest.js';

/** `Type::Tag` where the enum or union has no such member. */
export function unresolvedTags(file: FileModel): Report[] {
  const reports: Report[] = [];
  for (const site of file.typeSites) {
    if (!site.tagged) continue;
    const { tag } = site.tagged;
    const type = unfold(resolveWritten(file, site.expr, site.bindings));
    const names =
      type.kind === 'enum'
        ? type.members
        : type.kind === 'tagged-union'
          ? type.tags.map(({ name }) => name)
          : undefined;
    if (!names || names.includes(tag.text)) continue;
    const noun = type.kind === 'enum' ? 'member' : 'tag';
    reports.push({
      span: tag,
      message: `${code(file.source.slice(site.expr))} has no ${noun} ${code(tag.text)}`,
      hint: names.length > 0 ? `write ${codeList(names, 'or')}` : `add the ${noun} to the type`,
      ...didYouMean(tag, names),
      severity: errorIf(isTagChecked(file, site)),
    });
  }
  return reports;
}
