import { Clock, Weather } from '../../../components/sky.ts';
import { defineExport, defineModule, defineSystem, provide } from '../../../ecs/index.ts';
import { WorldContent } from '../content/content.ts';
import { skyCommands } from './commands.ts';
import { Follower, Following } from './follower.ts';
import { hourAndMinute, weatherName } from './schemas.ts';
import { Sky, SkyState } from './sky.ts';

const followWeather = defineSystem({
  name: 'follow-weather',
  phase: 'input',
  period: 2000,
  run: (world) => world.service(Following).poll(),
});

const changeWeather = defineSystem({
  name: 'change-weather',
  period: 1000,
  when: (world) => world.service(Sky).isLeading && world.time >= world.service(Sky).nextChangeAt,
  run(world) {
    const sky = world.service(Sky);
    sky.setWeather(world.random.pick(world.service(WorldContent).config.weather.weatherSet) ?? sky.weather);
  },
});

export const skyModule = defineModule({
  name: 'sky',
  components: [Weather, Clock],
  services: [provide(Sky, (world) => new SkyState(world)), provide(Following, (world) => new Follower(world))],
  systems: [followWeather, changeWeather],
  commands: skyCommands,
  exports: [
    defineExport({
      name: 'feedWeather',
      parameters: { weather: weatherName },
      run: (world, reading, caller) => world.service(Following).feed(caller, reading),
    }),
    defineExport({
      name: 'feedTime',
      parameters: hourAndMinute,
      run: (world, reading, caller) => world.service(Following).feed(caller, reading),
    }),
  ],
  // Before any client hears that Tallgrass leads.
  onReady: (world) => world.service(Following).poll(),
});
