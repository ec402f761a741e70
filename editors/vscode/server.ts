import { serve } from '../server/server.ts';

serve();
