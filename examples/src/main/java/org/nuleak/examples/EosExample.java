package org.nuleak.examples;

import java.util.Locale;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.Eos;
import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.EosRows;
import org.nuleak.eos.EosState;
import org.nuleak.eos.ThermalEos;

/** Evaluates a nuclear EOS at one state, along a slice, and on rows of states. */
public final class EosExample {
  private EosExample() {}

  /** Runs the example. The first use of the table computes and caches it. */
  public static void main(String[] args) {
    ThermalEos eos = Eos.named("ls220");
    double density = Units.densityFromCgs(5e14);
    EosState state = eos.atTemperature(density, 10, 0.1);
    double temperature = eos.atSpecificEnergy(density, state.specificEnergy(), 0.1).temperature();

    Barotrope slice = BetaEquilibrium.isentropic(eos, 1.0);
    double electronFraction = slice.atDensity(density).electronFraction();

    EosEvaluator evaluator = eos.evaluator(); // one for each thread
    EosRows rows =
        new EosRows(2)
            .density(new double[] {density, density})
            .temperature(new double[] {1, 50})
            .electronFraction(new double[] {0.1, 0.1});
    evaluator.atTemperature(rows, 0, 2);

    System.out.printf(
        Locale.ROOT,
        "P = %.4g dyn/cm2 at T = %.6f MeV%nYe = %.4f in beta-equilibrium at s = 1%n"
            + "cs2 = %.4f at 1 MeV and %.4f at 50 MeV%n",
        Units.pressureToCgs(state.pressure()),
        temperature,
        electronFraction,
        rows.soundSpeedSquared()[0],
        rows.soundSpeedSquared()[1]);
    slice.notes().forEach(System.out::println);
  }
}
