package org.nuleak.spacetime.internal.grid;

import org.nuleak.core.internal.rows.Row;

/** One component of a field with its partial derivatives. Only those in use are computed. */
public final class FieldDerivatives {
  static final FieldDerivatives ZERO =
      new FieldDerivatives(
          Row.ZERO, Indices.vector(i -> Row.ZERO), Indices.symmetric((i, j) -> Row.ZERO), Row.ZERO);

  /** The component u. */
  public final Row value;

  /** ∂ᵢu. */
  public final Row[] d;

  /** ∂ᵢ∂ⱼu. */
  public final Row[][] dd;

  /** The upwinded βⁱ∂ᵢu plus the Kreiss-Oliger dissipation of u. */
  public final Row advectionAndDissipation;

  FieldDerivatives(Row value, Row[] d, Row[][] dd, Row advectionAndDissipation) {
    this.value = value;
    this.d = d;
    this.dd = dd;
    this.advectionAndDissipation = advectionAndDissipation;
  }

  public static Row[] values(FieldDerivatives[] vector) {
    return Indices.vector(i -> vector[i].value);
  }

  public static Row[][] values(FieldDerivatives[][] tensor) {
    return Indices.symmetric((i, j) -> tensor[i][j].value);
  }
}
