/**
 * Gives an object a key of its own, even `__proto__`, where assigning would set its prototype. A key
 * that is not listed answers to its name, and is not enumerable.
 */
export function setOwn(
  object: Record<string, unknown>,
  key: string,
  value: unknown,
  isListed = true,
): void {
  // Assigning is quicker, but also fails for `toString` and the like if the prototype is frozen.
  if (isListed && !(key in object)) object[key] = value;
  else {
    const descriptor = { value, enumerable: isListed, writable: true, configurable: true };
    Object.defineProperty(object, key, descriptor);
  }
}
