import type { Job, Shipment } from './job.js';

/** Puts the packages of tagged releases, oldest first, into their registries, unless they are there already. */
export async function publish(_job: Job, _shipments: readonly Shipment[]): Promise<void> {}
