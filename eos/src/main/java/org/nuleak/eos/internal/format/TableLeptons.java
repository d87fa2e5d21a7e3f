package org.nuleak.eos.internal.format;

import static org.nuleak.eos.internal.format.PrefixedName.ADD_LEPTONS;
import static org.nuleak.eos.internal.format.PrefixedName.NO_LEPTONS;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nuleak.core.Units;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.internal.format.ReadOptions.Leptons;
import org.nuleak.eos.internal.nuclear.ElectronsAndPhotons;
import org.nuleak.eos.internal.table.TableGrid;

/** Finds whether a table in ρ, T and Ye lacks electrons or photons, and adds what it lacks. */
final class TableLeptons {
  /** The note of a table that its user wants without leptons. */
  static final String LEFT_AS_ASKED =
      "no leptons or photons were added, as the name of the EOS asks";

  /** The nodes that are looked at along ρ, T and Ye, at most. */
  private static final int[] SAMPLED = {32, 16, 6};

  /** A chemical potential below this, in MeV, is a zero that was rounded. */
  private static final double ZERO_POTENTIAL = 1e-3;

  /** What a file or its format says about leptons. */
  enum Claim {
    NONE,
    /** The format is used for baryons alone, and sometimes for more. */
    USUALLY_BARYONS,
    BARYONS_ALONE
  }

  private final String name;
  private final TableGrid grid;
  private final double baryonMassMev;
  private final Map<Quantity, double[]> values;
  private final int[] nodes;
  private final PressureSample sample = new PressureSample();

  /**
   * Takes the values in the library's units, with the rest masses in μ_n and μ_p, to change them.
   */
  TableLeptons(String name, TableGrid grid, double baryonMassMev, Map<Quantity, double[]> values) {
    this.name = name;
    this.grid = grid;
    this.baryonMassMev = baryonMassMev;
    this.values = values;
    nodes = sampledNodes(grid);
    double[] pressure = Objects.requireNonNull(values.get(Quantity.PRESSURE));
    for (int node : nodes) {
      sample.add(
          Units.densityToBaryons(grid.densities().node(grid.densityIndex(node)), baryonMassMev),
          grid.temperatures().node(grid.temperatureIndex(node)),
          grid.electronFractions().node(grid.electronFractionIndex(node)),
          Units.pressureToMevFm3(pressure[node]));
    }
  }

  /** Whether the table is to get electrons. */
  boolean needsElectrons(Claim claim, Leptons choice) {
    if (choice != Leptons.WHERE_MISSING) {
      return choice == Leptons.ADD;
    }
    if (claim == Claim.BARYONS_ALONE) {
      return !sample.hasElectrons();
    }
    if (!sample.lacksElectrons()) {
      return !sample.decidesElectrons() && lacksElectronPotential();
    }
    // A model gas, such as a Γ-law made for a test, lacks electrons by intent.
    boolean nuclear =
        claim == Claim.USUALLY_BARYONS || sample.showsBinding() || lacksElectronPotential();
    return nuclear && sample.hasFreeNucleons();
  }

  /** Adds what is missing, and returns the sentence that the user must see, if there is one. */
  Optional<String> complete(Claim claim, Leptons choice) {
    if (choice == Leptons.ADD_NONE) {
      return Optional.of(LEFT_AS_ASKED);
    }
    ElectronsAndPhotons gas = new ElectronsAndPhotons(name, grid, baryonMassMev, values);
    if (needsElectrons(claim, choice)) {
      return Optional.of(addElectrons(gas, claim, choice));
    }
    if (sample.lacksElectrons() || sample.partlyLacksElectrons()) {
      return Optional.of(
          "the pressure is far below that of the electrons alone, as in a model gas, a wrong unit"
              + " or damaged data, and none were added; if the table is of baryons alone, name it "
              + (ADD_LEPTONS + ":" + name));
    }
    if (!sample.hasElectrons()) {
      return Optional.empty();
    }
    StringBuilder done = new StringBuilder();
    if (claim == Claim.BARYONS_ALONE) {
      done.append(", though the file says that it has none");
    }
    if (sample.hasPairsAlone()) {
      gas.addPhotons();
      done.append("; it lacks photons, which were added");
    }
    if (lacksElectronPotential()) {
      gas.setElectronPotential();
      done.append("; it lacks mu_e, which was taken from the ideal gas");
    }
    return done.isEmpty()
        ? Optional.empty()
        : Optional.of("the pressure shows that the table has electrons" + done);
  }

  private String addElectrons(ElectronsAndPhotons gas, Claim claim, Leptons choice) {
    boolean hasPhotons = sample.hasPhotonsAlone();
    String reason =
        choice == Leptons.ADD
            ? "as its name asks"
            : claim == Claim.BARYONS_ALONE
                ? "as the file says"
                : sample.lacksElectrons()
                    ? "as its pressure is below that of electrons"
                    : "as it has no lepton potential";
    gas.addElectrons();
    if (!hasPhotons) {
      gas.addPhotons();
    }
    return ("the table is taken to be of baryons " + (hasPhotons ? "and photons " : "") + "alone, ")
        + (reason + "; electrons" + (hasPhotons ? " and positrons" : ", positrons and photons"))
        + (" were added (the prefix " + NO_LEPTONS + ": prevents this)");
  }

  /**
   * Whether the nucleons' potentials are real, and μ_e is missing, zero, or such that μ_l = μ_e +
   * μ_p − μ_n is zero at every Ye, which is what CompOSE writes for baryons alone.
   */
  private boolean lacksElectronPotential() {
    double[] neutron = values.get(Quantity.NEUTRON_POTENTIAL);
    double[] proton = values.get(Quantity.PROTON_POTENTIAL);
    double[] electron = values.get(Quantity.ELECTRON_POTENTIAL);
    if (neutron == null || proton == null) {
      return false;
    }
    double[] gaps =
        IntStream.of(nodes)
            .mapToDouble(node -> neutron[node] - proton[node])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (gaps.length == 0 || gaps[gaps.length - 1] - gaps[0] < ZERO_POTENTIAL) {
      return false;
    }
    return electron == null
        || IntStream.of(nodes).noneMatch(node -> Math.abs(electron[node]) > ZERO_POTENTIAL)
        || IntStream.of(nodes)
            .noneMatch(n -> Math.abs(electron[n] + proton[n] - neutron[n]) > ZERO_POTENTIAL);
  }

  private static int[] sampledNodes(TableGrid grid) {
    return spread(grid.electronFractions().size(), SAMPLED[2])
        .flatMap(
            k ->
                spread(grid.temperatures().size(), SAMPLED[1])
                    .flatMap(
                        j ->
                            spread(grid.densities().size(), SAMPLED[0])
                                .map(i -> grid.index(i, j, k))))
        .toArray();
  }

  /** At most so many indices, from the first to the last of an axis. */
  private static IntStream spread(int size, int most) {
    int count = Math.min(size, most);
    return IntStream.range(0, count).map(i -> i * (size - 1) / (count - 1));
  }
}
