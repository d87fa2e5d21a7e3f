package org.nuleak.spacetime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Centring;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;

class WaveTest {
  private static final Vector3 ALONG_X = new Vector3(1, 0, 0);
  private static final Vector3 DIAGONAL = new Vector3(1, 1, 0);

  /** Returns a periodic box of unit length along the wave, and thin across it. */
  private static Layout.Builder box(Vector3 waveVector, int cells) {
    Region domain = Region.cube(0.5);
    for (int axis = 1; axis < 3; axis++) {
      domain = waveVector.component(axis) == 0 ? domain.withRange(axis, 0, 1.0 / cells) : domain;
    }
    return Layout.builder(domain, 1.0 / cells).boundary(Boundary.PERIODIC);
  }

  /** Returns the largest error of the metric after half a crossing, over the amplitude. */
  private static double error(Wave wave, Vector3 waveVector, Layout.Builder layout) {
    Bssn bssn = wave.equations();
    try (Mesh mesh = Grids.start(layout, bssn, wave.slice(waveVector, 0))) {
      mesh.advanceTo(0.5);
      InitialData exact = wave.slice(waveVector, mesh.time());
      double error = 0;
      for (int axis = 0; axis < 3; axis++) {
        int i = axis;
        Field component = bssn.metric().component(i, i);
        error =
            Math.max(
                error,
                Grids.largestError(mesh, component, x -> exact.at(x).metric().component(i, i)));
      }
      return error / wave.amplitude;
    }
  }

  private static void assertOrder(String what, double coarse, double fine, double least) {
    Grids.report("%s: error %.2e, order %.2f", what, fine, Grids.order(coarse, fine));
    assertThat(Grids.order(coarse, fine)).isGreaterThan(least);
    assertThat(fine).isLessThan(1e-3);
  }

  @ParameterizedTest
  @EnumSource
  void convergesAtFourthOrderOnOneLevel(Wave wave) {
    assertOrder(
        wave + ", one level",
        error(wave, ALONG_X, box(ALONG_X, 32)),
        error(wave, ALONG_X, box(ALONG_X, 64)),
        3.9);
  }

  @ParameterizedTest
  @EnumSource
  @Tag("validation")
  void convergesAtFourthOrderAlongADiagonal(Wave wave) {
    assertOrder(
        wave + ", diagonal",
        error(wave, DIAGONAL, box(DIAGONAL, 24)),
        error(wave, DIAGONAL, box(DIAGONAL, 48)),
        3.9);
  }

  @ParameterizedTest
  @EnumSource
  void convergesAcrossRefinementBoundaries(Wave wave) {
    assertRefinedOrder(wave, Centring.CELL);
  }

  @ParameterizedTest
  @EnumSource
  @Tag("validation")
  void convergesAcrossVertexCentredRefinementBoundaries(Wave wave) {
    assertRefinedOrder(wave, Centring.VERTEX);
  }

  private static void assertRefinedOrder(Wave wave, Centring centring) {
    Region middle = Region.cube(1).withRange(0, -0.125, 0.125);
    double coarse = error(wave, ALONG_X, box(ALONG_X, 32).centring(centring).refine(1, middle));
    double fine = error(wave, ALONG_X, box(ALONG_X, 64).centring(centring).refine(1, middle));
    assertOrder(wave + ", two " + centring + " levels", coarse, fine, 3);
  }
}
