package org.nuleak.eos.internal.nuclear;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.nuleak.core.InputException;

/** The point at which cold symmetric matter has no pressure. */
final class Saturation {
  /** A temperature, in MeV, at which dense nucleons are as good as cold. */
  static final double COLD = 1e-3;

  private static final double LEAST = 0.1;
  private static final double GREATEST = 0.25;

  private Saturation() {}

  /**
   * Returns the density, fm⁻³, and leaves the matter there.
   *
   * @throws InputException if the force does not saturate near the density of nuclei
   */
  static double density(UniformMatter matter) {
    UnivariateFunction pressure =
        density -> {
          matter.evaluate(Math.log(density / 2), Math.log(density / 2), COLD);
          return matter.pressure();
        };
    double low = pressure.value(LEAST);
    double high = pressure.value(GREATEST);
    if (!(low < 0 && high > 0)) {
      throw new InputException(
          "this force does not saturate: the pressure of cold symmetric matter must pass upwards"
              + " through 0 between "
              + LEAST
              + " and "
              + GREATEST
              + " fm^-3, but goes from "
              + (float) low
              + " to "
              + (float) high
              + " MeV/fm3");
    }
    double root = new BrentSolver(1e-12).solve(200, pressure, LEAST, GREATEST);
    matter.evaluate(Math.log(root / 2), Math.log(root / 2), COLD);
    return root;
  }
}
