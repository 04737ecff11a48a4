import { type Analysis, ANALYSIS_KINDS } from '@berm/analyses';
import type { AnalysisEngine, Message } from '@berm/analysis';
import { diagnoseClass, diagnoseProduct, inspectGround, resolveGround, withoutWorks } from '@berm/ground';
import { canonicalJson } from './canonical-json.ts';
import type { Project } from './project-schema.ts';

/** Everything that is wrong or doubtful in the model as a whole, errors first, without solving anything. */
export function diagnoseProjectWith(
  engineOf: (kind: Analysis['kind']) => AnalysisEngine<unknown>,
  project: Project,
): Message[] {
  // A soil or a product is judged as soon as it is typed, whether or not anything uses it yet.
  const messages: Message[] = [
    ...Object.entries(project.materials).flatMap(([id, material]) => diagnoseClass(id, material)),
    ...Object.entries(project.products).flatMap(([id, product]) => diagnoseProduct(id, product)),
  ];
  for (const sectionId of Object.keys(project.sections)) {
    const ground = resolveGround(sectionId, project);
    messages.push(
      ...('errors' in ground ? ground.errors : inspectGround(withoutWorks(ground.input)).messages),
    );
  }
  for (const [id, analysis] of Object.entries(project.analyses)) {
    if (!analysis.enabled) continue;
    const kind = ANALYSIS_KINDS[analysis.kind];
    const resolution = kind.resolve(analysis, project);
    const found =
      'errors' in resolution ? resolution.errors : engineOf(analysis.kind).diagnose(resolution.input);
    messages.push(...found.map((message) => ({ ...message, path: message.path ?? ['analyses', id] })));
  }
  const distinct = [...new Map(messages.map((message) => [canonicalJson(message), message])).values()];
  return distinct.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}
