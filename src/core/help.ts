import type { Syntax } from './commands.js';

/** How a command is written, such as `PLACE X,Y,F`. */
export function usage({ word, parameters }: Syntax): string {
  const all = Object.values(parameters);
  const required = all.filter(({ optional }) => !optional).map(({ label }) => label);
  const optional = all.filter(({ optional }) => optional).map(({ label }) => `[${label}]`);
  return [word, required.join(','), ...optional].filter(Boolean).join(' ');
}

export function helpLines(commands: readonly Syntax[]): string[] {
  const width = Math.max(...commands.map((command) => usage(command).length));
  return commands.map((command) => `${usage(command).padEnd(width)}  ${command.help}`);
}
