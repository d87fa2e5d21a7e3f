package org.nuleak.eos.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.EosTableBuilder;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.internal.format.TableLeptons.Claim;
import org.nuleak.eos.internal.table.TableGrid;

/**
 * Values on a grid of n_b, T and Yq in nuclear units, which is what CompOSE, the formats made from
 * it, and G. Shen's tables hold. The quantities are those of Typel, Oertel and Klähn (2015, Phys.
 * Part. Nucl. 46, 633). Arrays have n_b running fastest and Yq slowest, and are taken over.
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
  private Claim claim = Claim.NONE;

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

  /** Sets μ_n, μ_p and μ_e from CompOSE's Q3 = μ_b/m − 1, Q4 = μ_q/m and, if given, Q5 = μ_l/m. */
  void setScaledPotentials(double[] baryon, double[] charge, double @Nullable [] lepton) {
    if (lepton != null) {
      Arrays.setAll(
          lepton, node -> referenceMassMev * lepton[node] - referenceMassMev * charge[node]);
      values.put(Quantity.ELECTRON_POTENTIAL, lepton);
    }
    Arrays.setAll(baryon, node -> referenceMassMev * (baryon[node] + 1));
    Arrays.setAll(charge, node -> baryon[node] + referenceMassMev * charge[node]);
    values.put(Quantity.NEUTRON_POTENTIAL, baryon);
    values.put(Quantity.PROTON_POTENTIAL, charge);
  }

  void setComposition(Abundances abundances) {
    if (abundances.hasNucleons()) {
      values.putAll(abundances.composition());
    }
    double[] electrons = abundances.electrons();
    if (isLine() && electrons != null && Arrays.stream(electrons).anyMatch(y -> y != 0)) {
      lineElectronFractions = electrons;
    }
  }

  /** Gives a line the T or Ye that varies along it. */
  void setAlongLine(double @Nullable [] temperature, double @Nullable [] electronFraction) {
    lineTemperatures = temperature != null ? temperature : lineTemperatures;
    lineElectronFractions = electronFraction != null ? electronFraction : lineElectronFractions;
  }

  /** Records what the file or its format says about leptons. */
  void claim(Claim value) {
    claim = value;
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
      completeLine(options.leptons());
      return new FileContent.Cold(format, line().toBarotrope(options.forceRepair()));
    }
    if (temperatures.length == 1 || chargeFractions.length == 1) {
      throw new InputException(
          (name + ": the table has " + temperatures.length + " temperatures and ")
              + (chargeFractions.length + " charge fractions; it needs several of both, or one")
              + " of both");
    }
    return new FileContent.Hot(format, table(options, progress));
  }

  private EosTable table(ReadOptions options, Progress progress) {
    int skipped = temperatures[0] == 0 ? 1 : 0;
    if (skipped > 0) {
      values.replaceAll((quantity, array) -> withoutColdest(array));
      note("the slice at T = 0 was left out, as the table is logarithmic in T");
    }
    double[] warm = Arrays.copyOfRange(temperatures, skipped, temperatures.length);
    TableGrid grid = TableGrid.of(name, densities(), warm, chargeFractions);
    new TableLeptons(name, grid, referenceMassMev, values)
        .complete(claim, options.leptons())
        .ifPresent(sentence -> warn(sentence, progress));
    EosTableBuilder builder =
        EosTable.builder(name)
            .baryonMassMev(referenceMassMev)
            .densities(densities())
            .temperatures(warm)
            .electronFractions(chargeFractions);
    notes.forEach(builder::note);
    datasets.forEach(builder::datasetName);
    for (Quantity quantity : List.copyOf(values.keySet())) {
      builder.set(quantity, take(quantity));
    }
    return (options.forceRepair() ? builder.forceRepair() : builder).build();
  }

  private void completeLine(ReadOptions.Leptons choice) {
    List<LineLeptons.Row> rows = IntStream.range(0, nodeCount()).mapToObj(this::lineRow).toList();
    new LineLeptons(name, rows)
        .find(claim, choice)
        .ifPresent(
            finding -> {
              note(finding.sentence());
              if (!finding.gases().isEmpty()) {
                addToLine(finding.gases());
              }
            });
  }

  private LineLeptons.Row lineRow(int row) {
    double baryons = baryonDensities[row];
    double temperature = lineTemperatures != null ? lineTemperatures[row] : temperatures[0];
    double pressure = Units.pressureToMevFm3(valueAt(Quantity.PRESSURE, row));
    double heat = temperature == 0 ? 0 : temperature * valueAt(Quantity.ENTROPY, row);
    double gibbs =
        referenceMassMev * (1 + valueAt(Quantity.SPECIFIC_ENERGY, row)) + pressure / baryons - heat;
    double baryon = valueAt(Quantity.NEUTRON_POTENTIAL, row);
    double charge = valueAt(Quantity.PROTON_POTENTIAL, row) - baryon;
    double electron = valueAt(Quantity.ELECTRON_POTENTIAL, row);
    return new LineLeptons.Row(
        baryons,
        temperature,
        pressure,
        gibbs - baryon,
        charge,
        Double.isNaN(electron) ? 0 : electron + charge,
        lineElectronFractions != null ? lineElectronFractions[row] : chargeFractions[0]);
  }

  private void addToLine(List<LineLeptons.Gas> gases) {
    double[] pressure = take(Quantity.PRESSURE);
    double[] energy = take(Quantity.SPECIFIC_ENERGY);
    for (int row = 0; row < pressure.length; row++) {
      pressure[row] += Units.pressureFromMevFm3(gases.get(row).pressure());
      energy[row] += gases.get(row).energy() / (baryonDensities[row] * referenceMassMev);
    }
    values.putAll(Map.of(Quantity.PRESSURE, pressure, Quantity.SPECIFIC_ENERGY, energy));
    lineElectronFractions = gases.stream().mapToDouble(LineLeptons.Gas::electronFraction).toArray();
  }

  private double valueAt(Quantity quantity, int node) {
    double[] array = values.get(quantity);
    return array == null ? Double.NaN : array[node];
  }

  private void warn(String sentence, Progress progress) {
    note(sentence);
    progress.warn(name + ": " + sentence);
  }

  private ColdColumns line() {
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
