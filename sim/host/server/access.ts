export const EVERYONE = 'builtin.everyone';

/** Access control entries and the groups that principals belong to. Names ignore case. */
export class Access {
  private readonly aces: { principal: string; object: string; isAllowed: boolean }[] = [];
  private readonly parents = new Map<string, string[]>();

  addAce(principal: string, object: string, isAllowed: boolean): void {
    this.aces.push({ principal: principal.toLowerCase(), object: object.toLowerCase(), isAllowed });
  }

  addPrincipal(child: string, parent: string): void {
    this.parents.set(child.toLowerCase(), [...(this.parents.get(child.toLowerCase()) ?? []), parent.toLowerCase()]);
  }

  /** An entry for `a` covers `a.b`, and a denial beats any grant. */
  allows(principals: readonly string[], object: string): boolean {
    const held = new Set([EVERYONE, ...principals.map((principal) => principal.toLowerCase())]);
    for (const principal of held) for (const parent of this.parents.get(principal) ?? []) held.add(parent);
    const path = `${object.toLowerCase()}.`;
    const aces = this.aces.filter((ace) => held.has(ace.principal) && path.startsWith(`${ace.object}.`));
    return aces.length > 0 && aces.every(({ isAllowed }) => isAllowed);
  }
}
