import { type Dispose, type Entity, NO_ENTITY, type World } from '../../../ecs/index.ts';
import { messageOf } from '../../../ecs/log.ts';
import type { ActionNode, Tree, Value } from '../../../loader/uri/program.ts';
import type { Mode } from '../../../loader/uri/vocabulary.ts';
import type { NameTable } from '../../shared/name-table.ts';
import type { Action, ActionContext, Outcome, Suspension } from './action.ts';
import { type Cursor, childOf, rootOf } from './cursor.ts';
import { Locks } from './locks.ts';
import { resolveArguments, type Scope } from './operands.ts';

/** Lines that may run without a pause, and trees that may wait on each other through `do`. */
const MAX_STEPS = 2000;
const MAX_DEPTH = 32;

export interface RunSetting {
  readonly world: World;
  readonly actions: NameTable<Action>;
  readonly npc: Entity;
  readonly npcName: string;
  readonly npcVariables: Map<string, Value>;
  readonly serverLocale: string;
  /** For an interaction. */
  readonly player?: { entity: Entity; name: string; locale: string };
  /** Called once, when an interaction ends. */
  onEnd?(isComplete: boolean): void;
}

/** Walks a tree for one NPC: once for an interaction, and once a cycle for a behaviour. */
export class Run implements ActionContext, Scope {
  readonly mode: Mode;
  readonly npc: Entity;
  readonly npcName: string;
  readonly player: Entity;
  readonly locale: string;
  readonly serverLocale: string;
  /** The line that is running, that it waits at, or that ran last. */
  at: Cursor | undefined;
  private readonly variables = new Map<string, Value>();
  private readonly locks = new Locks();
  private readonly memories = new Map<ActionNode, { cycle: number; memory: object }>();
  private readonly top: Cursor | undefined;
  private cycle = 0;
  private isOver = false;
  private cancelWait: Dispose | undefined;

  constructor(
    readonly tree: Tree,
    private readonly setting: RunSetting,
  ) {
    const { npc, npcName, player, serverLocale } = setting;
    this.mode = player ? 'interaction' : 'behaviour';
    this.top = rootOf(tree, 0, undefined);
    this.npc = npc;
    this.npcName = npcName;
    this.player = player?.entity ?? NO_ENTITY;
    this.locale = player?.locale || serverLocale;
    this.serverLocale = serverLocale;
    if (player) this.variables.set('player', { entity: player.entity, name: player.name });
  }

  /** Starts from the top. */
  start(): void {
    this.cycle++;
    this.isOver = false;
    this.locks.beginCycle();
    this.walk(this.top);
  }

  end(): void {
    this.finish(false);
  }

  get(variable: string): Value {
    if (this.variables.has(variable)) return this.variables.get(variable);
    const { npcVariables } = this.setting;
    return variable === 'name' && !npcVariables.has(variable) ? this.npcName : npcVariables.get(variable);
  }

  set(variable: string, value: Value, scope: 'npc' | 'run' = 'npc'): void {
    (scope === 'run' ? this.variables : this.setting.npcVariables).set(variable, value);
  }

  memory<Memory extends object>(): Partial<Memory> {
    const { node } = this.at as Cursor;
    const kept = this.memories.get(node);
    const memory = kept && kept.cycle >= this.cycle - 1 ? kept.memory : {};
    this.memories.set(node, { cycle: this.cycle, memory });
    return memory;
  }

  private walk(from: Cursor | undefined): void {
    try {
      let cursor = from;
      for (let steps = 0; cursor && !this.isOver; steps++) {
        this.at = cursor;
        if (steps === MAX_STEPS)
          throw new Error(`${MAX_STEPS} lines ran without a pause. Does a "do" lead back to itself?`);
        const next = this.step(cursor);
        if (next === 'waiting') return;
        cursor = next;
      }
      this.finish(true);
    } catch (error) {
      this.fail(error);
    }
  }

  private step(cursor: Cursor): Cursor | undefined | 'waiting' {
    const { node } = cursor;
    const entry = this.setting.actions.get(node.action);
    if (!entry) throw new Error('The module that brought this action has stopped.');
    const { item: action, owner } = entry;
    if (action.only && action.only !== this.mode)
      throw new Error(`This action works only in a tree of type ${action.only}.`);
    const held = action.staysDone && node.isLocked ? this.locks.heldResult(node) : undefined;
    const outcome = (held ??
      action.run(owner, resolveArguments(action.parameters, node, this), this) ??
      1) as NonNullable<Outcome>;
    if (typeof outcome === 'number') return this.follow(cursor, outcome, action.unfinished?.includes(outcome));
    if ('call' in outcome) return this.call(cursor, outcome.call);
    if ('return' in outcome) return this.leaveTree(cursor, outcome.return);
    if (!('suspend' in outcome)) throw new Error('The action must give a result number, and cannot be async.');
    this.wait(cursor, outcome);
    return 'waiting';
  }

  /** Where a line's result leads. */
  private follow(cursor: Cursor, result: number, isUnfinished = false): Cursor | undefined {
    const { locks } = this;
    const isStar = cursor.node.isLocked && this.mode === 'behaviour';
    if (isUnfinished && (isStar || locks.isAnyOpen)) return this.leaveBranch(locks.hold(cursor), result);
    const heldAt = isStar ? locks.enter(cursor, result) : undefined;
    const child = cursor.node.children[result - 1];
    return heldAt ?? (child ? childOf(cursor, child) : this.leaveBranch(cursor, result));
  }

  private leaveBranch(cursor: Cursor, result: number): Cursor | undefined {
    this.locks.release(cursor.depth);
    return rootOf(cursor.tree, cursor.root + 1, cursor.caller) ?? this.leaveTree(cursor, result);
  }

  private leaveTree({ caller, depth }: Cursor, result: number): Cursor | undefined {
    this.locks.release(depth);
    return caller && this.follow(caller, result);
  }

  private call(cursor: Cursor, tree: Tree): Cursor | undefined {
    // A `do` with nothing left after it takes its tree's place, so that a menu can return to itself for ever.
    const isLast =
      this.mode === 'interaction' && !cursor.node.children.length && cursor.root === cursor.tree.roots.length - 1;
    if (cursor.depth >= MAX_DEPTH)
      throw new Error(`"do" is nested more than ${MAX_DEPTH} deep. Does a tree call itself?`);
    return rootOf(tree, 0, isLast ? cursor.caller : cursor) ?? this.follow(cursor, 1);
  }

  private wait(cursor: Cursor, { suspend }: Suspension): void {
    if (this.mode === 'behaviour')
      throw new Error('A behaviour cannot pause. The action must give an unfinished result.');
    let state: 'arranging' | 'waiting' | 'done' = 'arranging';
    const resume = (result = 1): void => {
      // Going on from inside `suspend` would let a tree recurse past its budget of steps.
      if (state === 'arranging') return void this.setting.world.after(0, () => resume(result));
      if (state === 'done' || this.isOver) return;
      state = 'done';
      this.stopWaiting();
      this.walk(this.follow(cursor, result));
    };
    this.cancelWait = suspend(resume);
    state = 'waiting';
    if (this.isOver) this.stopWaiting();
  }

  private stopWaiting(): void {
    const { cancelWait } = this;
    this.cancelWait = undefined;
    if (cancelWait) this.setting.world.attempt('Ending a wait', cancelWait);
  }

  private fail(error: unknown): void {
    const { tree, node } = this.at as Cursor;
    this.setting.world.report(
      `${tree.file}:${node.line}: "${node.action}"`,
      `${messageOf(error)} (NPC ${this.npcName})`,
    );
    this.finish(false);
  }

  private finish(isComplete: boolean): void {
    if (this.isOver) return;
    this.isOver = true;
    this.stopWaiting();
    this.setting.onEnd?.(isComplete);
  }
}
