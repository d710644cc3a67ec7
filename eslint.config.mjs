import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** What each layer may import besides itself. Data flows input -> sim -> render, ui, audio. */
const LAYERS = {
  sim: [],
  input: ["sim"],
  imports: ["sim"],
  render: ["sim", "imports"],
  audio: ["sim"],
  storage: ["sim", "imports"],
  ui: ["sim"],
  app: ["sim", "input", "imports", "render", "audio", "storage", "ui"],
};
const BABYLON_USERS = ["render", "ui", "app"];
/** The ways to read, write or override a member whose name begins with an underscore. */
const PRIVATE_MEMBERS = [
  "MemberExpression[computed=false][property.name=/^_/]",
  "MemberExpression[property.value=/^_/]",
  ":matches(MethodDefinition, PropertyDefinition, Property)[key.name=/^_/]",
];

function importRule(layer) {
  const barred = Object.keys(LAYERS).filter(
    (other) => other !== layer && !LAYERS[layer].includes(other),
  );
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...barred, "tools"].join("|")})/`,
      message: `${layer}/ may not import from there: see docs/architecture.md.`,
    },
  ];
  if (!BABYLON_USERS.includes(layer)) {
    patterns.push({ regex: "^@babylonjs/", message: `${layer}/ runs without Babylon.` });
  }
  return {
    files: [`src/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  { ignores: ["dist", "shots", "test-results", ".cache"] },
  { ignores: ["src/*/kernel/binary.js", "src/*/kernel/assembly/shared.ts"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  Object.keys(LAYERS).map(importRule),
  {
    files: BABYLON_USERS.map((layer) => `src/${layer}/**`),
    rules: {
      "no-restricted-syntax": [
        "error",
        ...PRIVATE_MEMBERS.map((selector) => ({
          selector,
          message: "Babylon's private members are used only in src/babylon-internals.ts.",
        })),
      ],
    },
  },
  {
    files: ["src/sim/**"],
    rules: {
      "no-restricted-globals": [
        "error",
        ...["window", "document", "navigator", "performance", "Date", "setTimeout", "fetch"],
      ],
      "no-restricted-properties": [
        "error",
        { object: "Math", property: "random", message: "Draw from the world's seeded generator." },
      ],
    },
  },
);
