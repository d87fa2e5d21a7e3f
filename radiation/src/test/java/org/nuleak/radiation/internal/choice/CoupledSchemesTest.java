package org.nuleak.radiation.internal.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.eos.EosState;
import org.nuleak.eos.ThermalEos;
import org.nuleak.hydro.DualEnergy;
import org.nuleak.hydro.Geometry;
import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.InitialState;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.RayGrid;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Checkpoints;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Refinement;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;
import org.nuleak.radiation.internal.NeutrinoEnergy;
import org.nuleak.radiation.internal.NeutrinoMatter;
import org.nuleak.radiation.internal.NeutrinoScheme;
import org.nuleak.radiation.internal.NeutrinoTotals;

/** The schemes that absorb, coupled to a fluid in flat space. */
class CoupledSchemesTest {
  private static final ThermalEos EOS = Eos.named("ls220");
  private static final Leakage REACTIONS =
      Leakage.builder(EOS).cutoffDensity(Units.densityFromCgs(1e6)).build();

  @TempDir Path folder;
  private Hydro hydro;
  private NeutrinoScheme scheme;

  private Mesh mesh(SchemeKind kind, Layout.Builder layout) {
    Geometry geometry = Geometry.given();
    hydro =
        Hydro.builder(Hydro.usualRecovery(EOS, Units.densityFromCgs(1e15)), geometry)
            .dualEnergy(DualEnergy.NEVER)
            .addSources(
                (primitives, conserved) ->
                    (block, stage, gains) -> scheme.exchange(block, stage, gains))
            .build();
    RayGrid rays = RayGrid.builder().outerRadius(1).radialSpacing(1).build();
    scheme = kind.create(new NeutrinoMatter(hydro, REACTIONS, false), DepthKind.LOCAL, rays);
    return new Mesh(layout.build(), List.of(geometry.flatSpace(), hydro, scheme));
  }

  private double fluidEnergy(Mesh mesh) {
    return mesh.integrate(hydro.conserved().energy())
        - mesh.integrate(hydro.conserved().repairedEnergy());
  }

  @ParameterizedTest
  @CsvSource({
    "1e13, 50, 0.1, 42.240, 0.26621",
    "1e14, 20, 0.3, 20.981, 0.24936",
    "1e12, 10, 0.3, 9.3527, 0.25351"
  })
  void oneZoneReachesTheTrappedEquilibriumAtAnyTimeStep(
      double density, double t, double ye, double finalT, double finalYe) {
    EosState gas = EOS.atTemperature(Units.densityFromCgs(density), t, ye);
    for (double timeStep : new double[] {20, 1e3, 1e7}) {
      try (Mesh mesh =
          mesh(
              SchemeKind.M1,
              Layout.builder(Region.cube(2 * timeStep), 4 * timeStep)
                  .boundary(Boundary.PERIODIC))) {
        mesh.initialise(block -> hydro.initialise(block, (x, y, z) -> InitialState.atRest(gas)));
        double energy = fluidEnergy(mesh);
        double leptons = mesh.integrate(hydro.conserved().electrons());
        mesh.advanceTo(Math.max(5e3, 20 * timeStep));
        assertThat(mesh.maximum(hydro.primitives().temperature()))
            .isCloseTo(finalT, withinPercentage(0.01));
        assertThat(mesh.maximum(hydro.primitives().electronFraction()))
            .isCloseTo(finalYe, withinPercentage(0.01));
        NeutrinoEnergy stored = scheme.stored(mesh);
        assertThat(fluidEnergy(mesh) + stored.source().sum())
            .isCloseTo(energy, withinPercentage(1e-10));
        assertThat(mesh.integrate(hydro.conserved().electrons()) + stored.leptonNumber())
            .isCloseTo(leptons, withinPercentage(1e-10));
      }
    }
  }

  private static EosState hotGas(double shape) {
    return EOS.atTemperature(Units.densityFromCgs(1e7 + 1e12 * shape), 0.3 + 10 * shape, 0.2);
  }

  /** A hot cloud that straddles a refinement boundary, in cooler matter. */
  private Mesh cloud(SchemeKind kind, Symmetry symmetry, int threads, double spacing) {
    Layout.Builder layout =
        Layout.builder(Region.cube(12), spacing)
            .symmetry(symmetry)
            .refine(1, Region.cube(3))
            .blockSize(4)
            .threads(threads);
    Mesh mesh = mesh(kind, layout);
    mesh.initialise(
        block ->
            hydro.initialise(
                block,
                (x, y, z) -> InitialState.atRest(hotGas(Math.exp(-(x * x + y * y + z * z) / 9)))));
    return mesh;
  }

  private NeutrinoEnergy advance(Mesh mesh, int steps) {
    NeutrinoTotals totals = NeutrinoTotals.ZERO;
    for (int step = 0; step < steps; step++) {
      scheme.prepareStep(mesh);
      mesh.step();
      totals = totals.plus(scheme.finishStep(mesh));
    }
    return totals.energy();
  }

  private static double total(Mesh mesh, String name) {
    return mesh.integrate(
        mesh.fields().stream()
            .filter(field -> field.name().equals(name))
            .findFirst()
            .orElseThrow());
  }

  @ParameterizedTest
  @EnumSource(
      value = Symmetry.class,
      names = {"OCTANT", "AXISYMMETRIC", "SPHERICAL"})
  void energyAndLeptonNumberBalanceOnARefinedMeshThatMoves(Symmetry symmetry) {
    for (SchemeKind kind : List.of(SchemeKind.ABSORPTION, SchemeKind.M1)) {
      try (Mesh mesh = cloud(kind, symmetry, 1, 1.5)) {
        double energy = fluidEnergy(mesh);
        double leptons = mesh.integrate(hydro.conserved().electrons());
        NeutrinoEnergy radiated = advance(mesh, 3);
        mesh.regrid(List.of(new Refinement(1, Region.cube(4.5))));
        radiated = radiated.plus(advance(mesh, 3));
        NeutrinoEnergy all = radiated.plus(scheme.stored(mesh));
        assertThat(energy - fluidEnergy(mesh))
            .isPositive()
            .isCloseTo(all.source().sum(), withinPercentage(1e-3));
        assertThat(leptons - mesh.integrate(hydro.conserved().electrons()))
            .isCloseTo(all.leptonNumber(), withinPercentage(1e-3));
      }
    }
  }

  /** Two hot clouds that circle the z axis, each in a box that is then moved across y = 0. */
  private double[] circlingClouds(SchemeKind kind, Symmetry symmetry) {
    Layout.Builder layout = Layout.builder(Region.cube(12), 1.5).symmetry(symmetry);
    boxes(0).forEach(box -> layout.refine(1, box.region()));
    try (Mesh mesh = mesh(kind, layout)) {
      mesh.initialise(
          block ->
              hydro.initialise(
                  block,
                  (x, y, z) -> {
                    double shape = Math.exp(-(Math.pow(Math.abs(x) - 4, 2) + y * y + z * z) / 4);
                    return InitialState.moving(
                        hotGas(shape), new double[] {-0.03 * y, 0.03 * x, 0});
                  }));
      NeutrinoEnergy radiated = advance(mesh, 3);
      mesh.regrid(boxes(1.5));
      NeutrinoEnergy all = radiated.plus(advance(mesh, 3)).plus(scheme.stored(mesh));
      double[][] fractions =
          mesh.interpolate(
              List.of(hydro.primitives().electronFraction()),
              new double[][] {{5, -0.2, 1}, {5, 2, 0}, {-1, 0.2, 0}},
              1);
      return DoubleStream.concat(
              DoubleStream.of(all.source().nue(), all.source().nux(), all.leptonNumber()),
              Arrays.stream(fractions[0]).map(ye -> ye - 0.2))
          .toArray();
    }
  }

  private static List<Refinement> boxes(double y) {
    return Stream.of(1, -1)
        .map(
            side ->
                new Refinement(
                    1,
                    Region.cube(3)
                        .withRange(0, side * 4.5 - 3, side * 4.5 + 3)
                        .withRange(1, side * y - 3, side * y + 3)))
        .toList();
  }

  @ParameterizedTest
  @Tag("validation")
  @EnumSource(SchemeKind.class)
  void aHalfTurnGivesWhatTheWholePlaneDoes(SchemeKind kind) {
    double[] whole = circlingClouds(kind, Symmetry.BITANT);
    double[] half = circlingClouds(kind, Symmetry.HALF_TURN);
    for (int n = 0; n < whole.length; n++) {
      assertThat(half[n]).isNotZero().isCloseTo(whole[n], withinPercentage(1e-3));
    }
  }

  @Test
  void whatAbsorptionTakesFromTheFluidIsOnItsWayOut() {
    try (Mesh mesh = cloud(SchemeKind.ABSORPTION, Symmetry.SPHERICAL, 1, 0.5)) {
      NeutrinoEnergy lost = advance(mesh, 20);
      assertThat(total(mesh, "escaping_energy_nue"))
          .isCloseTo(lost.infinity().nue(), withinPercentage(1e-8));
      assertThat(total(mesh, "escaping_number_anue"))
          .isCloseTo(lost.number().anue(), withinPercentage(1e-8));
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = SchemeKind.class,
      names = {"ABSORPTION", "M1"})
  void theBitsAreTheSameOnThreeThreadsAndThroughACheckpoint(SchemeKind kind) {
    String unbroken;
    try (Mesh mesh = cloud(kind, Symmetry.AXISYMMETRIC, 1, 1)) {
      advance(mesh, 3);
      new Checkpoints(folder).write(mesh, new byte[1]);
      advance(mesh, 3);
      unbroken = mesh.stateSha256();
    }
    try (Mesh mesh = cloud(kind, Symmetry.AXISYMMETRIC, 3, 1)) {
      new Checkpoints(folder).restore(mesh, Progress.SILENT);
      advance(mesh, 3);
      assertThat(mesh.stateSha256()).isEqualTo(unbroken);
    }
    try (Mesh mesh = cloud(kind, Symmetry.AXISYMMETRIC, 3, 1)) {
      advance(mesh, 6);
      assertThat(mesh.stateSha256()).isEqualTo(unbroken);
    }
  }
}
