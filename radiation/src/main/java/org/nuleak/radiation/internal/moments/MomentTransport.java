package org.nuleak.radiation.internal.moments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.nuleak.hydro.Geometry;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.VectorField;
import org.nuleak.mesh.internal.rows.GridKind;
import org.nuleak.mesh.internal.rows.PerThread;
import org.nuleak.radiation.internal.NeutrinoEnergy;
import org.nuleak.radiation.internal.NeutrinoTotals;
import org.nuleak.radiation.internal.Tally;

/**
 * Grey two-moment transport through matter whose velocity and opacities an earlier system derives.
 * The fluxes and gravity are explicit. Emission, absorption and scattering are implicit, and are
 * solved after every stage for the time since the start of the step:
 *
 * <pre>
 * Uₖ₊₁ = solve(Uⁿ + cₖ Δt L(Uₖ), cₖ Δt),    Uⁿ⁺¹ = solve(Uⁿ + Δt Σ bₖ L(Uₖ), Δt)
 * </pre>
 */
public final class MomentTransport implements EvolutionSystem {
  static final int LAST_STAGE = 3;

  /** cₖ. */
  private static final double[] ELAPSED = {0.5, 0.5, 1, 1};

  private final Geometry geometry;
  private final List<MomentFields> species;
  private final PerThread<Explicit> explicit;
  private final Supplier<List<Relaxation>> relaxations;
  private final Tally.OfBlocks tallies = new Tally.OfBlocks();

  private record Explicit(List<MomentFluxes> fluxes, GeometricSources gravity) {}

  /** The velocity is W vⁱ. It and the opacities must be valid in the first layer of ghost cells. */
  public MomentTransport(
      Geometry geometry, VectorField scaledVelocity, List<MomentFields> species) {
    this.geometry = geometry;
    this.species = species;
    relaxations =
        () -> species.stream().map(one -> new Relaxation(geometry, scaledVelocity, one)).toList();
    explicit = new PerThread<>(this::compile);
  }

  private Explicit compile(GridKind grid) {
    List<MomentFluxes> fluxes = new ArrayList<>();
    for (MomentFields one : species) {
      grid.symmetry()
          .axes()
          .forEach(axis -> fluxes.add(new MomentFluxes(grid, axis, geometry, one)));
    }
    return new Explicit(fluxes, new GeometricSources(grid, geometry, species));
  }

  @Override
  public List<Field> fields() {
    return species.stream().flatMap(one -> one.all().stream()).toList();
  }

  @Override
  public boolean readsGhosts(Field field) {
    return (geometry.fields().contains(field) && !geometry.curvature().components().contains(field))
        || species.stream().anyMatch(one -> one.readInGhosts().contains(field));
  }

  @Override
  public boolean stepsImplicitly(Field field) {
    return species.stream().anyMatch(one -> one.evolved().contains(field));
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {
    Explicit terms = explicit.on(block, stage);
    Tally tally = tallies.of(block);
    terms.fluxes.forEach(flux -> flux.addDivergence(block, stage, tally));
    terms.gravity.add(block, stage);
  }

  @Override
  public void derive(Block block, Box cells, Stage stage) {
    boolean isUpdate = stage.cause() == Stage.Cause.UPDATE;
    relax(block, cells, stage, isUpdate ? ELAPSED[stage.index()] * stage.timeStep() : 0);
  }

  /** Takes the implicit step on a box; a step of 0 only applies the floors and the closure. */
  void relax(Block block, Box cells, Stage stage, double timeStep) {
    Box needed = withinReach(block, cells);
    if (needed.isEmpty()) {
      return;
    }
    for (Relaxation relaxation : relaxations(stage)) {
      int negative = relaxation.relax(block, needed, timeStep);
      if (completesStep(stage)) {
        tallies.of(block).addNegative(negative);
      }
    }
  }

  /** Returns whether the cells hold the result of a step, or of its correction by a finer level. */
  static boolean completesStep(Stage stage) {
    return stage.index() == LAST_STAGE && stage.cause() != Stage.Cause.PROLONGATION;
  }

  /** Returns those cells whose closure a flux reads: the interior and one layer of ghosts. */
  static Box withinReach(Block block, Box cells) {
    Box reach = block.interior();
    for (int axis : block.symmetry().axes()) {
      reach = reach.withRange(axis, -1, reach.upper(axis) + 1);
    }
    return cells.intersection(reach);
  }

  List<Relaxation> relaxations(Stage stage) {
    return stage.workspace(relaxations);
  }

  Tally tally(Block block) {
    return tallies.of(block);
  }

  /** Returns what has left the domain since the last call. Collective. */
  public NeutrinoTotals collect(Mesh mesh) {
    return tallies.collect(mesh);
  }

  /**
   * Returns the neutrinos on the mesh. Their energy at infinity is ∫ √γ (αE − βⁱFᵢ). Collective.
   */
  public NeutrinoEnergy stored(Mesh mesh) {
    return Tally.collect(mesh, this::content).energy();
  }

  private Tally content(Block block) {
    Tally tally = new Tally();
    double[] lapse = block.values(geometry.lapse());
    double[][] shift =
        geometry.shift().components().stream().map(block::values).toArray(double[][]::new);
    for (MomentFields one : species) {
      double[][] u = one.evolved().stream().map(block::values).toArray(double[][]::new);
      block
          .interior()
          .forEach(
              (i, j, k) -> {
                int at = block.index(i, j, k);
                double weight = block.integrationWeight(i, j, k);
                double killing =
                    lapse[at] * u[0][at]
                        - shift[0][at] * u[1][at]
                        - shift[1][at] * u[2][at]
                        - shift[2][at] * u[3][at];
                tally.add(one.species, weight * u[0][at], weight * killing, weight * u[4][at]);
              });
    }
    return tally;
  }
}
