import type { Ecosystem } from './ecosystem.js';

export const gradle: Ecosystem = { type: 'gradle', discover: () => [] };
