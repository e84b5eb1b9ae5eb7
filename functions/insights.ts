import { endpoint } from '../shared/platform/http/endpoint.js';
import { getInsights } from '../shared/review/insights/read.js';
import { httpFunction } from './host/kinds.js';
import { routes } from './routes/index.js';

export default httpFunction([
  endpoint(routes.getInsights, ({ context, query }) => getInsights(context, query())),
]);
