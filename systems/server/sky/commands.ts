import * as v from 'valibot';
import { formatTime, parseTime } from '../../../components/sky.ts';
import { type Command, defineCommand, type World } from '../../../ecs/index.ts';
import { numberWord, word } from '../commands/words.ts';
import { weatherName } from './schemas.ts';
import { Sky, type SkyState } from './sky.ts';

/** Makes the change and gives its description, unless another resource is in charge. */
function unlessFollowing(world: World, change: (sky: SkyState) => string): string {
  const sky = world.service(Sky);
  if (sky.source === undefined) return change(sky);
  return `Tallgrass follows ${sky.source} for the weather and the clock. Change them there.`;
}

export const skyCommands: Command[] = [
  defineCommand({
    name: 'setWeather',
    help: 'Set the weather. Add "hold" to keep it from changing.',
    parameters: {
      weather: weatherName,
      hold: v.optional(v.literal('hold', 'Expected the word "hold".')),
    },
    run(world, { args: { weather, hold }, reply }) {
      const change = (sky: SkyState): string => {
        sky.setWeather(weather, { hold: hold !== undefined });
        return `The weather is ${weather}.`;
      };
      reply(unlessFollowing(world, change));
    },
  }),
  defineCommand({
    name: 'setTime',
    help: 'Set the clock, as 18:30, 18 30 or 18.',
    parameters: {
      time: word('a time from 00:00 to 23:59', (text) => parseTime(text.replace(/ (\d)$/, ':0$1').replace(' ', ':'))),
    },
    rest: true,
    run(world, { args: { time }, reply }) {
      const change = (sky: SkyState): string => {
        sky.setClock({ minute: time });
        return `The time is ${formatTime(time)}.`;
      };
      reply(unlessFollowing(world, change));
    },
  }),
  defineCommand({
    name: 'setTimeSpeed',
    help: 'Set how fast the clock runs: 1 is normal, 0 stops it.',
    parameters: { speed: numberWord(0, 1000) },
    run(world, { args: { speed }, reply }) {
      const change = (sky: SkyState): string => {
        sky.setClock({ speed });
        return `The clock runs at speed ${speed}.`;
      };
      reply(unlessFollowing(world, change));
    },
  }),
];
