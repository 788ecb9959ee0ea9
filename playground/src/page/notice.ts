// One line at the foot of the page that says what has just happened.
import { button, byId, element, fill } from './dom.js';

const SHOWN_MILLISECONDS = 8000;

let timer: number | undefined;

export function dismissNotice(): void {
  clearTimeout(timer);
  fill(byId('notice'));
}

function show(className: string, text: string, action?: HTMLElement): void {
  dismissNotice();
  const close = button('quiet', dismissNotice, '✕');
  close.ariaLabel = 'Dismiss';
  fill(byId('notice'), element('div', className, element('span', '', text), action, close));
}

export function notify(text: string, undo?: () => void): void {
  show('', text, undo && button('', undo, 'Undo'));
  timer = setTimeout(dismissNotice, SHOWN_MILLISECONDS);
}

/** It stays until it is dismissed. */
export const warn = (text: string): void => show('problem', text);
