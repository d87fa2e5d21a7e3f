package org.nuleak.mesh.internal.rows;

import org.nuleak.core.internal.rows.Indices;
import org.nuleak.core.internal.rows.Row;

/** One component of a field with its partial derivatives. Only those in use are computed. */
public final class FieldDerivatives {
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

  public static Row[][] values(FieldDerivatives[][] tensor) {
    return Indices.symmetric((i, j) -> tensor[i][j].value);
  }
}
