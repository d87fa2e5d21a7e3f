package org.nuleak.simulation.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nuleak.core.InputException;
import org.nuleak.eos.IdealGas;
import org.nuleak.eos.Polytrope;
import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.StressEnergy;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.Symmetry;
import org.nuleak.spacetime.Bssn;
import org.nuleak.spacetime.Matter;
import org.nuleak.tov.Tov;

/** The shortcuts between the fluid, the spacetime and the mesh give what the plain way gives. */
class CouplingTest {
  private static final EvolvedStar.Model STAR =
      new EvolvedStar.Model(
          Tov.solve(new Polytrope(100, 2), 1.28e-3), new IdealGas(2), r -> 0.002 * r);

  /** A system that might read any ghost cell, and so has them all filled at every stage. */
  private record Onlooker(List<Field> fields) implements EvolutionSystem {
    @Override
    public void rightHandSide(Block block, Stage stage) {}
  }

  /** The star's surface crosses the refinement boundary. */
  private static Mesh evolve(Symmetry symmetry, boolean stored, boolean allGhosts) {
    Matter matter = Matter.create();
    StressEnergy sources =
        new StressEnergy(matter.energyDensity(), matter.momentumDensity(), matter.stress());
    Bssn bssn = Bssn.builder().matter(matter).build();
    Hydro.Builder fluid = EvolvedStar.fluid(STAR, bssn);
    Hydro hydro = (stored ? fluid.stressEnergy(sources) : fluid).build();
    Layout layout =
        Layout.builder(Region.cube(20), 2)
            .symmetry(symmetry)
            .boundary(Boundary.RADIATIVE)
            .refine(1, Region.cube(6))
            .blockSize(4)
            .build();
    List<EvolutionSystem> systems = new ArrayList<>(List.of(bssn, hydro));
    if (!stored) {
      systems.add(hydro.stressEnergyOnDemand(sources));
    }
    if (allGhosts) {
      systems.add(new Onlooker(List.of()));
    }
    Mesh mesh = new Mesh(layout, systems);
    mesh.initialise(
        block -> {
          bssn.initialise(block, STAR.slice());
          hydro.initialise(block, STAR::fluid);
        });
    mesh.advanceTo(1);
    bssn.computeConstraints(mesh);
    return mesh;
  }

  private static Map<String, double[]> arrays(Mesh mesh) {
    Map<String, double[]> arrays = new HashMap<>();
    mesh.visitBlocks(
        mesh.fields(),
        block ->
            mesh.fields()
                .forEach(field -> arrays.put(field + " " + block.number(), block.values(field))));
    return arrays;
  }

  @ParameterizedTest
  @EnumSource(names = {"OCTANT", "SPHERICAL"})
  void skippingUnreadGhostsChangesNoBitBetweenSteps(Symmetry symmetry) {
    try (Mesh plain = evolve(symmetry, true, true);
        Mesh quick = evolve(symmetry, true, false)) {
      Map<String, double[]> expected = arrays(plain);
      arrays(quick)
          .forEach(
              (name, values) -> assertThat(values).as(name).containsExactly(expected.get(name)));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"OCTANT", "SPHERICAL"})
  void stressEnergyOnDemandActsLikeStoredValues(Symmetry symmetry) {
    try (Mesh plain = evolve(symmetry, true, false);
        Mesh quick = evolve(symmetry, false, false)) {
      Map<String, double[]> expected = arrays(plain);
      assertThat(quick.fields()).hasSize(plain.fields().size() - 10);
      arrays(quick)
          .forEach(
              (name, values) -> {
                double scale = Arrays.stream(values).map(Math::abs).reduce(1, Math::max);
                assertThat(values)
                    .as(name)
                    .containsExactly(expected.get(name), within(1e-13 * scale));
              });
    }
  }

  /** A user's wrapper hands on a stage of its own, as one that times or logs would. */
  private record Wrapper(EvolutionSystem system) implements EvolutionSystem {
    @Override
    public List<Field> fields() {
      return system.fields();
    }

    @Override
    public void rightHandSide(Block block, Stage stage) {
      system.rightHandSide(block, wrapped(stage));
    }

    @Override
    public void derive(Block block, Box cells, Stage stage) {
      system.derive(block, cells, wrapped(stage));
    }

    private static Stage wrapped(Stage stage) {
      return (Stage)
          Proxy.newProxyInstance(
              Stage.class.getClassLoader(),
              new Class<?>[] {Stage.class},
              (proxy, method, arguments) -> method.invoke(stage, arguments));
    }
  }

  private static String hashWith(
      UnaryOperator<EvolutionSystem> equations, UnaryOperator<EvolutionSystem> formulas) {
    Matter matter = Matter.create();
    Bssn bssn = Bssn.builder().matter(matter).build();
    Hydro hydro = EvolvedStar.fluid(STAR, bssn).build();
    EvolutionSystem sources =
        hydro.stressEnergyOnDemand(
            new StressEnergy(matter.energyDensity(), matter.momentumDensity(), matter.stress()));
    Layout layout = STAR.grid(Symmetry.SPHERICAL, 1).boundary(Boundary.RADIATIVE).build();
    try (Mesh mesh =
        new Mesh(
            layout,
            List.of(equations.apply(bssn), equations.apply(hydro), formulas.apply(sources)))) {
      mesh.initialise(
          block -> {
            bssn.initialise(block, STAR.slice());
            hydro.initialise(block, STAR::fluid);
          });
      mesh.advanceTo(1);
      return mesh.stateSha256();
    }
  }

  @Test
  void equationsCanBeWrappedButFormulasSayThatTheyCannot() {
    assertThat(hashWith(Wrapper::new, system -> system))
        .isEqualTo(hashWith(system -> system, system -> system));
    assertThatThrownBy(() -> hashWith(system -> system, Wrapper::new))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("must itself be listed");
  }

  @Test
  void aLaterSystemSeesNoStaleRatesInTheBoundaryLayers() {
    Bssn bssn = Bssn.builder().build();
    List<Double> seen = new ArrayList<>();
    EvolutionSystem reader =
        new EvolutionSystem() {
          @Override
          public List<Field> fields() {
            return List.of();
          }

          @Override
          public void rightHandSide(Block block, Stage stage) {
            seen.add(
                stage
                    .rate(bssn.conformalFactor())[block.index(block.interior().size(0) - 1, 0, 0)]);
          }
        };
    try (Mesh mesh =
        new Mesh(
            STAR.grid(Symmetry.SPHERICAL, 1).boundary(Boundary.RADIATIVE).build(),
            List.of(bssn, reader))) {
      mesh.initialise(block -> bssn.initialise(block, STAR.slice()));
      mesh.advanceTo(2);
    }
    assertThat(seen).containsOnly(0.0);
  }

  @Test
  void aFieldWithoutValuesSaysSo() {
    Matter matter = Matter.create();
    Bssn bssn = Bssn.builder().matter(matter).build();
    Hydro hydro = EvolvedStar.fluid(STAR, bssn).build();
    EvolutionSystem sources =
        hydro.stressEnergyOnDemand(
            new StressEnergy(matter.energyDensity(), matter.momentumDensity(), matter.stress()));
    try (Mesh mesh =
        new Mesh(STAR.grid(Symmetry.SPHERICAL, 1).build(), List.of(bssn, hydro, sources))) {
      assertThatThrownBy(() -> mesh.integrate(matter.energyDensity()))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("has no stored values");
    }
  }
}
