import { isRecord } from '../shared/base/support/objects.js';
import { parse } from '../shared/base/validation/validate.js';
import { getDecision, listDecisions } from '../shared/cases/decisions/read.js';
import { approveDecision, rejectDecision } from '../shared/cases/decisions/settle.js';
import { getCase } from '../shared/cases/ledger/read.js';
import { endpoint } from '../shared/platform/http/endpoint.js';
import { httpFunction } from './host/kinds.js';
import { routes } from './routes/index.js';

export default httpFunction([
  endpoint(routes.listDecisions, ({ context, query }) => listDecisions(context, query())),
  endpoint(routes.getDecision, ({ context, params }) => getDecision(context, params.urn)),
  endpoint(routes.approveDecision, ({ context, params, body }) =>
    approveDecision(context, params.urn, body()),
  ),
  // A rejection has always passed over the fields that are for an approval, valid or not.
  endpoint(routes.rejectDecision, ({ context, params, json }) => {
    const takeOver = isRecord(json) ? json.takeOver : undefined;
    return rejectDecision(context, params.urn, parse('ClaimRequest', { takeOver }));
  }),
  endpoint(routes.getCase, ({ context, params }) => getCase(context, params.urn)),
]);
