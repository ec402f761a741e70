/** What an addon's script can reach besides the real globals: packages for its `require`, and globals to shadow. */
export interface Environment {
  packages: Record<string, unknown>;
  globals?: Record<string, unknown>;
  /** For any other name, such as one of Node's own modules. */
  fallback?(name: string): unknown;
}

/**
 * Runs a CommonJS bundle in this script context, so that it shares the world's arrays, and gives the modules that are its
 * default export. An addon is as trusted as any resource that the owner starts: this is no sandbox.
 */
export function evaluateModules<Module extends { name: string }>(
  { resource, file, code }: { resource: string; file: string; code: string },
  { packages, globals = {}, fallback }: Environment,
): Module[] {
  const module: { exports: { default?: unknown } } = { exports: {} };
  const require = (name: string): unknown => {
    const found = Object.keys(packages).includes(name) ? packages[name] : fallback?.(name);
    if (found) return found;
    throw new Error(
      `It imports "${name}", which is not here. Bundle it, or use one of ${Object.keys(packages).join(', ')}.`,
    );
  };
  // The inner function lets the bundle declare a name that is also a shadowed global.
  const body = `(function () {${code}\n})()\n//# sourceURL=@${resource}/${file}`;
  new Function('module', 'exports', 'require', ...Object.keys(globals), body)(
    module,
    module.exports,
    require,
    ...Object.values(globals),
  );
  const modules = [module.exports.default ?? module.exports].flat() as Module[];
  if (modules.some((one) => typeof one?.name !== 'string' || typeof one !== 'object')) {
    throw new Error(
      'Its default export must be a module with a name, or a list of them. Build it with "tallgrass build".',
    );
  }
  return modules;
}
