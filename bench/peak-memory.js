// Loaded before a measured program, to report the most memory that its Node process held, in KiB.
import { readFileSync, writeSync } from 'node:fs';

process.on('exit', () => {
  // On Linux, maxRSS starts at the parent's size.
  const peak =
    process.platform === 'linux'
      ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
      : process.resourceUsage().maxRSS;
  writeSync(2, `\npeak memory: ${peak}\n`);
});
