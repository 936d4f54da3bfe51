/** All that a street answers to: its whole name, and each of several that OpenStreetMap joins by semicolons. */
export function namesOfStreet(name: string): string[] {
  return [name, ...name.split(";")].map((part) => part.trim().normalize());
}
