package org.nuleak.eos.internal.format;

import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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

  private static final Set<Integer> USED =
      Set.of(
          PRESSURE,
          ENTROPY,
          SHIFTED_BARYON_POTENTIAL,
          CHARGE_POTENTIAL,
          LEPTON_POTENTIAL,
          SOUND_SPEED_SQUARED);

  /** The forms of the energy, of which the first that a file has is read. */
  private static final List<Integer> ENERGIES =
      List.of(SCALED_ENERGY, ENERGY_PER_BARYON, ENERGY_DENSITY, SCALED_FREE_ENERGY);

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
    if (stored.length == 4) {
      refuseOtherGrids(stored[1], stored[2], line);
    }
    shape =
        new long[] {line ? 1 : fractions.length, line ? 1 : temperatures.length, baryons.length};
  }

  /** The program also tabulates on grids that are neither one in n_b, T and Yq nor a line. */
  private void refuseOtherGrids(long storedFractions, long storedTemperatures, boolean line) {
    boolean entropyGrid = temperatures.length == storedTemperatures * baryons.length;
    boolean equilibrium = storedFractions == 1 && fractions.length == baryons.length;
    String fault;
    if (baryons.length == 1) {
      return;
    } else if (line) {
      if (IntStream.range(1, baryons.length).noneMatch(i -> baryons[i] == baryons[i - 1])) {
        return;
      }
      fault = "is a list of states in which densities repeat";
    } else if (equilibrium) {
      fault =
          ("is in beta-equilibrium at " + storedTemperatures)
              + (entropyGrid ? " entropies" : " temperatures")
              + ", so it has no axis of Yq";
    } else if (entropyGrid) {
      fault = "is on a grid in entropy, not in temperature";
    } else {
      return;
    }
    throw new InputException(
        (file.name() + ": the table " + fault + ". Have compose tabulate on a grid in T, n_b and")
            + " Yq, or along n_b alone at one temperature or entropy");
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
    Sizes.requireMemory(file.name(), data.nodeCount(), Quantity.values().length);
    data.note("the file does not state its neutron mass, so " + NEUTRON_MASS_MEV + " MeV is taken");
    setThermodynamics(data, thermodynamics());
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
    double[] baryon = scaledPotential(thermo.get(SHIFTED_BARYON_POTENTIAL));
    double[] charge = scaledPotential(thermo.get(CHARGE_POTENTIAL));
    if (baryon != null && charge != null) {
      data.setScaledPotentials(baryon, charge, scaledPotential(thermo.get(LEPTON_POTENTIAL)));
    }
  }

  private static double @Nullable [] scaledPotential(double @Nullable [] potential) {
    if (potential != null) {
      Arrays.setAll(potential, node -> potential[node] / NEUTRON_MASS_MEV);
    }
    return potential;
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
    List<Integer> particles = indices("Composition_pairs", "index_yi");
    for (int layer = 0; layer < particles.size(); layer++) {
      double[] number = file.layer(path("Composition_pairs", "yi"), layer, particles.size(), shape);
      for (int node = 0; node < nodes; node++) {
        abundances.addParticles(node, particles.get(layer), number[node]);
      }
    }
    String group = "Composition_quadrupels";
    int groups = file.has(path(group, "yav")) ? indices(group, "index_av").size() : 0;
    for (int layer = 0; layer < groups; layer++) {
      double[] number = file.layer(path(group, "yav"), layer, groups, shape);
      double[] mass = file.layer(path(group, "aav"), layer, groups, shape);
      double[] charge = file.layer(path(group, "zav"), layer, groups, shape);
      for (int node = 0; node < nodes; node++) {
        abundances.addNuclei(node, mass[node], charge[node], number[node]);
      }
    }
    return abundances;
  }

  /** The quantities that are of use, by their index. The others stay in the file. */
  private Map<Integer, double[]> thermodynamics() {
    List<Integer> indices = indices("Thermo_qty", "index_thermo");
    int energy = ENERGIES.stream().filter(indices::contains).findFirst().orElse(SCALED_ENERGY);
    Map<Integer, double[]> byIndex = new HashMap<>();
    for (int layer = 0; layer < indices.size(); layer++) {
      int index = indices.get(layer);
      if (index == energy || USED.contains(index)) {
        byIndex.put(index, file.layer(path("Thermo_qty", "thermo"), layer, indices.size(), shape));
      }
    }
    return byIndex;
  }

  private List<Integer> indices(String group, String dataset) {
    return Arrays.stream(file.axis(path(group, dataset))).mapToObj(index -> (int) index).toList();
  }

  /** Older versions of the program put everything in the root group. */
  private String path(String group, String dataset) {
    return file.has(dataset) ? dataset : group + "/" + dataset;
  }
}
