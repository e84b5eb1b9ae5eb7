import type { Body, Expression, Term } from '../../rego/syntax/ast.js';

type Node = Expression | Term;

/** Every expression and term of a body, each before those within it. */
export function nodesIn(body: Body): Node[] {
  const withAllWithin = (node: Node | undefined): Node[] =>
    node ? [node, ...childrenOf(node).flatMap(withAllWithin)] : [];
  return body.flatMap(withAllWithin);
}

function childrenOf(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case 'scalar':
    case 'var':
    case 'some':
      return [];
    case 'ref':
      return [node.head, ...node.path];
    case 'array':
    case 'set':
      return node.items;
    case 'object':
      return node.entries.flat();
    case 'call':
      return node.args;
    case 'template':
      return node.parts.filter((part) => typeof part !== 'string');
    case 'comprehension':
      return [...node.body, node.key, node.value];
    case 'term':
      return [node.term];
    case 'assign':
    case 'unify':
      return [node.left, node.right];
    case 'some-in':
      return [node.key, node.value, node.domain];
    case 'every':
      return [node.key, node.value, node.domain, ...node.body];
    case 'not':
      return node.body;
  }
}
