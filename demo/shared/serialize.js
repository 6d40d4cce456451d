/** For Stately's browser inspector, whose own serializer drops every object after an object's tenth field. */
export const serialize = (event) =>
  JSON.parse(JSON.stringify(event, (_key, value) => (value instanceof Error ? String(value) : value)));
