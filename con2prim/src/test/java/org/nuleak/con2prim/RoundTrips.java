package org.nuleak.con2prim;

import static org.nuleak.con2prim.FluidVariable.DENSITY;
import static org.nuleak.con2prim.FluidVariable.ELECTRON_FRACTION;
import static org.nuleak.con2prim.FluidVariable.FOUR_VELOCITY_X;
import static org.nuleak.con2prim.FluidVariable.FOUR_VELOCITY_Y;
import static org.nuleak.con2prim.FluidVariable.FOUR_VELOCITY_Z;
import static org.nuleak.con2prim.FluidVariable.LORENTZ_FACTOR;
import static org.nuleak.con2prim.FluidVariable.PRESSURE;
import static org.nuleak.con2prim.FluidVariable.SPECIFIC_ENERGY;
import static org.nuleak.con2prim.FluidVariable.TEMPERATURE;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;

/**
 * Sends seeded random states to conserved variables and back, and keeps the worst errors. States
 * are log-uniform in ρ, T and z, in random metrics; one in ten sits on an edge in each variable.
 */
final class RoundTrips {
  static final double LARGEST_Z = Math.sqrt(1000 * 1000 - 1);

  private static final int BATCH = 1000;
  private static final List<FluidVariable> VELOCITY =
      List.of(FOUR_VELOCITY_X, FOUR_VELOCITY_Y, FOUR_VELOCITY_Z);

  private final Con2PrimWorker worker;
  private final Range densities;
  private final Range temperatures;
  private final Range fractions;
  private final SplittableRandom random = new SplittableRandom(2013);
  final FluidRows rows = new FluidRows(BATCH);

  /** The worst of |Δρ|/ρ, |Δ(Wv)|/Wv and |Δε|/(1 + ε), in states with W up to 10 and in all. */
  double slowError;

  double error;

  /** The worst |ΔP|/P in states with W up to 2. */
  double pressureError;

  int notValid;

  RoundTrips(Con2Prim con2prim, double largestDensity) {
    this(con2prim, densitiesUpTo(con2prim.eos(), largestDensity));
  }

  RoundTrips(Con2Prim con2prim, Range densities) {
    ThermalEos eos = con2prim.eos();
    worker = con2prim.worker();
    this.densities = densities;
    Range warmth = eos.temperatureRange();
    temperatures = warmth.min() > 0 ? warmth : new Range(0.01, warmth.clamp(1000));
    fractions = eos.electronFractionRange();
  }

  static Range densitiesUpTo(ThermalEos eos, double largest) {
    Range allowed = eos.densityRange();
    return new Range(allowed.min() > 0 ? allowed.min() : 1e-15, allowed.clamp(largest));
  }

  RoundTrips run(int states, Range speeds) {
    for (int done = 0; done < states; done += BATCH) {
      draw(speeds);
      Map<FluidVariable, double[]> truth = new EnumMap<>(FluidVariable.class);
      for (FluidVariable variable : Matter.PRIMITIVE) {
        truth.put(variable, rows.get(variable).clone());
        Arrays.fill(rows.get(variable), Double.NaN);
      }
      worker.recover(rows, 0, BATCH);
      for (int i = 0; i < BATCH; i++) {
        compare(truth, i);
      }
    }
    return this;
  }

  /** Fills the rows with new states and their conserved variables. */
  void draw(Range speeds) {
    for (int i = 0; i < BATCH; i++) {
      rows.get(DENSITY)[i] = logUniform(densities);
      rows.get(TEMPERATURE)[i] = logUniform(temperatures);
      rows.get(ELECTRON_FRACTION)[i] = uniform(fractions.min(), fractions.max());
      drawMetricAndVelocity(i, logUniform(speeds));
    }
    worker.toConserved(rows, 0, BATCH);
  }

  double callsPerState() {
    return (double) worker.counts().eosCalls() / worker.counts().states();
  }

  private void drawMetricAndVelocity(int i, double z) {
    double scale = random.nextDouble(1, 5);
    double[] metric = new double[6];
    int component = 0;
    for (FluidVariable variable : EnumSet.range(FluidVariable.METRIC_XX, FluidVariable.METRIC_ZZ)) {
      boolean diagonal = component == 0 || component == 3 || component == 5;
      metric[component] = scale * ((diagonal ? 1 : 0) + random.nextDouble(-0.2, 0.2));
      rows.get(variable)[i] = metric[component++];
    }
    double[] u = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
    double norm =
        Math.sqrt(
            metric[0] * u[0] * u[0]
                + metric[3] * u[1] * u[1]
                + metric[5] * u[2] * u[2]
                + 2
                    * (metric[1] * u[0] * u[1]
                        + metric[2] * u[0] * u[2]
                        + metric[4] * u[1] * u[2]));
    for (int axis = 0; axis < 3; axis++) {
      rows.get(VELOCITY.get(axis))[i] = z * u[axis] / norm;
    }
  }

  private void compare(Map<FluidVariable, double[]> truth, int i) {
    notValid += rows.status(i) == Status.VALID ? 0 : 1;
    double speed = 0;
    double speedError = 0;
    for (FluidVariable component : VELOCITY) {
      speed += Math.abs(truth.get(component)[i]);
      speedError += Math.abs(rows.get(component)[i] - truth.get(component)[i]);
    }
    double energy = truth.get(SPECIFIC_ENERGY)[i];
    double worst = Math.abs(rows.get(DENSITY)[i] / truth.get(DENSITY)[i] - 1);
    worst = Math.max(worst, Math.abs(rows.get(SPECIFIC_ENERGY)[i] - energy) / (1 + energy));
    worst = Math.max(worst, speedError / speed);
    error = Math.max(error, worst);
    double w = truth.get(LORENTZ_FACTOR)[i];
    slowError = Math.max(slowError, w <= 10 ? worst : 0);
    if (w <= 2) {
      pressureError =
          Math.max(pressureError, Math.abs(rows.get(PRESSURE)[i] / truth.get(PRESSURE)[i] - 1));
    }
  }

  private double logUniform(Range range) {
    return range.clamp(Math.exp(uniform(Math.log(range.min()), Math.log(range.max()))));
  }

  private double uniform(double low, double high) {
    return Math.max(low, Math.min(high, low + (high - low) * random.nextDouble(-0.055, 1.055)));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s; %d not valid; worst error %.1e (W <= 10), %.1e (all); in P %.1e (W <= 2); %.2f calls",
        worker.counts(),
        notValid,
        slowError,
        error,
        pressureError,
        callsPerState());
  }
}
