import { projectJsonSchema, projectSchema } from '@berm/project';
import { describe, expect, it } from 'vitest';
import { planWrite } from './plan-write.ts';
import {
  changeVariant,
  controlOf,
  type Field,
  fieldAt,
  isComplete,
  memberOf,
  projectField,
  variantsOf,
} from '@berm/presentation';

function* everyField(field: Field, place: string): Generator<[string, Field]> {
  yield [place, field];
  const member = memberOf(field);
  if (member) yield* everyField(member, `${place}.*`);
  for (const { tag, group } of variantsOf(field)) yield* everyField(group, `${place}(${tag})`);
  for (const [key, child] of Object.entries(field.properties ?? {})) {
    if (child.const === undefined) yield* everyField(child, `${place}.${key}`);
  }
}

const file = {
  format: 1,
  titleBlock: { client: 'Roads' },
  designCode: { kind: 'eurocode-7', approach: 'DA2', generate: 'none', overrides: { M2: { cohesion: 1.5 } } },
  materials: {
    clay: { unitWeight: 19, strength: { model: 'mohr-coulomb', cohesion: 5, frictionAngle: 24 } },
  },
  sections: { main: {} },
  analyses: { check: { kind: 'slope', section: 'main' } },
};

describe('the schema of a project', () => {
  const fields = [...everyField(projectField(), '')];

  it('gives every field a control and a title, and every number its quantity', () => {
    const unfit = fields.filter(([, field]) => {
      const control = controlOf(field);
      const unnamed = field.enum?.some((value) => !field.labels?.[value]);
      const untagged = variantsOf(field).length !== (field.oneOf?.length ?? 0);
      return !field.title || unnamed || untagged || (control === 'number' && !field.quantity);
    });
    expect(fields.length).toBeGreaterThan(500);
    expect(unfit.map(([place]) => place)).toEqual([]);
  });

  it('is read piece by piece just as zod converts it whole', () => {
    const unread = ['$schema', 'propertyNames'];
    const plain = (schema) =>
      JSON.parse(JSON.stringify(schema, (key, value) => (unread.includes(key) ? undefined : value)));
    expect(plain(projectField())).toEqual(plain(projectJsonSchema()));
  });

  it('hides only what no engineer types, and the stages, which have a dialog of their own', () => {
    const hidden = fields.filter(([, field]) => controlOf(field) === 'hidden').map(([place]) => place);
    const stages = '.analyses.*(embedded-wall).stages';
    expect(hidden.filter((place) => !place.startsWith(stages))).toEqual([
      '.$schema',
      '.attachments.*.data',
      '.attachments.*.hash',
    ]);
  });
});

describe('changing a variant', () => {
  function changed(path: string[], value: unknown, tag: string) {
    const field = fieldAt(file, path)!;
    const next = changeVariant(
      field,
      value,
      variantsOf(field).find((variant) => variant.tag === tag)!,
    );
    return { next, isComplete: isComplete(field, next) };
  }
  const strength = ['materials', 'clay', 'strength'];

  it('keeps what means the same, and makes up no number', () => {
    expect(changed(strength, file.materials.clay.strength, 'frictional-undrained')).toEqual({
      next: { model: 'frictional-undrained', cohesion: 5, frictionAngle: 24 },
      isComplete: false,
    });
  });

  it('drops what only shares a key', () => {
    expect(changed(strength, { model: 'shansep', ratio: 0.2, exponent: 0.8 }, 'power').next).toEqual({
      model: 'power',
    });
    expect(changed(['designCode'], file.designCode, 'ntc-2008').next).toEqual({
      kind: 'ntc-2008',
      generate: 'none',
    });
  });
});

describe('planning a write', () => {
  it('starts from a valid project', () => {
    expect(projectSchema.safeParse(file).error).toBeUndefined();
  });

  it('writes out a group that stood at its default', () => {
    expect(planWrite(file, ['analyses', 'check', 'surface', 'minDepth'], 2)).toEqual({
      path: ['analyses', 'check', 'surface'],
      value: { kind: 'search-circular', minDepth: 2 },
    });
  });

  it('removes groups that are left empty', () => {
    expect(planWrite(file, ['designCode', 'overrides', 'M2', 'cohesion'], undefined)?.path).toEqual([
      'designCode',
      'overrides',
    ]);
  });

  it('does not bring back what has been deleted or replaced', () => {
    expect(planWrite(file, ['sections', 'gone', 'name'], 'Typed')).toBeUndefined();
    expect(planWrite(file, ['analyses', 'check', 'seismic', 'kh'], 0.1)).toBeUndefined();
    expect(planWrite(file, ['materials', 'clay', 'strength', 'su'], 50)).toBeUndefined();
  });
});
