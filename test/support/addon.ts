/** An addon resource from CommonJS source text for each side, and content files by name. */
export function addon({ content = {}, manifest = '', ...sides }: Record<string, unknown>) {
  const lines = Object.keys(sides).map(
    (side) => `tallgrass_${side} '${side}.js'${side === 'server' ? '' : `\nfile '${side}.js'`}`,
  );
  const contentFiles = Object.entries(content).map(([name, data]) => [
    `content/${name}`,
    typeof data === 'string' ? data : JSON.stringify(data),
  ]);
  if (contentFiles.length > 0) lines.push("tallgrass_content 'content'");
  return {
    files: {
      'fxmanifest.lua': ["fx_version 'cerulean'", "game 'gta5'", ...lines, manifest].join('\n'),
      ...Object.fromEntries([...Object.entries(sides).map(([side, code]) => [`${side}.js`, code]), ...contentFiles]),
    },
  };
}
