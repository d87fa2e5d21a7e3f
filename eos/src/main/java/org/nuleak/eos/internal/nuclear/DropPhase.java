package org.nuleak.eos.internal.nuclear;

import static org.nuleak.eos.internal.nuclear.DropEquations.UNKNOWNS;
import static org.nuleak.eos.internal.nuclear.DropEquations.VAPOUR;
import static org.nuleak.eos.internal.nuclear.FiniteSizeEnergy.DENSITY;
import static org.nuleak.eos.internal.nuclear.FiniteSizeEnergy.LOG_FILLING;
import static org.nuleak.eos.internal.nuclear.FiniteSizeEnergy.PROTON_FRACTION;
import static org.nuleak.eos.internal.nuclear.UniformMatter.NEUTRON;
import static org.nuleak.eos.internal.nuclear.UniformMatter.PROTON;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.eos.NuclearSurface;

/** Matter with heavy nuclei. Solutions of the {@link DropEquations} are found by continuation. */
final class DropPhase {
  /**
   * A solution, and how its unknowns respond to ln n_n and ln n_p of all nucleons, and to T.
   * Nothing changes the arrays.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Solution(Baryons baryons, double[] unknowns, double[][] response) {
    Conditions at() {
      return baryons.at();
    }

    /**
     * Returns whether there are two phases to speak of. As the liquid grows poor in protons its
     * surface tension fades, and the equations gain a false root on which the entropy of
     * translation alone splits uniform matter in two.
     */
    boolean hasNuclei() {
      double vapour = Math.exp(unknowns[VAPOUR + NEUTRON]) + Math.exp(unknowns[VAPOUR + PROTON]);
      return baryons.composition().heavyFraction() > NO_NUCLEI
          && vapourVolume() > NO_BUBBLES
          && vapour < DENSITY_CONTRAST * unknowns[DENSITY];
    }

    /** Returns 1 − u. */
    double vapourVolume() {
      return 1 / (1 + Math.exp(unknowns[LOG_FILLING]));
    }
  }

  /** Nearly all nucleons are in nuclei here, whatever the force. */
  private static final Conditions SEED = new Conditions(1e-4, 0.5, 0.47);

  private static final int MAX_STEPS = 10_000;
  private static final int MAX_ITERATIONS = 12;
  private static final double TOLERANCE = 1e-9;

  /** Newton's method gives up at this volume fraction of drops or of bubbles. */
  private static final double LEAST_FILLING = 1e-25;

  /** The mass fraction of nuclei, and the volume fraction of bubbles, that count as none. */
  private static final double NO_NUCLEI = 1e-9;

  private static final double NO_BUBBLES = 1e-5;

  /** The greatest ratio of the vapour's density to the liquid's. */
  private static final double DENSITY_CONTRAST = 0.9;

  private final Supplier<UniformMatter> matter;
  private final DropEquations equations;

  DropPhase(Supplier<UniformMatter> matter, NuclearSurface surface) {
    this.matter = matter;
    equations = new DropEquations(matter, surface);
  }

  /**
   * Returns a first solution, from which all others can be reached.
   *
   * @throws InputException if the force binds no nuclei
   */
  Solution seed() {
    double density = Saturation.density(matter.get());
    double x = SEED.electronFraction();
    double[] unknowns = {Math.log(SEED.density() / density), density, x, -40, -40};
    Solution solution = solve(SEED, unknowns, 4 * MAX_ITERATIONS);
    if (solution == null) {
      throw new InputException(
          "this force and surface tension bind no heavy nuclei in cold, thin matter");
    }
    return solution;
  }

  /**
   * Follows a solution to other conditions, in steps down to the given relative change. Returns
   * null if the branch ends before, or takes more steps than any sound one.
   */
  @Nullable Solution follow(Solution start, Conditions end, double resolution) {
    Solution current = start;
    double done = 0;
    double step = 1;
    double distance = start.at().distanceTo(end);
    for (int i = 0; i < MAX_STEPS && (step == 1 || step * distance >= resolution); i++) {
      boolean last = done + step >= 1;
      Conditions next = last ? end : start.at().toward(end, done + step);
      Solution solution = solve(next, predict(current, next), MAX_ITERATIONS);
      if (solution == null) {
        step = Math.min(step, 1 - done) / 2;
      } else if (last) {
        return solution;
      } else {
        current = solution;
        done += step;
        step *= 1.5;
      }
    }
    return null;
  }

  private static double[] predict(Solution from, Conditions to) {
    double[] change = new double[UNKNOWNS];
    double neutrons = Math.log(to.densityOf(NEUTRON) / from.at().densityOf(NEUTRON));
    double protons = Math.log(to.densityOf(PROTON) / from.at().densityOf(PROTON));
    double heating = to.temperature() - from.at().temperature();
    for (int k = 0; k < UNKNOWNS; k++) {
      // The vapour follows Boltzmann factors, whose logarithms are linear in 1/T.
      double bend = k < VAPOUR ? 1 : from.at().temperature() / to.temperature();
      change[k] =
          from.response[NEUTRON][k] * neutrons
              + from.response[PROTON][k] * protons
              + from.response[UniformMatter.TEMPERATURE][k] * heating * bend;
    }
    double[] unknowns = from.unknowns.clone();
    advance(unknowns, change, from.vapourVolume());
    return unknowns;
  }

  private static void advance(double[] unknowns, double[] change, double vapourShare) {
    for (int k = 0; k < UNKNOWNS; k++) {
      unknowns[k] += k == LOG_FILLING ? change[k] / vapourShare : change[k];
    }
  }

  /** Newton's method. A root at which the determinant has the other sign is a saddle point. */
  private @Nullable Solution solve(Conditions at, double[] unknowns, int maxIterations) {
    double[] step = new double[UNKNOWNS];
    for (int i = 0; i < maxIterations && equations.evaluate(unknowns, at); i++) {
      double determinant = equations.jacobian.factorise();
      Arrays.setAll(step, k -> -equations.residual[k]);
      equations.jacobian.solve(step);
      // Late iterations accept more, since the Fermi integrals have seams of about 1e-9.
      if (size(step, unknowns) < (i < maxIterations / 2 ? TOLERANCE : 100 * TOLERANCE)) {
        return determinant > 0 ? solution(at, unknowns) : null;
      }
      advance(unknowns, step, equations.filling.vapour());
      if (!(Math.abs(unknowns[LOG_FILLING]) < -Math.log(LEAST_FILLING))) {
        return null;
      }
    }
    return null;
  }

  private double size(double[] step, double[] unknowns) {
    return Math.abs(step[LOG_FILLING] / equations.filling.vapour())
        + Math.abs(step[DENSITY] / unknowns[DENSITY])
        + Math.abs(step[PROTON_FRACTION])
        + Math.abs(step[VAPOUR] / unknowns[VAPOUR])
        + Math.abs(step[VAPOUR + PROTON] / unknowns[VAPOUR + PROTON]);
  }

  private Solution solution(Conditions at, double[] unknowns) {
    double[][] response = new double[3][UNKNOWNS];
    double[] heat = response[UniformMatter.TEMPERATURE];
    response[NEUTRON][VAPOUR + NEUTRON] = 1;
    response[PROTON][VAPOUR + PROTON] = 1;
    Arrays.setAll(heat, k -> -equations.residualByTemperature[k]);
    for (double[] direction : response) {
      equations.jacobian.solve(direction);
    }
    double[] compress = new double[UNKNOWNS];
    Arrays.setAll(compress, k -> response[NEUTRON][k] + response[PROTON][k]);
    return new Solution(equations.state(at, compress, heat), unknowns, response);
  }
}
