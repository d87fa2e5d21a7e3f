package org.nuleak.simulation.internal.diagnostics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.CellFunction;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.radiation.internal.NeutrinoEnergy;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.evolution.Hole;
import org.nuleak.simulation.internal.model.GridPlan;
import org.nuleak.spacetime.AdmMass;
import org.nuleak.spacetime.Bssn;

/**
 * One row of a run's time series, in code units. Each value is named as its file is, less ".asc":
 * the quantity, a dot, and the reduction if there is one.
 */
public final class Scalars {
  public static final String MAXIMUM_DENSITY = "rho.maximum";
  public static final String MAXIMUM_TEMPERATURE = "temperature.maximum";
  public static final String MINIMUM_LAPSE = "alp.minimum";
  public static final String HAMILTONIAN = "H.norm2";
  public static final String MOMENTUM = "M1.norm2";
  public static final String CENTRAL_DENSITY = "central_density.";
  public static final String BARYON_MASS = "baryon_mass.";
  public static final String REPAIRED_MASS = "repaired_baryon_mass.";
  public static final String ADM_MASS = "adm_mass.";
  public static final String ADM_MASS_OF_MATTER = "adm_mass_of_matter.";
  public static final String HORIZON_MASS = "horizon_mass.";
  public static final String HORIZON_RADIUS = "horizon_radius.";
  public static final String HORIZON_SPIN = "horizon_spin.";
  public static final String ENERGY = "neutrino_energy.";
  public static final String ENERGY_AT_INFINITY = "neutrino_energy_infinity.";
  public static final String LUMINOSITY = "luminosity";
  public static final String LUMINOSITY_AT_INFINITY = "luminosity_infinity";
  public static final String NEUTRINOSPHERE = "neutrinosphere";

  private final Evolution evolution;
  private final Mesh mesh;
  private final Map<String, Double> row = new LinkedHashMap<>();

  private Scalars(Evolution evolution) {
    this.evolution = evolution;
    this.mesh = evolution.mesh();
  }

  /** Returns the name of a series that exists for each species. */
  public static String name(String quantity, Species species) {
    return quantity + "_" + species.label() + ".";
  }

  /** Measures the present state. Collective. */
  public static Map<String, Double> measure(Evolution evolution, NeutrinoEnergy luminosities) {
    Scalars scalars = new Scalars(evolution);
    scalars.fluid();
    scalars.neutrinos(luminosities);
    evolution.physics().bssn().ifPresent(scalars::spacetime);
    return scalars.row;
  }

  private void fluid() {
    Field density = evolution.hydro().primitives().density();
    row.put(MAXIMUM_DENSITY, mesh.maximum(outsideHole(CellFunction.of(density))));
    row.put(
        MAXIMUM_TEMPERATURE,
        mesh.maximum(outsideHole(CellFunction.of(evolution.hydro().primitives().temperature()))));
    row.put(
        CENTRAL_DENSITY, mesh.interpolate(List.of(density), new double[][] {{0, 0, 0}}, 3)[0][0]);
    row.put(BARYON_MASS, mesh.integrate(evolution.hydro().conserved().mass()));
    row.put(REPAIRED_MASS, mesh.integrate(evolution.hydro().conserved().repairedMass()));
  }

  private void neutrinos(NeutrinoEnergy luminosities) {
    putSpecies(LUMINOSITY, luminosities.source());
    if (evolution.model().leakage().isPresent()) {
      putSpecies(LUMINOSITY_AT_INFINITY, luminosities.infinity());
      putSpecies(NEUTRINOSPHERE, evolution.neutrinospheres());
      row.put(ENERGY, evolution.radiated().source().sum());
      row.put(ENERGY_AT_INFINITY, evolution.radiated().infinity().sum());
    }
  }

  private void spacetime(Bssn bssn) {
    GridPlan grid = evolution.model().grid();
    bssn.computeConstraints(mesh);
    row.put(MINIMUM_LAPSE, mesh.minimum(bssn.lapse()));
    row.put(HAMILTONIAN, rootMeanSquare(bssn.hamiltonianConstraint()));
    row.put(MOMENTUM, rootMeanSquare(bssn.momentumConstraint().component(0)));
    double beyondStar = (evolution.model().initial().outerRadius() + grid.extent(0)) / 2;
    double radius = Math.min(beyondStar, evolution.model().reach());
    double surfaceMass = AdmMass.within(mesh, bssn, radius);
    row.put(ADM_MASS, surfaceMass);
    row.put(ADM_MASS_OF_MATTER, surfaceMass - constraintMass(bssn, radius));
    row.put(HORIZON_MASS, evolution.hole().map(Hole::mass).orElse(0.0));
    row.put(HORIZON_RADIUS, evolution.hole().map(Hole::radius).orElse(0.0));
    row.put(HORIZON_SPIN, evolution.hole().map(Hole::spin).orElse(0.0));
  }

  /**
   * Returns (1/16π) ∫ α √γ ℋ d³x. Leaked energy leaves the matter without crossing any surface, so
   * it stays behind as a violation of the Hamiltonian constraint and the surface integral misses
   * it. The surface integral less this term is the ADM Hamiltonian: to first order, the mass that
   * the metric would show if the constraint were solved again for the matter that is left.
   */
  private double constraintMass(Bssn bssn, double radius) {
    CellFunction weighted =
        block -> {
          double[] lapse = block.values(bssn.lapse());
          double[] conformal = block.values(bssn.conformalFactor());
          double[] violation = block.values(bssn.hamiltonianConstraint());
          return (i, j, k) -> {
            int cell = block.index(i, j, k);
            return radiusSquared(block, i, j, k) < radius * radius
                ? lapse[cell] * violation[cell] / (square(conformal[cell]) * conformal[cell])
                : 0;
          };
        };
    return mesh.integrate(outsideHole(weighted)) / (16 * Math.PI);
  }

  /** Averages over the ball that the star filled at first, which does not depend on the grid. */
  private double rootMeanSquare(Field field) {
    double radius = evolution.model().initial().outerRadius();
    CellFunction squares =
        block -> {
          double[] values = block.values(field);
          return (i, j, k) ->
              radiusSquared(block, i, j, k) < radius * radius
                  ? square(values[block.index(i, j, k)])
                  : 0;
        };
    return Math.sqrt(
        mesh.integrate(outsideHole(squares)) / (4 * Math.PI / 3 * radius * radius * radius));
  }

  private static double radiusSquared(Block block, int i, int j, int k) {
    return square(block.coordinate(0, i))
        + square(block.coordinate(1, j))
        + square(block.coordinate(2, k));
  }

  private static double square(double value) {
    return value * value;
  }

  private CellFunction outsideHole(CellFunction function) {
    Hole hole = evolution.hole().orElse(null);
    if (hole == null) {
      return function;
    }
    return block -> {
      CellFunction.Values values = function.on(block);
      return (i, j, k) -> Evolution.isInside(hole, block, i, j, k) ? 0 : values.at(i, j, k);
    };
  }

  private void putSpecies(String quantity, SpeciesValues values) {
    for (Species species : Species.values()) {
      row.put(name(quantity, species), values.of(species));
    }
  }
}
