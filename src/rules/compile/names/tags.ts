import { resolveWritten, stopsBuild, tagNamesOf, type FileModel } from '../../../semantic/index.js';
import { unfold } from '../../../typesystem/index.js';
import type { Report } from '../../rule.js';
import { errorIf } from '../../support/severity.js';
import { didYouMean } from '../../support/suggest.js';
import { code, codeList } from '../../support/words.js';
import { isTagChecked } from '../types/tags.js';

/** `Type::Tag` where the enum or union has no such member. */
export function unresolvedTags(file: FileModel): Report[] {
  const reports: Report[] = [];
  for (const site of file.typeSites) {
    if (!site.tagged) continue;
    const { tag } = site.tagged;
    const type = unfold(resolveWritten(file, site.expr, site.bindings));
    const names = tagNamesOf(type);
    if (!names || names.includes(tag.text)) continue;
    const noun = type.kind === 'enum' ? 'member' : 'tag';
    reports.push({
      span: tag,
      message: `${code(file.source.slice(site.expr))} has no ${noun} ${code(tag.text)}`,
      hint: names.length > 0 ? `write ${codeList(names, 'or')}` : `add the ${noun} to the type`,
      ...didYouMean(tag, names),
      severity: errorIf(isTagChecked(file, site) || stopsBuild(file, tag)),
    });
  }
  return reports;
}
