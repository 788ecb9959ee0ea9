// The picture of one component, with its findings and the message of the current step.
import type { Span } from '../../../src/syntax/index.js';
import type { Drawing, RunStep } from '../protocol.js';
import { byId, element, fill, prose, scrollWithin } from './dom.js';
import { importSvg, svgElement } from './svg.js';

const MAX_BUBBLE = 18;
const TRAVEL_MILLISECONDS = 400;
/** In pixels for each point of the picture. */
const NATURAL_SCALE = 1.25;

export interface NetworkListener {
  /** Another component is to be drawn. */
  chosen(): void;
  clicked(box: Span): void;
}

export class NetworkPanel {
  private readonly canvas = byId('canvas');
  private readonly legend = byId('legend');
  private readonly choice = byId<HTMLSelectElement>('component');
  private drawing: Drawing | undefined;
  private step: RunStep | 'start' | undefined;
  /** What the user last asked for, which may be gone for a moment while they type. */
  private wanted = { name: 'Main', index: 0 };

  constructor(private readonly listener: NetworkListener) {
    this.choice.addEventListener('change', () => {
      this.wanted = { name: this.choice.value, index: this.choice.selectedIndex };
      listener.chosen();
    });
    const zoom = byId('zoom');
    zoom.addEventListener('click', () => (zoom.ariaPressed = String(this.canvas.classList.toggle('zoomed'))));
  }

  /** The index of the component to draw, or -1. */
  get index(): number {
    return this.choice.selectedIndex;
  }

  offer(components: readonly string[]): void {
    const { name, index } = this.wanted;
    const candidates = [components[index] === name ? index : -1, components.indexOf(name), components.indexOf('Main')];
    fill(this.choice, ...components.map((component) => new Option(component)));
    this.choice.selectedIndex = candidates.find((candidate) => candidate >= 0) ?? 0;
    this.choice.hidden = components.length === 0;
  }

  show(drawing: Drawing): void {
    const svg = importSvg(drawing.svg);
    svg.role = 'img';
    svg.ariaLabel = `The network of ${this.choice.value}: ${drawing.description}`;
    svg.style.setProperty('--width', `${svg.viewBox.baseVal.width * NATURAL_SCALE}px`);
    svg.style.setProperty('--height', `${svg.viewBox.baseVal.height * NATURAL_SCALE}px`);
    this.drawing = drawing;
    fill(this.canvas, svg);
    for (const [index, span] of drawing.boxes.entries())
      if (span) this.part('node', index)?.addEventListener('click', () => this.listener.clicked(span));
    const entries = drawing.legend.map(({ key, heading, lines, marks: [mark] }) =>
      element(
        'li',
        mark?.isError === false ? 'warning' : 'error',
        element('b', '', key),
        ' ',
        heading || lines.join(' '),
      ),
    );
    fill(this.legend, ...entries);
    this.showStep(this.step);
  }

  showInstead(text: string): void {
    this.drawing = undefined;
    fill(this.canvas, element('p', 'remark', ...prose(text)));
    fill(this.legend);
  }

  /** Without a step, the picture shows how the run ends. */
  showStep(step: RunStep | 'start' | undefined): void {
    this.step = step;
    byId('network').classList.toggle('stepping', step !== undefined);
    for (const part of this.canvas.querySelectorAll('.active')) part.classList.remove('active');
    this.canvas.querySelector('.bubble')?.remove();
    const { drawing } = this;
    if (!drawing || typeof step !== 'object') return;

    const arrows = step.arrows.flatMap(
      ([component, index]) => (component === drawing.component && this.part('edge', index)) || [],
    );
    const boxes = drawing.boxes.flatMap(
      (span, index) => (span && step.insideOf.includes(span.start) && this.part('node', index)) || [],
    );
    for (const part of [...arrows, ...boxes]) part.classList.add('active');
    const last = arrows.at(-1) ?? boxes[0];
    if (last) scrollWithin(this.canvas, last);
    const path = arrows.at(-1)?.querySelector('path');
    if (path) sendAlong(path, step.message);
  }

  private part(kind: 'node' | 'edge', index: number): Element | null {
    return this.canvas.querySelector(`[data-id="${kind}${index + 1}"]`);
  }
}

/** Shows a message that travels to the middle of an arrow. */
function sendAlong(path: SVGPathElement, message: string): void {
  const [bubble, frame, text] = [svgElement('g'), svgElement('rect'), svgElement('text')];
  const characters = [...message];
  text.textContent = characters.length > MAX_BUBBLE ? `${characters.slice(0, MAX_BUBBLE - 1).join('')}…` : message;
  bubble.classList.add('bubble');
  bubble.append(frame, text);
  path.closest('.graph')?.append(bubble);
  const width = (text as SVGTextElement).getComputedTextLength() + 18;
  for (const [name, value] of Object.entries({ x: -width / 2, y: -12, width, height: 24, rx: 12 }))
    frame.setAttribute(name, String(value));

  const frames = Array.from({ length: 13 }, (_, index) => {
    const { x, y } = path.getPointAtLength((path.getTotalLength() * index) / 20);
    return { transform: `translate(${x}px, ${y}px)` };
  });
  const duration = matchMedia('(prefers-reduced-motion)').matches ? 0 : TRAVEL_MILLISECONDS;
  bubble.animate(frames, { duration, easing: 'ease-out', fill: 'forwards' });
}
