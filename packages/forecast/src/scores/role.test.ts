import { expect, test } from "vitest";
import { evaluate, findingsOf, forecastMethod, simulateForecasts } from "../index";

const table = simulateForecasts({ stations: 2, leads: [24], years: 3, members: 9 });
const options = { levels: [0.9], exceed: [5], highForecasts: true };
/** All that a result holds under a method's name, without that name. */
const entriesOf = ({ scores, thresholds, distributions, highForecasts }, name) =>
  [scores, thresholds, distributions, highForecasts.scores].map((entries) =>
    entries.filter(({ method }) => method === name).map((entry) => ({ ...entry, method: "" })),
  );
const pluginCalled = (name) => ({ ...forecastMethod("emos"), name });

test.each(["climatology", "ensemble"])(
  "a plugin called %s gets the scores and the verdict of any other name",
  (name) => {
    const [named, plain] = [name, "mine"].map((own) =>
      evaluate(table, { ...options, methods: [pluginCalled(own), "linear"] }),
    );
    expect(entriesOf(named, name).flat()).toHaveLength(6);
    expect(entriesOf(named, name)).toEqual(entriesOf(plain, "mine"));
    expect(named.methodRoles).toEqual({});
    expect(JSON.stringify(findingsOf(named))).toBe(
      JSON.stringify(findingsOf(plain)).replaceAll("mine", name),
    );
  },
);

test.each(["climatology", "ensemble"])("the built-in %s keeps its role under another name", (name) => {
  const renamed = evaluate(table, {
    ...options,
    methods: [forecastMethod(name, { name: "base" }), "linear"],
  });
  expect(renamed.methodRoles).toEqual({ base: name });
  expect(entriesOf(renamed, "base")).toEqual(
    entriesOf(evaluate(table, { ...options, methods: [name] }), name),
  );
});

test("a plugin beside the built-in of its name is refused by that name", () => {
  expect(() => evaluate(table, { methods: ["climatology", pluginCalled("climatology")] })).toThrow(
    /"climatology"/,
  );
});
