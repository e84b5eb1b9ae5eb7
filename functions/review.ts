import { endpoint } from '../shared/platform/http/endpoint.js';
import { getCoverage } from '../shared/review/coverage.js';
import { previewDraft, previewPolicy } from '../shared/review/preview/preview.js';
import { listWindows } from '../shared/review/windows.js';
import { httpFunction } from './host/kinds.js';
import { routes } from './routes/index.js';

export default httpFunction([
  endpoint(routes.previewPolicy, ({ context, params }) => previewPolicy(context, params.urn)),
  endpoint(routes.previewDraft, ({ context, params }) => previewDraft(context, params.urn)),
  endpoint(routes.listWindows, ({ context, query }) => listWindows(context, query())),
  endpoint(routes.getCoverage, ({ context, query }) => getCoverage(context, query())),
]);
