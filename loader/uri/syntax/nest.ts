import { LIMITS } from '../../limits.ts';
import type { Indent, Line } from './lines.ts';
import type { Complain } from './tokens.ts';

/** Only for carrying on after tabs and spaces were reported as ambiguous. */
const LIKELY_TAB = 4;

export interface Node extends Line {
  children: Node[];
}

/** An indentation that later lines may return to. */
interface Level {
  indent: Indent;
  siblings: Node[];
  depth: number;
  /** The latest line at this indentation, which a `;` chain puts deeper than `depth`. */
  last?: { node: Node; depth: number };
  /** Opened by a line that was reported, so that mending that line may mend those after it. */
  isSuspect?: boolean;
}

function minus(a: Indent, b: Indent): Indent {
  return { tabs: a.tabs - b.tabs, spaces: a.spaces - b.spaces };
}

/** Positive when `a` is the deeper. */
export function compareIndents(a: Indent, b: Indent): number {
  return (a.tabs - b.tabs) * LIKELY_TAB + a.spaces - b.spaces;
}

function dependsOnTabWidth(a: Indent, b: Indent): boolean {
  return (a.tabs - b.tabs) * (a.spaces - b.spaces) < 0;
}

function describe({ tabs, spaces }: Indent): string {
  const parts = Object.entries({ tab: tabs, space: spaces }).filter(([, amount]) => amount > 0);
  return parts.map(([unit, amount]) => `${amount} ${unit}${amount > 1 ? 's' : ''}`).join(' and ') || 'nothing';
}

/** A tab in a tree of spaces, or spaces in a tree of tabs, is one step whatever the width of a tab. */
function isOneStep(by: Indent, step: Indent): boolean {
  const isSameUnit = by.tabs > 0 === step.tabs > 0 && by.spaces > 0 === step.spaces > 0;
  return isSameUnit ? compareIndents(by, step) === 0 : by.tabs <= 1;
}

/** Arranges the lines under one heading into a tree for each attribute, by indentation and `;`. */
export function nest(heading: Line, lines: readonly Line[], complain: Complain): Node[] {
  const attributes: Node[] = [];
  const levels: Level[] = [{ indent: (lines[0] ?? heading).indent, siblings: attributes, depth: 0 }];
  let step: Indent | undefined;

  /** Closes the levels that are deeper than the line, and opens one if the line is deeper than them all. */
  function levelFor({ indent, head }: Line): Level {
    let isSuspect = false;
    const refuse = (code: 'indentation' | 'mixed-indentation', message: string): void => {
      if (!isSuspect) complain(code, head.offset, message);
      isSuspect = true;
    };
    let closed: Level | undefined;
    let level = levels[levels.length - 1];
    for (; ; level = levels[levels.length - 1]) {
      if (dependsOnTabWidth(indent, level.indent)) {
        const found = `This line is indented by ${describe(indent)} and line ${level.last?.node.number} by ${describe(level.indent)}`;
        refuse(
          'mixed-indentation',
          `${found}, so the tree depends on the width of a tab. Use only tabs or only spaces.`,
        );
      }
      if (levels.length === 1 || compareIndents(indent, level.indent) >= 0) break;
      closed = levels.pop();
    }
    const order = compareIndents(indent, level.indent);
    if (order < 0 && compareIndents(indent, heading.indent) !== 0) {
      refuse('indentation', `This line is indented less than its definition. Line it up with ${heading.head.text}.`);
    } else if (order < 0) level.indent = indent;
    if (order <= 0 || !level.last) return level;

    const by = minus(indent, level.indent);
    step ??= by;
    if (closed && !closed.isSuspect) {
      const choices = `${describe(level.indent)} or by ${describe(closed.indent)}`;
      refuse(
        'indentation',
        `This line is indented by ${describe(indent)}, like no open line above it. Indent it by ${choices}.`,
      );
    } else if (!closed && !level.isSuspect && !isOneStep(by, step)) {
      const found = `This line is ${describe(by)} deeper than the line before, but a step here is ${describe(step)}.`;
      refuse('indentation', `${found} Indent it by one step, or line the two up.`);
    }
    const opened = { indent, siblings: level.last.node.children, depth: level.last.depth + 1, isSuspect };
    levels.push(opened);
    return opened;
  }

  let previous: Node | undefined;
  for (const line of lines) {
    const node: Node = { ...line, children: [] };
    const level = levelFor(line);
    const link = previous?.chains && level.last?.node === previous ? level.last : undefined;
    const depth = link ? link.depth + 1 : level.depth;
    (link?.node.children ?? level.siblings).push(node);
    level.last = { node, depth };
    previous = node;
    if (depth === 0) step = undefined;
    if (depth === LIMITS.treeDepth + 1) {
      const fix = 'Move the rest into a BEHAVIOURTREE, and run that with "do".';
      complain('too-deep', line.head.offset, `This branch is over ${LIMITS.treeDepth} lines deep. ${fix}`);
    }
  }
  return attributes;
}
