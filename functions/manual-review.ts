import { claimCase, releaseCase } from '../shared/cases/manual-review/claim.js';
import { getQueueItem, listQueue } from '../shared/cases/manual-review/list.js';
import { reevaluateMany } from '../shared/cases/manual-review/reevaluate.js';
import { approveMany, rejectMany } from '../shared/cases/manual-review/settle-many.js';
import { endpoint } from '../shared/platform/http/endpoint.js';
import { httpFunction } from './host/kinds.js';
import { routes } from './routes/index.js';

export default httpFunction([
  endpoint(routes.listQueue, ({ context, query }) => listQueue(context, query())),
  endpoint(routes.getQueueItem, ({ context, params }) => getQueueItem(context, params.urn)),
  endpoint(routes.claimQueueItem, ({ context, params, body }) =>
    claimCase(context, params.urn, body()),
  ),
  endpoint(routes.releaseQueueItem, ({ context, params, body }) =>
    releaseCase(context, params.urn, body()),
  ),
  endpoint(routes.approveQueueItems, ({ context, body }) => approveMany(context, body())),
  endpoint(routes.rejectQueueItems, ({ context, body }) => rejectMany(context, body())),
  endpoint(routes.reevaluateQueueItems, ({ context, body }) => reevaluateMany(context, body())),
]);
