package org.nuleak.eos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nuleak.core.InputException;
import org.nuleak.eos.internal.barotrope.BarotropeRow;
import org.nuleak.eos.internal.barotrope.BarotropeSegment;
import org.nuleak.eos.internal.barotrope.ColdCurve;
import org.nuleak.eos.internal.barotrope.Interpolant;

/**
 * A barotrope from rows of a table. Between two rows P is a power of e. It is linear in e where the
 * rows lie on a straight line, where P starts from 0, and where a power would turn acausal between
 * causal rows. H is the exact integral of that interpolant. Every row is therefore a breakpoint,
 * and rows of equal pressure are a density jump. It is valid from the first row to the last; {@link
 * ContinuedBarotrope} goes beyond. Immutable and thread-safe.
 */
public final class TabulatedBarotrope implements Barotrope {
  private final String name;
  private final double baryonMassMev;
  private final List<String> notes;
  private final BarotropeSegment[] segments;
  private final double[] startDensities;

  /** The segments along which H rises. */
  private final BarotropeSegment[] rising;

  private final double[] startEnthalpies;
  private final Range densities;
  private final Range enthalpies;
  private final List<Breakpoint> breakpoints;

  /** Takes rows that are monotone, have densities, and lie close enough for power laws. */
  TabulatedBarotrope(
      String name, double baryonMassMev, List<BarotropeRow> rows, List<String> notes) {
    this(name, baryonMassMev, rows, Interpolant.powerLaws(rows), notes);
  }

  /** Takes rows that are monotone and have densities, and what lies between them. */
  TabulatedBarotrope(
      String name,
      double baryonMassMev,
      List<BarotropeRow> rows,
      List<Interpolant> interpolants,
      List<String> notes) {
    this.name = name;
    this.baryonMassMev = baryonMassMev;
    this.notes = List.copyOf(notes);
    segments = new BarotropeSegment[rows.size() - 1];
    double enthalpy = 0;
    for (int i = 0; i < segments.length; i++) {
      segments[i] =
          new BarotropeSegment(rows.get(i), rows.get(i + 1), interpolants.get(i), enthalpy);
      enthalpy = segments[i].endEnthalpy();
    }
    rising =
        Arrays.stream(segments).filter(BarotropeSegment::rises).toArray(BarotropeSegment[]::new);
    if (rising.length == 0) {
      throw new InputException(name + ": the pressure must rise with the density, but never does");
    }
    startDensities =
        rows.stream().limit(segments.length).mapToDouble(BarotropeRow::density).toArray();
    densities = new Range(startDensities[0], rows.get(segments.length).density());
    enthalpies = new Range(0, enthalpy);
    startEnthalpies = new double[rising.length];
    List<Breakpoint> joints = new ArrayList<>();
    for (int i = 1; i < rising.length; i++) {
      startEnthalpies[i] = rising[i - 1].endEnthalpy();
      joints.add(new Breakpoint(rising[i - 1].end(), rising[i].start()));
    }
    breakpoints = List.copyOf(joints);
  }

  /** Starts a barotrope. The name, such as that of its file, heads every message about it. */
  public static TabulatedBarotropeBuilder builder(String name) {
    return new TabulatedBarotropeBuilder(name);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name();
  }

  @Override
  public double baryonMassMev() {
    return baryonMassMev;
  }

  @Override
  public Range densityRange() {
    return densities;
  }

  @Override
  public Range pseudoEnthalpyRange() {
    return enthalpies;
  }

  @Override
  public BarotropeState atDensity(double density) {
    double valid = Validity.density(name, density, densities);
    return segments[floor(startDensities, valid)].atDensity(valid);
  }

  @Override
  public BarotropeState atPseudoEnthalpy(double pseudoEnthalpy) {
    double valid = Validity.within(name, "pseudo-enthalpy", pseudoEnthalpy, enthalpies);
    return rising[floor(startEnthalpies, valid)].atPseudoEnthalpy(valid);
  }

  @Override
  public List<Breakpoint> breakpoints() {
    return breakpoints;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  /** Returns the number of rows in use. */
  public int rowCount() {
    return segments.length + 1;
  }

  ColdCurve curve() {
    return (density, point) -> segments[floor(startDensities, density)].fill(density, point);
  }

  private static int floor(double[] starts, double value) {
    int found = Arrays.binarySearch(starts, value);
    return found >= 0 ? found : -found - 2;
  }
}
