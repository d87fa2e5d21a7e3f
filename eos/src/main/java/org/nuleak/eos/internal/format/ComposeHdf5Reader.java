package org.nuleak.eos.internal.format;

import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.nuleak.core.InputException;
import org.nuleak.eos.Quantity;

/**
 * Reads eoscompose.h5, the output of CompOSE's own program. It holds whichever quantities its user
 * selected, each known by an index, in arrays of the shape [quantity][yq][t][nb].
 */
final class ComposeHdf5Reader {
  private static final int PRESSURE = 1;
  private static final int ENTROPY = 2;
  private static final int SHIFTED_BARYON_POTENTIAL = 3;
  private static final int CHARGE_POTENTIAL = 4;
  private static final int LEPTON_POTENTIAL = 5;
  private static final int SCALED_FREE_ENERGY = 6;
  private static final int SCALED_ENERGY = 7;
  private static final int SOUND_SPEED_SQUARED = 12;
  private static final int ENERGY_PER_BARYON = 21;
  private static final int ENERGY_DENSITY = 24;

  private final Hdf5Input file;
  private final double[] baryons;
  private final double[] temperatures;
  private final double[] fractions;
  private final long[] shape;

  private ComposeHdf5Reader(Hdf5Input file) {
    this.file = file;
    baryons = file.axis(path("Parameters", "nb"));
    temperatures = file.axis(path("Parameters", "t"));
    fractions = file.axis(path("Parameters", "yq"));
    // Along a line at fixed entropy or in β-equilibrium, t or yq has one value for each density.
    long[] stored = file.shape(path("Thermo_qty", "thermo"));
    boolean line = stored.length == 4 && stored[1] == 1 && stored[2] == 1;
    shape =
        new long[] {line ? 1 : fractions.length, line ? 1 : temperatures.length, baryons.length};
  }

  static boolean recognises(Hdf5Input file) {
    return file.has("Parameters/nb") || file.has("index_thermo");
  }

  static ComposeData read(Hdf5Input file) {
    return new ComposeHdf5Reader(file).content();
  }

  private ComposeData content() {
    ComposeData data =
        new ComposeData(
            file.name(),
            "CompOSE HDF5 (eoscompose.h5)",
            baryons,
            Arrays.copyOf(temperatures, (int) shape[1]),
            Arrays.copyOf(fractions, (int) shape[0]),
            NEUTRON_MASS_MEV);
    if (data.isLine()) {
      data.setAlongLine(
          temperatures.length == baryons.length ? temperatures : null,
          fractions.length == baryons.length ? fractions : null);
    }
    data.note("the file does not state its neutron mass, so " + NEUTRON_MASS_MEV + " MeV is taken");
    setThermodynamics(data, indexed("Thermo_qty", "thermo", "index_thermo"));
    if (file.has(path("Composition_pairs", "yi"))) {
      data.setComposition(abundances(data.nodeCount()));
    }
    return data;
  }

  private void setThermodynamics(ComposeData data, Map<Integer, double[]> thermo) {
    double[] pressure = thermo.get(PRESSURE);
    if (pressure == null) {
      throw new InputException(file.name() + ": index_thermo lacks 1, the pressure");
    }
    data.set(Quantity.SPECIFIC_ENERGY, "thermo (energy)", scaledEnergy(data, thermo));
    data.setPressure("thermo (index 1)", pressure);
    Map.of(ENTROPY, Quantity.ENTROPY, SOUND_SPEED_SQUARED, Quantity.SOUND_SPEED_SQUARED)
        .forEach(
            (index, quantity) -> {
              double[] values = thermo.get(index);
              if (values != null) {
                data.set(quantity, "thermo (index " + index + ")", values);
              }
            });
    double[] baryon = thermo.get(SHIFTED_BARYON_POTENTIAL);
    double[] charge = thermo.get(CHARGE_POTENTIAL);
    double[] lepton = thermo.get(LEPTON_POTENTIAL);
    if (baryon != null && charge != null && lepton != null) {
      for (double[] potential : new double[][] {baryon, charge, lepton}) {
        Arrays.setAll(potential, node -> potential[node] / NEUTRON_MASS_MEV);
      }
      data.setScaledPotentials(baryon, charge, lepton);
    }
  }

  private double[] scaledEnergy(ComposeData data, Map<Integer, double[]> thermo) {
    double[] scaled = thermo.get(SCALED_ENERGY);
    if (scaled != null) {
      return scaled;
    }
    double[] perBaryon = thermo.get(ENERGY_PER_BARYON);
    if (perBaryon != null) {
      return data.tabulate(node -> perBaryon[node] / NEUTRON_MASS_MEV - 1);
    }
    double[] density = thermo.get(ENERGY_DENSITY);
    if (density != null) {
      return data.tabulate(node -> density[node] / data.baryonDensity(node) / NEUTRON_MASS_MEV - 1);
    }
    double[] free = thermo.get(SCALED_FREE_ENERGY);
    double[] entropy = thermo.get(ENTROPY);
    if (free == null || entropy == null) {
      throw new InputException(
          file.name() + ": index_thermo has no energy; select 7, 21 or 24, or both 2 and 6");
    }
    return data.tabulate(
        node -> free[node] + data.temperature(node) * entropy[node] / NEUTRON_MASS_MEV);
  }

  private Abundances abundances(int nodes) {
    Abundances abundances = new Abundances(nodes);
    indexed("Composition_pairs", "yi", "index_yi")
        .forEach(
            (index, number) -> {
              for (int node = 0; node < nodes; node++) {
                abundances.addParticles(node, index, number[node]);
              }
            });
    String group = "Composition_quadrupels";
    if (file.has(path(group, "yav"))) {
      int count = file.axis(path(group, "index_av")).length;
      double[] number = stacked(group, "yav", count);
      double[] mass = stacked(group, "aav", count);
      double[] charge = stacked(group, "zav", count);
      for (int i = 0; i < number.length; i++) {
        abundances.addNuclei(i % nodes, mass[i], charge[i], number[i]);
      }
    }
    return abundances;
  }

  private Map<Integer, double[]> indexed(String group, String dataset, String indexDataset) {
    double[] indices = file.axis(path(group, indexDataset));
    double[] all = stacked(group, dataset, indices.length);
    int nodes = all.length / indices.length;
    Map<Integer, double[]> byIndex = new HashMap<>();
    for (int q = 0; q < indices.length; q++) {
      byIndex.put((int) indices[q], Arrays.copyOfRange(all, q * nodes, (q + 1) * nodes));
    }
    return byIndex;
  }

  private double[] stacked(String group, String dataset, int count) {
    Sizes.requireMemory(file.name(), Sizes.nodes(file.name(), shape), 2 * count);
    return file.array(path(group, dataset), count, shape[0], shape[1], shape[2]);
  }

  /** Older versions of the program put everything in the root group. */
  private String path(String group, String dataset) {
    return file.has(dataset) ? dataset : group + "/" + dataset;
  }
}
