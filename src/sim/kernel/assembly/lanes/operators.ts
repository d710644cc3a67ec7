// AssemblyScript looks up the operators of a `v128` in this class of its standard library, where
// it is empty. The build puts this file in its place, so that formulas on lanes read as formulas.

@final
@unmanaged
export abstract class V128 {
  @operator("+")
  static add(a: v128, b: v128): v128 {
    return f32x4.add(a, b);
  }

  @operator("-")
  static subtract(a: v128, b: v128): v128 {
    return f32x4.sub(a, b);
  }

  @operator("*")
  static multiply(a: v128, b: v128): v128 {
    return f32x4.mul(a, b);
  }

  @operator("/")
  static divide(a: v128, b: v128): v128 {
    return f32x4.div(a, b);
  }

  @operator.prefix("-")
  static negate(a: v128): v128 {
    return f32x4.neg(a);
  }

  @operator("<")
  static isLess(a: v128, b: v128): v128 {
    return f32x4.lt(a, b);
  }

  @operator(">")
  static isGreater(a: v128, b: v128): v128 {
    return f32x4.gt(a, b);
  }
}
