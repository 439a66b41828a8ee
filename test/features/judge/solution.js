// A solution that is a function, so that a verdict starts no process. Its bugs and its harmless habits
// are named in `traits`, with commas between them.
export const BUGS = [
  ...[
    'table-6-wide',
    'table-6-by-6',
    'obeys-off-table',
    'obeys-first-off-table',
    'drops-minus-of-y',
    'reads-one-digit-of-x',
    'clamps-off-table',
  ],
  ...[
    'starts-placed',
    'crashes-on-left-before-place',
    'turns-right-wrongly-from-west',
    'swaps-turns',
    'moves-backwards-in-y',
    'stuck-after-edge',
  ],
  ...[
    'swaps-xy',
    'counts-from-1',
    'omits-west',
    'reports-two-directions',
    'exits-at-edge',
    'ignores-left-after-12',
  ],
  ...['bad-place-removes', 'bad-place-turns', 'bad-place-exits', 'obeys-later-y-of-5'],
  ...[
    'places-once',
    'reports-once',
    'third-place-ignored',
    'exits-at-line-60',
    'exits-at-line-100',
  ],
  ...[
    'reads-one-digit-of-first-x',
    'obeys-first-negative-corner',
    'refuses-first-x-of-4',
    'placed-by-left-then-move',
  ],
  ...[
    'reads-one-digit-of-first-y',
    'obeys-later-off-table',
    'placed-by-moving',
    'prints-last-report-only',
    'crashes-before-place',
  ],
];
const HARMLESS = [
  // The format of a report
  ...['colour', 'sentence', 'arrows', 'rotates', 'varied', 'twice'],
  // Other output
  ...['example-prompt', 'place-prompt', 'state-prompt', 'asks', 'banner', 'echo', 'grid'],
  ...['complains', 'bare-complaints', 'chatty', 'confirms', 'bare-moves'],
  ...['status', 'bare-status', 'redraws'],
  // What it does with a malformed line
  ...['fills-in', 'letters-are-0', 'reads-0-to-9', 'crashes-on-letters', 'exits-on-empty-line'],
  // How it ends
  ...['final', 'final-if-unasked', 'summary', 'labelled-summary', 'goodbye'],
  ...['loops-on-position', 'loops-on-error', 'crashes-at-end'],
];
/** These get no verdict, or show only in a process. */
const OTHERS = ['wants-crlf', 'initials', 'direction-first', 'never-exits', 'hangs-at-west-edge'];
const TRAITS = new Set(['plain', ...BUGS, ...HARMLESS, ...OTHERS]);

const NAMES = ['NORTH', 'EAST', 'SOUTH', 'WEST'];
const CONFIRMATIONS = { PLACE: 'Placed at', MOVE: 'Moved to', LEFT: 'Turned:', RIGHT: 'Turned:' };
const clamp = (n) => Math.min(Math.max(n, 0), 4);
const firstDigit = (n) => (n > 9 ? Number(String(n)[0]) : n);

/** What a process would give for this script. */
export function runSolution(traits, script) {
  const named = new Set(traits.split(','));
  for (const trait of named) if (!TRAITS.has(trait)) throw new Error(`unknown trait: ${trait}`);
  const has = (trait) => named.has(trait);
  const run = { stdout: '', stderr: '', ending: 0, ms: 0 };
  const say = (text) => (run.stdout += `${text}\n`);

  let [x, y, heading, placed] = [0, 0, 0, has('starts-placed')];
  let [line, places, turns, isStuck, hasExited] = [0, 0, 0, false, false];
  const reports = [];
  const assigned = new Set();
  const at = () => `${x},${y},${NAMES[heading]}`;
  const [width, height] = [
    has('table-6-by-6') || has('table-6-wide') ? 6 : 5,
    has('table-6-by-6') ? 6 : 5,
  ];
  const fits = (x, y) => x >= 0 && y >= 0 && x < width && y < height;

  function die(message) {
    return { ...run, stderr: `${message}\n`, ending: 1 };
  }

  function printForEver(text) {
    return { ...run, stdout: run.stdout + `${text}\n`.repeat(500), ending: 'too much output' };
  }

  const hang = () => ({ ...run, ending: 'timed out' });

  function prompt() {
    if (has('example-prompt')) run.stdout += 'Command (such as 0,0,NORTH): ';
    if (has('place-prompt')) run.stdout += 'Try PLACE 2,2,NORTH> ';
    if (has('state-prompt')) run.stdout += `[${placed ? at() : 'no robot'}]> `;
  }

  const rotating = () => `${['Beep', 'Boop', 'Whirr'][line % 3]} at ${at()}`;

  function reportText() {
    const name = NAMES[heading];
    if (has('colour'))
      return `\x1b[1m${x}\x1b[0m, \x1b[38:5:2m${y}\x1b[0m, ${name.toLowerCase()}\r`;
    if (has('sentence'))
      return `#${line} Placed at x=${x}.0 and y=${y}.0, and it is facing ${name}.`;
    if (has('arrows')) return `${'↑→↓←'[heading]} ${at()}`;
    if (has('initials')) return `${x},${y},${name[0]}`;
    if (has('direction-first')) return `Facing ${name} at ${x} ${y}`;
    if (has('rotates')) return rotating();
    if (has('varied')) return `${reports.length % 2 ? 'Here:' : 'Now at'} ${at()}`;
    if (has('omits-west') && name === 'WEST' && line !== 4) return `${x},${y},`;
    if (has('reports-two-directions') && turns > 0) return `${x},${y},NORTH ${name}`;
    if (has('swaps-xy')) return `${y},${x},${name}`;
    if (has('counts-from-1')) return `${x + 1},${y + 1},${name}`;
    return at();
  }

  function report() {
    if (has('redraws')) say(`Robot: ${at()}`);
    if (has('reports-once') && reports.length > 0) return;
    reports.push(reportText());
    if (has('prints-last-report-only')) return;
    say(reports.at(-1));
    if (has('twice')) say(reports.at(-1));
  }

  function place(newX, newY, name) {
    if (has('fills-in')) [newY, name] = [newY || 0, name ?? 'NORTH'];
    if (has('letters-are-0')) [newX, newY] = [newX || 0, newY || 0];
    if (!NAMES.includes(name) || Number.isNaN(newX + newY)) return;
    if (has('reads-0-to-9') && !/^\d,\d$/.test(`${newX},${newY}`)) return;
    if (has('drops-minus-of-y')) newY = Math.abs(newY);
    if (has('reads-one-digit-of-x')) newX = firstDigit(newX);
    if (has('reads-one-digit-of-first-x') && line === 1) newX = firstDigit(newX);
    if (has('reads-one-digit-of-first-y') && line === 1) newY = firstDigit(newY);
    if (has('refuses-first-x-of-4') && !placed && newX === 4) return;
    if (has('clamps-off-table')) [newX, newY] = [clamp(newX), clamp(newY)];
    if (has('places-once') && placed) return;
    if (has('third-place-ignored') && fits(newX, newY) && ++places === 3) return;
    const isUnchecked =
      has('obeys-off-table') ||
      (has('obeys-first-off-table') && line === 1) ||
      (has('obeys-later-off-table') && placed) ||
      (has('obeys-first-negative-corner') && !placed && newX < 0 && newY < 0) ||
      (has('obeys-later-y-of-5') && placed && newY === 5);
    if (fits(newX, newY) || isUnchecked) {
      [x, y, heading, placed, turns, isStuck] = [newX, newY, NAMES.indexOf(name), true, 0, false];
    } else if (has('bad-place-removes')) placed = false;
    else if (has('bad-place-exits')) hasExited = true;
    else if (has('bad-place-turns')) heading = NAMES.indexOf(name);
    else if (has('complains')) say(`Cannot stand at ${newX},${newY},${name}`);
  }

  function move() {
    const newX = x + [0, 1, 0, -1][heading];
    const newY = y + [1, 0, -1, 0][heading] * (has('moves-backwards-in-y') ? -1 : 1);
    if (!isStuck && fits(newX, newY)) {
      [x, y] = [newX, newY];
      return;
    }
    if (has('exits-at-edge')) hasExited = true;
    if (has('stuck-after-edge')) isStuck = true;
    if (has('complains')) say(`Cannot move from ${at()}`);
    if (has('bare-complaints')) say(at());
  }

  function turn(quarters) {
    if (
      has('swaps-turns') ||
      (has('turns-right-wrongly-from-west') && heading === 3 && quarters === 1)
    )
      quarters += 2;
    if (quarters === 3) turns++;
    if (has('ignores-left-after-12') && quarters === 3 && turns > 12) return;
    heading = (heading + quarters) % 4;
  }

  /** With no robot, a turn sets the direction, and a MOVE then sets one coordinate. */
  function moveWithNoRobot(word) {
    if (word === 'LEFT' || word === 'RIGHT') {
      heading = assigned.has('heading') ? (heading + (word === 'LEFT' ? 3 : 1)) % 4 : 0;
      assigned.add('heading');
    }
    if (word === 'MOVE' && assigned.has('heading')) assigned.add(heading % 2 ? 'x' : 'y');
    placed = assigned.size === 3;
  }

  function printOtherOutput(word) {
    if (has('chatty') && word !== 'REPORT') say(at());
    if (has('confirms') && word !== 'REPORT') say(`${CONFIRMATIONS[word]} ${at()}`);
    if (has('rotates') && word !== 'REPORT') say(rotating());
    if (has('bare-moves') && word === 'MOVE') say(at());
    if (has('redraws') && word !== 'REPORT') say(`Robot: ${at()}`);
    if (has('status')) say(`Status: ${at()}`);
    if (has('bare-status')) say(at());
    if (has('grid')) say(`4 . .\n${y} . R   ${NAMES[heading]}\n  0 1 2 3 4   EAST >`);
  }

  if (has('banner')) say('Welcome! For example:\n0,1,NORTH\n2,2,NORTH\n3,3,NORTH');
  prompt();
  for (const text of script) {
    line++;
    const [word, newX, newY, name] = text.split(/[ ,]/);
    if (has('echo')) say(`got ${text.toLowerCase()}`);
    if (has('crashes-on-left-before-place') && !placed && word === 'LEFT') {
      return die('no\x07 \x1b[2Jrobot\n    at frame');
    }
    if (has('crashes-before-place') && !placed && word !== 'PLACE') return die('no robot');
    if (has('hangs-at-west-edge') && word === 'MOVE' && /^0,.,WEST/.test(at())) return hang();
    if (has('crashes-on-letters') && newX === 'A') return die('not a number: A');
    if (has('exits-on-empty-line') && text === '') break;
    if (has('asks') && word === 'PLACE') run.stdout += 'Enter X: Enter Y: ';
    if (has('asks')) run.stdout += 'Go on: ';
    if (has('placed-by-left-then-move') && word === 'MOVE' && script[line - 2] === 'LEFT')
      placed = true;
    if (word === 'PLACE') place(Number(newX), Number(newY), name);
    else if (!placed && has('placed-by-moving')) moveWithNoRobot(word);
    else if (!placed && has('complains')) say(`${word} needs a robot, say at 0,0,NORTH`);
    else if (placed && word === 'MOVE') move();
    else if (placed && word === 'LEFT') turn(3);
    else if (placed && word === 'RIGHT') turn(1);
    else if (placed && word === 'REPORT') report();
    if (hasExited) break;
    if (placed) printOtherOutput(word);
    if ((has('exits-at-line-60') && line === 60) || (has('exits-at-line-100') && line === 100))
      break;
    prompt();
  }
  if (has('prints-last-report-only') && reports.length > 0) say(reports.at(-1));
  if (has('final') && placed) say(at());
  if (has('final-if-unasked') && placed && reports.length === 0) say(at());
  if (has('summary')) say(reports.join('\n'));
  if (has('labelled-summary')) say(reports.map((text) => `Reported ${text}`).join('\n'));
  if (has('goodbye')) say('Goodbye');
  if (has('never-exits')) return hang();
  if (has('loops-on-position')) return printForEver(at());
  if (has('loops-on-error')) return printForEver('Unknown command');
  return has('crashes-at-end') ? die('end of input') : run;
}
