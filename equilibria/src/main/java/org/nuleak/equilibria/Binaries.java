package org.nuleak.equilibria;

import java.util.List;
import java.util.stream.Stream;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.eos.Barotrope;
import org.nuleak.equilibria.internal.binary.BinaryFinder;
import org.nuleak.equilibria.internal.matter.Accuracy;
import org.nuleak.equilibria.internal.matter.Matter;
import org.nuleak.tov.Star;
import org.nuleak.tov.Tov;

/**
 * Solves for irrotational binaries of one barotrope, in the conformal thin-sandwich approximation.
 * Code units, G = c = M☉ = 1. Immutable and thread-safe.
 *
 * <pre>{@code
 * Binaries binaries = Binaries.of(Eos.barotrope("ls220"));
 * Binary binary = binaries.atMasses(1.4, 1.3, BinaryOrbit.inspiral(Units.lengthFromKm(45)));
 * double lapse = binary.at(0, 0, 0).lapse();
 * }</pre>
 *
 * <p>It throws {@link InputException}, with the attainable range, if a mass is out of reach or the
 * stars are too close, and {@link ComputationException} if an iteration does not converge or the
 * finest grid leaves an error above 1%.
 */
public final class Binaries {
  private final Matter matter;
  private final Tov tov;
  private final double tolerance;

  private Binaries(Matter matter, Tov tov, double tolerance) {
    this.matter = matter;
    this.tov = tov;
    this.tolerance = tolerance;
  }

  /** Returns the solver. It aims at the relative accuracy 1e-4. */
  public static Binaries of(Barotrope barotrope) {
    return new Binaries(new Matter(barotrope), Tov.of(barotrope), 1e-4);
  }

  /**
   * Returns a solver that aims at another relative accuracy, from 1e-6 to 1e-3. Where its finest
   * grid falls short of that, the binary's {@link Binary#notes() notes} say so.
   */
  public Binaries withTolerance(double relativeAccuracy) {
    return new Binaries(matter, tov, Accuracy.checked(relativeAccuracy, 1e-6));
  }

  /** Returns the binary of two stars that have these gravitational masses in isolation, in M☉. */
  public Binary atMasses(double first, double second, BinaryOrbit orbit) {
    return solve(tov.atMass(first), tov.atMass(second), orbit);
  }

  /** Returns the binary of two stars with these baryon masses, in M☉. */
  public Binary atBaryonMasses(double first, double second, BinaryOrbit orbit) {
    return solve(tov.atBaryonMass(first), tov.atBaryonMass(second), orbit);
  }

  private Binary solve(Star first, Star second, BinaryOrbit orbit) {
    BinaryFinder.Solution solution =
        new BinaryFinder(matter, first, second)
            .at(orbit.separation(), orbit.radialVelocity(first.mass(), second.mass()), tolerance);
    List<String> notes =
        Stream.of(Accuracy.notes(solution.error(), tolerance), tov.notes(first), tov.notes(second))
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new Binary(matter, solution.binary(), solution.error(), notes);
  }
}
