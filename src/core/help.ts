import { requiredParameters, type Syntax } from './commands.js';

/** How a command is written, such as `PLACE X,Y,F`. */
export function usage(syntax: Syntax): string {
  const all = Object.values(syntax.parameters);
  const required = requiredParameters(syntax).map(({ label }) => label);
  const optional = all.filter(({ optional }) => optional).map(({ label }) => `[${label}]`);
  return [syntax.word, required.join(','), ...optional].filter(Boolean).join(' ');
}

export function helpLines(commands: readonly Syntax[]): string[] {
  const width = Math.max(...commands.map((command) => usage(command).length));
  return commands.map((command) => `${usage(command).padEnd(width)}  ${command.help}`);
}
