import type { Command } from 'commander';
import type { Terminal } from '../frame/terminal.js';

interface Entry {
  summary: string;
  /** `define` gives the command its description, options, examples and action. */
  load: () => Promise<{ define: (command: Command, terminal: Terminal) => void }>;
}

/** Every command, in the order of the help. */
export const COMMANDS: Record<string, Entry> = {
  serve: { summary: 'run the whole service on this machine', load: () => import('./serve.js') },
  token: { summary: 'print a token', load: () => import('./token.js') },
  synthesize: {
    summary: 'draft a policy from plain English',
    load: () => import('./synthesize.js'),
  },
  match: { summary: 'find the policy that governs a case', load: () => import('./match.js') },
  evaluate: {
    summary: 'decide the hotels and the demand of a case',
    load: () => import('./evaluate.js'),
  },
  case: { summary: "show a case's rooms, cost and decisions", load: () => import('./case.js') },
  insights: {
    summary: 'total the rooms, spend and waits of a range of time',
    load: () => import('./insights.js'),
  },
  queue: {
    summary: 'list, claim and settle the cases that need a person',
    load: () => import('./queue.js'),
  },
  validate: { summary: 'check policy files, offline', load: () => import('./validate.js') },
  test: { summary: 'run the tests in policy files, offline', load: () => import('./test.js') },
  rego: { summary: 'check, test and evaluate Rego, offline', load: () => import('./rego.js') },
  plan: { summary: 'show what apply would change', load: () => import('./plan.js') },
  apply: { summary: 'store and activate the policies in files', load: () => import('./apply.js') },
  amend: { summary: 'change many active policies at once', load: () => import('./amend.js') },
  windows: {
    summary: 'see and change what is active for a time',
    load: () => import('./windows.js'),
  },
  export: { summary: 'write the active policies to a file', load: () => import('./export.js') },
  audit: { summary: 'list or verify the audit trail', load: () => import('./audit.js') },
  agents: {
    summary: 'manage machine accounts, and connect an assistant',
    load: () => import('./agents.js'),
  },
};
