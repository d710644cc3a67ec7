import * as v from "valibot";

// The kinds of value that the data files are made of. Each message follows the name of an entry.

const expected = (what: string) => (issue: v.BaseIssue<unknown>) =>
  `must be ${what}, not ${issue.received}`;

export const text = v.string(expected("text"));
export const flag = v.boolean(expected("true or false"));
export const number = v.number(expected("a number"));
export const positive = v.pipe(number, v.gtValue(0, expected("more than 0")));
export const notNegative = v.pipe(number, v.minValue(0, expected("0 or more")));
export const fraction = v.pipe(notNegative, v.maxValue(1, expected("1 or less")));
export const count = v.pipe(positive, v.integer(expected("a whole number")));

type Schema = v.GenericSchema;
type NumberSchema = v.GenericSchema<number>;

export function listOf<Item extends Schema>(item: Item) {
  return v.array(item, expected("a list"));
}

/** An object whose keys are names of the author's choosing. */
export function tableOf<Value extends Schema>(value: Value) {
  const isTable = (input: unknown) => !Array.isArray(input);
  return v.pipe(
    v.custom<Record<string, v.InferInput<Value>>>(isTable, "must be an object, not a list"),
    v.record(text, value, expected("an object")),
  );
}

/** An object with these keys and no others. */
export function entry<Fields extends v.ObjectEntries>(fields: Fields) {
  return v.strictObject(fields, (issue) => {
    if (issue.expected === "Object") return expected("an object")(issue);
    if (issue.expected !== "never") return "is missing";
    return `is an unknown key; the keys are ${Object.keys(fields).join(", ")}`;
  });
}

export function oneOf<const Options extends string[]>(options: Options) {
  return v.picklist(options, expected(`one of ${options.join(", ")}`));
}

function numbers(length: number, item: NumberSchema) {
  const wanted = `a list of ${length} numbers`;
  return v.pipe(v.array(item, expected(wanted)), v.length(length, expected(wanted)));
}

export const pairOf = (item: NumberSchema) => numbers(2, item);
export const tripleOf = (item: NumberSchema) => numbers(3, item);

/** [least, most] */
export function rangeOf(item: NumberSchema) {
  return v.pipe(
    pairOf(item),
    v.check(
      ([least, most]) => !(least > most),
      ({ input }) => `is a reversed range: [${input.join(", ")}] must be [least, most]`,
    ),
  );
}

/** [input, output] points, for `sampleCurve`. */
export const curve = v.pipe(
  listOf(pairOf(number)),
  v.minLength(2, "must have at least 2 points"),
  v.check(
    (points) => points.every(([input], index) => index === 0 || input > points[index - 1][0]),
    "must be in rising order of each point's first number",
  ),
);
