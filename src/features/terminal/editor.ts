// Line editing by readline. The drawing is part of readline's prompt, so readline does the work of
// finding and redrawing it however the line beneath it wraps. Keys are fed to readline from here
// because, left to itself, Node 20 puts text pasted in mid-line at the line's end.
import { createInterface, type Interface } from 'node:readline/promises';
import { PassThrough, Writable } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import { INTERRUPTED, Stop } from '../../cli/errors.js';
import { canDraw, screenSize } from '../../cli/screen.js';
import type { Streams, Writer } from '../../cli/streams.js';
import { listed, sharedStart, type Completions } from './completions.js';
import { suspend } from './job.js';
import { keystrokes, type Keystroke } from './keys.js';

export const PROMPT = '> ';

export class Editor {
  /**
   * `prevRows` is how many rows readline moves the cursor up before it redraws. It is not in Node's
   * docs, so try the prompt on each new version of Node.
   */
  readonly #readline: Interface & { prevRows?: number };
  readonly #keyboard: NodeJS.ReadStream;
  readonly #screen: Writer;
  #entered?: string;
  #closed = false;

  constructor(
    { stdin, stderr }: Streams,
    private readonly complete: (text: string) => Completions,
    private readonly drawing?: () => string,
  ) {
    this.#keyboard = stdin.stream();
    this.#screen = stderr;
    this.#readline = createInterface({
      // Readline switches raw mode, but its keys come through `#press`.
      input: Object.assign(new PassThrough(), {
        setRawMode: (raw: boolean) => this.#keyboard.setRawMode(raw),
      }),
      output: canDraw(stderr) ? stderr : withoutEscapeCodes(stderr),
      terminal: true,
      prompt: PROMPT,
      historySize: 1000,
      crlfDelay: Infinity,
    })
      .on('line', (line) => (this.#entered = line))
      .on('close', () => (this.#closed = true))
      .on('SIGTSTP', () => {
        this.#writeAbove(() => {
          suspend(this.#keyboard);
        });
      });
  }

  async *lines(): AsyncGenerator<string> {
    this.#screen.prependListener('resize', this.#onResize);
    try {
      this.#show();
      for await (const key of keystrokes(this.#keyboard)) {
        this.#press(key);
        if (this.#closed) break;
        if (this.#entered === undefined) continue;
        yield this.#entered;
        this.#entered = undefined;
        this.#show();
      }
      this.#screen.write('\n');
    } finally {
      this.#screen.off('resize', this.#onResize);
      this.#readline.close();
    }
  }

  #press(key: Keystroke): void {
    const readline = this.#readline;
    if (typeof key === 'string') {
      readline.write(key);
    } else if (key.name === 'tab') {
      this.#tab();
    } else if (key.ctrl && key.name === 'c') {
      this.#interrupt();
    } else {
      const isEnter = key.name === 'return' || key.name === 'enter';
      if (isEnter) this.#hideDrawing();
      readline.write(null, key);
      // The LF of a CRLF ends no line.
      if (isEnter && this.#entered === undefined && this.drawing) this.#show();
    }
  }

  /** Handles Ctrl-C: clears a half-typed line, or ends the run if the line is empty. */
  #interrupt(): void {
    if (this.#readline.line === '') {
      this.#screen.write('\n');
      throw new Stop(INTERRUPTED);
    }
    this.#readline.write(null, { ctrl: true, name: 'k' });
    this.#readline.write(null, { ctrl: true, name: 'u' });
  }

  /**
   * Completes the word at the cursor, or lists the choices. Readline would list them over the
   * drawing.
   */
  #tab(): void {
    const readline = this.#readline;
    const { word, matches } = this.complete(readline.line.slice(0, readline.cursor));
    const start = sharedStart(matches);
    if (matches.length === 1 || start.length > word.length) {
      const kept = start.startsWith(word) ? word : '';
      if (!kept)
        Array.from(word).forEach(() => {
          readline.write(null, { name: 'backspace' });
        });
      readline.write(start.slice(kept.length));
    } else if (matches.length > 1) {
      this.#writeAbove(() => this.#screen.write(listed(matches, screenSize(this.#screen).columns)));
    }
  }

  /** Lets something else be written, and then starts again beneath it. */
  #writeAbove(action: () => void): void {
    this.#hideDrawing();
    this.#screen.write('\n');
    action();
    this.#readline.prevRows = 0;
    this.#show();
  }

  #show(): void {
    if (this.drawing) {
      this.#readline.setPrompt(this.drawing() + PROMPT);
      this.#readline.prompt(true);
    } else {
      this.#screen.write(PROMPT + this.#readline.line);
    }
  }

  /** Leaves the prompt and the line where the drawing began, to scroll up with the answers. */
  #hideDrawing(): void {
    if (!this.drawing) return;
    this.#readline.setPrompt(PROMPT);
    this.#readline.prompt(true);
  }

  /** Runs just before readline redraws. The terminal has rewrapped the old drawing by now. */
  readonly #onResize = () => {
    this.#readline.prevRows = this.#readline.getCursorPos().rows;
    if (this.drawing) this.#readline.setPrompt(this.drawing() + PROMPT);
  };
}

/** Wraps a dumb terminal's stream to drop escape codes. A line is cleared with spaces instead. */
function withoutEscapeCodes(screen: Writer): Writable {
  return new Writable({
    write(chunk: Buffer, _encoding, done) {
      const wipe = `\r${' '.repeat(screenSize(screen).columns - 1)}\r`;
      screen.write(stripVTControlCharacters(String(chunk).replace('\x1b[0J', wipe)));
      done();
    },
  });
}
