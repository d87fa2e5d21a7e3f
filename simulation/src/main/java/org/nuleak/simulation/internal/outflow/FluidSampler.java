package org.nuleak.simulation.internal.outflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nuleak.hydro.Hydro;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.spacetime.SymmetricTensor;
import org.nuleak.spacetime.Vector3;

/**
 * Reads the fluid in cells and at points. What is specific to a baryon is a ratio of densities, so
 * an interpolated value is weighted by mass and the atmosphere beside matter does not change it.
 * Immutable and thread-safe.
 */
public final class FluidSampler {
  /** The places in {@link #fields}; a vector or tensor starts at its own. */
  private static final int MASS = 0;

  private static final int ELECTRONS = 1;
  private static final int ENTROPY = 2;
  private static final int DENSITY = 3;
  private static final int TEMPERATURE = 4;
  private static final int INTERNAL_ENERGY = 5;
  private static final int PRESSURE = 6;
  private static final int LAPSE = 7;
  private static final int MOMENTUM = 8;
  private static final int SHIFT = 11;
  private static final int METRIC = 14;

  private final List<Field> fields = new ArrayList<>();
  private final int[][] metricPlaces = new int[3][3];
  private final double cutDensity;
  private final LeastEnthalpy leastEnthalpy;

  public FluidSampler(Hydro hydro) {
    fields.addAll(
        List.of(
            hydro.conserved().mass(),
            hydro.conserved().electrons(),
            hydro.conserved().entropy(),
            hydro.primitives().density(),
            hydro.primitives().temperature(),
            hydro.primitives().internalEnergyDensity(),
            hydro.primitives().pressure(),
            hydro.geometry().lapse()));
    fields.addAll(hydro.conserved().momentum().components());
    fields.addAll(hydro.geometry().shift().components());
    List<Field> metric = hydro.geometry().metric().components();
    fields.addAll(metric);
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        metricPlaces[i][j] = METRIC + metric.indexOf(hydro.geometry().metric().component(i, j));
      }
    }
    cutDensity = hydro.recovery().atmosphere().cutDensity();
    leastEnthalpy = new LeastEnthalpy(hydro.recovery());
  }

  /** Receives a cell of matter, with the coordinate volume that it stands for. */
  @FunctionalInterface
  interface CellAction {
    void accept(FluidElement fluid, double volume);
  }

  /** Visits the cells of a block that are neither atmosphere nor under a finer level, in order. */
  void forEachCell(Block block, CellAction action) {
    double[][] values = fields.stream().map(block::values).toArray(double[][]::new);
    block
        .interior()
        .forEach(
            (i, j, k) -> {
              int cell = block.index(i, j, k);
              if (values[DENSITY][cell] > cutDensity && block.integrationWeight(i, j, k) > 0) {
                Vector3 centre =
                    new Vector3(
                        block.coordinate(0, i), block.coordinate(1, j), block.coordinate(2, k));
                action.accept(
                    element(centre, field -> values[field][cell]),
                    block.integrationWeight(i, j, k));
              }
            });
  }

  /**
   * Interpolates linearly, which makes no new extrema. There is nothing in the atmosphere and
   * outside the domain. Collective.
   */
  List<Optional<FluidElement>> at(Mesh mesh, List<Vector3> points) {
    double[][] places =
        points.stream().map(at -> new double[] {at.x(), at.y(), at.z()}).toArray(double[][]::new);
    double[][] values = mesh.interpolate(fields, places, 1);
    return IntStream.range(0, places.length)
        .mapToObj(
            n ->
                values[DENSITY][n] > cutDensity
                    ? Optional.of(element(points.get(n), field -> values[field][n]))
                    : Optional.<FluidElement>empty())
        .toList();
  }

  /** uᵢ = Sᵢ/Dh, W² = 1 + uᵢuⁱ, dxⁱ/dt = αuⁱ/W − βⁱ, −u_t = αW − βⁱuᵢ. */
  private FluidElement element(Vector3 position, IntToDoubleFunction field) {
    double mass = field.applyAsDouble(MASS);
    double density = field.applyAsDouble(DENSITY);
    double fraction = field.applyAsDouble(ELECTRONS) / mass;
    double lapse = field.applyAsDouble(LAPSE);
    double enthalpy =
        1 + (field.applyAsDouble(INTERNAL_ENERGY) + field.applyAsDouble(PRESSURE)) / density;
    Vector3 shift = Vector3.of(i -> field.applyAsDouble(SHIFT + i));
    Vector3 lower = Vector3.of(i -> field.applyAsDouble(MOMENTUM + i) / (mass * enthalpy));
    Vector3 upper =
        SymmetricTensor.of((i, j) -> field.applyAsDouble(metricPlaces[i][j]))
            .inverse()
            .times(lower);
    double lorentz = Math.sqrt(1 + lower.dot(upper));
    return new FluidElement(
        position,
        upper.times(lapse / lorentz).minus(shift),
        mass,
        density,
        field.applyAsDouble(TEMPERATURE),
        fraction,
        field.applyAsDouble(ENTROPY) / mass,
        lapse * lorentz - shift.dot(lower),
        enthalpy / leastEnthalpy.at(fraction));
  }
}
