// The direction of imports. In each list, a folder may import only those before it.
const ORDERS = {
  'src/vision': ['image', 'recognise', 'layout', 'assess', 'series', 'assemble'],
  'src/app': ['ui', 'picture', 'storage', 'store', 'worker', 'canvas', 'features', 'shell'],
  'src/app/features': [
    'axes',
    'curves',
    'measure',
    'import',
    'series',
    'snap',
    'table',
    'extract',
    'review',
    'doubts',
    'checking',
    'columns',
    'fits',
    'export',
    'studies',
    'papers',
    'projects',
    'compare',
    'figures',
  ],
};

const oneWay = (parent, folder, above) => ({
  name: `${parent}/${folder} imports from above`,
  severity: 'error',
  from: { path: `^${parent}/${folder}/` },
  to: { path: `^${parent}/(${above.join('|')})/` },
});

export default {
  forbidden: [
    { name: 'import cycle', severity: 'error', from: {}, to: { circular: true } },
    oneWay('src', 'core', ['formats', 'vision', 'app', 'node', 'cli']),
    oneWay('src', 'formats', ['vision', 'app', 'node', 'cli']),
    oneWay('src', 'vision', ['formats', 'app', 'node', 'cli']),
    oneWay('src', 'app', ['node', 'cli']),
    oneWay('src', 'node', ['app', 'cli']),
    oneWay('src', 'cli', ['app']),
    ...Object.entries(ORDERS).flatMap(([parent, order]) => [
      ...order.slice(0, -1).map((folder, k) => oneWay(parent, folder, order.slice(k + 1))),
      {
        name: `a folder of ${parent} has no place in the order`,
        severity: 'error',
        from: {},
        to: { path: `^${parent}/(?!(${order.join('|')}|samples)/)[^/]+/` },
      },
    ]),
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
