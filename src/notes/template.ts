import { messageOf, SlipwayError } from '../errors.js';

export type Template = (variables: object) => string;

/** Compiles a Handlebars template. Its variables are Markdown already, so it escapes nothing. */
export async function compileTemplate(path: string, source: string): Promise<Template> {
  // Loaded late: few repositories have a template, and the others should not wait for the library.
  const { default: library } = await import('handlebars');
  const handlebars = library.create();
  handlebars.registerHelper({
    eq: (a: unknown, b: unknown) => a === b,
    // The built-in one prints to the job's log, where a commit's text could pass for a workflow command.
    log: () => '',
  });

  const explaining = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      const lines = messageOf(error).split('\n');
      const line = Number(/(?:on line | - )(\d+)[:.]/.exec(lines[0] ?? '')?.[1]) || undefined;
      const cause = (lines[0]?.startsWith('Parse error') ? lines.at(-1) : lines[0])?.replace(/\.$/, '');
      throw new SlipwayError(`This Handlebars template does not work: ${cause}. Correct it.`, { file: path, line });
    }
  };
  const syntax = explaining(() => handlebars.parseWithoutProcessing(source.replaceAll('\r\n', '\n')));
  const render = handlebars.compile(syntax, { noEscape: true });
  return (variables) =>
    explaining(() => render(variables, { allowProtoPropertiesByDefault: false, allowProtoMethodsByDefault: false }));
}
