package org.example.consumer;

import org.nuleak.con2prim.Con2Prim;
import org.nuleak.con2prim.Con2PrimWorker;
import org.nuleak.con2prim.FluidRows;
import org.nuleak.con2prim.FluidVariable;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.Reaction;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesValues;

/** Recovers one state on a table and computes its neutrino emission. */
public final class Main {
  private static final double DENSITY = Units.densityFromCgs(1e11);
  private static final double TEMPERATURE = 5;
  private static final double ELECTRON_FRACTION = 0.2;

  private Main() {}

  /** Takes the name of a hot table, and throws if a result is wrong. */
  public static void main(String[] args) {
    ThermalEos eos = Eos.named(args[0]);
    double temperature = recoveredTemperature(eos);
    Leakage leakage = Leakage.of(eos);
    double cooling =
        leakage
            .formulas()
            .evaluate(leakage.matter(DENSITY, temperature, ELECTRON_FRACTION), SpeciesValues.ZERO)
            .free(Reaction.CAPTURE, Species.ELECTRON_NEUTRINO)
            .energy();
    String result = "T = " + temperature + " MeV, cooling " + cooling + " MeV/s per baryon";
    if (!(Math.abs(temperature / TEMPERATURE - 1) < 1e-6 && cooling > 0)) {
      throw new IllegalStateException(result);
    }
    System.out.println(Main.class.getModule() + ": " + result);
  }

  private static double recoveredTemperature(ThermalEos eos) {
    FluidRows fluid = new FluidRows(1);
    fluid.get(FluidVariable.DENSITY)[0] = DENSITY;
    fluid.get(FluidVariable.TEMPERATURE)[0] = TEMPERATURE;
    fluid.get(FluidVariable.ELECTRON_FRACTION)[0] = ELECTRON_FRACTION;
    fluid.get(FluidVariable.FOUR_VELOCITY_X)[0] = 0.5;
    Con2PrimWorker worker = Con2Prim.of(eos).worker();
    worker.toConserved(fluid, 0, 1);
    fluid.get(FluidVariable.TEMPERATURE)[0] = 1;
    worker.recover(fluid, 0, 1);
    return fluid.get(FluidVariable.TEMPERATURE)[0];
  }
}
