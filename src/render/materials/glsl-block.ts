import { CustomBlock } from "@babylonjs/core/Materials/Node/Blocks/customBlock";
import { entryOf, type Declaration, type GlslFile } from "../gpu/glsl";

const POINT_TYPES: Record<string, string> = {
  float: "Float",
  vec2: "Vector2",
  vec3: "Vector3",
  vec4: "Vector4",
};

/** A custom block that calls the last function of a GLSL file. */
export class GlslBlock extends CustomBlock {
  constructor(
    readonly file: GlslFile,
    readonly stage: "Vertex" | "Fragment",
  ) {
    const entry = entryOf(file);
    super(entry.name);
    const toParameter = ({ name, type }: Declaration) => ({ name, type: POINT_TYPES[type] });
    this.options = {
      target: stage,
      functionName: entry.name,
      // Blocks share files, so the material adds each file once: see `graph.ts`.
      code: [],
      inParameters: entry.inputs.map(toParameter),
      outParameters: entry.outputs.map(toParameter),
    };
  }
}
