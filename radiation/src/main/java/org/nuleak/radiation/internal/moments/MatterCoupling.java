package org.nuleak.radiation.internal.moments;

import java.util.Arrays;
import java.util.List;
import org.nuleak.leakage.OpacityEvaluator;
import org.nuleak.leakage.OpacityRows;
import org.nuleak.leakage.Species;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;
import org.nuleak.radiation.internal.CellMask;
import org.nuleak.radiation.internal.FluidArrays;
import org.nuleak.radiation.internal.FluidExchange;
import org.nuleak.radiation.internal.MatterCells;
import org.nuleak.radiation.internal.NeutrinoMatter;
import org.nuleak.radiation.internal.Tally;

/** One thread's opacities of the fluid on a block, and the fluid's part in the implicit step. */
final class MatterCoupling {
  private static final int MOMENTS = 5;

  private final List<MomentFields> species;
  private final List<Field> losses;
  private final boolean isFrozen;
  private final MatterCells row;
  private final FluidExchange exchange;
  private final FluidArrays fluid;
  private final OpacityEvaluator evaluator;
  private final OpacityRows rows = new OpacityRows(MatterCells.CAPACITY);

  /** E, Fᵢ and N of each species: on the block at hand, and in the cell at hand before the step. */
  private final double[][][] moments;

  private final double[][] before;
  private final double[][] lossArrays;

  /** The cells for which the T and Ye at the end of the step were found only roughly. */
  private int roughResponses;

  /**
   * The species are ν_e, ν̄_e and ν_x, in that order, each with the field for the fluid's loss to
   * it.
   */
  MatterCoupling(NeutrinoMatter matter, List<MomentFields> species, List<Field> losses) {
    this.species = species;
    this.losses = losses;
    isFrozen = matter.isFrozen();
    row = new MatterCells(matter.hydro().primitives(), matter.leakage().cutoffDensity());
    exchange = new FluidExchange(matter);
    fluid = exchange.fluid;
    evaluator = matter.leakage().opacityEvaluator();
    moments = new double[species.size()][MOMENTS][];
    before = new double[species.size()][MOMENTS];
    lossArrays = new double[species.size()][];
  }

  private void bind(Block block) {
    exchange.begin(block);
    for (int s = 0; s < species.size(); s++) {
      List<Field> evolved = species.get(s).evolved();
      Arrays.setAll(moments[s], n -> block.values(evolved.get(n)));
      lossArrays[s] = block.values(losses.get(s));
    }
  }

  /** Finds the opacities for a step of the given length, or with 0 those of the present state. */
  void findOpacities(Block block, Box cells, CellMask excluded, double timeStep) {
    bind(block);
    species.forEach(
        one -> one.opacities().forEach(field -> MatterCells.clear(block, cells, field)));
    row.forEachRow(block, cells, excluded, () -> findOpacitiesOfRow(block, timeStep));
  }

  /**
   * Scattering keeps E − F·v and N. In opaque matter they are J and nW, and elsewhere their ratio
   * is right.
   */
  private void findOpacitiesOfRow(Block block, double timeStep) {
    row.gatherState(block, rows.density(), rows.temperature(), rows.electronFraction());
    for (int n = 0; n < row.count(); n++) {
      int cell = row.cell(n);
      double perLorentz = 1 / fluid.lorentz[cell];
      double perVolume = 1 / fluid.volume(cell);
      rows.properTimeStep()[n] = timeStep * fluid.lapse[cell] * perLorentz;
      for (int s = 0; s < species.size(); s++) {
        double[][] u = moments[s];
        double work =
            u[1][cell] * fluid.velocity[0][cell]
                + u[2][cell] * fluid.velocity[1][cell]
                + u[3][cell] * fluid.velocity[2][cell];
        Species which = species.get(s).species;
        rows.neutrinos().energy().of(which)[n] = (u[0][cell] - work * perLorentz) * perVolume;
        rows.neutrinos().number().of(which)[n] = u[4][cell] * perLorentz * perVolume;
      }
    }
    species.forEach(
        one -> row.gather(block.values(one.fluxFactor), rows.fluxFactor().of(one.species)));
    if (isFrozen || timeStep == 0) {
      evaluator.opacitiesToNeutrinos(rows, 0, row.count());
    } else {
      roughResponses += evaluator.opacitiesForStep(rows, 0, row.count());
    }
    for (MomentFields one : species) {
      row.scatter(rows.absorption().number().of(one.species), block.values(one.numberAbsorption));
      row.scatter(rows.absorption().energy().of(one.species), block.values(one.energyAbsorption));
      row.scatter(rows.scattering().number().of(one.species), block.values(one.numberScattering));
      row.scatter(rows.scattering().energy().of(one.species), block.values(one.energyScattering));
      row.scatter(rows.equilibrium().number().of(one.species), block.values(one.equilibriumNumber));
      row.scatter(rows.equilibrium().energy().of(one.species), block.values(one.equilibriumEnergy));
    }
  }

  /**
   * Takes the implicit step that ends a time step, in the cells of matter, and gives the fluid what
   * the neutrinos lose. The moments must obey their floors, which the fluid must not pay for.
   */
  void exchange(Block block, Stage stage, CellMask excluded, MomentTransport transport) {
    double timeStep = stage.timeStep();
    Tally tally = transport.tally(block);
    roughResponses = 0;
    findOpacities(block, block.interior(), excluded, timeStep);
    tally.addLimited(roughResponses);
    List<Relaxation> relaxations = transport.relaxations(stage);
    relaxations.forEach(relaxation -> relaxation.bind(block));
    losses.forEach(field -> Arrays.fill(block.values(field), 0));
    row.forEachRow(
        block,
        block.interior(),
        excluded,
        () -> {
          for (int n = 0; n < row.count(); n++) {
            tally.addLimited(exchange(n, timeStep, relaxations) < 1 ? 1 : 0);
          }
        });
    exchange.finish(block, stage);
  }

  /** Returns the share of the exchange that the fluid could bear. */
  private double exchange(int n, double timeStep, List<Relaxation> relaxations) {
    int cell = row.cell(n);
    for (int s = 0; s < species.size(); s++) {
      for (int m = 0; m < MOMENTS; m++) {
        before[s][m] = moments[s][m][cell];
      }
      relaxations.get(s).relax(cell, timeStep);
    }
    exchange.energy = lost(0, 0, cell) + lost(1, 0, cell) + lost(2, 0, cell);
    for (int a = 0; a < 3; a++) {
      exchange.momentum[a] = lost(0, 1 + a, cell) + lost(1, 1 + a, cell) + lost(2, 1 + a, cell);
    }
    exchange.electrons = lost(0, 4, cell) - lost(1, 4, cell);
    double share = exchange.give(row, n);
    for (int s = 0; s < species.size(); s++) {
      if (share < 1) {
        for (int m = 0; m < MOMENTS; m++) {
          moments[s][m][cell] = before[s][m] - share * lost(s, m, cell);
        }
        relaxations.get(s).relax(cell, 0);
      }
      lossArrays[s][cell] = -lost(s, 0, cell) / (timeStep * fluid.lapse[cell] * fluid.mass[cell]);
    }
    return share;
  }

  private double lost(int s, int moment, int cell) {
    return before[s][moment] - moments[s][moment][cell];
  }
}
