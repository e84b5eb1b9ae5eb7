export * from './arithmetic.js';
export * from './json.js';
export * from './number.js';
export * from './parse-json.js';
export * from './text.js';
export * from './value.js';
