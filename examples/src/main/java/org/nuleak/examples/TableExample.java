package org.nuleak.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.eos.EosState;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.IdealGas;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.TableProcessing;
import org.nuleak.eos.ThermalEos;

/** Turns a coarse table of baryons into one fit for a collapse, writes it, and reads it back. */
public final class TableExample {
  private TableExample() {}

  /** Prints what was done to the table, and one state from the file. */
  public static void main(String[] args) throws IOException {
    EosTable coarse = coarseTable(new IdealGas(5.0 / 3));
    Path file = Files.createTempFile("table", ".h5");

    EosTable fine = TableProcessing.refine(coarse, 4, 4);
    EosTable wide = TableProcessing.extendToHighDensity(fine, Units.densityFromCgs(1e18));
    wide.report().lines().forEach(System.out::println);

    Eos.writeStellarcollapse(fine, file, Progress.SILENT);
    ThermalEos eos = Eos.read(file, Progress.SILENT).thermal();
    EosState state = eos.atTemperature(Units.densityFromCgs(3e11), 7, 0.3);

    System.out.printf(Locale.ROOT, "P = %.4e dyn/cm2%n", Units.pressureToCgs(state.pressure()));
    Files.delete(file);
  }

  private static EosTable coarseTable(ThermalEos baryons) {
    double[] densities = DoubleStream.iterate(1e-8, density -> 2 * density).limit(12).toArray();
    double[] temperatures = DoubleStream.iterate(2, t -> 1.4 * t).limit(8).toArray();
    double[] fractions = {0.1, 0.3, 0.5};
    int nodes = densities.length * temperatures.length * fractions.length;
    double[] pressure = new double[nodes];
    double[] energy = new double[nodes];
    double[] entropy = new double[nodes];
    int node = 0;
    for (double fraction : fractions) {
      for (double temperature : temperatures) {
        for (double density : densities) {
          EosState state = baryons.atTemperature(density, temperature, fraction);
          pressure[node] = state.pressure();
          energy[node] = state.specificEnergy();
          entropy[node++] = state.entropy();
        }
      }
    }
    return EosTable.builder("my table")
        .baryonMassMev(baryons.baryonMassMev())
        .densities(densities)
        .temperatures(temperatures)
        .electronFractions(fractions)
        .set(Quantity.PRESSURE, pressure)
        .set(Quantity.SPECIFIC_ENERGY, energy)
        .set(Quantity.ENTROPY, entropy)
        .addElectronsAndPhotons()
        .build();
  }
}
