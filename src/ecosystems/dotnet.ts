import type { Ecosystem } from './ecosystem.js';

export const dotnet: Ecosystem = { type: 'dotnet', discover: () => [] };
