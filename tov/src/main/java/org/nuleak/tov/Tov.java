package org.nuleak.tov;

import java.util.Locale;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.Range;

/**
 * Solves the Tolman-Oppenheimer-Volkoff equations on one barotrope. Code units, G = c = M☉ = 1.
 * Density jumps are integrated exactly. Immutable and thread-safe.
 *
 * <p>Every method throws {@link InputException}, with the attainable range, if there is no such
 * star, and {@link ComputationException} if the matter is too soft for the star to have a surface.
 */
public final class Tov {
  private static final double DEFAULT_TOLERANCE = 1e-10;
  private static final Range TOLERANCES = new Range(1e-13, 1e-3);

  private final Barotrope barotrope;
  private final double tolerance;

  private Tov(Barotrope barotrope, double tolerance) {
    this.barotrope = barotrope;
    this.tolerance = tolerance;
  }

  /** Returns the star of a central rest-mass density in code units, to the default accuracy. */
  public static Star solve(Barotrope barotrope, double centralDensity) {
    return of(barotrope).atCentralDensity(centralDensity);
  }

  /** Returns the solver for a barotrope, with the relative accuracy 1e-10. */
  public static Tov of(Barotrope barotrope) {
    return new Tov(barotrope, DEFAULT_TOLERANCE);
  }

  /** Returns a solver with another relative accuracy of masses and radii, from 1e-13 to 1e-3. */
  public Tov withTolerance(double relativeAccuracy) {
    if (!TOLERANCES.contains(relativeAccuracy)) {
      throw new InputException(
          "the relative accuracy must be from 1e-13 to 1e-3, but is " + relativeAccuracy);
    }
    return new Tov(barotrope, relativeAccuracy);
  }

  /**
   * Returns the star of a central rest-mass density, in code units. A density within a first-order
   * phase transition gives the star whose centre has just reached the transition.
   */
  public Star atCentralDensity(double density) {
    Range range = barotrope.densityRange();
    if (!(range.contains(density) && Double.isFinite(density))) {
      throw densityRefusal(density);
    }
    BarotropeState centre = barotrope.atDensity(density);
    if (!(centre.pseudoEnthalpy() > 0 && centre.pressure() > 0)) {
      throw densityRefusal(density);
    }
    return around(centre);
  }

  /**
   * Returns the star of a central pseudo-enthalpy H = ∫ dP/(e + P). Unlike the density, this tells
   * stars of incompressible matter apart, and it has no gap at a phase transition.
   */
  public Star atCentralPseudoEnthalpy(double pseudoEnthalpy) {
    double greatest = barotrope.pseudoEnthalpyRange().max();
    if (!(pseudoEnthalpy > 0 && pseudoEnthalpy <= greatest && Double.isFinite(pseudoEnthalpy))) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: the central pseudo-enthalpy is %s, but must be finite, above 0 and at most %s",
              barotrope.name(),
              pseudoEnthalpy,
              greatest));
    }
    return around(barotrope.atPseudoEnthalpy(pseudoEnthalpy));
  }

  private Star around(BarotropeState centre) {
    StructureIntegrator integrator = new StructureIntegrator(barotrope, centre, tolerance);
    return new Star(integrator.integrate(StructureIntegrator.FIRST_STEP), centre);
  }

  private InputException densityRefusal(double density) {
    Range range = barotrope.densityRange();
    String upper =
        Double.isFinite(range.max())
            ? String.format(Locale.ROOT, "at most %.6g g/cm3", Units.densityToCgs(range.max()))
            : "finite";
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s: the central density is %.6g g/cm3, but must be above %.6g g/cm3 and %s",
            barotrope.name(),
            Units.densityToCgs(density),
            Units.densityToCgs(range.min()),
            upper));
  }
}
