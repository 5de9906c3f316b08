import type { crew as english } from '../en/crew.js';

export const crew: typeof english = {};
