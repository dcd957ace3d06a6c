import { sameItems } from "../../support/sameItems";

// An edit leaves most of a scenario's objects as they were, so the worker is sent only the others.

/** `undefined` keeps the old value. */
export type Patch =
  { readonly value: unknown } | { readonly members: Readonly<Record<string, Patch>> } | undefined;

type Container = Readonly<Record<string, unknown>>;

export function diff(old: unknown, next: unknown): Patch {
  if (Object.is(old, next)) return undefined;
  if (!isContainer(old) || !isContainer(next) || !hasSameShape(old, next)) return { value: next };

  const members: [string, Patch][] = [];
  for (const key of Object.keys(next)) {
    const patch = diff(old[key], next[key]);
    if (patch) members.push([key, patch]);
  }
  return members.length > 0 ? { members: Object.fromEntries(members) } : undefined;
}

/** What the patch leaves alone keeps its identity. */
export function applyPatch<Value>(old: Value, patch: Patch): Value {
  if (!patch) return old;
  if ("value" in patch) return patch.value as Value;
  const patched = (key: string | number, member: unknown): unknown =>
    Object.hasOwn(patch.members, key) ? applyPatch(member, patch.members[key]) : member;
  if (Array.isArray(old)) return old.map((member, index) => patched(index, member)) as Value;
  return Object.fromEntries(
    Object.entries(old as Container).map(([key, member]) => [key, patched(key, member)]),
  ) as Value;
}

function isContainer(value: unknown): value is Container {
  return (
    Array.isArray(value) ||
    (typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype)
  );
}

function hasSameShape(old: Container, next: Container): boolean {
  return Array.isArray(old) === Array.isArray(next) && sameItems(Object.keys(old), Object.keys(next));
}
