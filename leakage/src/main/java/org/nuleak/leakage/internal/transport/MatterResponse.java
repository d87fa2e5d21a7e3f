package org.nuleak.leakage.internal.transport;

import static org.nuleak.leakage.internal.SpeciesIndex.ANUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUX;

import java.util.Arrays;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;
import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.rates.StateBatch;
import org.nuleak.leakage.internal.rates.StateRanges;

/**
 * Finds the T and Ye at which matter of a fixed density ends up, when each channel's density u
 * moves the share w of the way to its equilibrium value at that very T and Ye:
 *
 * <pre>
 * ρ [ε(T, Ye) − ε₀] + Σ w (J_eq(T, Ye) − J) = 0
 * ρ (Ye − Ye₀) + w (n_eq(T, Ye) − n) of ν_e − the same of ν̄_e = 0
 * </pre>
 *
 * <p>With w = κΔτ/(1 + κΔτ) this is the backward Euler step of matter and neutrinos together, and
 * with w = 1 the equilibrium of trapped neutrinos. For one thread.
 */
public final class MatterResponse {
  /** A step that moves fewer neutrinos per baryon than this is not stiff. */
  private static final double SLIGHT_EXCHANGE = 1e-7;

  /** Newton's last step, in ln T and in η, is taken linearly and leaves its square as the error. */
  private static final double STEP_TOLERANCE = 1e-3;

  private static final double EQUILIBRIUM_TOLERANCE = 1e-7;
  private static final double DIFFERENCE = 1e-7;
  private static final int MAX_ITERATIONS = 100;

  /** The factor on each equilibrium density. */
  final double[] targetScales = new double[Channel.COUNT];

  private final WeakEquilibrium equilibrium;
  private final StateRanges ranges;
  private final double baryonMass;
  private final double[] shares = new double[Channel.COUNT];
  private final double[] present = new double[Channel.COUNT];

  private double density;
  private double startFraction;
  private double temperature;
  private double fraction;

  // The two totals per rest mass and η, at the last trial.
  private double energy;
  private double leptons;
  private double eta;

  public MatterResponse(ThermalEos eos) {
    equilibrium = new WeakEquilibrium(eos);
    ranges = StateRanges.of(eos);
    baryonMass = eos.baryonMassMev();
  }

  /** Replaces the equilibrium densities of a state by those at the end of its step. */
  boolean anticipate(OpacityArrays rows, StateBatch states, int s) {
    int at = states.origin[s];
    double moved = 0;
    for (int channel = 0; channel < Channel.COUNT; channel++) {
      double depth = rows.properTimeStep[at] * rows.absorption[channel][at];
      shares[channel] = depth / (1 + depth);
      present[channel] = rows.neutrinos[channel][at];
      double perParticle = Channel.power(channel) == 2 ? 1 : baryonMass / states.temperature[s];
      moved += shares[channel] * (present[channel] + rows.equilibrium[channel][at]) * perParticle;
    }
    if (!(moved > SLIGHT_EXCHANGE * states.density[s])) {
      return true;
    }
    boolean found =
        solve(states.density[s], states.temperature[s], states.electronFraction[s], STEP_TOLERANCE);
    for (int channel = 0; channel < Channel.COUNT; channel++) {
      rows.equilibrium[channel][at] = targetScales[channel] * equilibrium.density(channel);
    }
    return found;
  }

  /**
   * Replaces T, Ye and the neutrinos of a state by those in full equilibrium, and returns whether
   * that lies within the EOS.
   */
  public boolean equilibrate(OpacityArrays rows, int at) {
    Arrays.fill(shares, 1);
    Arrays.fill(targetScales, 1);
    for (int channel = 0; channel < Channel.COUNT; channel++) {
      present[channel] = rows.neutrinos[channel][at];
    }
    boolean found =
        solve(
            ranges.densities().clamp(rows.density[at]),
            ranges.temperatures().clamp(rows.temperature[at]),
            ranges.fractions().clamp(rows.electronFraction[at]),
            EQUILIBRIUM_TOLERANCE);
    if (!found
        || isOnEdge(ranges.temperatures(), temperature)
        || isOnEdge(ranges.fractions(), fraction)) {
      return false;
    }
    rows.temperature[at] = temperature;
    rows.electronFraction[at] = fraction;
    for (int channel = 0; channel < Channel.COUNT; channel++) {
      rows.neutrinos[channel][at] = equilibrium.density(channel);
    }
    return true;
  }

  private static boolean isOnEdge(Range range, double value) {
    return value <= range.min() || value >= range.max();
  }

  /**
   * Newton's method in ln T and Ye. Each has a longest step, which halves whenever it turns back,
   * so the kinks of a table cannot make it cycle. At an edge of the EOS, one equation is given up.
   */
  private boolean solve(double rho, double startTemperature, double startYe, double tolerance) {
    density = rho;
    startFraction = startYe;
    temperature = startTemperature;
    fraction = startYe;
    tryState(temperature, fraction);
    double startEnergy = equilibrium.specificEnergy();
    double longestT = 0.5;
    double longestY = 0.1;
    double lastT = 0;
    double lastY = 0;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double e = energy;
      double l = leptons;
      double h = eta;
      double dt =
          ranges.temperatures().contains(temperature * (1 + DIFFERENCE)) ? DIFFERENCE : -DIFFERENCE;
      tryState(temperature * (1 + dt), fraction);
      double energyByT = Math.max((energy - e) / dt, Double.MIN_NORMAL);
      double leptonsByT = (leptons - l) / dt;
      double etaByT = (eta - h) / dt;
      double dy = ranges.fractions().contains(fraction + DIFFERENCE) ? DIFFERENCE : -DIFFERENCE;
      tryState(temperature, fraction + dy);
      double energyByY = (energy - e) / dy;
      double leptonsByY = Math.max((leptons - l) / dy, 1);
      double etaByY = (eta - h) / dy;

      double excess = e - startEnergy;
      double coupling = leptonsByT / energyByT;
      double slope = Math.max(leptonsByY - coupling * energyByY, 0.1 * leptonsByY);
      double stepY = (coupling * excess - l) / slope;
      longestY *= stepY * lastY < 0 && Math.abs(stepY) > Math.abs(lastY) / 2 ? 0.5 : 1;
      stepY = fractionStep(stepY, longestY);
      double wantedT = -(excess + energyByY * stepY) / energyByT;
      longestT *= wantedT * lastT < 0 && Math.abs(wantedT) > Math.abs(lastT) / 2 ? 0.5 : 1;
      double factor = 1 + Math.max(-longestT, Math.min(longestT, wantedT));
      double stepT = ranges.temperatures().clamp(temperature * factor) / temperature - 1;
      if (Math.abs(stepT - wantedT) > DIFFERENCE) {
        stepY = fractionStep(-(l + leptonsByT * stepT) / leptonsByY, longestY);
      }

      temperature = ranges.temperatures().clamp(temperature * (1 + stepT));
      fraction = ranges.fractions().clamp(fraction + stepY);
      if (Math.abs(stepT) + Math.abs(etaByT * stepT) + Math.abs(etaByY * stepY) + Math.abs(stepY)
          < tolerance) {
        equilibrium.setSpectra(temperature, h + etaByT * stepT + etaByY * stepY, 3);
        return true;
      }
      lastT = stepT;
      lastY = stepY;
      tryState(temperature, fraction);
    }
    return false;
  }

  private double fractionStep(double wanted, double longest) {
    return ranges.fractions().clamp(fraction + Math.max(-longest, Math.min(longest, wanted)))
        - fraction;
  }

  private void tryState(double t, double ye) {
    eta = equilibrium.moveTo(density, t, ye);
    equilibrium.setSpectra(t, eta, 3);
    double heat =
        gain(Channel.energy(NUE)) + gain(Channel.energy(ANUE)) + gain(Channel.energy(NUX));
    energy = equilibrium.specificEnergy() + heat / density;
    leptons =
        ye - startFraction + (gain(Channel.number(NUE)) - gain(Channel.number(ANUE))) / density;
  }

  private double gain(int channel) {
    return shares[channel]
        * (targetScales[channel] * equilibrium.density(channel) - present[channel]);
  }
}
