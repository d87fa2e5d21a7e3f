package org.nuleak.spacetime;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;

/** The right-hand sides and constraints at one point, against exact solutions. */
class EquationsTest {
  private static final Vector3 POINT = new Vector3(1.3, -0.9, 1.1);

  private static Layout.Builder around(Vector3 x, double spacing) {
    return Layout.builder(Region.cube(3.5 * spacing).centredAt(x.x(), x.y(), x.z()), spacing);
  }

  private static Map<String, Double> rates(
      Layout.Builder layout, EvolvedSpacetime bssn, InitialData data, Vector3 x) {
    try (Mesh mesh = Grids.start(layout, bssn, data)) {
      return Grids.ratesAt(mesh, bssn, x);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void kerrIsStationaryAndSatisfiesTheConstraintsAtFourthOrder(boolean z4c) {
    InitialData kerr = BlackHoles.kerrSchild(1, new Vector3(0.3, 0.4, 0.5));
    Bssn.Builder builder = Bssn.builder().shift(ShiftCondition.frozen());
    EvolvedSpacetime bssn = z4c ? builder.buildZ4c(0.1, 0.3) : builder.build();
    Map<String, Double> coarse = rates(around(POINT, 0.05), bssn, kerr, POINT);
    Map<String, Double> fine = rates(around(POINT, 0.025), bssn, kerr, POINT);
    for (String names :
        new String[] {"conformal_w|gt..", "trk|theta|at..", "gammat.", "ham.*", "mom.*"}) {
      assertThat(largest(fine, names)).as(names).isLessThan(1e-5);
      assertThat(Grids.order(largest(coarse, names), largest(fine, names)))
          .as(names)
          .isGreaterThan(3.7);
    }
  }

  private static double largest(Map<String, Double> rates, String names) {
    return rates.keySet().stream()
        .filter(name -> name.matches(names))
        .mapToDouble(name -> Math.abs(rates.get(name)))
        .max()
        .orElseThrow();
  }

  /** A universe of radiation, a(η) = η, sliced by observers who move through it. */
  @Test
  void matterTermsDriveABoostedFriedmannUniverse() {
    Vector3 v = new Vector3(0.3, -0.2, 0.4);
    double lorentz = 1 / Math.sqrt(1 - v.dot(v));
    InitialData universe =
        x -> {
          double a = lorentz * v.dot(x);
          return new AdmVariables(
              a,
              Vector3.ZERO,
              SymmetricTensor.IDENTITY.times(a * a),
              SymmetricTensor.IDENTITY.times(-lorentz));
        };
    double a = lorentz * v.dot(POINT);
    double pressure = 1 / (8 * PI * Math.pow(a, 4));
    double inertia = 4 * pressure * lorentz * lorentz;
    // The radiation is split in two kinds, whose stress-energy tensors must add up.
    Map<Matter, Double> shares = Map.of(Matter.create(), 0.25, Matter.named("photons"), 0.75);
    Bssn.Builder builder = Bssn.builder();
    shares.keySet().forEach(builder::addMatter);
    Bssn bssn = builder.build();
    try (Mesh mesh = Grids.start(around(POINT, 0.02), bssn, universe)) {
      mesh.forEachBlock(
          block ->
              shares.forEach(
                  (matter, share) -> {
                    fill(block, matter.energyDensity(), share * (inertia - pressure));
                    for (int i = 0; i < 3; i++) {
                      fill(
                          block,
                          matter.momentumDensity().component(i),
                          -share * inertia * a * v.component(i));
                      for (int j = i; j < 3; j++) {
                        double stress =
                            inertia * v.component(i) * v.component(j) + (i == j ? pressure : 0);
                        fill(block, matter.stress().component(i, j), share * a * a * stress);
                      }
                    }
                  }));
      Map<String, Double> rates = Grids.ratesAt(mesh, bssn, POINT);
      assertThat(rates.remove("trk")).isCloseTo(6 * lorentz * lorentz / (a * a * a), within(1e-6));
      assertThat(rates.remove("conformal_w")).isCloseTo(-lorentz / (a * a), within(1e-6));
      assertThat(rates.remove("alp")).isCloseTo(6 * lorentz / a, within(1e-6));
      assertThat(rates).hasSize(25);
      rates.forEach((name, rate) -> assertThat(rate).as(name).isCloseTo(0, within(1e-6)));
    }
  }

  private static void fill(Block block, Field field, double value) {
    Arrays.fill(block.values(field), value);
  }

  /** Smooth spherical data in which every variable varies. They satisfy no constraint. */
  private static InitialData lumpy(double amplitude) {
    return x -> {
      double bump = amplitude * Math.exp(-x.dot(x) / 4);
      SymmetricTensor radial = SymmetricTensor.of((i, j) -> x.component(i) * x.component(j));
      return new AdmVariables(
          1 - bump,
          x.times(bump * Math.cos(x.dot(x))),
          SymmetricTensor.IDENTITY.times(1 + bump).plus(radial.times(0.7 * bump)),
          SymmetricTensor.IDENTITY.times(0.4 * bump).plus(radial.times(-bump)));
    };
  }

  @Property(tries = 4, seed = "3")
  void theRadialLineHasTheRatesOfThreeDimensions(
      @ForAll @DoubleRange(min = -0.4, max = 0.5) double amplitude,
      @ForAll @IntRange(min = 0, max = 150) int cell) {
    double spacing = 0.01;
    Vector3 x = new Vector3((cell + 0.5) * spacing, 0, 0);
    Bssn bssn = Bssn.builder().build();
    Layout.Builder line =
        Layout.builder(Region.cube((cell + 4) * spacing), spacing).symmetry(Symmetry.SPHERICAL);
    Map<String, Double> spherical = rates(line, bssn, lumpy(amplitude), x);
    Map<String, Double> cartesian = rates(around(x, spacing), bssn, lumpy(amplitude), x);
    assertThat(cartesian).hasSize(28);
    cartesian.forEach(
        (name, rate) -> assertThat(spherical.get(name)).as(name).isCloseTo(rate, within(1e-5)));
  }

  /** Smooth axisymmetric data that twist about the axis, so that no component vanishes. */
  private static InitialData twisted(double amplitude) {
    return x -> {
      double bump = amplitude * Math.exp(-x.dot(x) / 4) / 2;
      Vector3 v = new Vector3(x.x() - x.y(), x.x() + x.y(), 0.5 * x.z());
      SymmetricTensor square = SymmetricTensor.of((i, j) -> v.component(i) * v.component(j));
      return new AdmVariables(
          1 - bump,
          v.times(bump * Math.cos(x.dot(x))),
          SymmetricTensor.IDENTITY.times(1 + bump).plus(square.times(0.7 * bump)),
          SymmetricTensor.IDENTITY.times(0.4 * bump).plus(square.times(-bump)));
    };
  }

  @Property(tries = 4, seed = "16")
  void theHalfPlaneHasTheRatesOfThreeDimensions(
      @ForAll @DoubleRange(min = -0.4, max = 0.5) double amplitude,
      @ForAll @IntRange(min = 0, max = 40) int cell) {
    double spacing = 0.02;
    Vector3 x = new Vector3((cell + 0.5) * spacing, 0, 30.5 * spacing);
    Bssn bssn = Bssn.builder().build();
    Layout.Builder plane =
        Layout.builder(Region.cube(44 * spacing), spacing).symmetry(Symmetry.AXISYMMETRIC);
    Map<String, Double> axisymmetric = rates(plane, bssn, twisted(amplitude), x);
    Map<String, Double> cartesian = rates(around(x, spacing), bssn, twisted(amplitude), x);
    assertThat(cartesian).hasSize(28);
    cartesian.forEach(
        (name, rate) -> assertThat(axisymmetric.get(name)).as(name).isCloseTo(rate, within(1e-5)));
  }

  @Test
  void onlyTheUnadvectedDriverLeavesAStationaryShiftAlone() {
    InitialData kerr = BlackHoles.kerrSchild(1, new Vector3(0.3, 0.4, 0.5));
    Bssn unadvected = Bssn.builder().shift(ShiftCondition.unadvectedGammaDriver(1)).build();
    assertThat(largest(rates(around(POINT, 0.025), unadvected, kerr, POINT), "beta.|driver."))
        .isLessThan(1e-5);
    assertThat(
            largest(
                rates(around(POINT, 0.025), Bssn.builder().build(), kerr, POINT), "beta.|driver."))
        .isGreaterThan(1e-2);
  }

  @Test
  void theDriverIsDampedLessFarOutAndNeverFasterThanOneStep() {
    Bssn bssn = Bssn.builder().shift(new ShiftCondition.GammaDriver(2, 3)).build();
    assertThat(dampingAt(POINT, 0.1, bssn))
        .isCloseTo(2 / (1 + POINT.dot(POINT) / 9), within(1e-12));
    assertThat(dampingAt(POINT, 8, bssn)).isCloseTo(1 / (0.25 * 8), within(1e-12));
  }

  private static double dampingAt(Vector3 x, double spacing, Bssn bssn) {
    try (Mesh mesh = Grids.start(around(x, spacing), bssn, InitialData.flat())) {
      mesh.initialise(block -> fill(block, Grids.field(mesh, "drivery"), 1));
      Map<String, Double> rates = Grids.ratesAt(mesh, bssn, x);
      assertThat(rates.get("betay")).isEqualTo(0.75);
      return -rates.get("drivery");
    }
  }

  /** The lopsided stencil damps the shortest wave at 8|β|/3Δ whichever way the shift points. */
  @Property(tries = 4, seed = "4")
  void upwindingAndDissipationDampTheShortestWave(
      @ForAll @DoubleRange(min = -1, max = 1) double shift,
      @ForAll @IntRange(min = 0, max = 2) int axis) {
    Bssn bssn = Bssn.builder().dissipation(0.2).build();
    InitialData data =
        x -> {
          double lapse = 1 + 0.01 * Math.cos(PI * x.component(axis) / 0.5);
          return new AdmVariables(
              lapse,
              Vector3.of(i -> i == axis ? shift : 0),
              SymmetricTensor.IDENTITY,
              SymmetricTensor.ZERO);
        };
    double rate = rates(around(Vector3.ZERO, 0.5), bssn, data, Vector3.ZERO).get("alp");
    assertThat(rate).isCloseTo(-0.01 * (0.2 + 8 * Math.abs(shift) / 3) / 0.5, within(1e-14));
  }

  @Property(tries = 8, seed = "5")
  void algebraicConstraintsHoldOnLinesOfAnyLength(
      @ForAll @IntRange(min = 3, max = 19) int cells,
      @ForAll @DoubleRange(min = 0.5, max = 2) double scale) {
    Bssn bssn = Bssn.builder().build();
    InitialData data = lumpy(0.3).centredAt(POINT);
    Region domain = Region.cube(0.2).withRange(0, 0, 0.1 * cells);
    try (Mesh mesh = Grids.start(Layout.builder(domain, 0.1), bssn, data)) {
      mesh.initialise(
          block -> {
            for (String ij : new String[] {"xx", "xy", "xz", "yy", "yz", "zz"}) {
              double[] metric = block.values(Grids.field(mesh, "gt" + ij));
              double[] traceless = block.values(Grids.field(mesh, "at" + ij));
              for (int p = 0; p < metric.length; p++) {
                traceless[p] += 0.1 * metric[p];
                metric[p] *= scale;
              }
            }
          });
      for (int n = 0; n < 9; n++) {
        int i = n / 3;
        int j = n % 3;
        assertThat(
                Grids.largestError(
                    mesh, bssn.metric().component(i, j), x -> data.at(x).metric().component(i, j)))
            .isLessThan(1e-14);
        assertThat(
                Grids.largestError(
                    mesh,
                    bssn.curvature().component(i, j),
                    x -> data.at(x).curvature().component(i, j)))
            .isLessThan(1e-14);
      }
      assertThat(bssn.flooredValues()).isZero();
    }
  }

  @Test
  void floorsAreCounted() {
    Bssn bssn = Bssn.builder().build();
    try (Mesh mesh = Grids.start(around(POINT, 0.1), bssn, InitialData.flat())) {
      mesh.initialise(
          block -> {
            block.values(bssn.lapse())[block.index(6, 6, 6)] = -1;
            block.values(bssn.conformalFactor())[block.index(0, 1, 2)] = 0;
          });
      assertThat(bssn.flooredValues()).isEqualTo(2);
      assertThat(mesh.minimum(bssn.lapse())).isEqualTo(1e-8);
      assertThat(mesh.maximum(bssn.metric().component(0, 0))).isCloseTo(1e8, within(1.0));
    }
  }
}
