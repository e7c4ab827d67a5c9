import type { Levels } from '../config/check.js';
import type { Splice } from '../edit/files.js';
import type { Notice } from '../errors.js';

export interface Finding extends Notice {
  /** Edits that mend it, where that is safe. */
  fix?: Splice[];
}

export interface Problem extends Finding {
  /** Besides the rules, what is invalid outright. That stops a release, so it cannot be turned off. */
  rule: keyof Levels | 'config' | 'change_file' | 'version_file';
  level: 'error' | 'warn';
}

/** Runs those of the rules that are on. */
export function enforce<Subject>(
  rules: Partial<Record<keyof Levels, (subject: Subject) => Finding[]>>,
  levels: Levels,
  subject: Subject,
): Problem[] {
  return (Object.keys(rules) as (keyof Levels)[]).flatMap((rule) => {
    const level = levels[rule];
    return level === 'off' ? [] : (rules[rule]?.(subject) ?? []).map((finding) => ({ ...finding, rule, level }));
  });
}
