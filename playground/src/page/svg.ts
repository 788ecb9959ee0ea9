// Takes the SVG of Graphviz into the page. Its text is escaped already; still, only shapes and text are let through.
import { COLORS, FILLS, HIGHLIGHTS } from '../../../src/reporters/graph/palette.js';

const TAGS = new Set(['svg', 'g', 'path', 'polygon', 'polyline', 'ellipse', 'text']);
const ATTRIBUTES = new Set(
  'viewBox transform class d points x y cx cy rx ry stroke-width stroke-dasharray text-anchor font-size font-weight'.split(
    ' ',
  ),
);

/** The name in style.css of each colour of a picture. The first name of a colour wins. */
const COLOUR_NAMES = [
  ...Object.entries(COLORS),
  ...Object.entries(FILLS),
  ...HIGHLIGHTS.flatMap(({ name, color, fill }) => [
    [name, color],
    [`${name}-fill`, fill],
  ]),
];

export const svgElement = (tag: string): SVGElement => document.createElementNS('http://www.w3.org/2000/svg', tag);

function copyOf(original: Element): SVGElement {
  const copy = svgElement(original.localName);
  for (const { name, value } of original.attributes) {
    if (ATTRIBUTES.has(name)) copy.setAttribute(name, value);
    else if (name === 'id') copy.dataset.id = value;
    else if (name === 'fill' || name === 'stroke') {
      // As a variable, so that it follows the theme.
      const colour = COLOUR_NAMES.find(([, known]) => known === value)?.[0];
      copy.setAttribute(name, colour ? `var(--${colour})` : 'none');
    }
  }
  if (original.localName === 'text') copy.textContent = original.textContent;
  else for (const child of original.children) if (TAGS.has(child.localName)) copy.append(copyOf(child));
  return copy;
}

export function importSvg(text: string): SVGSVGElement {
  const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  if (root.localName !== 'svg') throw new Error('the picture is not well formed');
  return copyOf(root) as SVGSVGElement;
}
