// The library's floors, as lint rules. docs/architecture.md draws them.
import { join } from 'node:path';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';

/** From the ground up. A wing imports only from itself and from the floors below its own. */
export const FLOORS = [
  ['base'],
  ['rules', 'platform', 'client'],
  ['policies', 'duties', 'formats'],
  ['cases'],
  ['review', 'access', 'evidence'],
  ['interfaces'],
];

const ENTRY_POINTS = ['functions', 'cli', 'console', 'deploy', 'scripts', 'bench', 'test'];

/** All that `rules/`, and `base/` under it, may take from outside. None does input or output. */
const PURE_PACKAGES = [
  'ajv',
  'big.js',
  'canonicalize',
  'fastest-levenshtein',
  'lru-cache',
  're2js',
  'yaml',
];
const PURE_BUILT_INS = ['node:crypto'];
const IMPURE_GLOBALS = [
  'console',
  'fetch',
  'global',
  'globalThis',
  'performance',
  'process',
  'require',
  'setImmediate',
  'setInterval',
  'setTimeout',
  'WebSocket',
];
const PURITY = 'rules/ and base/ do no input or output. Take what you need as an argument.';

const inRoot = (path) => join(import.meta.dirname, path);
const folderOf = (wing) => inRoot(`shared/${wing}`);

const floorZones = FLOORS.flatMap((wings, floor) =>
  wings.map((wing) => ({
    target: folderOf(wing),
    from: inRoot('shared'),
    except: [wing, ...FLOORS.slice(0, floor).flat()],
    message: `${wing}/ is on floor ${floor + 1}, and imports only from the floors below.`,
  })),
);

const zones = [
  ...floorZones,
  {
    target: inRoot('shared'),
    from: ENTRY_POINTS.map(inRoot),
    message: 'The library does not import the entry points that use it.',
  },
  {
    target: ['rules', 'base'].map(folderOf),
    from: inRoot('node_modules'),
    except: PURE_PACKAGES.flatMap((name) => [name, `@types/${name}`]),
    message: PURITY,
  },
];

export const floorRules = [
  {
    files: ['{shared,functions,cli,console,deploy,scripts}/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [
        createNodeResolver({ extensionAlias: { '.js': ['.ts', '.tsx', '.js'] } }),
      ],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  {
    files: ['shared/{rules,base}/**/*.ts'],
    rules: {
      'import-x/no-nodejs-modules': ['error', { allow: PURE_BUILT_INS }],
      'no-restricted-globals': [
        'error',
        ...IMPURE_GLOBALS.map((name) => ({ name, message: PURITY })),
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "MemberExpression[object.name='Date'][property.name='now'], NewExpression[callee.name='Date'][arguments.length=0]",
          message: 'The pure rules know no clock: take the time as an argument.',
        },
      ],
    },
  },
];
