import { parse } from "@shaderfrog/glsl-parser";
import type { AstNode } from "@shaderfrog/glsl-parser/ast/index.js";
import { preprocess } from "@shaderfrog/glsl-parser/preprocessor/index.js";

/** A shader's declarations and functions, after the preprocessor. */
export type Shader = AstNode[];

/** Parsing is slow, and variants of a shader share nearly all their functions. */
const parsedParts = new Map<string, AstNode[]>();

export function parseShader(source: string): Shader {
  const code = preprocess(source).replace(/^\s*#.*$/gm, "");
  return topLevelParts(code).flatMap((part) => {
    if (!parsedParts.has(part)) parsedParts.set(part, parse(part, { quiet: true }).program);
    return parsedParts.get(part)!;
  });
}

/** Cuts after each declaration and each function. */
function topLevelParts(code: string): string[] {
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  let isFunction = false;
  for (const { 0: mark, index } of code.matchAll(/[{};]/g)) {
    if (mark === "{" && depth++ === 0) isFunction = /\)\s*$/.test(code.slice(start, index));
    if (mark === "}") depth--;
    if (depth === 0 && (mark === ";" || isFunction)) {
      parts.push(code.slice(start, index + 1).trim());
      start = index + 1;
      isFunction = false;
    }
  }
  return parts;
}

export function childrenOf(node: AstNode): AstNode[] {
  return Object.values(node)
    .flat()
    .filter((value) => value?.type !== undefined);
}

const descendants = new WeakMap<AstNode, AstNode[]>();

/** A node and all the nodes under it. */
export function nodesIn(node: AstNode): AstNode[] {
  if (!descendants.has(node)) descendants.set(node, [node, ...childrenOf(node).flatMap(nodesIn)]);
  return descendants.get(node)!;
}

/** A variable that is declared outside any function. */
export interface Global {
  name: string;
  type: string;
  /** Such as `uniform`, `in` and `highp`. */
  qualifiers: string[];
  arraySize?: AstNode;
  initializer?: AstNode;
}

export function globalsOf(shader: Shader): Global[] {
  return shader.flatMap((node) => {
    if (node.type !== "declaration_statement") return [];
    if (node.declaration.type !== "declarator_list") return [];
    const { specified_type: type, declarations } = node.declaration;
    return declarations.map(({ identifier, quantifier, initializer }) => ({
      name: identifier.identifier,
      type: wordOf(type.specifier.specifier),
      qualifiers: (type.qualifiers ?? []).map(wordOf),
      arraySize: (quantifier ?? type.specifier.quantifier)?.[0].expression,
      initializer,
    }));
  });
}

/** The text of a keyword, a name or a type. Anything else has none. */
export function wordOf(node: AstNode): string {
  if (node.type === "keyword") return node.token;
  if (node.type === "identifier" || node.type === "type_name") return node.identifier;
  if (node.type === "type_specifier") return wordOf(node.specifier);
  return "";
}
