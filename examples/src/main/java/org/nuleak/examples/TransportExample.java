package org.nuleak.examples;

import java.util.Locale;
import java.util.stream.DoubleStream;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.MomentRows;
import org.nuleak.leakage.MomentVariable;
import org.nuleak.leakage.OpacityRows;
import org.nuleak.leakage.RateFormulas;
import org.nuleak.leakage.RateMethod;
import org.nuleak.leakage.ReactionSet;
import org.nuleak.leakage.TwoMoments;

/** Three cells of hot matter, empty of neutrinos at first, fill with ν_e for a microsecond. */
public final class TransportExample {
  private TransportExample() {}

  /** Runs the example. */
  public static void main(String[] args) {
    ThermalEos eos = Eos.named("ls220");
    double[] rho = DoubleStream.of(1e10, 1e11, 1e13).map(Units::densityFromCgs).toArray();
    double[] t = {3, 5, 10};
    double[] ye = {0.3, 0.2, 0.2};
    int count = rho.length;
    double[] energy = new double[count];
    double timeStep = Units.timeFromMs(1e-3);

    RateFormulas modern = RateFormulas.STANDARD.withReactions(ReactionSet.MODERN);
    Leakage rates = Leakage.builder(eos).formulas(modern).method(RateMethod.TABULATED).build();
    OpacityRows matter = new OpacityRows(count).density(rho).temperature(t).electronFraction(ye);
    rates.opacityEvaluator().opacities(matter, 0, count);

    MomentRows nue = new MomentRows(count).bind(MomentVariable.ENERGY, energy);
    nue.bind(MomentVariable.ENERGY_ABSORPTION, matter.absorption().energy().nue());
    nue.bind(MomentVariable.EQUILIBRIUM_ENERGY, matter.equilibrium().energy().nue());
    new TwoMoments().relax(nue, 0, count, timeStep);

    for (int n = 0; n < count; n++) {
      System.out.printf(
          Locale.ROOT,
          "%.0e g/cm3: %.3g of the energy in equilibrium%n",
          Units.densityToCgs(rho[n]),
          energy[n] / matter.equilibrium().energy().nue()[n]);
    }
  }
}
