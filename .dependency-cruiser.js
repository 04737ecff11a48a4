/** A lib imports only from rows below its own. */
const ROWS = [
  ['report'],
  ['exchange'],
  ['presentation'],
  ['document', 'protocol', 'editing'],
  ['project'],
  ['analyses'],
  ['ground', 'structures'],
  ['analysis', 'codes'],
  ['fields', 'drawing', 'spreadsheet'],
  ['numerics', 'units'],
];

const TEST_FILES = '\\.test\\.ts$';

const downwardOnly = ROWS.flatMap((row, depth) =>
  row.map((lib) => ({
    name: `${lib}-imports-downward`,
    severity: 'error',
    from: { path: `^libs/${lib}/`, pathNot: TEST_FILES },
    to: {
      path: `^(apps|libs/(${ROWS.slice(0, depth + 1)
        .flat()
        .join('|')}))/`,
      pathNot: `^libs/${lib}/`,
    },
  })),
);

export default {
  forbidden: [
    ...downwardOnly,
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: {
        circular: true,
        viaOnly: { dependencyTypesNot: ['type-only'] },
      },
    },
    {
      name: 'libs-are-used-through-their-index',
      severity: 'error',
      from: { path: '^(apps|libs)/([^/]+)/' },
      to: { path: '^libs/', pathNot: ['^libs/$2/', '^libs/[^/]+/src/index\\.ts$'] },
    },
    {
      name: 'libs-run-anywhere',
      comment:
        'The same code runs in a server thread, the command line and the browser. Reports need fonts on disk.',
      severity: 'error',
      from: { path: '^libs/', pathNot: [TEST_FILES, '^libs/report/'] },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'solvers-know-no-framework',
      severity: 'error',
      from: { path: '^libs/', pathNot: '^libs/(document|protocol)/' },
      to: { path: 'node_modules/(yjs|@nestjs|kysely|svelte)/' },
    },
    {
      name: 'web-and-server-stay-apart',
      severity: 'error',
      from: { path: '^apps/(web|server)/' },
      to: { path: '^apps/', pathNot: '^apps/$1/' },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '\\.svelte-kit|^apps/[^/]+/dist/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
