import type { Position } from 'vscode-languageserver';
import { UsageError, type Linter } from '../engine/index.js';
import type { LiveLinter } from '../engine/live/live-linter.js';
import { FileError } from '../project/index.js';
import { networkOf } from '../reporters/graph/choice.js';
import { draw, pictureOf } from '../reporters/graph/index.js';
import type { OpenFile } from './open-files.js';
import { offsetAt } from './positions.js';
import type { Drawing } from './protocol.js';

/** Draws the components of open files, as `neva-lint graph` does. */
export class Drawings {
  /** An editor asks at every move of the cursor, and the layout is the slow part. */
  private latest: { dot: string; svg: string } | undefined;

  constructor(
    private readonly live: LiveLinter,
    private readonly linter: Linter,
  ) {}

  /** `root` is that of the file's module, if it is a dependency. */
  async at(file: OpenFile, position: Position, root: string | undefined): Promise<Drawing> {
    try {
      const definitions = await this.live.definitionsIn(file.path, root);
      if (!definitions) return { reason: 'this file is ignored, or its configuration cannot be loaded' };
      // Between components it is the next one, to which a comment there belongs.
      const definition =
        definitions.find(({ file, span }) => offsetAt(file.source, position) <= span.end) ?? definitions.at(-1);
      if (!definition) return { reason: 'this file has no component' };
      const picture = pictureOf(networkOf(definition, this.linter.cwd), await this.live.check(file.path));
      const dot = await draw(picture, 'dot');
      const svg = dot === this.latest?.dot ? this.latest.svg : await draw(picture, 'svg');
      this.latest = { dot, svg };
      return { name: definition.name, svg };
    } catch (error) {
      if (error instanceof FileError) return { reason: error.describe(this.linter.cwd) };
      if (error instanceof UsageError) return { reason: error.message };
      throw error;
    }
  }
}
