package org.nuleak.eos.internal.nuclear;

import static org.nuleak.eos.Quantity.NEUTRON_POTENTIAL;
import static org.nuleak.eos.Quantity.PRESSURE;
import static org.nuleak.eos.Quantity.PROTON_POTENTIAL;
import static org.nuleak.eos.Quantity.SOUND_SPEED_SQUARED;
import static org.nuleak.eos.Quantity.SPECIFIC_ENERGY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.nuleak.core.Units;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.TableReport;
import org.nuleak.eos.TableReport.Defect;
import org.nuleak.eos.TableReport.Node;
import org.nuleak.eos.TableReport.Repair;
import org.nuleak.eos.internal.math.Slopes;

/**
 * Softens a model where its sound speed nears that of light, as that of Skyrme forces does.
 *
 * <p>The free energy density is lowered by a function Δe(ρ, Ye), so the result is as consistent as
 * the model, and entropy and heat capacity stay. With x = ln ρ, the enthalpy density w = e + P
 * falls by Δw = ∂Δe/∂x, and the adiabatic modulus K = cs² w by ΔK = ∂Δw/∂x − Δw. The least ΔK that
 * keeps cs² ≤ c at every temperature is max(0, max_T(K − c w) + c Δw).
 */
final class CausalContinuation {
  /** The bound c. Interpolation between the nodes of ls220 adds up to 0.025. */
  static final double LIMIT = 0.96;

  private static final int STEPS_PER_CELL = 64;
  private static final int EXAMPLES = 16;
  private static final List<Quantity> QUANTITIES = List.of(Quantity.values());

  private final double[][] nodes;
  private final double baryonMassMev;
  private final double[] densities;
  private final double[] electronFractions;
  private final int temperatures;

  /** Δe and Δw over ρ and Ye, with the density running fastest. */
  private final double[] energyDrop;

  private final double[] enthalpyDrop;

  private final BitSet tooFast = new BitSet();
  private final List<Node> examples = new ArrayList<>();
  private int softened;
  private int acausal;
  private int firstSoftened = Integer.MAX_VALUE;
  private double largestPressureDrop;

  private CausalContinuation(ModelDefinition definition, double[][] nodes) {
    this.nodes = nodes;
    baryonMassMev = definition.baryonMassMev();
    densities = definition.grid().densities().logarithmic();
    electronFractions = definition.grid().electronFractions().linear();
    temperatures = definition.grid().temperatures().count();
    energyDrop = new double[densities.length * electronFractions.length];
    enthalpyDrop = new double[energyDrop.length];
  }

  /** Changes the nodes of each {@link Quantity} in place, and returns what was done. */
  static TableReport apply(ModelDefinition definition, double[][] nodes) {
    CausalContinuation continuation = new CausalContinuation(definition, nodes);
    continuation.findFastColumns();
    continuation.integrate();
    continuation.soften();
    return continuation.report();
  }

  private void findFastColumns() {
    double[] soundSpeedSquared = values(SOUND_SPEED_SQUARED);
    int row = densities.length;
    for (int node = 0; node < soundSpeedSquared.length; node++) {
      if (soundSpeedSquared[node] > LIMIT) {
        tooFast.set(node % row + row * (node / (row * temperatures)));
      }
    }
  }

  private void integrate() {
    for (int column = 0; column < energyDrop.length; column++) {
      if (column % densities.length > 0
          && (enthalpyDrop[column - 1] > 0 || tooFast.get(column - 1) || tooFast.get(column))) {
        crossCellBelow(column);
      }
    }
  }

  /** Takes midpoint steps in x, with K and w as power laws between the nodes. */
  private void crossCellBelow(int column) {
    int i = column % densities.length;
    double step = StrictMath.log(densities[i] / densities[i - 1]) / STEPS_PER_CELL;
    double[] excess = excessAtMidpoints(column);
    double energy = energyDrop[column - 1];
    double enthalpy = enthalpyDrop[column - 1];
    for (double here : excess) {
      double middle = enthalpy + 0.5 * step * (enthalpy + modulusDrop(here, enthalpy));
      energy += step * middle;
      enthalpy += step * (middle + modulusDrop(here, middle));
    }
    energyDrop[column] = energy;
    enthalpyDrop[column] = enthalpy;
  }

  private static double modulusDrop(double excess, double enthalpyDrop) {
    return Math.max(0, excess + LIMIT * enthalpyDrop);
  }

  /** Returns max_T(K − c w) in the middle of each step. Nodes without a state are passed over. */
  private double[] excessAtMidpoints(int column) {
    double[] excess = new double[STEPS_PER_CELL];
    Arrays.fill(excess, Double.NEGATIVE_INFINITY);
    for (int j = 0; j < temperatures; j++) {
      int high = node(column, j);
      double[] modulus = powerLaw(modulus(high - 1), modulus(high));
      double[] enthalpy = powerLaw(enthalpy(high - 1), enthalpy(high));
      for (int s = 0; s < STEPS_PER_CELL; s++) {
        double value = modulus[s] - LIMIT * enthalpy[s];
        excess[s] = value > excess[s] ? value : excess[s];
      }
    }
    return excess;
  }

  private static double[] powerLaw(double low, double high) {
    double halfStep = StrictMath.pow(high / low, 0.5 / STEPS_PER_CELL);
    double[] midpoints = new double[STEPS_PER_CELL];
    midpoints[0] = low * halfStep;
    for (int s = 1; s < STEPS_PER_CELL; s++) {
      midpoints[s] = midpoints[s - 1] * halfStep * halfStep;
    }
    return midpoints;
  }

  /** Returns max_T(K − c w) at the nodes of one ρ and Ye. */
  private double excess(int column) {
    double excess = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < temperatures; j++) {
      int node = node(column, j);
      double value = modulus(node) - LIMIT * enthalpy(node);
      excess = value > excess ? value : excess;
    }
    return excess;
  }

  private void soften() {
    double[] byElectronFraction =
        Slopes.along(electronFractions, densities.length, energyDrop, Slopes::steffen);
    for (int column = 0; column < energyDrop.length; column++) {
      if (enthalpyDrop[column] > 0 || tooFast.get(column)) {
        softenColumn(column, byElectronFraction[column]);
      }
    }
  }

  /** Uses n (μ_n + Ye μ_l) = e + P − Ts and n μ_l = ∂f/∂Ye, where μ_l = μ_p + μ_e − μ_n. */
  private void softenColumn(int column, double dropByElectronFraction) {
    int i = column % densities.length;
    int k = column / densities.length;
    double pressureDrop = enthalpyDrop[column] - energyDrop[column];
    double modulusDrop = modulusDrop(excess(column), enthalpyDrop[column]);
    double perBaryon = baryonMassMev / densities[i];
    double leptonDrop = perBaryon * dropByElectronFraction;
    double neutronDrop = perBaryon * enthalpyDrop[column] - electronFractions[k] * leptonDrop;
    for (int j = 0; j < temperatures; j++) {
      int node = node(column, j);
      count(new Node(i, j, k, values(SOUND_SPEED_SQUARED)[node]));
      largestPressureDrop = Math.max(largestPressureDrop, pressureDrop / values(PRESSURE)[node]);
      values(SOUND_SPEED_SQUARED)[node] =
          (modulus(node) - modulusDrop) / (enthalpy(node) - enthalpyDrop[column]);
      values(PRESSURE)[node] -= pressureDrop;
      values(SPECIFIC_ENERGY)[node] -= energyDrop[column] / densities[i];
      values(NEUTRON_POTENTIAL)[node] -= neutronDrop;
      values(PROTON_POTENTIAL)[node] -= neutronDrop + leptonDrop;
    }
  }

  private void count(Node node) {
    softened++;
    acausal += node.value() >= 1 ? 1 : 0;
    firstSoftened = Math.min(firstSoftened, node.densityIndex());
    if (examples.size() < EXAMPLES) {
      examples.add(node);
    }
  }

  private TableReport report() {
    if (softened == 0) {
      return TableReport.CLEAN;
    }
    String note =
        String.format(
            Locale.ROOT,
            "above %.3g g/cm^3 the model is softened to keep cs2 within %.2f, which lowers P by up"
                + " to %.1f%%; it was acausal at %d of those nodes",
            Units.densityToCgs(densities[Math.max(0, firstSoftened - 1)]),
            LIMIT,
            100 * largestPressureDrop,
            acausal);
    String dataset = SOUND_SPEED_SQUARED.symbol();
    return new TableReport(
        List.of(new Repair(Defect.TOO_STIFF, SOUND_SPEED_SQUARED, dataset, softened, examples)),
        List.of(note));
  }

  private int node(int column, int temperatureIndex) {
    int row = densities.length;
    return column % row + row * (temperatureIndex + temperatures * (column / row));
  }

  private double enthalpy(int node) {
    return densities[node % densities.length] * (1 + values(SPECIFIC_ENERGY)[node])
        + values(PRESSURE)[node];
  }

  private double modulus(int node) {
    return values(SOUND_SPEED_SQUARED)[node] * enthalpy(node);
  }

  private double[] values(Quantity quantity) {
    return nodes[QUANTITIES.indexOf(quantity)];
  }
}
