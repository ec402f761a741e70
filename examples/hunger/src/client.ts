import { defineModule } from 'tallgrass';
import { Hunger } from './components.ts';

export default defineModule({ name: 'hunger', components: [Hunger] });
