// A solution that is a function, so that a verdict starts no process. Its bugs and its manners are
// named in `traits`, with commas between them.
export const BUGS = [
  ...['wide', 'six', 'unchecked', 'unchecked-first', 'drops-minus', 'one-digit', 'clamps'],
  ...['starts-placed', 'crashes-early', 'wrong-turn', 'swaps-turns', 'wrong-move', 'sticks'],
  ...['swaps-xy', 'counts-from-1', 'forgets-west', 'two-names', 'leaves-at-edge', 'dizzy'],
  ...['bad-place-removes', 'bad-place-turns', 'bad-place-leaves', 'later-five'],
  ...['places-once', 'reports-once', 'third-place-ignored', 'tires', 'tires-late'],
  ...['one-digit-first-x', 'corner-first', 'narrow-first', 'turn-then-move'],
  ...['one-digit-first-y', 'unchecked-later', 'walks-on', 'last-only', 'needs-robot'],
];
const MANNERS = [
  // How a report is worded
  ...['colour', 'sentence', 'arrows', 'rotates', 'varied', 'twice'],
  // What else is said
  ...['example-prompt', 'place-prompt', 'state-prompt', 'asks', 'banner', 'echo', 'grid'],
  ...['complains', 'bare-complaints', 'chatty', 'confirms', 'bare-moves'],
  ...['status', 'bare-status', 'redraws'],
  // What becomes of an odd line
  ...['fills-in', 'letters-are-0', 'reads-0-to-9', 'crashes-on-letters', 'leaves-on-empty'],
  // How it ends
  ...['final', 'final-if-unasked', 'summary', 'worded-summary', 'goodbye'],
  ...['repeats', 'floods', 'crashes-at-end'],
];
/** These get no verdict, or show only in a process. */
const OTHERS = ['wants-crlf', 'initials', 'direction-first', 'never-exits', 'hangs-at-west-edge'];
const TRAITS = new Set(['plain', ...BUGS, ...MANNERS, ...OTHERS]);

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
  let [line, places, turns, isStuck, hasLeft] = [0, 0, 0, false, false];
  const reports = [];
  const assigned = new Set();
  const at = () => `${x},${y},${NAMES[heading]}`;
  const [width, height] = [has('six') || has('wide') ? 6 : 5, has('six') ? 6 : 5];
  const fits = (x, y) => x >= 0 && y >= 0 && x < width && y < height;

  function die(message) {
    return { ...run, stderr: `${message}\n`, ending: 1 };
  }

  function flood(text) {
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
    if (has('forgets-west') && name === 'WEST' && line !== 4) return `${x},${y},`;
    if (has('two-names') && turns > 0) return `${x},${y},NORTH ${name}`;
    if (has('swaps-xy')) return `${y},${x},${name}`;
    if (has('counts-from-1')) return `${x + 1},${y + 1},${name}`;
    return at();
  }

  function report() {
    if (has('redraws')) say(`Robot: ${at()}`);
    if (has('reports-once') && reports.length > 0) return;
    reports.push(reportText());
    if (has('last-only')) return;
    say(reports.at(-1));
    if (has('twice')) say(reports.at(-1));
  }

  function place(newX, newY, name) {
    if (has('fills-in')) [newY, name] = [newY || 0, name ?? 'NORTH'];
    if (has('letters-are-0')) [newX, newY] = [newX || 0, newY || 0];
    if (!NAMES.includes(name) || Number.isNaN(newX + newY)) return;
    if (has('reads-0-to-9') && !/^\d,\d$/.test(`${newX},${newY}`)) return;
    if (has('drops-minus')) newY = Math.abs(newY);
    if (has('one-digit')) newX = firstDigit(newX);
    if (has('one-digit-first-x') && line === 1) newX = firstDigit(newX);
    if (has('one-digit-first-y') && line === 1) newY = firstDigit(newY);
    if (has('narrow-first') && !placed && newX === 4) return;
    if (has('clamps')) [newX, newY] = [clamp(newX), clamp(newY)];
    if (has('places-once') && placed) return;
    if (has('third-place-ignored') && fits(newX, newY) && ++places === 3) return;
    const isUnchecked =
      has('unchecked') ||
      (has('unchecked-first') && line === 1) ||
      (has('unchecked-later') && placed) ||
      (has('corner-first') && !placed && newX < 0 && newY < 0) ||
      (has('later-five') && placed && newY === 5);
    if (fits(newX, newY) || isUnchecked) {
      [x, y, heading, placed, turns, isStuck] = [newX, newY, NAMES.indexOf(name), true, 0, false];
    } else if (has('bad-place-removes')) placed = false;
    else if (has('bad-place-leaves')) hasLeft = true;
    else if (has('bad-place-turns')) heading = NAMES.indexOf(name);
    else if (has('complains')) say(`Cannot stand at ${newX},${newY},${name}`);
  }

  function move() {
    const newX = x + [0, 1, 0, -1][heading];
    const newY = y + [1, 0, -1, 0][heading] * (has('wrong-move') ? -1 : 1);
    if (!isStuck && fits(newX, newY)) {
      [x, y] = [newX, newY];
      return;
    }
    if (has('leaves-at-edge')) hasLeft = true;
    if (has('sticks')) isStuck = true;
    if (has('complains')) say(`Cannot move from ${at()}`);
    if (has('bare-complaints')) say(at());
  }

  function turn(quarters) {
    if (has('swaps-turns') || (has('wrong-turn') && heading === 3 && quarters === 1)) quarters += 2;
    if (quarters === 3) turns++;
    if (has('dizzy') && quarters === 3 && turns > 12) return;
    heading = (heading + quarters) % 4;
  }

  /** With no robot, a turn sets the direction, and a MOVE then sets one coordinate. */
  function walkOn(word) {
    if (word === 'LEFT' || word === 'RIGHT') {
      heading = assigned.has('heading') ? (heading + (word === 'LEFT' ? 3 : 1)) % 4 : 0;
      assigned.add('heading');
    }
    if (word === 'MOVE' && assigned.has('heading')) assigned.add(heading % 2 ? 'x' : 'y');
    placed = assigned.size === 3;
  }

  function talk(word) {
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
    if (has('crashes-early') && !placed && word === 'LEFT') {
      return die('no\x07 \x1b[2Jrobot\n    at frame');
    }
    if (has('needs-robot') && !placed && word !== 'PLACE') return die('no robot');
    if (has('hangs-at-west-edge') && word === 'MOVE' && /^0,.,WEST/.test(at())) return hang();
    if (has('crashes-on-letters') && newX === 'A') return die('not a number: A');
    if (has('leaves-on-empty') && text === '') break;
    if (has('asks') && word === 'PLACE') run.stdout += 'Enter X: Enter Y: ';
    if (has('asks')) run.stdout += 'Go on: ';
    if (has('turn-then-move') && word === 'MOVE' && script[line - 2] === 'LEFT') placed = true;
    if (word === 'PLACE') place(Number(newX), Number(newY), name);
    else if (!placed && has('walks-on')) walkOn(word);
    else if (!placed && has('complains')) say(`${word} needs a robot, say at 0,0,NORTH`);
    else if (placed && word === 'MOVE') move();
    else if (placed && word === 'LEFT') turn(3);
    else if (placed && word === 'RIGHT') turn(1);
    else if (placed && word === 'REPORT') report();
    if (hasLeft) break;
    if (placed) talk(word);
    if ((has('tires') && line === 60) || (has('tires-late') && line === 100)) break;
    prompt();
  }
  if (has('last-only') && reports.length > 0) say(reports.at(-1));
  if (has('final') && placed) say(at());
  if (has('final-if-unasked') && placed && reports.length === 0) say(at());
  if (has('summary')) say(reports.join('\n'));
  if (has('worded-summary')) say(reports.map((text) => `Reported ${text}`).join('\n'));
  if (has('goodbye')) say('Goodbye');
  if (has('never-exits')) return hang();
  if (has('repeats')) return flood(at());
  if (has('floods')) return flood('Unknown command');
  return has('crashes-at-end') ? die('end of input') : run;
}
