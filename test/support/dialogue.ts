import { Dialogue, Prompt } from '../../components/dialogue.ts';
import { Npc } from '../../components/npc.ts';
import { TalkPage } from '../../sim/talk-page.ts';

/**
 * A player with a real client and a stand-in for its page, by default beside the NPC of `npc()`. `world` is what
 * `startUri` or `startWorld` gave. Other options go to `host.join`.
 */
export async function joinTalker(world, { x = 9, y = 0, z = 31, locale = '', ...options } = {}) {
  const player = world.host.join({ position: { x, y, z }, ...options });
  await world.advance(200);
  if (locale) player.command(`tallgrassLanguage ${locale}`);
  const page = new TalkPage(player.client);
  await world.advance(1300);
  const { mirror } = page;
  /** The `Dialogue` that the page shows, if any. */
  const line = () => mirror.get(mirror.entities([Dialogue])[0], Dialogue);

  /** Presses the talk key, once the last talk's key no longer counts. Gives the first line. */
  async function talk(key = 'E') {
    await world.advance(500);
    player.client.pressKey(key);
    await world.advance(250);
    return line();
  }

  /** Answers the line: a number, a text, or null to cancel. Gives the next line. */
  async function answer(value: number | string | null = 1) {
    page.answer(line().step, value);
    await world.advance(250);
    return line();
  }

  /** Plays a whole talk, with one answer for each `ask` and `input`. Gives the text of every line. */
  async function play(...answers: (number | string | null)[]) {
    const texts = [];
    for (let shown = line() ?? (await talk()); shown; ) {
      texts.push(shown.text);
      const isQuestion = shown.type === 'ask' || shown.type === 'input';
      if (texts.length > 100 || (isQuestion && answers.length === 0)) throw new Error(`Stuck at: ${texts.join(' / ')}`);
      shown = await answer(isQuestion ? answers.shift() : 1);
    }
    return texts;
  }

  return {
    player,
    client: player.client,
    page,
    mirror,
    line,
    talk,
    answer,
    play,
    /** The name of the NPC that has the prompt, if any. */
    prompted: () => mirror.get(mirror.entities([Prompt])[0], Npc)?.name,
    entityOf: (name: string) => mirror.entities([Npc]).find((entity) => mirror.get(entity, Npc).name === name),
  };
}
