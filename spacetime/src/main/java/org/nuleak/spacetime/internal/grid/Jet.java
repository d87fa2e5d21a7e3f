package org.nuleak.spacetime.internal.grid;

import org.nuleak.core.internal.rows.Row;

/** One component of a field with its partial derivatives. Only those in use are computed. */
public final class Jet {
  static final Jet ZERO =
      new Jet(
          Row.ZERO, Indices.vector(i -> Row.ZERO), Indices.symmetric((i, j) -> Row.ZERO), Row.ZERO);

  /** The component u. */
  public final Row value;

  /** ∂ᵢu. */
  public final Row[] d;

  /** ∂ᵢ∂ⱼu. */
  public final Row[][] dd;

  /** The upwinded βⁱ∂ᵢu plus the Kreiss-Oliger dissipation of u. */
  public final Row transport;

  Jet(Row value, Row[] d, Row[][] dd, Row transport) {
    this.value = value;
    this.d = d;
    this.dd = dd;
    this.transport = transport;
  }

  public static Row[] values(Jet[] vector) {
    return Indices.vector(i -> vector[i].value);
  }

  public static Row[][] values(Jet[][] tensor) {
    return Indices.symmetric((i, j) -> tensor[i][j].value);
  }
}
