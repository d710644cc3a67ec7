import type { AstNode, FunctionCallNode, FunctionNode } from "@shaderfrog/glsl-parser/ast/index.js";
import { childrenOf, globalsOf, wordOf, type Shader } from "./parse";

/** The built-in functions that compare a pixel with its neighbours. */
const TAKES_DERIVATIVES = /^(dFdx|dFdy|fwidth|texture(Proj)?(Offset)?)$/;
const BUILT_IN_INPUTS = ["gl_FragCoord", "gl_FrontFacing", "gl_PointCoord"];

/** One call of a function, as far as it has been followed. "Varies" means from pixel to pixel. */
interface Call {
  name: string;
  /** Whether each parameter and local variable varies. One that ever has is taken to stay so. */
  locals: Map<string, boolean>;
  resultVaries: boolean;
  /** Whether only some pixels have returned, and whether only some have left the present loop. */
  someReturned: boolean;
  someLeftLoop: boolean;
}

/**
 * Finds where a fragment shader takes derivatives that GLSL ES leaves undefined: under control
 * flow that may differ by pixel. Each is given as "texture in paintTerrain".
 */
export function undefinedDerivativesIn(shader: Shader): string[] {
  return new FlowAnalysis(shader).run();
}

/** Follows `main` into every call. `partial` says that only some pixels reach the node at hand. */
class FlowAnalysis {
  private readonly functions: FunctionNode[];
  private readonly varyingGlobals: Set<string>;
  private readonly found = new Set<string>();
  private someDiscarded = false;

  constructor(shader: Shader) {
    this.functions = shader.filter((node) => node.type === "function");
    const inputs = globalsOf(shader).filter(({ qualifiers }) => qualifiers.includes("in"));
    this.varyingGlobals = new Set([...BUILT_IN_INPUTS, ...inputs.map(({ name }) => name)]);
  }

  run(): string[] {
    const [main] = this.functionsNamed("main");
    this.enter(main, [], false);
    return [...this.found];
  }

  private functionsNamed(name: string): FunctionNode[] {
    return this.functions.filter(({ prototype }) => prototype.header.name.identifier === name);
  }

  private enter({ prototype, body }: FunctionNode, varying: boolean[], partial: boolean): Call {
    const parameters = (prototype.parameters ?? []).filter(({ identifier }) => identifier);
    const call: Call = {
      name: prototype.header.name.identifier,
      locals: new Map(parameters.map(({ identifier }, at) => [wordOf(identifier), varying[at]])),
      resultVaries: false,
      someReturned: false,
      someLeftLoop: false,
    };
    this.follow(body, call, partial);
    return call;
  }

  /** Follows a statement or an expression, and says whether its value varies. */
  private follow(node: AstNode, call: Call, partial: boolean): boolean {
    partial ||= call.someReturned || call.someLeftLoop;
    switch (node.type) {
      case "identifier":
        return call.locals.get(node.identifier) ?? this.varyingGlobals.has(node.identifier);
      case "field_selection":
        return false;
      case "declaration": {
        const name = wordOf(node.identifier);
        const varies = node.initializer ? this.follow(node.initializer, call, partial) : false;
        call.locals.set(name, varies || call.locals.get(name) === true);
        return false;
      }
      case "assignment": {
        const varies = this.followAll([node.right, node.left], call, partial);
        if (varies || partial) this.markVarying(node.left, call);
        return varies;
      }
      case "unary":
      case "postfix": {
        const operator = node.type === "unary" ? node.operator : node.postfix;
        const isStep = operator.type === "literal" && ["++", "--"].includes(operator.literal);
        if (isStep && partial) this.markVarying(node.expression, call);
        return this.followAll(childrenOf(node), call, partial);
      }
      case "binary":
        return ["&&", "||"].includes(node.operator.literal)
          ? this.followBranches(node.left, [node.right], call, partial)
          : this.followAll([node.left, node.right], call, partial);
      case "ternary":
        return this.followBranches(node.expression, [node.left, node.right], call, partial);
      case "if_statement":
        return this.followBranches(
          node.condition,
          [node.body, ...(node.else ?? [])],
          call,
          partial,
        );
      case "switch_statement":
        return this.followLoop(node.expression, node.cases, call, partial);
      case "for_statement":
        if (node.init) this.follow(node.init, call, partial);
        return this.followLoop(node.condition, [node.body, node.operation], call, partial);
      case "while_statement":
        return this.followLoop(node.condition, [node.body], call, partial);
      case "do_statement":
        return this.followLoop(node.expression, [node.body], call, partial);
      case "break_statement":
      case "continue_statement":
        call.someLeftLoop ||= partial;
        return false;
      case "return_statement":
        if (this.followAll([node.expression], call, partial) || partial) call.resultVaries = true;
        call.someReturned ||= partial;
        return false;
      case "discard_statement":
        this.someDiscarded ||= partial;
        return false;
      case "function_call":
        return this.followCall(node, call, partial);
      default:
        return this.followAll(childrenOf(node), call, partial);
    }
  }

  private followAll(nodes: (AstNode | undefined)[], call: Call, partial: boolean): boolean {
    return nodes.map((node) => node && this.follow(node, call, partial)).includes(true);
  }

  private followBranches(test: AstNode, branches: AstNode[], call: Call, partial: boolean) {
    const testVaries = this.followAll([test], call, partial);
    return this.followAll(branches, call, partial || testVaries) || testVaries;
  }

  /** Goes round until a round finds nothing new that varies. */
  private followLoop(test: AstNode, body: AstNode[], call: Call, partial: boolean): boolean {
    const { someLeftLoop } = call;
    const known = () =>
      JSON.stringify([call, [...call.locals], this.varyingGlobals.size, this.someDiscarded]);
    let before;
    while (before !== known()) {
      before = known();
      partial ||= this.followAll([test], call, partial);
      this.followBranches(test, body, call, partial);
    }
    call.someLeftLoop = someLeftLoop;
    return false;
  }

  private followCall(node: FunctionCallNode, call: Call, partial: boolean): boolean {
    const name = wordOf(node.identifier);
    const given = (node.args ?? []).filter(({ type }) => type !== "literal");
    const varying = given.map((argument) => this.follow(argument, call, partial));
    if (TAKES_DERIVATIVES.test(name) && (partial || this.someDiscarded)) {
      this.found.add(`${name} in ${call.name}`);
    }

    let resultVaries = varying.includes(true);
    // Types are not worked out, so every overload is followed.
    for (const callee of this.functionsNamed(name)) {
      const inner = this.enter(callee, varying, partial);
      resultVaries ||= inner.resultVaries;
      callee.prototype.parameters?.forEach(({ qualifier, identifier }, at) => {
        const isWritten = qualifier?.some(({ token }) => token === "out" || token === "inout");
        if (isWritten && given[at] && inner.locals.get(wordOf(identifier))) {
          this.markVarying(given[at], call);
        }
      });
    }
    return resultVaries;
  }

  /** Marks the variable that `target` is, or is a part of. */
  private markVarying(target: AstNode, call: Call): void {
    if (target.type === "postfix") return this.markVarying(target.expression, call);
    const name = wordOf(target);
    if (call.locals.has(name)) call.locals.set(name, true);
    else this.varyingGlobals.add(name);
  }
}
