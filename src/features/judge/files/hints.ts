// The advice that may stand under a file's result. It says only what was seen.
import { excerpt } from '../../../view/text.js';
import type { FailedTrial, Trial } from '../reports/trial.js';
import type { Runner } from '../verdict/runner.js';
import { expectationsOf, type Expectations } from './expectations.js';
import { judgeLines } from './file-verdict.js';
import type { SentLine } from './sent-lines.js';
import type { TestFile } from './test-file.js';

/** Returns a hint if the program agrees with toy-robot, and the file's answers do not. */
export function hintOnAnswers(
  { got }: Trial,
  { expected, interpreted }: Expectations,
  { exit }: TestFile,
) {
  if (got.join() !== interpreted.join() || got.join() === expected.join()) return undefined;
  const hint = "toy-robot gives the same reports as the program, so check the file's answers";
  const hasAnswerLeftOver = expected.length > got.length;
  return exit && hasAnswerLeftOver
    ? `${hint}; nothing is sent after the ${exit.word} on line ${exit.line}`
    : hint;
}

/** Returns a note on the first line that may be meant as an answer, but did not count. */
export function noteOnStray({ name, answers, stray }: TestFile) {
  if (!stray) return undefined;
  // One answer outside a comment would keep those in comments from counting.
  const label = answers[0]?.isInComment ? '# Output:' : 'Output:';
  const cure = `if it is one, write "${label} ${excerpt(stray.position)}"`;
  return `note line ${stray.line} of ${name} did not count as an answer; ${cure}\n`;
}

/**
 * Judges the program on a tidied copy of the file. If it then passes, returns a hint that lists all
 * the changes, since the run does not show which of them mattered.
 */
export async function hintOnTidying(file: TestFile, failure: FailedTrial, runner: Runner) {
  const changes = changesToTidy(file.lines, runner.profile.firstRun.lineEnd);
  if (changes.length === 0) return undefined;
  const lines = file.lines
    .filter((line) => !isBlank(line))
    .map((line) => ({ ...line, text: line.command ?? line.text, end: undefined }));
  const { kind } = await judgeLines(lines, expectationsOf({ ...file, lines }, runner), runner);
  if (kind !== 'passed') return undefined;

  const fact = `it passes with ${new Intl.ListFormat('en-GB').format(changes)}`;
  // No answers can make a crash or a hang pass.
  const hasCrashed = failure.stoppedResponding && failure.run.ending !== 0;
  if (file.answers.length > 0 || hasCrashed || failure.result === 'hangs') return fact;
  return `${fact}; if it is right as it is, give the file Output: lines`;
}

/** Describes each way in which tidying changes the lines. `lineEnd` is the judge's own. */
function changesToTidy(lines: readonly SentLine[], lineEnd: string): string[] {
  const changes = [];
  if (lines.some(({ text, command }) => command && command !== text)) {
    changes.push('each command as the exercise writes it');
  }
  if (lines.some(isBlank)) changes.push('no blank lines');
  if (lines.some(({ end }) => end && end !== lineEnd)) {
    changes.push(lineEnd === '\n' ? "LF for the file's CRLF" : "CRLF for the file's LF");
  }
  if (lines.at(-1)?.end === '') changes.push('a line end after the last line');
  return changes;
}

const isBlank = ({ text }: SentLine) => text.trim() === '';
