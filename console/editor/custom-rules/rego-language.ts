/** Colours for Rego. They go by tokens alone, since text that is being typed seldom parses. */
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import { KEYWORDS } from '../../../shared/rules/rego/syntax/scanner.js';

const TOKENS: [pattern: RegExp, tag: keyof typeof tags | null][] = [
  [/^#.*/, 'comment'],
  [/^("(\\.|[^"\\])*"?|`[^`]*`?)/, 'string'],
  [/^(\d+(\.\d+)?(e[+-]?\d+)?|(true|false|null)\b)/i, 'literal'],
  [/^input\b(\.\w*)*/, 'propertyName'],
  [new RegExp(`^(${KEYWORDS.join('|')})\\b(?!\\()`), 'keyword'],
  [/^[\w.]+/, null],
];

const language = StreamLanguage.define({
  name: 'rego',
  languageData: { commentTokens: { line: '#' } },
  token(stream) {
    const found = TOKENS.find(([pattern]) => stream.match(pattern));
    if (!found) stream.next();
    return found?.[1] ?? null;
  },
});

const colours = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--ink-muted)', fontStyle: 'italic' },
  { tag: tags.string, color: 'var(--good-ink)' },
  { tag: tags.literal, color: 'var(--caution-ink)' },
  { tag: tags.propertyName, color: 'var(--link)' },
  { tag: tags.keyword, fontWeight: '700' },
]);

export const rego: Extension = [language, syntaxHighlighting(colours)];
