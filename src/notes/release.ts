import { link, paragraphs, shorten } from './markdown.js';

/** The body of a Release. If it is too long, the notes give way before what people wrote around them. */
export function releaseBody(
  parts: { header?: string; notes: string; footer?: string; compareUrl?: string; changelogUrl?: string },
  limit: number,
): string {
  const { header, notes, footer, compareUrl, changelogUrl } = parts;
  const around = (middle: string): string =>
    paragraphs(header, middle, footer, compareUrl && link('Compare with the previous release', compareUrl));
  const ending = `_These notes are shortened.${changelogUrl ? ` The ${link('changelog', changelogUrl)} has them all.` : ''}_`;
  const room = Math.max(limit - around('').length - 2, ending.length);
  return shorten(around(shorten(notes, room, ending)), limit, ending);
}
