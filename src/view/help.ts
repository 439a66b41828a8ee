interface Documented {
  readonly word: string;
  readonly parameters: readonly { readonly label: string }[];
  readonly help: string;
}

/** How a command is written, such as `PLACE X,Y,F`. */
export function usage({ word, parameters }: Documented): string {
  return `${word} ${parameters.map(({ label }) => label).join(',')}`.trimEnd();
}

export function helpLines(commands: readonly Documented[]): string[] {
  const width = Math.max(...commands.map((command) => usage(command).length));
  return commands.map((command) => `${usage(command).padEnd(width)}  ${command.help}`);
}
