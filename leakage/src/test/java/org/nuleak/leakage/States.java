package org.nuleak.leakage;

import java.util.SplittableRandom;
import org.nuleak.core.Units;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;

/** Rows of states for the tests. */
final class States {
  private States() {}

  /** One transparent state. */
  static LeakageRows single(double densityCgs, double temperature, double ye) {
    LeakageRows rows = new LeakageRows(1);
    rows.density()[0] = Units.densityFromCgs(densityCgs);
    rows.temperature()[0] = temperature;
    rows.electronFraction()[0] = ye;
    return rows;
  }

  /** States from all over an EOS: a quarter transparent, the rest with χ up to 100 / MeV². */
  static LeakageRows random(ThermalEos eos, int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    LeakageRows rows = new LeakageRows(count);
    Range ye = eos.electronFractionRange();
    for (int at = 0; at < count; at++) {
      rows.density()[at] = logUniform(random, eos.densityRange());
      rows.temperature()[at] = logUniform(random, eos.temperatureRange());
      rows.electronFraction()[at] = random.nextDouble(ye.min(), ye.max());
      for (Species species : Species.values()) {
        rows.opticalDepths().of(species)[at] =
            at % 4 == 0 ? 0 : logUniform(random, new Range(1e-5, 100));
      }
    }
    return rows;
  }

  static double logUniform(SplittableRandom random, Range range) {
    return range.clamp(range.min() * Math.pow(range.max() / range.min(), random.nextDouble()));
  }
}
