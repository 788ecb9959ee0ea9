// The page of the drawing panel. It has no script, and the SVG is an image, which can neither run nor load anything.
import { createHash } from 'node:crypto';

const STYLE = `
  html { background: var(--vscode-editor-background); }
  body { padding: 0; }
  a, p { position: fixed; z-index: 1; margin: 0; padding: 6px 16px; background: var(--vscode-editor-background); }
  a { top: 0; }
  p { inset: auto 0 0; border-top: 2px solid var(--vscode-editorWarning-foreground); }
  main { box-sizing: border-box; height: 100vh; padding: 32px 8px 8px; }
  img { display: block; margin: auto; max-width: none; max-height: none; mix-blend-mode: multiply; }
  .fits img { width: 100%; height: 100%; object-fit: scale-down; object-position: top; }
  /* The picture is drawn on white. This turns its lightness over and keeps its hues. */
  .vscode-dark img, .vscode-high-contrast:not(.vscode-high-contrast-light) img {
    filter: invert(1) hue-rotate(180deg);
    mix-blend-mode: screen;
  }
`;

const STYLE_HASH = createHash('sha256').update(STYLE).digest('base64');
const POLICY = `default-src 'none'; img-src data:; style-src 'sha256-${STYLE_HASH}'`;

const escaped = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export interface Picture {
  readonly name: string;
  readonly svg: string;
}

/** The command behind the page's one link. */
export const TOGGLE_FIT = 'neva-lint.toggleFit';

export interface PageContent {
  readonly picture?: Picture | undefined;
  /** Why there is no new picture. */
  readonly reason?: string | undefined;
  /** Whether a large picture shrinks to fit the panel. */
  readonly fits: boolean;
}

function figure({ name, svg }: Picture, fits: boolean): string {
  const source = `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
  return `<a href="command:${TOGGLE_FIT}">${fits ? 'Show at full size' : 'Fit to panel'}</a>
    <main class="${fits ? 'fits' : ''}"><img alt="The network of ${escaped(name)}" src="${source}"></main>`;
}

export function drawingPage({ picture, reason, fits }: PageContent): string {
  const note = reason && `<p role="status">${picture ? 'Out of date' : 'Nothing to draw'}: ${escaped(reason)}.</p>`;
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${POLICY}">
    <style>${STYLE}</style>
  </head>
  <body>${note ?? ''}${picture ? figure(picture, fits) : ''}</body>
</html>`;
}
