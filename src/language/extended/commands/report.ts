import { whereabouts } from '../../../view/whereabouts.js';
import { printed } from '../../language.js';
import { robotCommand } from '../rules.js';

export const REPORT = robotCommand({
  word: 'REPORT',
  help: "Print the robot's name and position",
  effect: (_board, robot) => printed(whereabouts(robot), robot),
});
