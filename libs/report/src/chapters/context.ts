import type { Result } from '@berm/analysis';
import type { Scene } from '@berm/exchange';
import { entitiesAt, labelOf, namedResult } from '@berm/presentation';
import { parseProject, type Project } from '@berm/project';
import { type Block, POINTS_PER_PIXEL, textWidth } from '../document.ts';
import type { ReportRequest } from '../report-request.ts';

export interface Reported {
  readonly id: string;
  readonly name: string;
  readonly result: Result;
}

/** What every chapter needs: the request, its project with defaults, and the running number of figures. */
export class Context {
  readonly request: ReportRequest;
  readonly project: Project;
  /** In the order of their names. */
  readonly analyses: readonly Reported[];
  /** In CSS pixels. */
  readonly figureWidth: number;
  #figures = 0;

  constructor(request: ReportRequest) {
    this.request = request;
    this.project = parseProject(request.file);
    this.analyses = entitiesAt(this.project, ['analyses']).flatMap(({ id, label }) =>
      Object.hasOwn(request.results, id)
        ? [{ id, name: label, result: namedResult(this.project, request.results[id]!, request.system) }]
        : [],
    );
    this.figureWidth = Math.floor(textWidth(request.paper) / POINTS_PER_PIXEL);
  }

  get title(): string {
    return labelOf(this.project, []);
  }

  figure(scene: Scene): Block {
    const scale = scene.scale === undefined ? '' : ` Scale 1:${scene.scale}.`;
    return { kind: 'figure', scene, caption: `Figure ${++this.#figures}. ${scene.title}.${scale}` };
  }
}
