import { defineModule } from 'tallgrass';
import { Playtime } from './components.ts';

// A client receives a component, and passes it to the page, once one of its modules lists it.
export default defineModule({ name: 'my-addon:playtime', components: [Playtime] });
