package org.nuleak.eos.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.EosTableBuilder;
import org.nuleak.eos.Quantity;

/**
 * Values on a grid of n_b, T and Yq in nuclear units, which is what CompOSE, the formats made from
 * it, and G. Shen's tables hold. Arrays have n_b running fastest and Yq slowest, and are taken
 * over.
 */
final class ComposeData {
  private final String name;
  private final String format;
  private final double[] baryonDensities;
  private final double[] temperatures;
  private final double[] chargeFractions;
  private final double referenceMassMev;
  private final Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
  private final Map<Quantity, String> datasets = new EnumMap<>(Quantity.class);
  private final List<String> notes = new ArrayList<>();
  private double @Nullable [] lineTemperatures;
  private double @Nullable [] lineElectronFractions;
  private boolean baryonsOnly;

  /** Takes n_b in fm⁻³, T in MeV, Yq, and the mass in MeV by which the energy is scaled. */
  ComposeData(
      String name,
      String format,
      double[] baryonDensities,
      double[] temperatures,
      double[] chargeFractions,
      double referenceMassMev) {
    if (!(referenceMassMev > 900 && referenceMassMev < 1000)) {
      throw new InputException(
          name + ": the neutron mass is " + referenceMassMev + ", but must be near 939.6 MeV");
    }
    this.name = name;
    this.format = format;
    this.baryonDensities = baryonDensities;
    this.temperatures = temperatures;
    this.chargeFractions = chargeFractions;
    this.referenceMassMev = referenceMassMev;
    nodeCount();
  }

  int nodeCount() {
    return Sizes.nodes(name, baryonDensities.length, temperatures.length, chargeFractions.length);
  }

  /** Whether the grid is a line along the density. */
  boolean isLine() {
    return temperatures.length == 1 && chargeFractions.length == 1;
  }

  /** Sets a quantity that already has the library's unit, with its name in the file. */
  void set(Quantity quantity, String dataset, double[] array) {
    values.put(quantity, array);
    datasets.put(quantity, dataset);
  }

  /** Sets P from MeV/fm³. */
  void setPressure(String dataset, double[] pressure) {
    Arrays.setAll(pressure, node -> Units.pressureFromMevFm3(pressure[node]));
    set(Quantity.PRESSURE, dataset, pressure);
  }

  /** Sets P from P/n_b in MeV. */
  void setPressurePerBaryon(String dataset, double[] ratio) {
    Arrays.setAll(ratio, node -> ratio[node] * baryonDensity(node));
    setPressure(dataset, ratio);
  }

  /** Sets μ_n, μ_p and μ_e from CompOSE's Q3 = μ_b/m − 1, Q4 = μ_q/m and Q5 = μ_l/m. */
  void setScaledPotentials(double[] baryon, double[] charge, double[] lepton) {
    for (int node = 0; node < baryon.length; node++) {
      double chargePotential = referenceMassMev * charge[node];
      baryon[node] = referenceMassMev * (baryon[node] + 1);
      charge[node] = baryon[node] + chargePotential;
      lepton[node] = referenceMassMev * lepton[node] - chargePotential;
    }
    values.put(Quantity.NEUTRON_POTENTIAL, baryon);
    values.put(Quantity.PROTON_POTENTIAL, charge);
    values.put(Quantity.ELECTRON_POTENTIAL, lepton);
  }

  void setComposition(Abundances abundances) {
    if (abundances.hasNucleons()) {
      values.putAll(abundances.composition());
    }
    if (isLine() && abundances.electrons() != null) {
      lineElectronFractions = abundances.electrons();
    }
  }

  /** Gives a line the T or Ye that varies along it. */
  void setAlongLine(double @Nullable [] temperature, double @Nullable [] electronFraction) {
    lineTemperatures = temperature != null ? temperature : lineTemperatures;
    lineElectronFractions = electronFraction != null ? electronFraction : lineElectronFractions;
  }

  /** States that electrons and photons are yet to be added. */
  void markBaryonsOnly() {
    baryonsOnly = true;
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  double baryonDensity(int node) {
    return baryonDensities[node % baryonDensities.length];
  }

  double temperature(int node) {
    return temperatures[node / baryonDensities.length % temperatures.length];
  }

  /** A new array of values at all nodes. */
  double[] tabulate(IntToDoubleFunction valueAtNode) {
    double[] array = new double[nodeCount()];
    Arrays.setAll(array, valueAtNode);
    return array;
  }

  /** Makes the table or barotrope. These data are used up. */
  FileContent finish(ReadOptions options, Progress progress) {
    if (isLine()) {
      return new FileContent.Cold(format, line().toBarotrope(options.forceRepair()));
    }
    if (temperatures.length == 1 || chargeFractions.length == 1) {
      throw new InputException(
          (name + ": the table has " + temperatures.length + " temperatures and ")
              + (chargeFractions.length + " charge fractions; it needs several of both, or one")
              + " of both");
    }
    int skipped = temperatures[0] == 0 ? 1 : 0;
    EosTableBuilder builder =
        EosTable.builder(name)
            .baryonMassMev(referenceMassMev)
            .densities(densities())
            .temperatures(Arrays.copyOfRange(temperatures, skipped, temperatures.length))
            .electronFractions(chargeFractions);
    notes.forEach(builder::note);
    if (skipped > 0) {
      builder.note("the slice at T = 0 was left out, as the table is logarithmic in T");
    }
    datasets.forEach(builder::datasetName);
    for (Quantity quantity : List.copyOf(values.keySet())) {
      builder.set(quantity, skipped > 0 ? withoutColdest(take(quantity)) : take(quantity));
    }
    if (options.forceRepair()) {
      builder.forceRepair();
    }
    if (baryonsOnly) {
      builder.addElectronsAndPhotons();
    }
    return new FileContent.Hot(format, builder.build());
  }

  private ColdColumns line() {
    if (baryonsOnly) {
      throw new InputException(
          name + ": this one-dimensional table has no leptons, so it is not matter of a star");
    }
    double[] densities = densities();
    double[] energy = take(Quantity.SPECIFIC_ENERGY);
    Arrays.setAll(energy, row -> densities[row] * (1 + energy[row]));
    ColdColumns columns = new ColdColumns(name, take(Quantity.PRESSURE), energy);
    columns.baryonDensities(baryonDensities, referenceMassMev);
    columns.temperatures(lineTemperatures != null ? lineTemperatures : tabulate(this::temperature));
    if (lineElectronFractions != null) {
      columns.electronFractions(lineElectronFractions);
    }
    notes.forEach(columns::note);
    return columns;
  }

  private double[] densities() {
    return Arrays.stream(baryonDensities)
        .map(baryons -> Units.densityFromBaryons(baryons, referenceMassMev))
        .toArray();
  }

  private double[] take(Quantity quantity) {
    double[] array = values.remove(quantity);
    if (array == null) {
      throw new InputException(name + ": the table has no " + quantity.symbol());
    }
    return array;
  }

  private double[] withoutColdest(double[] array) {
    int row = baryonDensities.length;
    int kept = row * (temperatures.length - 1);
    double[] result = new double[kept * chargeFractions.length];
    for (int k = 0; k < chargeFractions.length; k++) {
      System.arraycopy(array, k * (kept + row) + row, result, k * kept, kept);
    }
    return result;
  }
}
