// How each command is written. The parser, help, completion and hints all work from these lists.
import { FACING, X, Y, type Parameter } from './parameters.js';
import type { Command } from './rules.js';

export interface Syntax<Fields = Record<string, unknown>> {
  readonly word: string;
  /** A parameter for each field of the command, in the order that the values are written. */
  readonly parameters: { readonly [Name in keyof Fields]: Parameter<Fields[Name]> };
  readonly help: string;
}

/** Ties a syntax to its command: the compiler asks for the word, and a parameter for each field. */
type SyntaxFor<C> = C extends Command ? Pick<C, 'word'> & Syntax<Omit<C, 'word'>> : never;

export const ROBOT_COMMANDS: SyntaxFor<Command>[] = [
  {
    word: 'PLACE',
    parameters: { x: X, y: Y, facing: FACING },
    help: 'Put the robot at X,Y facing NORTH, EAST, SOUTH or WEST',
  },
  { word: 'MOVE', parameters: {}, help: 'Go one square forward' },
  { word: 'LEFT', parameters: {}, help: 'Make a quarter turn to the left' },
  { word: 'RIGHT', parameters: {}, help: 'Make a quarter turn to the right' },
  { word: 'REPORT', parameters: {}, help: "Print the robot's position" },
];

/** The interpreter obeys these itself, whatever the rules. */
export const INTERPRETER_COMMANDS: Syntax[] = [
  { word: 'HELP', parameters: {}, help: 'List the commands' },
  { word: 'EXIT', parameters: {}, help: 'End this input' },
  { word: 'QUIT', parameters: {}, help: 'The same as EXIT' },
];

export const COMMANDS: Syntax[] = [...ROBOT_COMMANDS, ...INTERPRETER_COMMANDS];
