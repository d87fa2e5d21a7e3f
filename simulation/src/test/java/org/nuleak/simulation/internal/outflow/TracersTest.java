package org.nuleak.simulation.internal.outflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nuleak.simulation.internal.outflow.ExactFlow.AGE;
import static org.nuleak.simulation.internal.outflow.ExactFlow.cube;
import static org.nuleak.simulation.internal.outflow.ExactFlow.moment;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;
import org.nuleak.simulation.internal.evolution.FoundHorizon;
import org.nuleak.simulation.internal.evolution.Horizons;
import org.nuleak.spacetime.AdmVariables;
import org.nuleak.spacetime.Vector3;

class TracersTest {
  private static final double SLOW = 1e-4;

  @ParameterizedTest
  @EnumSource
  void theySampleTheMass(Symmetry symmetry) {
    try (ExactFlow flow = ExactFlow.ball(cube(symmetry, 1, 12).refine(1, Region.cube(0.3)))) {
      Tracers tracers = seed(flow, 1000);
      double mass = moment(0, 0, 1);
      assertThat(tracers.count()).isBetween(995, 1000);
      assertThat(tracers.mass()).isCloseTo(mass, withinPercentage(1));
      assertThat(tracers.all().stream().mapToDouble(t -> t.mass() * t.position().norm()).sum())
          .isCloseTo(moment(1, 0, 1), withinPercentage(2));
      assertThat(Tracers.of(tracers.toArray()).all()).isEqualTo(tracers.all());
    }
  }

  @Test
  void theyCoastWithTheEvolvedBallAndKeepTheirComposition() {
    try (ExactFlow flow =
        ExactFlow.ball(cube(Symmetry.AXISYMMETRIC, 2, 32).refine(1, Region.cube(0.75)))) {
      Tracers first = seed(flow, 100);
      Tracers last = first;
      for (int step = 0; step < 40; step++) {
        flow.mesh().step();
        last = advance(last, flow, flow.mesh().layout().timeStep(0), Horizons.NONE);
      }
      double growth = 1 + flow.mesh().time() / AGE;
      double misplaced = 0;
      double mixed = 0;
      for (int n = 0; n < first.count(); n++) {
        Tracer was = first.all().get(n);
        Tracer is = last.all().get(n);
        misplaced += was.mass() * is.position().minus(was.position().times(growth)).norm();
        mixed +=
            was.mass()
                * Math.abs(is.reading().electronFraction() - was.reading().electronFraction());
      }
      System.out.printf(
          "tracers: mean errors %.2e of place, %.2e of Ye%n",
          misplaced / first.mass(), mixed / first.mass());
      assertThat(misplaced / first.mass()).isLessThan(0.1 * flow.mesh().layout().spacing(0));
      assertThat(mixed / first.mass()).isLessThan(0.003);
    }
  }

  /** The start is of second order, for one step. */
  @ParameterizedTest
  @EnumSource(names = {"NONE", "BITANT", "HALF_TURN", "AXISYMMETRIC"})
  void theyOrbitThroughTheImagesOfTheGrid(Symmetry symmetry) {
    try (ExactFlow flow =
        ExactFlow.of(
            cube(symmetry, 1, 4),
            at -> AdmVariables.FLAT,
            at -> ExactFlow.gas(1, 0.01, 0.3, new Vector3(0, 0, SLOW).cross(at)))) {
      double coarse = errorAfterATurn(flow, 20);
      assertThat(coarse).isLessThan(0.005);
      assertThat(errorAfterATurn(flow, 40)).isLessThan(coarse / 7);
    }
  }

  private static double errorAfterATurn(ExactFlow flow, int steps) {
    Vector3 start = new Vector3(0.5, 0.2, -0.3);
    Tracers one = at(flow, start);
    for (int step = 0; step < steps; step++) {
      one = advance(one, flow, 2 * Math.PI / SLOW / steps, Horizons.NONE);
    }
    return one.all().get(0).position().minus(start).norm() / start.norm();
  }

  @Test
  void theyEndAtTheBoundaryInHolesAndInTheAtmosphere() {
    try (ExactFlow flow = ExactFlow.ball(cube(Symmetry.SPHERICAL, 1.5, 30))) {
      Tracers one = at(flow, new Vector3(0, -0.8, 0));
      Horizons hole = new Horizons(List.of(new FoundHorizon(0, 1, 0, Vector3.ZERO, 0.9)));
      Tracers swallowed = advance(one, flow, 0.1, hole);
      assertThat(swallowed.all().get(0).fate()).isEqualTo(Tracer.Fate.SWALLOWED);
      assertThat(swallowed.unbound(Criterion.GEODESIC).count()).isZero();
      assertThat(advance(one, flow, 1, Horizons.NONE).all().get(0).fate())
          .isEqualTo(Tracer.Fate.IN_ATMOSPHERE);
      Tracers gone = advance(one, flow, 2, Horizons.NONE);
      assertThat(gone.all().get(0).fate()).isEqualTo(Tracer.Fate.LEFT_DOMAIN);
      assertThat(gone.unbound(Criterion.GEODESIC).mass()).isCloseTo(1, within(0.0));
      assertThat(advance(gone, flow, 1, Horizons.NONE).all()).isEqualTo(gone.all());
    }
  }

  private static Tracers seed(ExactFlow flow, int count) {
    return new TracerSeeds(flow.mesh(), flow.sampler(), Horizons.NONE, 2).place(count);
  }

  private static Tracers at(ExactFlow flow, Vector3 place) {
    FluidElement fluid = flow.sampler().at(flow.mesh(), List.of(place)).get(0).orElseThrow();
    return new Tracers(List.of(Tracer.in(fluid, 1)));
  }

  private static Tracers advance(Tracers tracers, ExactFlow flow, double step, Horizons horizons) {
    return tracers.advanced(flow.mesh(), flow.sampler(), step, horizons);
  }
}
