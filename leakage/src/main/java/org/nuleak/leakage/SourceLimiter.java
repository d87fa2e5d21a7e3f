package org.nuleak.leakage;

import static org.nuleak.leakage.Species.ANUE;
import static org.nuleak.leakage.Species.NUE;

import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.EosRows;
import org.nuleak.eos.Range;

/**
 * Scales stiff sources down until an explicit step can bear them. For one thread.
 *
 * <p>If a distance d to some bound shrinks no faster than d / Δτ, every stage of classical RK4
 * keeps d ≥ 0. The bounds are the edges of the EOS in Ye and ε, for which half of that speed is
 * allowed, and the Ye at which the captures balance.
 */
final class SourceLimiter {
  private static final double SHARE_OF_DISTANCE = 0.5;

  /** A generous bound on |∂ε/∂Ye|, which is a chemical potential over m_b. */
  private static final double STEEPEST_ENERGY_SLOPE = 10;

  /** A generous bound on T |∂η/∂Ye| in MeV, through which Ye changes the rates. */
  private static final double STEEPEST_POTENTIAL_SLOPE = 1000;

  /** Probes of Ye are at least this far away, to rise above the rounding of the rate tables. */
  private static final double SHORTEST_PROBE = 1e-5;

  private static final int MAX_PROBES = 12;
  private static final int CHUNK = 128;

  private final LocalRates local;
  private final EosEvaluator eos;
  private final Range fractions;
  private final Range temperatures;
  private final double cutoffDensity;
  private final EosRows coldest = new EosRows(CHUNK);
  private final int[] emitting = new int[CHUNK];
  private final EosRows probe = new EosRows(1);

  /** The factors for the state in hand. */
  private double numberScale;

  private double energyScale;

  SourceLimiter(Leakage leakage, LocalRates local) {
    this.local = local;
    eos = leakage.eos().evaluator();
    fractions = leakage.eos().electronFractionRange();
    temperatures = leakage.eos().temperatureRange();
    cutoffDensity = leakage.cutoffDensity();
  }

  int limit(LeakageRows rows, int offset, int count) {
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
    double wanted = rows.electronFractionRate()[at] * rows.properTimeStep()[at];
    double change = shortOfBalance(rows, at, shortOfEdges(rows.electronFraction()[at], wanted));
    numberScale = change == wanted ? 1 : change / wanted;
    energyScale = 1;
    keepEnergyInRange(rows, at, change, leastEnergy);
    if (numberScale == 1 && energyScale == 1) {
      return false;
    }
    SpeciesRows numbers = rows.numberLosses();
    SpeciesRows energies = rows.energyLosses();
    numbers.nue[at] *= numberScale;
    numbers.anue[at] *= numberScale;
    numbers.nux[at] *= energyScale;
    rows.electronFractionRate()[at] *= numberScale;
    energies.nue[at] *= energyScale;
    energies.anue[at] *= energyScale;
    energies.nux[at] *= energyScale;
    return true;
  }

  private double shortOfEdges(double electronFraction, double change) {
    double ye = fractions.clamp(electronFraction);
    double room = SHARE_OF_DISTANCE * ((change < 0 ? fractions.min() : fractions.max()) - ye);
    return Math.abs(change) > Math.abs(room) ? room : change;
  }

  /** Shortens a change of Ye, by the secant rule, until dYe/dτ has kept its sign at its end. */
  private double shortOfBalance(LeakageRows rows, int at, double wanted) {
    double ye = fractions.clamp(rows.electronFraction()[at]);
    double temperature = rows.temperature()[at];
    double gross = rows.numberLosses().nue[at] + rows.numberLosses().anue[at];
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
      distance = Math.min(distance, probed / (1 - remaining));
      if (probed == SHORTEST_PROBE || remaining > -0.1) {
        break;
      }
    }
    return Math.copySign(distance, wanted);
  }

  private double electronFractionRate(LeakageRows rows, int at, double ye) {
    local.load(rows.density()[at], rows.temperature()[at], ye);
    SpeciesRows depths = rows.opticalDepths();
    return local.numberLoss(ANUE, local.shielded(ANUE, depths.anue[at], rows.shieldingLength()))
        - local.numberLoss(NUE, local.shielded(NUE, depths.nue[at], rows.shieldingLength()));
  }

  /** Both ends of the range of ε move with Ye, so the change of Ye uses up room as well. */
  private void keepEnergyInRange(LeakageRows rows, int at, double change, double leastEnergy) {
    SpeciesRows energies = rows.energyLosses();
    double loss =
        (energies.nue[at] + energies.anue[at] + energies.nux[at]) * rows.properTimeStep()[at];
    double room = SHARE_OF_DISTANCE * notNegative(rows.specificEnergy()[at] - leastEnergy);
    if (loss + STEEPEST_ENERGY_SLOPE * Math.abs(change) <= room
        && rows.temperature()[at] < temperatures.max() / 2) {
      return;
    }
    double floorRise = energyAt(rows, at, temperatures.min(), change) - leastEnergy;
    if (floorRise > 0 && loss + floorRise > room) {
      energyScale = room / (loss + floorRise);
      numberScale *= energyScale;
    } else if (loss > room - SHARE_OF_DISTANCE * Math.min(floorRise, 0)) {
      energyScale = (room - SHARE_OF_DISTANCE * floorRise) / loss;
    }
    if (Double.isFinite(temperatures.max())) {
      double greatestEnergy = energyAt(rows, at, temperatures.max(), 0);
      double ceilingFall = greatestEnergy - energyAt(rows, at, temperatures.max(), change);
      double headroom =
          SHARE_OF_DISTANCE * notNegative(greatestEnergy - rows.specificEnergy()[at])
              + SHARE_OF_DISTANCE * energyScale * loss;
      if (ceilingFall > headroom) {
        numberScale *= headroom / ceilingFall;
      }
    }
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
