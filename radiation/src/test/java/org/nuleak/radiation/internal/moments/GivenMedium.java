package org.nuleak.radiation.internal.moments;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nuleak.hydro.Geometry;
import org.nuleak.leakage.Species;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.VectorField;

/** One species in matter whose opacities and velocity are given, with n_eq = J_eq. */
final class GivenMedium implements EvolutionSystem {
  final Geometry geometry = Geometry.given();
  final MomentFields fields = new MomentFields(Species.ELECTRON_NEUTRINO);
  private final VectorField velocity = VectorField.of("wvel", Field.Role.GIVEN);
  final MomentTransport transport = new MomentTransport(geometry, velocity, List.of(fields));

  ToDoubleFunction<double[]> absorption = point -> 0;
  double scattering;
  double equilibrium;

  /** The speed along the unit vector. */
  double speed;

  double[] direction = {1, 0, 0};
  Consumer<Block> metric = geometry.flatSpace()::prepare;

  /** Where a beam with E = F = 1 along x is kept up. */
  Predicate<double[]> lamp = point -> false;

  static double[] point(Block block, int i, int j, int k) {
    return new double[] {block.coordinate(0, i), block.coordinate(1, j), block.coordinate(2, k)};
  }

  static double radius(double[] point) {
    return Math.sqrt(point[0] * point[0] + point[1] * point[1] + point[2] * point[2]);
  }

  /** Starts with N = E and F = flux factor × E along the direction. */
  Mesh start(Layout.Builder layout, ToDoubleFunction<double[]> energy, double fluxFactor) {
    Mesh mesh = new Mesh(layout.build(), List.of(this, transport));
    mesh.initialise(
        block ->
            block
                .interior()
                .forEach(
                    (i, j, k) ->
                        set(
                            block,
                            block.index(i, j, k),
                            energy.applyAsDouble(point(block, i, j, k)),
                            fluxFactor)));
    return mesh;
  }

  private void set(Block block, int cell, double energy, double fluxFactor) {
    block.values(fields.energy)[cell] = energy;
    block.values(fields.number)[cell] = energy;
    for (int axis = 0; axis < 3; axis++) {
      block.values(fields.flux.component(axis))[cell] = fluxFactor * energy * direction[axis];
    }
  }

  /**
   * Returns ∫ |E − exact| / ∫ exact along the cells, by coordinate width, where the exact value is
   * a number.
   */
  double error(Mesh mesh, ToDoubleFunction<double[]> exact) {
    double[] sums =
        mesh.sumOverBlocks(
            2,
            (block, terms) ->
                block
                    .interior()
                    .forEach(
                        (i, j, k) -> {
                          double expected = exact.applyAsDouble(point(block, i, j, k));
                          if (!block.isCovered(i, j, k) && !Double.isNaN(expected)) {
                            double weight = Math.pow(block.spacing(), block.dimensions());
                            terms[0] +=
                                weight
                                    * Math.abs(
                                        block.values(fields.energy)[block.index(i, j, k)]
                                            - expected);
                            terms[1] += weight * expected;
                          }
                        }));
    System.out.printf(
        "Transport: L1 error %.3f%% at the spacing %s%n",
        100 * sums[0] / sums[1], mesh.layout().spacing(mesh.levels() - 1));
    return sums[0] / sums[1];
  }

  static double at(Mesh mesh, Field field, double... point) {
    return mesh.interpolate(List.of(field), new double[][] {point}, 1)[0][0];
  }

  @Override
  public List<Field> fields() {
    return Stream.concat(geometry.fields().stream(), velocity.components().stream()).toList();
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {}

  @Override
  public boolean readsGhosts(Field field) {
    return false;
  }

  @Override
  public void prepare(Block block) {
    metric.accept(block);
    for (int axis = 0; axis < 3; axis++) {
      Arrays.fill(
          block.values(velocity.component(axis)),
          direction[axis] * speed / Math.sqrt(1 - speed * speed));
    }
    Arrays.fill(block.values(fields.energyScattering), scattering);
    Arrays.fill(block.values(fields.numberScattering), scattering);
    Arrays.fill(block.values(fields.equilibriumEnergy), equilibrium);
    Arrays.fill(block.values(fields.equilibriumNumber), equilibrium);
    double[] kappa = block.values(fields.energyAbsorption);
    block
        .allCells()
        .forEach(
            (i, j, k) ->
                kappa[block.index(i, j, k)] = absorption.applyAsDouble(point(block, i, j, k)));
    System.arraycopy(kappa, 0, block.values(fields.numberAbsorption), 0, kappa.length);
  }

  @Override
  public void derive(Block block, Box cells, Stage stage) {
    if (lamp.test(point(block, 0, 0, 0))) {
      cells.forEach(
          (i, j, k) -> {
            if (lamp.test(point(block, i, j, k))) {
              set(block, block.index(i, j, k), 1, 1);
            }
          });
    }
  }
}
