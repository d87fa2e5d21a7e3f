package org.nuleak.core.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;

class RowProgramTest {
  private static final int LENGTH = 80;

  private static Row input(double[] values) {
    return Row.computedBy(
        (rows, arguments, results, length) ->
            System.arraycopy(values, 0, rows, results[0], length));
  }

  private static RowProgram program(Row formula, double[] out) {
    return new RowProgram.Builder()
        .output(
            (rows, arguments, results, length) ->
                System.arraycopy(rows, arguments[0], out, 0, length),
            formula)
        .build(points(out.length));
  }

  /** Consecutive points from the start of the arrays. */
  private static GridPoints points(int count) {
    GridPoints points = new GridPoints(count);
    points.moveTo(10, 0);
    for (int p = 0; p < count; p += Lanes.WIDTH) {
      points.add(p, 0, Lanes.WIDTH);
    }
    return points;
  }

  private static double[] evaluate(Row formula, int length) {
    double[] out = new double[length];
    program(formula, out).run();
    return out;
  }

  @Property(tries = 40, seed = "1")
  void randomFormulasAgreeWithScalarArithmetic(@ForAll long seed) {
    Random random = new Random(seed);
    Row[] rows = new Row[30];
    double[][] expected = new double[rows.length][LENGTH];
    rows[0] = Row.ZERO;
    rows[1] = Row.constant(0.75);
    Arrays.fill(expected[1], 0.75);
    for (int n = 2; n < 5; n++) {
      expected[n] = random.doubles(LENGTH, -1, 1).toArray();
      rows[n] = input(expected[n]);
    }
    for (int n = 5; n < rows.length; n++) {
      int a = random.nextInt(n);
      int b = random.nextInt(n);
      int operation = random.nextInt(9);
      Row[] choices = {
        rows[a].plus(rows[b]),
        rows[a].minus(rows[b]),
        rows[a].times(rows[b]),
        rows[a].times(-0.5),
        rows[a].abs(),
        rows[a].min(rows[b]),
        rows[a].abs().plus(1).sqrt(),
        rows[a].over(rows[b].squared().plus(1)),
        rows[a].rounded().max(rows[b])
      };
      rows[n] =
          random.nextInt(8) == 0 ? Row.fused(choices[operation], rows[a])[0] : choices[operation];
      for (int p = 0; p < LENGTH; p++) {
        double x = expected[a][p];
        double y = expected[b][p];
        expected[n][p] =
            new double[] {
                  x + y,
                  x - y,
                  x * y,
                  -0.5 * x,
                  Math.abs(x),
                  Math.min(x, y),
                  Math.sqrt(Math.abs(x) + 1),
                  x / (y * y + 1),
                  Math.max(x, y)
                }
                [operation];
      }
    }
    for (int n = rows.length - 5; n < rows.length; n++) {
      assertThat(evaluate(rows[n], LENGTH)).containsExactly(expected[n], within(1e-12));
    }
  }

  @Test
  void likeTermsAreCollectedAndZerosCostNothing() {
    Row x = input(new double[LENGTH]);
    Row y = input(new double[LENGTH]);
    Row formula = x.times(y).plus(y.times(x)).plus(x.reciprocal().times(Row.ZERO));
    assertThat(program(formula, new double[LENGTH]).operationsPerPoint()).isEqualTo(2);
  }

  /** A thousand operations on values that stay alive, so that the loop is cut many times. */
  @Test
  void aLongFusedLoopCarriesItsValuesAcrossTheCuts() {
    double[] start = new Random(3).doubles(LENGTH, 0, 1).toArray();
    List<Row> rows = new ArrayList<>(List.of(input(start)));
    List<double[]> expected = new ArrayList<>(List.of(start));
    for (int n = 1; n < 400; n++) {
      double[] last = expected.get(n - 1);
      double[] earlier = expected.get(n / 2);
      rows.add(rows.get(n - 1).times(rows.get(n / 2)).plus(0.1).sqrt().times(0.9));
      expected.add(
          IntStream.range(0, LENGTH)
              .mapToDouble(p -> 0.9 * Math.sqrt(last[p] * earlier[p] + 0.1))
              .toArray());
    }
    assertThat(evaluate(Row.fused(rows.get(399))[0], LENGTH))
        .containsExactly(expected.get(399), within(1e-14));
  }

  @Test
  void stencilsReadTheirNeighboursAndStoresLeaveSpareLanesAlone() {
    GridArray u = new GridArray();
    GridArray out = new GridArray();
    u.values = IntStream.range(0, LENGTH).mapToDouble(n -> n * n).toArray();
    out.values = new double[LENGTH];
    Arrays.fill(out.values, 7);
    Row difference = u.at(Offset.along(1, 1)).minus(u.at(Offset.along(0, -1)));
    GridPoints points = new GridPoints(Lanes.WIDTH);
    RowProgram program =
        new RowProgram.Builder()
            .store(List.of(out.add(difference.times(Row.uniform(() -> 2)))))
            .build(points);
    points.moveTo(10, 0);
    points.add(4, 1, 2);
    program.run();
    double[] expected = new double[LENGTH];
    Arrays.fill(expected, 7);
    expected[5] += 2 * (15 * 15 - 4 * 4);
    assertThat(out.values).containsExactly(expected);
  }

  @Test
  void aLoopMayNotReadTheNeighboursOfWhatItWrites() {
    GridArray u = new GridArray();
    RowProgram.Builder shifting =
        new RowProgram.Builder().store(List.of(u.set(u.at(Offset.along(0, 1)))));
    assertThatThrownBy(() -> shifting.build(points(LENGTH))).hasMessageContaining("overwritten");
  }

  @Test
  void storageIsReused() {
    Row x = input(new double[LENGTH]);
    for (int n = 0; n < 100; n++) {
      x = x.squared().plus(Row.ONE);
    }
    assertThat(program(x, new double[LENGTH]).rowCount()).isEqualTo(3);
  }

  @Test
  void functionsAreAccurateToTwoUlp() {
    Random random = new Random(2);
    assertUlps(Row::reciprocal, x -> 1 / x, random.doubles(800, -9, 9));
    DoubleUnaryOperator root = x -> 1 / StrictMath.cbrt(x);
    assertUlps(Row::inverseCubeRoot, root, random.doubles(800, 0.998, 1.002));
    assertUlps(Row::inverseCubeRoot, root, random.doubles(800, 1e-3, 50));
  }

  private static void assertUlps(
      UnaryOperator<Row> function, DoubleUnaryOperator exact, DoubleStream samples) {
    double[] x = samples.toArray();
    double[] y = evaluate(function.apply(input(x)), x.length);
    double worst = 0;
    for (int p = 0; p < x.length; p++) {
      double expected = exact.applyAsDouble(x[p]);
      worst = Math.max(worst, Math.abs(y[p] - expected) / Math.ulp(expected));
    }
    assertThat(worst).isLessThanOrEqualTo(2);
  }

  @Test
  void withoutTheVectorApiOneLineSaysWhatToDo() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), NoFlag.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("The grid modules need the Vector API")
        .contains("--add-modules jdk.incubator.vector")
        .doesNotContain("Error");
  }

  /** Runs in a JVM without the incubator module. */
  static final class NoFlag {
    public static void main(String[] args) {
      Units.densityFromCgs(1e14);
      try {
        Simd.require();
      } catch (InputException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}
