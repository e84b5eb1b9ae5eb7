import { httpFunction } from './host/kinds.js';

export default httpFunction([]);
