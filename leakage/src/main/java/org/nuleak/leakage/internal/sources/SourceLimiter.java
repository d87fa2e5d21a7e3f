package org.nuleak.leakage.internal.sources;

import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.EosRows;
import org.nuleak.eos.Range;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.LeakageRows;
import org.nuleak.leakage.SpeciesRows;

/**
 * Scales stiff sources down until an explicit step can bear them. For one thread.
 *
 * <p>Classical RK4 applies the rate of one stage to the state at the start of the step. If, in a
 * whole step, the distance d to an edge of the EOS may shrink by at most (d − δ)/2 and grow by at
 * most d + δ, then no stage crosses that edge, even if the rate changes sign on the way. The thin
 * skin δ lets a state leave the edge. Besides, Ye stops where the captures balance.
 */
public final class SourceLimiter {
  private static final double FRACTION_SKIN = 1e-4;

  /** At the least ε, about 0.1 eV per baryon. */
  private static final double COLD_SKIN = 1e-10;

  /** At the greatest ε, as a share of the range of ε. */
  private static final double HOT_SKIN = 0.02;

  /** A generous bound on |∂ε/∂Ye|, which is a chemical potential over m_b. */
  private static final double STEEPEST_ENERGY_SLOPE = 10;

  /** A generous bound on T |∂η/∂Ye| in MeV, through which Ye changes the rates. */
  private static final double STEEPEST_POTENTIAL_SLOPE = 1000;

  /** Probes of Ye are at least this far away, to rise above the rounding of the rate tables. */
  private static final double SHORTEST_PROBE = 1e-5;

  /** Aiming a little short of the secant's root makes the next probe likely to be the last. */
  private static final double SHARE_OF_SECANT = 0.9;

  private static final int MAX_PROBES = 12;
  private static final int CHUNK = 128;

  private final EffectiveRates effective;
  private final EosEvaluator eos;
  private final Range fractions;
  private final Range temperatures;
  private final double cutoffDensity;
  private final EosRows coldest = new EosRows(CHUNK);
  private final int[] emitting = new int[CHUNK];
  private final EosRows probe = new EosRows(1);
  private final LeakageRows trial = new LeakageRows(1);

  public SourceLimiter(Leakage leakage, EffectiveRates effective) {
    this.effective = effective;
    eos = leakage.eos().evaluator();
    fractions = leakage.eos().electronFractionRange();
    temperatures = leakage.eos().temperatureRange();
    cutoffDensity = leakage.cutoffDensity();
  }

  public int limit(LeakageRows rows, int offset, int count) {
    int limited = 0;
    for (int start = offset; start < offset + count; start += CHUNK) {
      int length = 0;
      for (int at = start; at < Math.min(start + CHUNK, offset + count); at++) {
        if (rows.density()[at] > cutoffDensity && rows.properTimeStep()[at] > 0) {
          coldest.density()[length] = rows.density()[at];
          coldest.temperature()[length] = temperatures.min();
          coldest.electronFraction()[length] = rows.electronFraction()[at];
          emitting[length++] = at;
        }
      }
      eos.atTemperature(coldest, 0, length);
      for (int s = 0; s < length; s++) {
        limited += limitState(rows, emitting[s], coldest.specificEnergy()[s]) ? 1 : 0;
      }
    }
    return limited;
  }

  private boolean limitState(LeakageRows rows, int at, double leastEnergy) {
    SpeciesRows energies = rows.energyLosses();
    double step = rows.properTimeStep()[at];
    double loss = (energies.nue()[at] + energies.anue()[at] + energies.nux()[at]) * step;
    double wanted = rows.electronFractionRate()[at] * step;
    double ye = fractions.clamp(rows.electronFraction()[at]);
    double size = Math.abs(wanted);
    double numberScale =
        Math.min(
            allowedShare(size, wanted, ye - fractions.min(), FRACTION_SKIN),
            allowedShare(size, -wanted, fractions.max() - ye, FRACTION_SKIN));
    // Slowing both losses alike keeps the state on its path through Ye and ε.
    double energyScale = energyShare(rows, at, loss, numberScale * wanted, leastEnergy);
    numberScale = Math.min(numberScale, energyScale);
    double change = numberScale * wanted;
    double balanced = shortOfBalance(rows, at, change);
    if (balanced == wanted && energyScale == 1) {
      return false;
    }
    numberScale *= balanced == change ? 1 : balanced / change;
    double share = energyShare(rows, at, energyScale * loss, balanced, leastEnergy);
    scale(rows, at, share * numberScale, share * energyScale);
    return true;
  }

  private static void scale(LeakageRows rows, int at, double numberScale, double energyScale) {
    SpeciesRows numbers = rows.numberLosses();
    numbers.nue()[at] *= numberScale;
    numbers.anue()[at] *= numberScale;
    numbers.nux()[at] *= energyScale;
    rows.electronFractionRate()[at] *= numberScale;
    SpeciesRows energies = rows.energyLosses();
    energies.nue()[at] *= energyScale;
    energies.anue()[at] *= energyScale;
    energies.nux()[at] *= energyScale;
  }

  /** The share, up to 1, that is allowed of a move toward (negative direction) or from an edge. */
  private static double allowedShare(double size, double direction, double distance, double skin) {
    double room = direction < 0 ? notNegative(distance - skin) / 2 : notNegative(distance) + skin;
    return size > room ? room / size : 1;
  }

  /** Shortens a change of Ye, by the secant rule, until dYe/dτ has kept its sign at its end. */
  private double shortOfBalance(LeakageRows rows, int at, double wanted) {
    double ye = fractions.clamp(rows.electronFraction()[at]);
    double temperature = rows.temperature()[at];
    double gross = rows.numberLosses().nue()[at] + rows.numberLosses().anue()[at];
    // Rates vary with Ye like its powers and like exp(η). If that cannot undo them, skip the probe.
    double stiffness =
        gross * rows.properTimeStep()[at] * (temperature + STEEPEST_POTENTIAL_SLOPE * ye);
    if (wanted == 0 || stiffness < temperature * ye) {
      return wanted;
    }
    double rate = rows.electronFractionRate()[at];
    double distance = Math.abs(wanted);
    for (int i = 0; i < MAX_PROBES; i++) {
      double probed = Math.max(distance, SHORTEST_PROBE);
      double remaining = electronFractionRate(rows, at, ye + Math.copySign(probed, rate)) / rate;
      if (remaining >= 0) {
        break;
      }
      distance = Math.min(distance, SHARE_OF_SECANT * probed / (1 - remaining));
      if (probed == SHORTEST_PROBE) {
        break;
      }
    }
    return Math.copySign(distance, wanted);
  }

  private double electronFractionRate(LeakageRows rows, int at, double ye) {
    trial.density()[0] = rows.density()[at];
    trial.temperature()[0] = rows.temperature()[at];
    trial.electronFraction()[0] = ye;
    trial.opticalDepths().nue()[0] = rows.opticalDepths().nue()[at];
    trial.opticalDepths().anue()[0] = rows.opticalDepths().anue()[at];
    effective.rates(trial.shieldingLength(rows.shieldingLength()), 0, 1);
    return trial.electronFractionRate()[0];
  }

  /**
   * The share of a loss of ε and a change of Ye that the range of ε allows. Its ends move with Ye;
   * the two effects count by their sizes, since they may not cancel at another stage.
   */
  private double energyShare(
      LeakageRows rows, int at, double loss, double change, double leastEnergy) {
    double energy = rows.specificEnergy()[at];
    double thermal = energy - leastEnergy;
    boolean nearTop = rows.temperature()[at] >= temperatures.max() / 2;
    if (!nearTop && loss + STEEPEST_ENERGY_SLOPE * Math.abs(change) <= (thermal - COLD_SKIN) / 2) {
      return 1;
    }
    double floorRise = energyAt(rows, at, temperatures.min(), change) - leastEnergy;
    double share = allowedShare(loss + Math.abs(floorRise), -loss - floorRise, thermal, COLD_SKIN);
    if (!nearTop) {
      return share;
    }
    double greatestEnergy = energyAt(rows, at, temperatures.max(), 0);
    double ceilingRise = energyAt(rows, at, temperatures.max(), change) - greatestEnergy;
    double skin = HOT_SKIN * (greatestEnergy - leastEnergy);
    double size = loss + Math.abs(ceilingRise);
    return Math.min(share, allowedShare(size, loss + ceilingRise, greatestEnergy - energy, skin));
  }

  private double energyAt(LeakageRows rows, int at, double temperature, double change) {
    probe.density()[0] = rows.density()[at];
    probe.temperature()[0] = temperature;
    probe.electronFraction()[0] = rows.electronFraction()[at] + change;
    eos.atTemperature(probe, 0, 1);
    return probe.specificEnergy()[0];
  }

  private static double notNegative(double value) {
    return value > 0 ? value : 0;
  }
}
