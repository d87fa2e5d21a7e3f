package org.nuleak.eos.internal.format;

import static org.nuleak.core.Constants.HBAR_C_MEV_FM;
import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.nuleak.eos.internal.nuclear.ElectronPhotonGas;

/**
 * The pressure at some nodes of a table, beside those of the ideal gases in it. Below saturation
 * the nuclear force attracts, so baryons press no harder than free nucleons. Where electrons or
 * photons press much harder than that, a node shows whether the table counts them, whatever its
 * nuclear model. All is in MeV and fm.
 */
final class PressureSample {
  private static final double SATURATION_DENSITY = 0.17;

  /** The share of the deciding nodes that must agree. */
  private static final double MAJORITY = 0.9;

  private static final int FEWEST_NODES = 3;

  /** The lattice and the nuclear force take less than 30% from the electrons' pressure. */
  private static final double LEAST_SHARE = 0.7;

  private final ElectronPhotonGas gas = new ElectronPhotonGas();
  private final List<Node> nodes = new ArrayList<>();

  /**
   * The pressures at one node.
   *
   * @param table the table's
   * @param electrons that of electrons and positrons
   * @param photons that of photons
   * @param classical n T, that of free nucleons far from degeneracy
   * @param nucleons an upper bound on that of the baryons; infinite above saturation
   */
  private record Node(
      double temperature,
      double table,
      double electrons,
      double photons,
      double classical,
      double nucleons) {
    boolean decidesElectrons() {
      return 1.5 * nucleons + photons < LEAST_SHARE * electrons;
    }

    boolean decidesPhotons() {
      return photons > 20 * nucleons && photons > 0.3 * electrons;
    }

    boolean lacksElectrons() {
      return table < LEAST_SHARE * electrons;
    }
  }

  /** Adds a node, unless its pressure is not finite or the electron gas has no such state. */
  void add(double baryons, double temperature, double chargeFraction, double pressure) {
    if (Double.isFinite(pressure)
        && ElectronPhotonGas.covers(baryons, temperature, chargeFraction)) {
      double photons = ElectronPhotonGas.photons(temperature).pressure();
      double both = gas.at(baryons * chargeFraction, temperature).thermodynamics().pressure();
      double classical = baryons * temperature;
      double nucleons =
          baryons > SATURATION_DENSITY
              ? Double.POSITIVE_INFINITY
              : classical
                  + degeneracyPressure(baryons * chargeFraction)
                  + degeneracyPressure(baryons * (1 - chargeFraction));
      nodes.add(new Node(temperature, pressure, both - photons, photons, classical, nucleons));
    }
  }

  /** P = (2/5) n E_F of one kind of nucleon at T = 0. */
  private static double degeneracyPressure(double density) {
    double momentum = HBAR_C_MEV_FM * Math.cbrt(3 * Math.PI * Math.PI * density);
    return 0.4 * density * momentum * momentum / (2 * NEUTRON_MASS_MEV);
  }

  /** Whether the table reaches matter in which electrons would give most of the pressure. */
  boolean decidesElectrons() {
    return count(Node::decidesElectrons) >= FEWEST_NODES;
  }

  /** Whether the pressure is well below that of the electrons alone, wherever that can be seen. */
  boolean lacksElectrons() {
    if (!decidesElectrons()) {
      return count(node -> node.table < 0.3 * node.electrons) >= FEWEST_NODES;
    }
    // A table may have electrons and no pairs, so the nodes without radiation come first.
    Predicate<Node> cold = node -> node.decidesElectrons() && node.photons < 0.1 * node.electrons;
    return mostly(
        count(cold) >= FEWEST_NODES ? cold : Node::decidesElectrons, Node::lacksElectrons);
  }

  /** Whether the pressure is well below that of the electrons at many of the deciding nodes. */
  boolean partlyLacksElectrons() {
    long lacking = count(node -> node.decidesElectrons() && node.lacksElectrons());
    return lacking >= FEWEST_NODES && 3 * lacking > count(Node::decidesElectrons);
  }

  /** Whether the pressure is that of ideal electrons and little else, wherever that can be seen. */
  boolean hasElectrons() {
    return mostly(
        Node::decidesElectrons,
        node -> !node.lacksElectrons() && node.table < 2 * node.electrons + node.photons);
  }

  /** Whether the radiation of a table without electrons is that of photons. */
  boolean hasPhotonsAlone() {
    return mostly(Node::decidesPhotons, node -> Math.abs(node.table / node.photons - 1) < 0.1);
  }

  /** Whether the radiation is that of electrons and positrons, with no photons. */
  boolean hasPairsAlone() {
    return mostly(
        Node::decidesPhotons, node -> Math.abs(node.table - node.electrons) < 0.1 * node.photons);
  }

  /** Whether nucleons bind somewhere, so that P falls below n T / 2, as in no model gas. */
  boolean showsBinding() {
    return count(node -> node.table < 0.5 * node.classical) >= FEWEST_NODES;
  }

  /** Whether hot, thin matter without electrons has P ≈ n T. If not, P is in a wrong unit. */
  boolean hasFreeNucleons() {
    double radiation = hasPhotonsAlone() ? 1 : 0;
    Predicate<Node> free =
        node ->
            node.temperature >= 3
                && node.nucleons < 1.02 * node.classical
                && radiation * node.photons < 10 * node.classical;
    if (count(free) < FEWEST_NODES) {
      return count(node -> Math.abs(node.table) > 1e-3 * (node.classical + node.electrons)) > 0;
    }
    Predicate<Node> ideal =
        node -> Math.abs((node.table - radiation * node.photons) / node.classical - 1) < 0.6;
    return 2 * count(free.and(ideal)) > count(free);
  }

  private boolean mostly(Predicate<Node> deciding, Predicate<Node> condition) {
    long voters = count(deciding);
    return voters >= FEWEST_NODES && count(deciding.and(condition)) >= MAJORITY * voters;
  }

  private long count(Predicate<Node> condition) {
    return nodes.stream().filter(condition).count();
  }
}
