/** Makes a function that computes a value again only when one of its inputs has changed. */
export function memo<Value>(): (inputs: readonly unknown[], compute: () => Value) => Value {
  let known: readonly unknown[] | undefined;
  let value: Value;
  return (inputs, compute) => {
    if (known?.length !== inputs.length || inputs.some((input, index) => input !== known![index])) {
      value = compute();
      known = inputs;
    }
    return value;
  };
}
