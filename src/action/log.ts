import * as core from '@actions/core';
import { describe, type Notice } from '../errors.js';
import { inert, type Log } from '../log.js';

export function annotate(level: 'warning' | 'error', notice: Notice): void {
  const write = level === 'error' ? core.error : core.warning;
  write(inert(describe(notice)), { title: 'Slipway', file: notice.at?.file, startLine: notice.at?.line });
}

export const actionLog: Log = {
  debug: (message) => core.debug(inert(message)),
  info: (message) => core.info(inert(message)),
  warn: (notice) => annotate('warning', notice),
  mask: (secret) => core.setSecret(secret),
};
