package org.nuleak.leakage.internal.rates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Rows of the opacities and of other {@link Coefficient}s. The formulas and the rate tables both
 * fill them. For one thread.
 */
public final class Coefficients {
  private final Coefficient[] kinds;
  private final Map<Coefficient, double[][]> byKind = new EnumMap<>(Coefficient.class);
  private final double[][] rows;

  public Coefficients(Set<Coefficient> others, int capacity) {
    Set<Coefficient> held = EnumSet.of(Coefficient.OPACITY);
    held.addAll(others);
    kinds = held.toArray(Coefficient[]::new);
    List<double[]> all = new ArrayList<>();
    for (Coefficient kind : kinds) {
      double[][] ofKind = new double[kind.rowCount()][capacity];
      byKind.put(kind, ofKind);
      Collections.addAll(all, ofKind);
    }
    rows = all.toArray(double[][]::new);
  }

  /** The coefficients that are held, in the order of their declaration. Not a copy. */
  public Coefficient[] kinds() {
    return kinds;
  }

  /** The rows of one coefficient that is held, by species or channel. */
  public double[][] of(Coefficient kind) {
    return Objects.requireNonNull(byKind.get(kind));
  }

  /** All rows, in the order of {@link #kinds}, so with the opacities first. */
  public double[][] rows() {
    return rows;
  }
}
