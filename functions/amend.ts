import { endpoint } from '../shared/platform/http/endpoint.js';
import { amendPolicies } from '../shared/review/amend/amend.js';
import { httpFunction } from './host/kinds.js';
import { routes } from './routes/index.js';

export default httpFunction([
  endpoint(routes.amendPolicies, ({ context, json }) => amendPolicies(context, json)),
]);
