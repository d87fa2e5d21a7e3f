package org.nuleak.simulation.internal.evolution;

import java.util.Optional;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.hydro.Hydro;
import org.nuleak.mesh.CellFunction;
import org.nuleak.mesh.Mesh;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Keys;

/**
 * The baryon mass that the initial data have on their grid, beside the one that they should have.
 * Masses are in M☉.
 *
 * @param onGrid with the atmosphere
 */
public record InitialBaryons(Model model, double onGrid, double atmosphere) {
  /** A greater relative difference is worth a note. */
  private static final double NOTICEABLE = 0.03;

  /** The coarsest grids that are allowed, with four cells in a radius, stay within this. */
  private static final double MOST_DIFFERENCE = 0.2;

  /** Unlike an error of sampling, this gravitates without being in the metric. */
  private static final double MOST_ATMOSPHERE = 0.05;

  /** Measures an evolution that has just been initialised. Collective. */
  public static InitialBaryons of(Evolution evolution) {
    Hydro hydro = evolution.hydro();
    double cut = hydro.recovery().atmosphere().cutDensity();
    CellFunction thin =
        block -> {
          double[] density = block.values(hydro.primitives().density());
          double[] mass = block.values(hydro.conserved().mass());
          return (i, j, k) -> density[block.index(i, j, k)] <= cut ? mass[block.index(i, j, k)] : 0;
        };
    Mesh mesh = evolution.mesh();
    return new InitialBaryons(
        evolution.model(), mesh.integrate(hydro.conserved().mass()), mesh.integrate(thin));
  }

  /** Refuses a grid whose baryons are far from those of the initial data, and names the cause. */
  public void requireClose() {
    if (!(Math.abs(onGrid / expected() - 1) <= MOST_DIFFERENCE
        && atmosphere <= MOST_ATMOSPHERE * expected())) {
      throw new InputException(explanation());
    }
  }

  /** Returns a note on a difference that is allowed but not small. */
  public Optional<String> note() {
    return Math.abs(onGrid / expected() - 1) > NOTICEABLE || atmosphere > NOTICEABLE * expected()
        ? Optional.of(explanation())
        : Optional.empty();
  }

  private double expected() {
    return model.initial().baryonMass();
  }

  private String explanation() {
    boolean isAtmosphere =
        atmosphere > NOTICEABLE * expected()
            || atmosphere > Math.abs(onGrid - atmosphere - expected());
    return "the grid holds "
        + Numbers.significant(onGrid, 4)
        + " Msun of baryons where the initial data have "
        + Numbers.significant(expected(), 4)
        + ": "
        + (isAtmosphere ? denseAtmosphere() : poorSampling());
  }

  private String denseAtmosphere() {
    double density = model.recovery().atmosphere().state().density();
    boolean canBeThinner = density > 1.01 * model.recovery().eos().densityRange().min();
    return "the atmosphere, at "
        + Numbers.significant(Units.densityToCgs(density), 3)
        + " g/cm3, is too dense for this domain and holds "
        + Numbers.significant(atmosphere, 3)
        + " Msun. "
        + (canBeThinner
            ? "Lower " + Keys.ATMOSPHERE
            : "The EOS ends there: use one that reaches lower densities,")
        + " or lower "
        + Keys.EXTENT;
  }

  private String poorSampling() {
    double finest = model.grid().finestExtent();
    if (model.initial().bodies().stream().anyMatch(body -> body.radius() > finest)) {
      return "the finest level is too small and leaves the surface to a coarser one. Raise "
          + Keys.FINEST_EXTENT
          + " or lower "
          + Keys.SPACING;
    }
    boolean isPerturbed = model.settings().get(Keys.PERTURBATION) != Keys.PerturbationKind.NONE;
    return "the grid is too coarse"
        + (isPerturbed ? ", or the Lorentz factor of the perturbation adds to them" : "")
        + ". Lower "
        + Keys.SPACING;
  }
}
