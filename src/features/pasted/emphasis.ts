// Markdown's pairs of `*`, `_` and `__`. A mark counts only where a pair can open or close, because
// a `*` may be a bullet and a `_` may belong to a name.
import { BULLET } from './forms.js';

/** `- _MOVE_`, `c) _MOVE_`, `> _MOVE_` */
const MARK = `(?:${BULLET}|[.)>→]) `;
/** `Output:_3,3,NORTH_`, `Output _3,3,NORTH_`, `REPORT _=> 3,3,NORTH_` */
const LABEL = ': ?|output |report ';
/** `LEFT; _MOVE_`, `_c)_ _MOVE_` */
const COMMAND_OR_PAIR = '[;_] ';

const OPENS_ITALICS = `(?<=^|${MARK}|${LABEL}|${COMMAND_OR_PAIR})`;
/** Bold may open any word, as in `PLACE __1,2,EAST__`, since no name starts with `_`. */
const OPENS_BOLD = '(?<=^|[ ,;:>])';

/** A pair closes at the end of a word, or straight after a label's colon: `_Output:_3,3,NORTH`. */
const closing = (mark: string) => `(?:${mark}(?=[ .,;:#<]|$)|(?<=:)${mark})`;

/**
 * Returns a pattern for text between two marks. It stops at the next opening mark, to stay linear.
 */
function pairOf(mark: string, opens: string): string {
  const opening = `${opens}${mark}`;
  const inside = `(?!${mark})(?:(?!${opening}).)+?`;
  return `${opening}(${inside})${closing(mark)}`;
}

/** `*MOVE*`, but not the bullet in `* PLACE **1,2,EAST**` */
const STARRED = `${OPENS_ITALICS}\\*( ?[^* ][^*]*)${closing('\\*')}`;
/** `_MOVE a_b_`, in which the name is `a_b` */
const UNDERSCORED = pairOf('_', OPENS_ITALICS);

const ITALICS = new RegExp(`${STARRED}|${UNDERSCORED}`, 'gis');
/** `__MOVE__`. The other bold, `**`, is in no name, so it is simply a blank. */
const BOLD = new RegExp(pairOf('__', OPENS_BOLD), 'gs');

export function withoutEmphasis(text: string): string {
  return text.replace(BOLD, '$1').replace(ITALICS, ' $1$2 ');
}
