import { fieldAt, propertiesOf } from '@berm/presentation';
import { analysisChapter } from './chapters/analysis.ts';
import { Context } from './chapters/context.ts';
import { codeChapter, inputsChapter } from './chapters/inputs.ts';
import {
  hashOfState,
  nameOfState,
  revisionsChapter,
  signaturesOf,
  statusOf,
  utc,
} from './chapters/record.ts';
import { overallVerdict, summaryChapter } from './chapters/summary.ts';
import {
  type Block,
  type Logo,
  oneLine,
  pairs,
  paragraph,
  type ReportDocument,
  type Text,
} from './document.ts';
import type { ReportRequest } from './report-request.ts';

/** Puts a project and its results into words, tables and figures. It knows no kind of analysis. */
export function composeReport(request: ReportRequest, logo: Logo | undefined): ReportDocument {
  const context = new Context(request);
  const { chapters, state, paper, time } = request;
  const has = (...wanted: ReportRequest['chapters']): boolean =>
    wanted.some((chapter) => chapters.includes(chapter));
  const body = [
    ...(has('summary') ? summaryChapter(context) : []),
    ...(has('inputs') ? inputsChapter(context) : []),
    ...(has('code') ? codeChapter(context) : []),
    ...(has('analyses', 'diagrams', 'tables')
      ? context.analyses.flatMap((analysis) => analysisChapter(context, analysis))
      : []),
    ...(has('revisions') ? revisionsChapter(context) : []),
  ];
  return {
    paper,
    time,
    logo,
    title: context.title,
    company: context.project.titleBlock?.company,
    cover: titleBlock(context),
    body: numbered(body),
    status: statusOf(state),
    stamp: `${oneLine(nameOfState(state), 60)}${request.option ? `, option ${oneLine(request.option, 40)}` : ''}  ·  ${softwareOf(context)}`,
    hash: hashOfState(state),
  };
}

function titleBlock(context: Context): Block[] {
  const { project, request } = context;
  const { state, option, time } = request;
  const given = propertiesOf(fieldAt(project, ['titleBlock'])!).flatMap(
    ({ key, field }): [string, Text][] => {
      const text = (project.titleBlock as Record<string, string | undefined> | undefined)?.[key];
      return text && key !== 'company' && key !== 'logo' ? [[field.title, text]] : [];
    },
  );
  const rows: [string, Text][] = [
    ...given,
    ...(option ? [['Design option', option] as [string, Text]] : []),
    ['State', nameOfState(state)],
    ['Status', [statusOf(state)]],
    ...(state.kind === 'revision' ? signaturesOf(state.revision) : []),
    ['Outcome', [overallVerdict(context)]],
    ['Report made', utc(time)],
    ['Calculated by', softwareOf(context)],
  ];
  return [...pairs(rows), ...(project.notes ? [paragraph(project.notes)] : [])];
}

/** The engines are those that gave the results, which for a revision may be older than today's. */
function softwareOf({ project, analyses, request }: Context): string {
  const engines = new Set(
    analyses.map(({ id, result }) => `${project.analyses[id]!.kind} engine ${result.engineVersion}`),
  );
  return [`Berm ${request.version}`, ...engines].join(', ');
}

function numbered(blocks: readonly Block[]): Block[] {
  let [chapter, part] = [0, 0];
  return blocks.map((block) => {
    if (block.kind !== 'heading' || block.level === 3) return block;
    if (block.level === 1) [chapter, part] = [chapter + 1, 0];
    const number = block.level === 1 ? `${chapter}` : `${chapter}.${++part}`;
    return { ...block, text: `${number}  ${block.text}`, startsPage: block.startsPage || number === '1' };
  });
}
