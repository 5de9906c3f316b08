import type { RequestHandler } from 'express';
import { HttpError } from './problem.js';
import type { Services } from './services.js';

/** Why readings cannot be taken now. Empty when they can. */
export function healthProblems({ disk, takesMqtt }: Pick<Services, 'disk' | 'takesMqtt'>): string[] {
  const problems = disk.problem === undefined ? [] : [disk.problem];
  if (!takesMqtt())
    problems.push("MQTT is not taking readings: the broker is not connected. The server's log has the cause.");
  return problems;
}

export function healthHandler(services: Services): RequestHandler {
  return (_request, response) => {
    const problems = healthProblems(services);
    if (problems.length > 0) throw new HttpError(503, problems.join(' '));
    response.json({ status: 'ok' });
  };
}
