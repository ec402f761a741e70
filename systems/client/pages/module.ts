import { defineModule, provide } from '../../../ecs/index.ts';
import { Layers, Pages } from './layers.ts';

export const pagesModule = defineModule({ name: 'pages', services: [provide(Pages, (world) => new Layers(world))] });
