// The library and the CLI are built as one bundle, since they share nearly all of their code.
export * from './library.js';

export const startCli = (): Promise<unknown> => import('./cli/main.js');
