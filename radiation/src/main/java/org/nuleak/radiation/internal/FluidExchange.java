package org.nuleak.radiation.internal;

import java.util.Arrays;
import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.EosRows;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;
import org.nuleak.hydro.Hydro;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Stage;

/**
 * Gives the fluid what neutrinos have handed over in a whole step, after the step's last stage, and
 * has it recover its primitive variables again. One per thread.
 */
public final class FluidExchange {
  /** A step may use up this share of the heat, and of the way to an edge of the EOS in Ye. */
  private static final double GREATEST_SHARE = 0.5;

  /** A step may change the momentum by this share of the energy. */
  private static final double GREATEST_KICK = 0.25;

  /** About 0.1 eV per baryon, so that rounding does not stop matter at the least temperature. */
  private static final double COLD_MARGIN = 1e-10;

  private static final double FRACTION_MARGIN = 1e-12;

  public final FluidArrays fluid;

  /** What the cell at hand is to gain in √γ τ, √γ Sᵢ and √γ D Ye. */
  public double energy;

  public final double[] momentum = new double[3];
  public double electrons;

  private final Hydro hydro;
  private final boolean isFrozen;
  private final EosEvaluator eos;
  private final Range fractions;
  private final EosRows coldest = new EosRows(2);
  private final double[][] momenta = new double[3][];
  private double[] energies = {};
  private double[] allElectrons = {};
  private double[] internalEnergy = {};

  // The box around the cells that have changed.
  private final int[] lower = new int[3];
  private final int[] upper = new int[3];

  public FluidExchange(NeutrinoMatter matter) {
    hydro = matter.hydro();
    isFrozen = matter.isFrozen();
    fluid = new FluidArrays(hydro);
    ThermalEos table = matter.leakage().eos();
    eos = table.evaluator();
    fractions = table.electronFractionRange();
    Arrays.fill(coldest.temperature(), table.temperatureRange().min());
  }

  public void begin(Block block) {
    fluid.bind(block);
    energies = block.values(hydro.conserved().energy());
    allElectrons = block.values(hydro.conserved().electrons());
    internalEnergy = block.values(hydro.primitives().internalEnergyDensity());
    Arrays.setAll(momenta, a -> block.values(hydro.conserved().momentum().component(a)));
    Arrays.fill(lower, Integer.MAX_VALUE);
    Arrays.fill(upper, 0);
  }

  /** Gives the nth cell of a row as much of the gains as it can bear, and returns that share. */
  public double give(MatterCells row, int n) {
    if (isFrozen) {
      return 1;
    }
    int cell = row.cell(n);
    double share = Math.min(fractionShare(cell), momentumShare(cell));
    share = Math.min(share, heatShare(cell, share));
    energies[cell] += share * energy;
    allElectrons[cell] += share * electrons;
    for (int a = 0; a < 3; a++) {
      momenta[a][cell] += share * momentum[a];
      lower[a] = Math.min(lower[a], row.index(a, n));
      upper[a] = Math.max(upper[a], row.index(a, n) + 1);
    }
    return share;
  }

  public void finish(Block block, Stage stage) {
    if (lower[0] < upper[0]) {
      hydro.derive(block, Box.of(lower, upper), new StageOfNewData(stage));
    }
  }

  private double fractionShare(int cell) {
    double ye = allElectrons[cell] / fluid.mass[cell];
    double room =
        GREATEST_SHARE * Math.max(0, electrons > 0 ? fractions.max() - ye : ye - fractions.min());
    return atMost(Math.abs(electrons) / fluid.mass[cell], room + FRACTION_MARGIN);
  }

  private double momentumShare(int cell) {
    double squared = 0;
    for (int a = 0; a < 3; a++) {
      squared += momentum[a] * momentum[a] / fluid.metric[4 * a][cell];
    }
    return atMost(Math.sqrt(squared), GREATEST_KICK * (fluid.mass[cell] + energies[cell]));
  }

  /** The fluid's frame sees δε = W (δτ − vʲδSⱼ)/D, and the least ε moves with Ye. */
  private double heatShare(int cell, double share) {
    double gain = fluid.lorentz[cell] * energy;
    for (int a = 0; a < 3; a++) {
      gain -= fluid.velocity[a][cell] * momentum[a];
    }
    double perMass = 1 / fluid.mass[cell];
    Arrays.fill(coldest.density(), fluid.density[cell]);
    coldest.electronFraction()[0] = allElectrons[cell] * perMass;
    coldest.electronFraction()[1] = (allElectrons[cell] + share * electrons) * perMass;
    eos.atTemperature(coldest, 0, 2);
    double[] least = coldest.specificEnergy();
    double heat = Math.max(0, internalEnergy[cell] / fluid.density[cell] - least[0]);
    double cost = least[1] - least[0] - share * gain * perMass;
    return share * atMost(cost, GREATEST_SHARE * heat + COLD_MARGIN);
  }

  private static double atMost(double wanted, double room) {
    return wanted > room ? room / wanted : 1;
  }
}
