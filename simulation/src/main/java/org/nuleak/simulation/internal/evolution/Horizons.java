package org.nuleak.simulation.internal.evolution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.CellFunction;
import org.nuleak.radiation.internal.CellMask;

/** The outermost horizons that are known, and the cells inside them. Immutable. */
public record Horizons(List<FoundHorizon> all) implements CellMask {
  public static final Horizons NONE = new Horizons(List.of());

  public Horizons {
    all = List.copyOf(all);
  }

  /**
   * Returns these horizons after a search. Each new one replaces those of the same hole, or of the
   * holes that it joins, and keeps their earliest time. One that was not found again stands.
   */
  public Horizons updatedWith(List<FoundHorizon> found) {
    List<FoundHorizon> known = new ArrayList<>(all);
    for (FoundHorizon horizon :
        found.stream().sorted(Comparator.comparingDouble(FoundHorizon::radius)).toList()) {
      double formed =
          known.stream()
              .filter(horizon::isSameHoleAs)
              .mapToDouble(FoundHorizon::formationTime)
              .reduce(horizon.formationTime(), Math::min);
      known.removeIf(horizon::isSameHoleAs);
      known.add(horizon.formedAt(formed));
    }
    return new Horizons(known);
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  public Optional<FoundHorizon> heaviest() {
    return all.stream().max(Comparator.comparingDouble(FoundHorizon::mass));
  }

  /** Returns when the first horizon was found, or infinity. */
  public double firstTime() {
    return all.stream()
        .mapToDouble(FoundHorizon::formationTime)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public boolean contains(Block block, int i, int j, int k) {
    return contains(block.coordinate(0, i), block.coordinate(1, j), block.coordinate(2, k));
  }

  public boolean contains(double x, double y, double z) {
    for (FoundHorizon horizon : all) {
      if (horizon.contains(x, y, z)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the function that is zero inside the horizons, and the given one elsewhere. */
  public CellFunction outside(CellFunction function) {
    if (isEmpty()) {
      return function;
    }
    return block -> {
      CellFunction.Values values = function.on(block);
      return (i, j, k) -> contains(block, i, j, k) ? 0 : values.at(i, j, k);
    };
  }
}
