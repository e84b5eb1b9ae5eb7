import { endpoint } from '../shared/platform/http/endpoint.js';
import { parseIfMatch } from '../shared/platform/http/etag.js';
import { activatePolicy } from '../shared/policies/lifecycle/activate.js';
import { deactivatePolicy } from '../shared/policies/lifecycle/deactivate.js';
import { httpFunction } from './host/kinds.js';
import { routes } from './routes/index.js';

export default httpFunction([
  endpoint(routes.activatePolicy, ({ context, params, body, header }) =>
    activatePolicy(context, params.urn, body(), parseIfMatch(header('if-match'))),
  ),
  endpoint(routes.deactivatePolicy, ({ context, params }) => deactivatePolicy(context, params.urn)),
]);
