package org.nuleak.mesh.internal.rows;

import java.util.function.IntFunction;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.Block;

/**
 * Centred differences of a quantity along one axis, not yet divided by powers of the spacing Δ.
 * They are built from aₙ = uₙ − u₋ₙ and sₙ = uₙ + u₋ₙ − 2u₀, so each is exactly zero on a constant,
 * and a mirror image gets the same bits.
 */
public final class Stencil {
  /** Turns {@link #first} into Δ ∂u. */
  public static final double PER_FIRST = 2.0 / 3;

  private final Row[] odd = new Row[Block.GHOSTS + 1];
  private final Row[] even = new Row[Block.GHOSTS + 1];

  /** {@code u} gives the quantity so many cells along the axis. */
  public Stencil(IntFunction<Row> u) {
    Row twice = u.apply(0).times(2).rounded();
    for (int n = 1; n <= Block.GHOSTS; n++) {
      Row above = u.apply(n);
      Row below = u.apply(-n);
      odd[n] = above.minus(below).rounded();
      even[n] = above.plus(below).minus(twice).rounded();
    }
  }

  /** (3/2) Δ ∂u = a₁ − a₂/8, to fourth order. */
  public Row first() {
    return odd[1].minus(odd[2].times(1.0 / 8));
  }

  /** (3/4) Δ² ∂²u = s₁ − s₂/16, to fourth order. */
  public Row second() {
    return even[1].minus(even[2].times(1.0 / 16));
  }

  /** δ⁶u = s₃ − 6s₂ + 15s₁ ≈ Δ⁶ ∂⁶u. */
  public Row sixth() {
    return even[3].minus(even[2].times(6)).plus(even[1].times(15)).rounded();
  }

  /**
   * 21a₁ − 6a₂ + a₃. Adding ±δ⁶u gives 24Δ ∂u to fourth order, from five points that are lopsided
   * by one in the direction ±.
   */
  public Row lopsidedMean() {
    return odd[3].minus(odd[2].times(6)).plus(odd[1].times(21)).rounded();
  }
}
