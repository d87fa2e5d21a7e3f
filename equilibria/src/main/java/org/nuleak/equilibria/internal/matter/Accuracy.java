package org.nuleak.equilibria.internal.matter;

import java.util.List;
import java.util.Locale;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Range;

/** The rules on the relative accuracy of rotating stars and of binaries. */
public final class Accuracy {
  /** What two grids do not agree on to this is no result. */
  public static final double WORST_ERROR = 1e-2;

  private Accuracy() {}

  /** Returns a tolerance that lies from the least one to 1e-3, and refuses any other. */
  public static double checked(double tolerance, double least) {
    if (!new Range(least, 1e-3).contains(tolerance)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "the relative accuracy must be from 1e%.0f to 1e-3, but is %s",
              Math.log10(least),
              tolerance));
    }
    return tolerance;
  }

  /**
   * Throws if an error is too large for a result, naming a missing crust where that is the cause.
   */
  public static void require(Barotrope barotrope, double centralEnthalpy, double error) {
    double surfacePressure =
        barotrope.atPseudoEnthalpy(0).pressure()
            / barotrope.atPseudoEnthalpy(centralEnthalpy).pressure();
    if (error > WORST_ERROR && surfacePressure > WORST_ERROR / 100) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: the table starts at %.2g of the central pressure, so the surface is out of balance and the error is %.1e; extend it to lower densities",
              barotrope.name(),
              surfacePressure,
              error));
    } else if (!(error <= WORST_ERROR)) {
      throw new ComputationException(
          String.format(
              Locale.ROOT,
              "%s: the finest grid does not resolve this star: its error is %.1e",
              barotrope.name(),
              error));
    }
  }

  /** Returns a sentence if the finest grid has fallen short of the tolerance. */
  public static List<String> notes(double error, double tolerance) {
    return error > tolerance
        ? List.of(
            String.format(
                Locale.ROOT,
                "on the finest grid the relative error is about %.1e, above the tolerance of %.1e",
                error,
                tolerance))
        : List.of();
  }
}
