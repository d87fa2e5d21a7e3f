package org.nuleak.hydro;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.nuleak.eos.EosState;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.CellFunction;
import org.nuleak.mesh.Field;

class SmoothFlowTest {
  @Test
  void advectedWavesOfDensityAndCompositionConvergeAtSecondOrder() {
    assertOrder("density wave", 64, 2, cells -> advectionError(cells, false, Reconstruction.PPM));
    assertOrder("Ye wave", 64, 2, cells -> advectionError(cells, true, Reconstruction.PPM));
  }

  /** Ye rides on a uniform density here: the product of two waves is of second order. */
  @Test
  void withWenoZTheyConvergeAtFifthOrder() {
    assertOrder(
        "WENO-Z density wave",
        32,
        4.9,
        cells -> advectionError(cells, false, Reconstruction.WENO_Z));
    assertOrder(
        "WENO-Z Ye wave", 32, 4.9, cells -> advectionError(cells, true, Reconstruction.WENO_Z));
  }

  /** A simple wave carries each state unchanged at the speed (v + c)/(1 + vc). */
  @Test
  void steepeningSoundWaveConvergesAtSecondOrder() {
    double time = 0.3;
    assertOrder(
        "sound wave",
        64,
        2,
        cells -> {
          try (Flow flow =
              Flow.flat(
                  Flow.tube(0, cells).boundary(Boundary.PERIODIC),
                  (x, y, z) ->
                      InitialState.moving(wave(x), new double[] {waveVelocity(x), 0, 0}))) {
            flow.mesh().advanceTo(time);
            return flow.error(
                flow.primitives().density(), (x, y, z) -> wave(origin(x, time)).density());
          }
        });
  }

  /**
   * Gas that flies apart with v = r/t thins out as the inverse cube of its proper time. The error
   * is taken well away from the outflow boundary, which is of first order.
   */
  @Test
  void homologousExpansionConvergesInSphericalSymmetry() {
    assertOrder(
        "homologous expansion",
        32,
        1.9,
        cells -> {
          try (Flow flow =
              Flow.flat(
                  Flow.ball(cells),
                  (r, y, z) -> {
                    double density = expandingDensity(r, 1.5);
                    return InitialState.moving(
                        Flow.gas(density, 0.01 * Math.pow(density, Flow.GAS.gamma()), 0.3),
                        new double[] {r / 1.5, 0, 0});
                  })) {
            flow.mesh().advanceTo(0.3);
            return flow.mesh()
                .integrate(
                    block ->
                        (i, j, k) -> {
                          double r = block.coordinate(0, i);
                          double found =
                              CellFunction.of(flow.primitives().density()).on(block).at(i, j, k);
                          return r < 0.3 ? Math.abs(found - expandingDensity(r, 1.8)) : 0;
                        });
          }
        });
  }

  @Test
  void uniformPressureStaysAtRestInSphericalSymmetry() {
    InitialState still = InitialState.atRest(Flow.gas(1.3, 0.7, 0.3));
    try (Flow flow = Flow.flat(Flow.ball(50), (x, y, z) -> still)) {
      String before = flow.mesh().stateSha256();
      flow.mesh().advanceTo(1);
      Field momentum = flow.conserved().momentum().component(0);
      assertThat(flow.error(momentum, (x, y, z) -> 0)).isZero();
      assertThat(flow.mesh().stateSha256()).isEqualTo(before);
    }
  }

  static void assertOrder(String name, int cells, double least, IntToDoubleFunction error) {
    double coarse = error.applyAsDouble(cells);
    double fine = error.applyAsDouble(2 * cells);
    double order = Math.log(coarse / fine) / Math.log(2);
    System.out.printf("%s: errors %.3g, %.3g; order %.2f%n", name, coarse, fine, order);
    assertThat(order).as(name).isGreaterThan(least);
  }

  private static double advectionError(int cells, boolean ofComposition, Reconstruction kind) {
    double[] velocity = {0.5, 0.3, -0.4};
    boolean isDensityUniform = ofComposition && kind == Reconstruction.WENO_Z;
    try (Flow flow =
        Flow.flat(
            Flow.tube(0, cells).boundary(Boundary.PERIODIC),
            Flow.RECOVERY,
            builder -> builder.reconstruction(kind),
            (x, y, z) ->
                InitialState.moving(
                    Flow.gas(isDensityUniform ? 1 : ripple(x), 1, 0.3 * ripple(x + 0.2)),
                    velocity))) {
      flow.mesh().advanceTo(0.5);
      return ofComposition
          ? flow.error(flow.primitives().electronFraction(), (x, y, z) -> 0.3 * ripple(x - 0.05))
          : flow.error(flow.primitives().density(), (x, y, z) -> ripple(x - 0.25));
    }
  }

  private static double ripple(double x) {
    return 1 + 0.2 * Math.sin(2 * Math.PI * x);
  }

  private static EosState wave(double x) {
    return Flow.gas(ripple(x), Math.pow(ripple(x), Flow.GAS.gamma()), 0.3);
  }

  /** The velocity that keeps the left-moving Riemann invariant constant. */
  private static double waveVelocity(double x) {
    return Math.tanh(soundIntegral(wave(x)) - soundIntegral(wave(0)));
  }

  private static double soundIntegral(EosState state) {
    double g = Math.sqrt(Flow.GAS.gamma() - 1);
    double c = Math.sqrt(state.soundSpeedSquared());
    return Math.log((g + c) / (g - c)) / g;
  }

  private static double origin(double x, double time) {
    double start = x;
    for (int n = 0; n < 60; n++) {
      double v = waveVelocity(start);
      double c = Math.sqrt(wave(start).soundSpeedSquared());
      start = x - time * (v + c) / (1 + v * c);
    }
    return start;
  }

  private static double expandingDensity(double r, double time) {
    return Math.pow(time * time - r * r, -1.5);
  }
}
