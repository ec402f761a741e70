// `tallgrass/hud`: pure screen geometry.
export * from '../components/hud/index.ts';
