// A rule's page from rules-docs, in a dialog.
import { button, byId, element, fill } from './dom.js';
import { colour } from './highlight.js';

export function showRule(id: string): void {
  // This is the only markup that the page parses besides the picture, and it was written at build time.
  const page = new DOMParser().parseFromString(RULE_PAGES[id] ?? '', 'text/html').body;
  for (const link of page.querySelectorAll('a')) {
    const rule = link.getAttribute('href')?.replace(/\.md(?:#.*)?$/, '') ?? '';
    if (Object.hasOwn(RULE_PAGES, rule)) link.replaceWith(button('link', () => showRule(rule), ...link.childNodes));
    else link.replaceWith(...link.childNodes);
  }
  for (const block of page.querySelectorAll('code.language-neva')) fill(block, ...coloured(block.textContent));
  const [dialog, content] = [byId<HTMLDialogElement>('rule'), byId('rule-page')];
  fill(content, ...page.childNodes);
  dialog.ariaLabel = `The rule ${id}`;
  if (!dialog.open) dialog.showModal();
  content.scrollTop = 0;
  content.focus();
}

function coloured(code: string): (Node | string)[] {
  let done = 0;
  const parts = colour(code).flatMap(({ start, end, className }) => {
    const before = code.slice(done, start);
    done = end;
    return [before, element('span', className, code.slice(start, end))];
  });
  return [...parts, code.slice(done)];
}
