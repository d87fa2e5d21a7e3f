package org.nuleak.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;

/**
 * A uniform gas at rest in Minkowski space, seen in the coordinates of X^a = x^a + U^a t + A^a
 * sin(2πs + a), with s one of x, y and z. Lapse, shift, metric and curvature all vary, yet the flow
 * is stationary: sources and fluxes must cancel.
 */
class CurvedCoordinatesTest {
  private static final double[] DRIFT = {0, 0.3, -0.2, 0.1};
  private static final double[] AMPLITUDE = {0.03, 0.025, -0.02, 0.035};
  private static final double DENSITY = 1.2;
  private static final double PRESSURE = 0.8;

  private final StressEnergy projections =
      new StressEnergy(
          Field.of("e", Field.Role.LOCAL),
          VectorField.of("s", Field.Role.LOCAL),
          TensorField.of("s", Field.Role.LOCAL));

  private int axis;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void sourcesCancelFluxesAtSecondOrder(int along) {
    axis = along;
    double[] coarse = residuals(64);
    double[] fine = residuals(256);
    for (int n = 0; n < coarse.length; n++) {
      double order = Math.log(coarse[n] / fine[n]) / Math.log(4);
      System.out.printf("curved coordinates, equation %d: order %.2f%n", n, order);
      assertThat(order).isGreaterThan(1.8);
    }
  }

  /** The trace S − E is 3p − e and the velocity's square is S_iS^i/(E + p)², in any coordinates. */
  @Test
  void stressEnergyKeepsItsInvariants() {
    double[] point = {3.0 / 16, 0, 0};
    double phase = point[0];
    RealMatrix inverse = MatrixUtils.inverse(spatial(phase));
    double[] velocity = velocity(phase);
    double[] lowered = spatial(phase).operate(velocity);
    double energy = Flow.gas(DENSITY, PRESSURE, 0.3).energyDensity();
    try (Flow flow = flow(8)) {
      double total = flow.at(projections.energy(), point);
      double trace = 0;
      for (int i = 0; i < 3; i++) {
        assertThat(flow.at(projections.momentum().component(i), point))
            .isCloseTo((total + PRESSURE) * lowered[i], within(1e-11));
        for (int j = 0; j < 3; j++) {
          trace += inverse.getEntry(i, j) * flow.at(projections.stress().component(i, j), point);
        }
      }
      assertThat(trace - total).isCloseTo(3 * PRESSURE - energy, within(1e-11));
    }
  }

  /** The median size of each rate: the few cells at which PPM clips an extremum are first order. */
  private double[] residuals(int cells) {
    try (Flow flow = flow(cells)) {
      List<Field> fields = flow.conserved().fields().subList(0, 6);
      double[] medians = new double[fields.size()];
      flow.mesh()
          .evaluateRates(
              (block, stage) ->
                  Arrays.setAll(medians, n -> median(block, stage.rate(fields.get(n)))));
      return medians;
    }
  }

  private double median(Block block, double[] rate) {
    double[] sizes = new double[block.interior().size(axis)];
    Arrays.setAll(sizes, n -> Math.abs(rate[block.index(0, 0, 0) + n * block.stride(axis)]));
    Arrays.sort(sizes);
    return sizes[sizes.length / 2];
  }

  private Flow flow(int cells) {
    Geometry geometry = Geometry.given();
    return Flow.curved(
        Flow.tube(axis, cells).boundary(Boundary.PERIODIC),
        Hydro.builder(Flow.RECOVERY, geometry).stressEnergy(projections).build(),
        block -> setMetric(block, geometry),
        (x, y, z) ->
            InitialState.moving(
                Flow.gas(DENSITY, PRESSURE, 0.3), velocity(new double[] {x, y, z}[axis])));
  }

  private void setMetric(Block block, Geometry geometry) {
    List<Field> fields = geometry.fields();
    double[][] byLayer = new double[block.allCells().size(axis)][];
    block
        .allCells()
        .forEach(
            (i, j, k) -> {
              int layer = new int[] {i, j, k}[axis] + Block.GHOSTS;
              if (byLayer[layer] == null) {
                byLayer[layer] = components(block.coordinate(axis, layer - Block.GHOSTS));
              }
              for (int n = 0; n < fields.size(); n++) {
                block.values(fields.get(n))[block.index(i, j, k)] = byLayer[layer][n];
              }
            });
  }

  /** In the order of {@link Geometry#fields}. A stationary metric has K_ij = L_β γ_ij / 2α. */
  private double[] components(double phase) {
    double[] values = new double[16];
    values[0] = lapse(phase);
    System.arraycopy(shift(phase), 0, values, 1, 3);
    RealMatrix metric = spatial(phase);
    int n = 0;
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++, n++) {
        int row = i;
        int column = j;
        double lie = shift(phase)[axis] * slope(s -> spatial(s).getEntry(row, column), phase);
        for (int k = 0; k < 3; k++) {
          int along = k;
          lie +=
              ((j == axis ? metric.getEntry(i, k) : 0) + (i == axis ? metric.getEntry(k, j) : 0))
                  * slope(s -> shift(s)[along], phase);
        }
        values[4 + n] = metric.getEntry(i, j);
        values[10 + n] = lie / (2 * values[0]);
      }
    }
    return values;
  }

  private static double slope(DoubleUnaryOperator f, double at) {
    return (f.applyAsDouble(at + 1e-5) - f.applyAsDouble(at - 1e-5)) / 2e-5;
  }

  private RealMatrix jacobian(double phase) {
    RealMatrix jacobian = MatrixUtils.createRealIdentityMatrix(4);
    for (int a = 0; a < 4; a++) {
      jacobian.addToEntry(a, 0, DRIFT[a]);
      jacobian.addToEntry(
          a, axis + 1, AMPLITUDE[a] * 2 * Math.PI * Math.cos(2 * Math.PI * phase + a));
    }
    return jacobian;
  }

  private RealMatrix fourMetric(double phase) {
    RealMatrix minkowski = MatrixUtils.createRealDiagonalMatrix(new double[] {-1, 1, 1, 1});
    return jacobian(phase).transpose().multiply(minkowski).multiply(jacobian(phase));
  }

  private RealMatrix spatial(double phase) {
    return fourMetric(phase).getSubMatrix(1, 3, 1, 3);
  }

  private double lapse(double phase) {
    return 1 / Math.sqrt(-MatrixUtils.inverse(fourMetric(phase)).getEntry(0, 0));
  }

  private double[] shift(double phase) {
    double[] lowered = fourMetric(phase).getSubMatrix(1, 3, 0, 0).getColumn(0);
    return MatrixUtils.inverse(spatial(phase)).operate(lowered);
  }

  /** v^i = (u^i/u^t + β^i)/α. */
  private double[] velocity(double phase) {
    double[] u = MatrixUtils.inverse(jacobian(phase)).getColumn(0);
    double[] velocity = shift(phase);
    double lapse = lapse(phase);
    for (int i = 0; i < 3; i++) {
      velocity[i] = (u[i + 1] / u[0] + velocity[i]) / lapse;
    }
    return velocity;
  }
}
