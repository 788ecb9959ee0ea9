import { NEWEST_RELEASE } from '../../../src/releases/index.js';
import type { Program, Services } from '../protocol.js';
import { Analysis, fixed } from './analysis.js';
import { compareTypes } from './types.js';
import { runOf } from './run.js';

let latest: Analysis | undefined;

/** The findings, the run and the picture are asked for one by one, and share their work. */
async function analysisOf(program: Program): Promise<Analysis> {
  if (latest?.program.code !== program.code || latest.program.release !== program.release)
    latest = await Analysis.of(program);
  return latest;
}

export const SERVICES: Services = {
  check: async (program) => (await analysisOf(program)).report(),
  async run(program) {
    const traced = (await analysisOf(program)).trace();
    return traced && runOf(traced);
  },
  draw: async (request) => (await analysisOf(request)).draw(request.index),
  fix: (program) => fixed(program, program.release),
  upgrade: (program) => fixed(program, NEWEST_RELEASE.name),
  compare: async (question) => compareTypes(question),
};
