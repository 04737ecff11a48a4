import { parseProject } from '@berm/project';
import { expect, it } from 'vitest';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';
import { byNames, FormFiller } from '../support/form-filler.ts';

const points = (text: string) => text.split(' ').map((pair) => pair.split(',').map(Number));

/** Uses every kind of control, at every depth of nesting. */
const PROJECT = {
  format: 1,
  title: 'Typed from nothing',
  notes: 'Two lines\nof notes',
  titleBlock: { client: 'Roads' },
  waterUnitWeight: 10,
  designCode: {
    kind: 'eurocode-7',
    approach: 'DA3',
    overrides: { M2: { cohesion: 1.4 } },
    combinations: { own: { name: 'Half traffic', loads: { first: { loadCase: 'traffic', share: 0.5 } } } },
  },
  loadCases: { traffic: { kind: 'variable', psi0: 0.6, group: 1 } },
  products: { grid: { tensileStrength: 80, creep: 1.6 } },
  materials: {
    sand: {
      color: '#dcc893',
      unitWeight: 18.5,
      strength: { model: 'shear-normal', curve: points('0,3 100,70 400,240') },
      porePressure: { model: 'ru', ru: 0.1 },
      suction: { maxHead: 1 },
    },
    clay: {
      unitWeight: 20,
      strength: {
        model: 'jointed',
        cohesion: 15,
        frictionAngle: 27,
        jointSets: { bedding: { dip: -5, cohesion: 8, frictionAngle: 22 } },
      },
      strengthAboveWater: { model: 'undrained', su: 60, gradient: 2, datum: 14 },
    },
  },
  sections: {
    main: {
      regions: {
        upper: { material: 'sand', polygon: points('24,15 50,15 50,20 34,20') },
        lower: { material: 'clay', polygon: points('0,0 50,0 50,15 24,15 14,10 0,10') },
      },
      waterTable: { points: points('0,9 14,9 50,13.5'), seepageCorrection: true },
      piezometricLines: { deep: { materials: ['clay'], points: points('0,8 50,12'), enabled: false } },
      loads: { road: { kind: 'strip', from: 37, to: 45, pressure: 20, loadCase: 'traffic' } },
      supports: {
        anchor: {
          kind: 'anchor',
          head: [20, 13],
          tip: [42, 6],
          tensileCapacity: 300,
          bondLength: 6,
          bond: { model: 'stress', stress: 150 },
          reduction: { pullOut: 1.5 },
        },
        layer: { kind: 'geosynthetic', head: [28, 17], tip: [40, 17], product: 'grid' },
      },
      tensionCrack: { depth: 1, waterFill: 0.5 },
    },
  },
  analyses: {
    grid: {
      kind: 'slope',
      section: 'main',
      method: 'bishop',
      compare: ['janbu'],
      designCode: { kind: 'ntc-2018' },
      seismic: { site: { kind: 'ntc', ground: 'B', limitStates: { SLV: { ag: 0.15, f0: 2.4 } } } },
      surface: {
        kind: 'search-grid',
        centers: { from: [15, 24], to: [25, 36], rows: 4 },
        radii: { kind: 'tangent', between: [4, 10] },
        exit: [2, 20],
      },
    },
    circle: {
      kind: 'slope',
      section: 'main',
      slices: 30,
      surface: { kind: 'circle', center: [20, 30], radius: 22 },
    },
  },
};

describeInBrowser('typing a whole project', () => {
  const office = designOffice();

  it('builds the same model as the file, with the same factors', { timeout: 300_000 }, async () => {
    const id = await office.createProject({ format: 1 });
    const workspace = await office.open(office.designer, id);
    await new FormFiller(workspace.page, PROJECT).enterAll();
    await workspace.saved();

    const typed = await office.model(id);
    expect(byNames(parseProject(typed))).toEqual(byNames(parseProject(PROJECT)));
    const fromFile = await office.createProject(PROJECT);
    for (const [analysisId, { name }] of Object.entries<any>(typed.analyses)) {
      expect(await office.factor(id, analysisId)).toBe(await office.factor(fromFile, name));
    }
  });
});
