package org.nuleak.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.eos.IdealGas;
import org.nuleak.eos.Polytrope;
import org.nuleak.hydro.Geometry;
import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.InitialState;
import org.nuleak.hydro.StressEnergy;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;
import org.nuleak.spacetime.AdmVariables;
import org.nuleak.spacetime.Bssn;
import org.nuleak.spacetime.EvolvedSpacetime;
import org.nuleak.spacetime.FixedSpacetime;
import org.nuleak.spacetime.InitialData;
import org.nuleak.spacetime.Matter;
import org.nuleak.spacetime.ShiftCondition;
import org.nuleak.spacetime.Spacetime;
import org.nuleak.tov.Star;
import org.nuleak.tov.StarPoint;
import org.nuleak.tov.Tov;

/** The Γ = 2 star as an ideal gas in an octant of one level, checked to stay in equilibrium. */
final class EvolvingStar implements AutoCloseable {
  private static final double EXTENT = 12;
  private static final double CENTRAL_DENSITY = 1.28e-3;
  private static final double BARYON_MASS = 1.506176;
  private static final Star STAR = Tov.solve(new Polytrope(100, 2), CENTRAL_DENSITY);
  private static final IdealGas GAS = new IdealGas(2);
  private static final InitialData METRIC =
      position -> {
        StarPoint point = STAR.atIsotropicRadius(position.norm());
        return AdmVariables.conformallyFlat(point.lapse(), point.conformalFactor());
      };

  private final Hydro hydro;
  private final Mesh mesh;

  private EvolvingStar(int cells, Spacetime spacetime, Hydro hydro, EvolutionSystem... others) {
    this.hydro = hydro;
    Layout layout =
        Layout.builder(Region.cube(EXTENT), EXTENT / cells)
            .symmetry(Symmetry.OCTANT)
            .boundary(spacetime instanceof EvolvedSpacetime ? Boundary.RADIATIVE : Boundary.OUTFLOW)
            .build();
    List<EvolutionSystem> systems = new ArrayList<>(List.of(spacetime, hydro));
    systems.addAll(List.of(others));
    mesh = new Mesh(layout, systems);
    mesh.initialise(
        block -> {
          if (spacetime instanceof EvolvedSpacetime evolved) {
            evolved.initialise(block, METRIC);
          }
          hydro.initialise(block, EvolvingStar::fluidAt);
        });
    mesh.advanceTo(0.2);
    checkEquilibrium();
  }

  static EvolvingStar onFixedSpacetime(int cells) {
    Spacetime spacetime = new FixedSpacetime(METRIC);
    return new EvolvingStar(cells, spacetime, fluidOn(spacetime).build());
  }

  static EvolvingStar inFullGr(int cells) {
    Matter matter = Matter.create();
    Bssn bssn =
        Bssn.builder().shift(ShiftCondition.gammaDriver(2 / STAR.mass())).matter(matter).build();
    StressEnergy sources =
        new StressEnergy(matter.energyDensity(), matter.momentumDensity(), matter.stress());
    Hydro hydro = fluidOn(bssn).build();
    return new EvolvingStar(cells, bssn, hydro, hydro.stressEnergyOnDemand(sources));
  }

  void step() {
    mesh.step();
  }

  /** Checks the star once more, after all the timed steps. */
  @Override
  public void close() {
    checkEquilibrium();
    mesh.close();
  }

  private static Hydro.Builder fluidOn(Spacetime spacetime) {
    Geometry geometry =
        new Geometry(
            spacetime.lapse(), spacetime.shift(), spacetime.metric(), spacetime.curvature());
    return Hydro.builder(Hydro.usualRecovery(GAS, CENTRAL_DENSITY), geometry);
  }

  private static InitialState fluidAt(double x, double y, double z) {
    StarPoint point = STAR.atIsotropicRadius(Math.sqrt(x * x + y * y + z * z));
    return InitialState.atRest(GAS.atSpecificEnergy(point.density(), point.specificEnergy(), 0.5));
  }

  private void checkEquilibrium() {
    double density = mesh.maximum(hydro.primitives().density());
    double mass = mesh.integrate(hydro.conserved().mass());
    if (!(Math.abs(density / CENTRAL_DENSITY - 1) < 5e-3
        && Math.abs(mass / BARYON_MASS - 1) < 1e-3)) {
      throw new IllegalStateException(
          "The star has the central density " + density + " and the baryon mass " + mass + ".");
    }
  }
}
