package org.nuleak.radiation.internal.absorption;

import java.util.Arrays;
import java.util.List;
import org.nuleak.leakage.OpacityEvaluator;
import org.nuleak.leakage.OpacityRows;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.internal.ThermalShape;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Stage;
import org.nuleak.radiation.internal.CellMask;
import org.nuleak.radiation.internal.FluidArrays;
import org.nuleak.radiation.internal.FluidExchange;
import org.nuleak.radiation.internal.MatterCells;
import org.nuleak.radiation.internal.NeutrinoMatter;
import org.nuleak.radiation.internal.Tally;
import org.nuleak.radiation.internal.depth.DepthSolver;

/** One thread's absorption of the escaping neutrinos on a block, over a whole step. */
final class AbsorptionKernel {
  private final List<EscapingNeutrinos> species;
  private final DepthSolver depths;
  private final MatterCells row;
  private final FluidExchange exchange;
  private final FluidArrays fluid;
  private final OpacityEvaluator evaluator;
  private final OpacityRows rows = new OpacityRows(MatterCells.CAPACITY);
  private final double baryonMass;

  // The arrays of the block at hand, by species.
  private final double[][] energy = new double[2][];
  private final double[][] number = new double[2][];
  private final double[][] heating = new double[2][];
  private final double[][] depth = new double[2][];

  /** α − βⁱvᵢ: the energy at infinity of a unit of the fluid's τ that is radiated isotropically. */
  private final double[] redshift = new double[MatterCells.CAPACITY];

  // What the cell at hand absorbs, by species.
  private final double[] energyTaken = new double[2];
  private final double[] numberTaken = new double[2];

  /** The species are ν_e and ν̄_e, in that order. */
  AbsorptionKernel(NeutrinoMatter matter, DepthSolver depths, List<EscapingNeutrinos> species) {
    this.species = species;
    this.depths = depths;
    row = new MatterCells(matter.hydro().primitives(), matter.leakage().cutoffDensity());
    exchange = new FluidExchange(matter);
    fluid = exchange.fluid;
    evaluator = matter.leakage().opacityEvaluator();
    baryonMass = matter.leakage().eos().baryonMassMev();
  }

  void absorb(Block block, Stage stage, CellMask excluded, Tally tally) {
    exchange.begin(block);
    for (int s = 0; s < 2; s++) {
      energy[s] = block.values(species.get(s).energy());
      number[s] = block.values(species.get(s).number());
      heating[s] = block.values(species.get(s).heating());
      depth[s] = block.values(depths.depth(species.get(s).species()));
      Arrays.fill(heating[s], 0);
    }
    double flight = stage.timeStep() * EscapeSweep.speed(block, stage);
    row.forEachRow(
        block,
        block.interior(),
        excluded,
        () -> {
          findOpacities(block);
          for (int n = 0; n < row.count(); n++) {
            if (redshift[n] > 0) {
              findAbsorbed(n, flight);
              give(n, row.integrationWeight(block, n), stage.timeStep(), tally);
            }
          }
        });
    exchange.finish(block, stage);
  }

  /** Only the ratio of J to n is read, so both keep the factor √γ. */
  private void findOpacities(Block block) {
    row.gatherState(block, rows.density(), rows.temperature(), rows.electronFraction());
    for (int n = 0; n < row.count(); n++) {
      int cell = row.cell(n);
      redshift[n] = fluid.lapse[cell] - fluid.shiftDotVelocity(cell);
      for (int s = 0; s < 2; s++) {
        Species which = species.get(s).species();
        rows.neutrinos().energy().of(which)[n] =
            energy[s][cell] / (redshift[n] * fluid.lorentz[cell]);
        rows.neutrinos().number().of(which)[n] = number[s][cell];
      }
    }
    evaluator.opacitiesToNeutrinos(rows, 0, row.count());
  }

  /** A backward Euler step of du/ds = −κ g(τ) u over the proper length that the neutrinos fly. */
  private void findAbsorbed(int n, double flight) {
    int cell = row.cell(n);
    for (int s = 0; s < 2; s++) {
      Species which = species.get(s).species();
      boolean isThere = energy[s][cell] > 0 && number[s][cell] > 0;
      double carried =
          isThere ? baryonMass * rows.neutrinos().energy().of(which)[n] / number[s][cell] : 0;
      double mean =
          Math.max(
              Math.min(carried, ThermalShape.GREATEST_MEAN_ENERGY),
              ThermalShape.MEAN_ENERGY * rows.temperature()[n]);
      double tau = Math.max(0, depth[s][cell]) * ThermalShape.ENERGY_SQUARE * mean * mean;
      double path = flight * fluid.lapse[cell] * inverseFluxFactor(tau);
      energyTaken[s] =
          Math.max(0, energy[s][cell])
              * absorbedShare(path * rows.absorption().energy().of(which)[n]);
      numberTaken[s] =
          Math.max(0, number[s][cell])
              * absorbedShare(path * rows.absorption().number().of(which)[n]);
    }
  }

  /**
   * g = ⟨1/cos θ⟩, by which the neutrinos' paths are longer than the way out: the fit of O'Connor
   * and Ott (2010, Class. Quantum Grav. 27, 114103).
   */
  private static double inverseFluxFactor(double tau) {
    return 4.275 * tau + 1.15;
  }

  private static double absorbedShare(double depth) {
    return depth / (1 + depth);
  }

  /** Absorption undoes emission, so it too has no momentum in the fluid's frame. */
  private void give(int n, double volume, double timeStep, Tally tally) {
    int cell = row.cell(n);
    exchange.energy = (energyTaken[0] + energyTaken[1]) / redshift[n];
    exchange.electrons = numberTaken[0] - numberTaken[1];
    for (int a = 0; a < 3; a++) {
      exchange.momentum[a] = exchange.energy * fluid.lowerVelocity(a, cell) / fluid.lorentz[cell];
    }
    double share = exchange.give(row, n);
    tally.addLimited(share < 1 ? 1 : 0);
    for (int s = 0; s < 2; s++) {
      double atInfinity = share * energyTaken[s];
      double local = atInfinity / redshift[n];
      energy[s][cell] -= atInfinity;
      number[s][cell] -= share * numberTaken[s];
      heating[s][cell] = local / (timeStep * fluid.lapse[cell] * fluid.mass[cell]);
      tally.add(
          species.get(s).species(),
          -volume * local,
          -volume * atInfinity,
          -volume * share * numberTaken[s]);
    }
  }
}
