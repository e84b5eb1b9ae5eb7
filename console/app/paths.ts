import type { PolicyContext } from '../../shared/client/index.js';
import { withQuery, type UrlValues } from '../state/url.js';

/** Colons are legal in an address, and leave a URN readable there. */
const segment = (urn: string): string => encodeURIComponent(urn).replaceAll('%3A', ':');

type CaseValues = Omit<PolicyContext, 'country'> & UrlValues<'tier'>;

/** The address of each page that takes something. */
export const paths = {
  policy: (urn: string): string => `/policies/${segment(urn)}`,
  edit: (urn: string): string => `/policies/${segment(urn)}/edit`,
  activate: (urn: string): string => `/policies/${segment(urn)}/activate`,
  draft: (urn: string): string => `/write/drafts/${segment(urn)}`,
  form: (start: CaseValues & UrlValues<'from'> = {}): string => withQuery('/write/form', start),
  tryCase: (start: CaseValues & UrlValues<'policy'>): string => withQuery('/try', start),
  decision: (urn: string): string => `/decisions/${segment(urn)}`,
  decisions: (filters: UrlValues<'policyUrn' | 'caller' | 'caseUrn'>): string =>
    withQuery('/decisions', filters),
  audit: (filters: UrlValues<'entityUrn' | 'actor'>): string => withQuery('/audit', filters),
  agent: (urn: string): string => `/agents/${segment(urn)}`,
};
