package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.CellFunction;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.LinePlot;
import org.nuleak.spacetime.AdmMass;
import org.nuleak.spacetime.EvolvedSpacetime;
import org.nuleak.spacetime.Vector3;

/** The lapse, the constraints and the ADM mass of an evolved spacetime. */
public final class SpacetimeObserver implements Observer {
  public static final String MINIMUM_LAPSE = "alp.minimum";
  public static final String HAMILTONIAN = "H.norm2";
  public static final String MOMENTUM = "M1.norm2";
  public static final String ADM_MASS = "adm_mass.";
  public static final String ADM_MASS_OF_MATTER = "adm_mass_of_matter.";

  private final Evolution evolution;
  private final Mesh mesh;
  private final EvolvedSpacetime spacetime;

  SpacetimeObserver(Evolution evolution, EvolvedSpacetime spacetime) {
    this.evolution = evolution;
    this.mesh = evolution.mesh();
    this.spacetime = spacetime;
  }

  @Override
  public String name() {
    return "spacetime";
  }

  @Override
  public void measure(Map<String, Double> row) {
    spacetime.computeConstraints(mesh);
    row.put(MINIMUM_LAPSE, mesh.minimum(spacetime.lapse()));
    row.put(HAMILTONIAN, rootMeanSquare(spacetime.hamiltonianConstraint()));
    row.put(MOMENTUM, rootMeanSquare(spacetime.momentumConstraint().component(0)));
    Model model = evolution.model();
    double beyondBodies = (model.initial().outerRadius() + model.grid().extent(0)) / 2;
    double radius =
        model.initial().speed() > 0 ? model.reach() : Math.min(beyondBodies, model.reach());
    double surfaceMass = AdmMass.within(mesh, spacetime, radius);
    row.put(ADM_MASS, surfaceMass);
    row.put(ADM_MASS_OF_MATTER, surfaceMass - constraintMass(radius));
  }

  /**
   * Returns (1/16π) ∫ α √γ ℋ d³x, with ℋ of Galeazzi et al. (2013), Eq. (12). Leaked energy leaves
   * the matter without crossing any surface, so it stays behind as a violation of the Hamiltonian
   * constraint and the surface integral misses it. The surface integral less this term is the ADM
   * Hamiltonian: to first order, the mass that the metric would show if the constraint were solved
   * again for the matter that is left.
   */
  private double constraintMass(double radius) {
    CellFunction weighted =
        block -> {
          double[] lapse = block.values(spacetime.lapse());
          double[] conformal = block.values(spacetime.conformalFactor());
          double[] violation = block.values(spacetime.hamiltonianConstraint());
          return (i, j, k) -> {
            int cell = block.index(i, j, k);
            return lapse[cell] * violation[cell] / (square(conformal[cell]) * conformal[cell]);
          };
        };
    return integrateOverBall(Vector3.ZERO, radius, weighted) / (16 * Math.PI);
  }

  /** Averages over the ball that held the bodies at first, moved along with them. */
  private double rootMeanSquare(Field field) {
    double radius = evolution.model().initial().outerRadius();
    CellFunction squares =
        block -> {
          double[] values = block.values(field);
          return (i, j, k) -> square(values[block.index(i, j, k)]);
        };
    return Math.sqrt(
        integrateOverBall(evolution.grid().middle(), radius, squares)
            / (4 * Math.PI / 3 * radius * radius * radius));
  }

  /** Integrates a scalar over a ball, outside the horizons. */
  private double integrateOverBall(Vector3 centre, double radius, CellFunction scalar) {
    CellFunction inBall =
        block -> {
          CellFunction.Values values = scalar.on(block);
          return (i, j, k) ->
              distanceSquared(centre, block, i, j, k) < radius * radius ? values.at(i, j, k) : 0;
        };
    return mesh.integrate(evolution.horizons().outside(inBall));
  }

  private static double distanceSquared(Vector3 centre, Block block, int i, int j, int k) {
    return square(block.coordinate(0, i) - centre.x())
        + square(block.coordinate(1, j) - centre.y())
        + square(block.coordinate(2, k) - centre.z());
  }

  private static double square(double value) {
    return value * value;
  }

  @Override
  public void report(HtmlReport html, RunFolder folder, JsonNode summary) {
    LinePlot constraints = new LinePlot(Figures.TIME, "root mean square [1/M☉²]").logY(4);
    Figures.add(constraints, "Hamiltonian", folder.series(HAMILTONIAN));
    Figures.add(constraints, "momentum, x", folder.series(MOMENTUM));
    html.heading("The spacetime")
        .figure(Figures.against("least lapse α", folder.series(MINIMUM_LAPSE)), "The least lapse.")
        .figure(constraints, "Constraints within the star's first radius.");
  }
}
