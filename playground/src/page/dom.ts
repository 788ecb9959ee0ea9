// Builds the page from nodes and text. No text of a user's is ever parsed as markup.

type Child = Node | string | false | undefined;

export const byId = <Kind extends Element = HTMLElement>(id: string): Kind =>
  document.getElementById(id) as Element as Kind;

export function fill(parent: Element, ...children: readonly Child[]): void {
  parent.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  fill(made, ...children);
  return made;
}

export function button(className: string, action: () => void, ...children: readonly Child[]): HTMLButtonElement {
  const made = element('button', className, ...children);
  made.addEventListener('click', action);
  return made;
}

/** A message of the linter, in which backticks mark code. */
export const prose = (text: string): Child[] =>
  text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? element('code', '', part) : part));

/** Unlike `disabled`, this lets a button keep the focus. */
export const setEnabled = (control: Element, isEnabled: boolean): void =>
  control.setAttribute('aria-disabled', String(!isEnabled));

export const isEnabled = (control: Element): boolean => control.getAttribute('aria-disabled') !== 'true';

/** Like `scrollIntoView`, but leaves the page where it is. */
export function scrollWithin(container: Element, target: Element): void {
  const [outer, inner] = [container.getBoundingClientRect(), target.getBoundingClientRect()];
  if (inner.top < outer.top || inner.bottom > outer.bottom)
    container.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
  if (inner.left < outer.left || inner.right > outer.right)
    container.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
}
