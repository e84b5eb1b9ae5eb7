/** The checks by themselves. Nothing here loads a built-in, so it also runs in a browser. */
export { checkExpression } from './expression.js';
export { checkModules, type CheckOptions } from './program.js';
export { signatureOf, type Signature } from './signatures.js';
export { writtenName } from './variables.js';
