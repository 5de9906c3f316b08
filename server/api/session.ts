import { Router } from 'express';
import { z } from 'zod';
import { SESSION_MS } from '../access/sessions.js';
import { parseInput } from '../register/parse.js';
import { cookieName, requireScope, sessionCookie } from './authenticate.js';
import { HttpError } from './problem.js';
import { jsonBody } from './request.js';
import type { Services } from './services.js';

const signInSchema = z.object({ token: z.string().trim() });

export function sessionRoutes(services: Services): Router {
  const { tokens, sessions } = services;
  return Router()
    .get('/session', requireScope(services, 'admin'), (_request, response) => {
      response.json({ signedIn: true });
    })
    .post('/session', jsonBody(), ({ body, headers }, response) => {
      const { token } = parseInput(signInSchema, body, 'The request');
      if (tokens.scopeOf(token) !== 'admin') {
        throw new HttpError(401, 'This token cannot sign in. Make one with "tieback token create NAME --admin".');
      }
      const secure = headers.origin?.startsWith('https:');
      response.cookie(cookieName(headers), sessions.open(token), {
        httpOnly: true,
        sameSite: 'strict',
        secure,
        maxAge: SESSION_MS,
      });
      response.json({ signedIn: true });
    })
    .delete('/session', ({ headers }, response) => {
      const session = sessionCookie(headers);
      if (session !== undefined) sessions.close(session);
      response.clearCookie(cookieName(headers)).status(204).end();
    });
}
