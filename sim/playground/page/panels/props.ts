import type { Link } from '../link.ts';
import type { Scene } from '../map/pen.ts';

export interface PanelProps extends Omit<Scene, 'camera'> {
  link: Link;
}
