import { groundLine, signedArea } from '@berm/drawing';
import { type ImportChoices, proposeImport, readSource } from '@berm/exchange';

export async function propose(content: string | Uint8Array, choices: ImportChoices = {}, into?: any) {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return proposeImport(await readSource(bytes, 'survey'), choices, { into });
}

/** What an import that must succeed gives, with the area of each soil by its name. */
export async function imported(content: string | Uint8Array, choices?: ImportChoices, into?: any) {
  const { outcome, notes, layers } = await propose(content, choices, into);
  if ('fault' in outcome) throw new Error(outcome.fault);
  const errors = notes.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors[0].text);

  const file: any = outcome.file;
  const section = file.sections?.[outcome.sectionId];
  const regions: any[] = Object.values(section?.regions ?? {});
  const areas: Record<string, number> = {};
  for (const { material, polygon } of regions) {
    const name = file.materials[material].name ?? material;
    areas[name] = (areas[name] ?? 0) + Math.abs(signedArea(polygon));
  }
  return {
    file,
    section,
    areas,
    notes,
    codes: notes.map(({ code }) => code),
    roles: Object.fromEntries(layers.map(({ name, role }) => [name, role])),
    ground: groundLine(regions.map(({ polygon }) => polygon)),
  };
}

/** Why an import stops, whether in reading the file or later. */
export async function refusal(content: string | Uint8Array, choices?: ImportChoices, into?: any) {
  const outcome: any = await propose(content, choices, into).then(
    (proposal) => proposal.outcome,
    (error) => {
      if (error.name !== 'ImportError') throw error;
      return { fault: error.message };
    },
  );
  if (!outcome.fault) throw new Error('The import went through.');
  return outcome;
}
