package org.nuleak.leakage.internal.sources;

import static org.nuleak.leakage.internal.SpeciesIndex.ANUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUX;

import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.EosRows;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;

/**
 * Scales stiff sources down until an explicit step stays within the EOS. For one thread.
 *
 * <p>Classical RK4 applies the rate of one stage to the state at the start of the step. If, in a
 * whole step, the distance d to an edge of the EOS may shrink by at most (d − δ)/2 and grow by at
 * most d + δ, then no stage crosses that edge, even if the rate changes sign on the way. The small
 * margin δ lets a state leave the edge. Besides, Ye stops where the captures balance.
 */
public final class SourceLimiter {
  private static final double FRACTION_MARGIN = 1e-4;

  /** At the least ε, about 0.1 eV per baryon. */
  private static final double COLD_MARGIN = 1e-10;

  /** At the greatest ε, as a share of the range of ε. */
  private static final double HOT_MARGIN = 0.02;

  /** A generous bound on |∂ε/∂Ye|, which is a chemical potential over m_b. */
  private static final double STEEPEST_ENERGY_SLOPE = 10;

  /** A generous bound on T |∂η/∂Ye| in MeV, through which Ye changes the rates. */
  private static final double STEEPEST_POTENTIAL_SLOPE = 1000;

  /**
   * Trial values of Ye are at least this far away, to rise above the rounding of the rate tables.
   */
  private static final double SHORTEST_TRIAL = 1e-5;

  /** Aiming a little short of the secant's root makes the next trial likely to be the last. */
  private static final double SHARE_OF_SECANT = 0.9;

  private static final int MAX_TRIALS = 12;
  private static final int BATCH = 128;

  private final SourceTerms sources;
  private final EosEvaluator eos;
  private final Range fractions;
  private final Range temperatures;
  private final double cutoffDensity;
  private final EosRows coldest = new EosRows(BATCH);
  private final int[] emitting = new int[BATCH];
  private final EosRows eosState = new EosRows(1);
  private final HostRows trial = new HostRows(1);

  public SourceLimiter(ThermalEos matter, double cutoffDensity, SourceTerms sources) {
    this.sources = sources;
    eos = matter.evaluator();
    fractions = matter.electronFractionRange();
    temperatures = matter.temperatureRange();
    this.cutoffDensity = cutoffDensity;
  }

  public int limit(HostRows rows, int offset, int count) {
    int limited = 0;
    for (int start = offset; start < offset + count; start += BATCH) {
      int length = 0;
      for (int at = start; at < Math.min(start + BATCH, offset + count); at++) {
        if (rows.density[at] > cutoffDensity && rows.properTimeStep[at] > 0) {
          coldest.density()[length] = rows.density[at];
          coldest.temperature()[length] = temperatures.min();
          coldest.electronFraction()[length] = rows.electronFraction[at];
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

  private boolean limitState(HostRows rows, int at, double leastEnergy) {
    double[][] energies = rows.energyLosses;
    double step = rows.properTimeStep[at];
    double loss = (energies[NUE][at] + energies[ANUE][at] + energies[NUX][at]) * step;
    double wanted = rows.electronFractionRate[at] * step;
    double ye = fractions.clamp(rows.electronFraction[at]);
    double size = Math.abs(wanted);
    double numberScale =
        Math.min(
            allowedShare(size, wanted, ye - fractions.min(), FRACTION_MARGIN),
            allowedShare(size, -wanted, fractions.max() - ye, FRACTION_MARGIN));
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

  private static void scale(HostRows rows, int at, double numberScale, double energyScale) {
    double[][] numbers = rows.numberLosses;
    numbers[NUE][at] *= numberScale;
    numbers[ANUE][at] *= numberScale;
    numbers[NUX][at] *= energyScale;
    rows.electronFractionRate[at] *= numberScale;
    double[][] energies = rows.energyLosses;
    energies[NUE][at] *= energyScale;
    energies[ANUE][at] *= energyScale;
    energies[NUX][at] *= energyScale;
  }

  /** The share, up to 1, that is allowed of a move toward (negative direction) or from an edge. */
  private static double allowedShare(
      double size, double direction, double distance, double margin) {
    double room =
        direction < 0 ? notNegative(distance - margin) / 2 : notNegative(distance) + margin;
    return size > room ? room / size : 1;
  }

  /** Shortens a change of Ye, by the secant rule, until dYe/dτ has kept its sign at its end. */
  private double shortOfBalance(HostRows rows, int at, double wanted) {
    double ye = fractions.clamp(rows.electronFraction[at]);
    double temperature = rows.temperature[at];
    double gross = rows.numberLosses[NUE][at] + rows.numberLosses[ANUE][at];
    // Rates vary with Ye like its powers and like exp(η). If that cannot undo them, skip the trial.
    double stiffness =
        gross * rows.properTimeStep[at] * (temperature + STEEPEST_POTENTIAL_SLOPE * ye);
    if (wanted == 0 || stiffness < temperature * ye) {
      return wanted;
    }
    double rate = rows.electronFractionRate[at];
    double distance = Math.abs(wanted);
    for (int i = 0; i < MAX_TRIALS; i++) {
      double tried = Math.max(distance, SHORTEST_TRIAL);
      double remaining = electronFractionRate(rows, at, ye + Math.copySign(tried, rate)) / rate;
      if (remaining >= 0) {
        break;
      }
      distance = Math.min(distance, SHARE_OF_SECANT * tried / (1 - remaining));
      if (tried == SHORTEST_TRIAL) {
        break;
      }
    }
    return Math.copySign(distance, wanted);
  }

  private double electronFractionRate(HostRows rows, int at, double ye) {
    trial.density[0] = rows.density[at];
    trial.temperature[0] = rows.temperature[at];
    trial.electronFraction[0] = ye;
    trial.opticalDepths[NUE][0] = rows.opticalDepths[NUE][at];
    trial.opticalDepths[ANUE][0] = rows.opticalDepths[ANUE][at];
    trial.shieldingLength = rows.shieldingLength;
    sources.rates(trial, 0, 1);
    return trial.electronFractionRate[0];
  }

  /**
   * The share of a loss of ε and a change of Ye that the range of ε allows. Its ends move with Ye;
   * the two effects count by their sizes, since they may not cancel at another stage.
   */
  private double energyShare(
      HostRows rows, int at, double loss, double change, double leastEnergy) {
    double energy = rows.specificEnergy[at];
    double thermal = energy - leastEnergy;
    boolean nearHottest = rows.temperature[at] >= temperatures.max() / 2;
    if (!nearHottest
        && loss + STEEPEST_ENERGY_SLOPE * Math.abs(change) <= (thermal - COLD_MARGIN) / 2) {
      return 1;
    }
    double leastEnergyChange = energyAt(rows, at, temperatures.min(), change) - leastEnergy;
    double share =
        allowedShare(
            loss + Math.abs(leastEnergyChange), -loss - leastEnergyChange, thermal, COLD_MARGIN);
    if (!nearHottest) {
      return share;
    }
    double greatestEnergy = energyAt(rows, at, temperatures.max(), 0);
    double greatestEnergyChange = energyAt(rows, at, temperatures.max(), change) - greatestEnergy;
    double margin = HOT_MARGIN * (greatestEnergy - leastEnergy);
    double size = loss + Math.abs(greatestEnergyChange);
    return Math.min(
        share, allowedShare(size, loss + greatestEnergyChange, greatestEnergy - energy, margin));
  }

  private double energyAt(HostRows rows, int at, double temperature, double change) {
    eosState.density()[0] = rows.density[at];
    eosState.temperature()[0] = temperature;
    eosState.electronFraction()[0] = rows.electronFraction[at] + change;
    eos.atTemperature(eosState, 0, 1);
    return eosState.specificEnergy()[0];
  }

  private static double notNegative(double value) {
    return value > 0 ? value : 0;
  }
}
