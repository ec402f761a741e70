const instances = new WeakMap<object, unknown>();

/** The page's one instance of a class, made on first use. It is no hook in itself, so it works outside components too. */
export function useService<Service>(Class: new () => Service): Service {
  if (!instances.has(Class)) instances.set(Class, new Class());
  return instances.get(Class) as Service;
}
