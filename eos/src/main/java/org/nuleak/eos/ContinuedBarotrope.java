package org.nuleak.eos;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.nuleak.eos.internal.barotrope.BarotropePiece;
import org.nuleak.eos.internal.barotrope.ColdCurve;
import org.nuleak.eos.internal.barotrope.Continuation;
import org.nuleak.eos.internal.barotrope.Continuation.Part;

/**
 * A barotrope made fit for an evolution: causal, and defined from vacuum to any density. P, ε and H
 * are continuous at the joints, and what is added obeys the first law. {@link #notes()} says what
 * was added, and from where. Immutable and thread-safe.
 *
 * <ul>
 *   <li>Below the first row it is a polytrope with Γ from 1.35 to 5/3, whose ε may be a little
 *       negative. {@linkplain #isSelfBound() Self-bound} matter keeps its surface.
 *   <li>Above the last row cs² stays as it is there, but is at least P/e.
 *   <li>Where the original turns acausal, cs² = 0.999999. If that meets the original P(e) again,
 *       the original goes on from there, with ρ scaled to be continuous.
 * </ul>
 *
 * <pre>{@code
 * Barotrope matter = ContinuedBarotrope.of(Eos.barotrope("apr.rns"));
 * ThermalEos eos = new HybridEos(matter, 1.8);
 * }</pre>
 */
public final class ContinuedBarotrope implements Barotrope {
  private final Barotrope original;
  private final BarotropePiece[] pieces;
  private final double[] startDensities;
  private final double[] startEnthalpies;
  private final List<Breakpoint> breakpoints;
  private final double[] breakEnthalpies;
  private final List<String> notes;
  private final Range densities;
  private final Range enthalpies;
  private final Range unchanged;

  private ContinuedBarotrope(Barotrope original, Continuation continuation) {
    this.original = original;
    List<Part> parts = continuation.parts();
    pieces = parts.stream().map(Part::piece).toArray(BarotropePiece[]::new);
    startDensities = parts.stream().mapToDouble(Part::density).toArray();
    startEnthalpies = parts.stream().mapToDouble(Part::pseudoEnthalpy).toArray();
    breakpoints = List.copyOf(continuation.breakpoints());
    breakEnthalpies = breakpoints.stream().mapToDouble(Breakpoint::pseudoEnthalpy).toArray();
    notes = Stream.concat(original.notes().stream(), continuation.notes().stream()).toList();
    densities = new Range(startDensities[0], Double.POSITIVE_INFINITY);
    enthalpies = new Range(0, continuation.greatestPseudoEnthalpy());
    unchanged = continuation.unchangedDensities();
  }

  /** Returns the barotrope continued, or the barotrope itself if it lacks nothing. */
  public static Barotrope of(Barotrope original) {
    Continuation continuation = new Continuation(original, HybridEos::curveOf);
    return continuation.notes().isEmpty()
        ? original
        : new ContinuedBarotrope(original, continuation);
  }

  @Override
  public String name() {
    return original.name();
  }

  @Override
  public String toString() {
    return name();
  }

  @Override
  public double baryonMassMev() {
    return original.baryonMassMev();
  }

  @Override
  public Range densityRange() {
    return densities;
  }

  @Override
  public Range originalDensityRange() {
    return unchanged;
  }

  @Override
  public Range pseudoEnthalpyRange() {
    return enthalpies;
  }

  @Override
  public BarotropeState atDensity(double density) {
    double valid = Validity.density(name(), density, densities);
    return pieceAt(startDensities, valid).atDensity(valid);
  }

  @Override
  public BarotropeState atPseudoEnthalpy(double pseudoEnthalpy) {
    double valid = Validity.within(name(), "pseudo-enthalpy", pseudoEnthalpy, enthalpies);
    // The shift of H rounds, so a piece could take a breakpoint for a place just beside it.
    int joint = Arrays.binarySearch(breakEnthalpies, valid);
    return joint >= 0
        ? breakpoints.get(joint).above()
        : pieceAt(startEnthalpies, valid).atPseudoEnthalpy(valid);
  }

  @Override
  public List<Breakpoint> breakpoints() {
    return breakpoints;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  ColdCurve curve() {
    ColdCurve given = HybridEos.curveOf(original);
    double least = unchanged.min();
    double end = unchanged.max();
    return (density, point) -> {
      if (density >= least && density < end) {
        given.fill(density, point);
      } else {
        pieceAt(startDensities, density).fill(density, point);
      }
    };
  }

  /** The last piece that starts at or below the value; one of no width is never chosen. */
  private BarotropePiece pieceAt(double[] starts, double value) {
    int low = 0;
    int high = starts.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (starts[middle] <= value) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return pieces[low];
  }
}
