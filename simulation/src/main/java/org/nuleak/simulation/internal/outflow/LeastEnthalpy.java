package org.nuleak.simulation.internal.outflow;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.nuleak.con2prim.Con2Prim;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;

/**
 * The specific enthalpy h_∞ that matter has once it has expanded and cooled at its Ye. It differs
 * from 1 by the binding of nuclei and by a table's choice of the baryon mass. Immutable.
 */
final class LeastEnthalpy {
  private static final int INTERVALS = 50;

  /** In the thinnest matter the radiation of a table's least temperature can still count. */
  private static final int DECADES_SEARCHED = 8;

  private final Range fractions;
  private final double[] enthalpies = new double[INTERVALS + 1];

  LeastEnthalpy(Con2Prim recovery) {
    ThermalEos eos = recovery.eos();
    fractions = eos.electronFractionRange();
    double width = fractions.max() - fractions.min();
    double thinnest = recovery.atmosphere().state().density();
    Arrays.setAll(
        enthalpies,
        n -> least(eos, thinnest, fractions.clamp(fractions.min() + width * n / INTERVALS)));
  }

  private static double least(ThermalEos eos, double thinnest, double fraction) {
    double coldest = eos.temperatureRange().min();
    return DoubleStream.iterate(thinnest, density -> 10 * density)
        .limit(DECADES_SEARCHED + 1)
        .map(eos.densityRange()::clamp)
        .map(density -> eos.atTemperature(density, coldest, fraction).specificEnthalpy())
        .min()
        .orElseThrow();
  }

  double at(double electronFraction) {
    double width = fractions.max() - fractions.min();
    double place =
        width > 0 ? INTERVALS * (fractions.clamp(electronFraction) - fractions.min()) / width : 0;
    int below = Math.min((int) place, INTERVALS - 1);
    return enthalpies[below] + (place - below) * (enthalpies[below + 1] - enthalpies[below]);
  }
}
