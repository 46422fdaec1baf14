/** Gives an object a key of its own, even `__proto__`, where assigning would set its prototype. */
export function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  // Assigning is quicker, but also fails for `toString` and the like if the prototype is frozen.
  if (key in Object.prototype) define(object, key, value, true);
  else object[key] = value;
}

/** Gives an object a key that answers to its name, and that no list of its keys has. */
export function setUnlisted(object: Record<string, unknown>, key: string, value: unknown): void {
  define(object, key, value, false);
}

function define(object: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}
