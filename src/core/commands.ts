// How each command is written. The parser, help, completion and hints all work from these lists.
import { FACING, X, Y, type Parameter } from './parameters.js';
import type { Command } from './rules.js';

export interface Syntax<Fields = Record<string, unknown>> {
  readonly word: string;
  /** A parameter for each field of the command, in the order that the values are written. */
  readonly parameters: { readonly [Name in keyof Fields]: Parameter<Fields[Name]> };
  readonly help: string;
}

export function requiredParameters({ parameters }: Syntax): Parameter[] {
  return Object.values(parameters).filter(({ optional }) => !optional);
}

/** Makes the compiler require an entry for each command, and a parameter for each of its fields. */
type SyntaxByWord = {
  [Word in Command['word']]: { word: Word } & Syntax<Omit<Command & { word: Word }, 'word'>>;
};

const SYNTAX: SyntaxByWord = {
  PLACE: {
    word: 'PLACE',
    parameters: { x: X, y: Y, facing: FACING },
    help: 'Put the robot at X,Y facing NORTH, EAST, SOUTH or WEST',
  },
  MOVE: { word: 'MOVE', parameters: {}, help: 'Go one square forward' },
  LEFT: { word: 'LEFT', parameters: {}, help: 'Make a quarter turn to the left' },
  RIGHT: { word: 'RIGHT', parameters: {}, help: 'Make a quarter turn to the right' },
  REPORT: { word: 'REPORT', parameters: {}, help: "Print the robot's position" },
};

export const ROBOT_COMMANDS = Object.values(SYNTAX);

/** The interpreter obeys these itself, whatever the rules. */
export const INTERPRETER_COMMANDS: Syntax[] = [
  { word: 'HELP', parameters: {}, help: 'List the commands' },
  { word: 'EXIT', parameters: {}, help: 'End this input' },
  { word: 'QUIT', parameters: {}, help: 'The same as EXIT' },
];

export const COMMANDS: Syntax[] = [...ROBOT_COMMANDS, ...INTERPRETER_COMMANDS];
