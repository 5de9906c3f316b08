import type { Services } from '../api/services.js';
import type { Defer } from './start-server.js';

export function startDelivery(_services: Services, _options: object, _url: string, _defer: Defer): void {}
