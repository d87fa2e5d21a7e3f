package org.nuleak.simulation.internal.scenario;

import java.util.List;
import java.util.Set;
import org.nuleak.hydro.DualEnergy;
import org.nuleak.hydro.Reconstruction;
import org.nuleak.leakage.CompositionSource;
import org.nuleak.leakage.Prescription;
import org.nuleak.leakage.RateMethod;
import org.nuleak.leakage.ReactionSet;
import org.nuleak.mesh.Centring;
import org.nuleak.mesh.Symmetry;
import org.nuleak.radiation.internal.choice.DepthKind;
import org.nuleak.radiation.internal.choice.SchemeKind;
import org.nuleak.spacetime.Multipoles;

/**
 * Every key of a scenario. Their meanings stand in docs/scenarios.md, which a test holds to this.
 */
public final class Keys {
  /** The newest version of the scenario format. */
  public static final int CURRENT_FORMAT = 1;

  public enum SpacetimeKind {
    FIXED,
    EVOLVED
  }

  public enum Formulation {
    BSSN,
    Z4C
  }

  public enum PerturbationKind {
    NONE,
    MODE,
    KICK,
    QUADRUPOLE,
    PRESSURE
  }

  /** How much of the grid is written; each choice includes those before it. */
  public enum GridExtent {
    NONE,
    LINE,
    PLANE,
    VOLUME
  }

  public static final Key<Integer> FORMAT_VERSION =
      Key.whole("format_version", 1, CURRENT_FORMAT).byDefault(CURRENT_FORMAT);
  public static final Key<String> NULEAK_VERSION = Key.text("nuleak_version");
  public static final Key<String> NAME = Key.text("name");
  public static final Key<String> DESCRIPTION = Key.text("description");
  public static final Key<String> EOS = Key.text("eos");
  public static final Key<String> EOS_SHA256 = Key.text("eos_sha256");
  public static final Key<Boolean> EOS_EXTENDED = Key.flag("eos_extended");
  public static final Key<SpacetimeKind> SPACETIME =
      Key.choice("spacetime", SpacetimeKind.class).byDefault(SpacetimeKind.EVOLVED);
  public static final Key<Formulation> FORMULATION =
      Key.choice("formulation", Formulation.class).byDefault(Formulation.BSSN);

  public static final Key<Double> CENTRAL_DENSITY =
      Key.number("star.central_density_g_cm3", 1, 1e20);
  public static final Key<Double> CENTRAL_DENSITY_RATIO =
      Key.number("star.central_density_over_maximum_mass", 0.01, 100);
  public static final Key<Double> MASS = Key.number("star.mass_msun", 0.01, 1000);
  public static final Key<Double> TEMPERATURE = Key.number("star.temperature_mev", 0, 1000);
  public static final Key<Double> ENTROPY = Key.number("star.entropy_kb", 0, 1000);
  public static final Key<Double> AXIS_RATIO = Key.number("star.axis_ratio", 0.01, 1);
  public static final Key<Double> SPIN = Key.number("star.spin_hz", 0, 1e5);
  public static final Key<String> ROTATION_LAW = Key.text("star.rotation_law");

  public static final Key<Double> VELOCITY = Key.number("star.velocity_c", -0.9, 0.9);
  public static final Key<Double> FIRST_MASS = Key.number("binary.mass_1_msun", 0.01, 1000);
  public static final Key<Double> SECOND_MASS = Key.number("binary.mass_2_msun", 0.01, 1000);
  public static final Key<Double> FIRST_BARYON_MASS =
      Key.number("binary.baryon_mass_1_msun", 0.01, 1000);
  public static final Key<Double> SECOND_BARYON_MASS =
      Key.number("binary.baryon_mass_2_msun", 0.01, 1000);
  public static final Key<Double> SEPARATION = Key.number("binary.separation_km", 1, 1e5);
  public static final Key<Boolean> INSPIRAL = Key.flag("binary.inspiral");
  public static final Key<Double> COLLISION_SEPARATION =
      Key.number("collision.separation_km", 1, 1e5);
  public static final Key<PerturbationKind> PERTURBATION =
      Key.choice("perturbation.kind", PerturbationKind.class).byDefault(PerturbationKind.NONE);
  public static final Key<Integer> PERTURBATION_MODE =
      Key.whole("perturbation.mode", 0, 9).byDefault(0);
  public static final Key<Double> PERTURBATION_VELOCITY =
      Key.number("perturbation.velocity_c", -0.5, 0.5).byDefault(0.01);
  public static final Key<Double> PRESSURE_DROP =
      Key.number("perturbation.pressure_drop", 0, 0.99).byDefault(0.02);

  public static final Key<SchemeKind> NEUTRINO_SCHEME =
      Key.choice("neutrinos.scheme", SchemeKind.class).byDefault(SchemeKind.LEAKAGE);
  public static final Key<ReactionSet> REACTIONS =
      Key.choice("neutrinos.reactions", ReactionSet.class);
  public static final Key<DepthKind> DEPTH = Key.choice("neutrinos.depth", DepthKind.class);

  public static final Key<Boolean> LEAKAGE = Key.flag("leakage.enabled");
  public static final Key<CompositionSource> COMPOSITION =
      Key.choice("leakage.composition", CompositionSource.class).byDefault(CompositionSource.TABLE);
  public static final Key<RateMethod> RATES =
      Key.choice("leakage.rates", RateMethod.class).byDefault(RateMethod.TABULATED);
  public static final Key<Prescription> INTERPOLATION =
      Key.choice("leakage.interpolation", Prescription.class).byDefault(Prescription.HARMONIC);
  public static final Key<Integer> RAYS =
      Key.whole("leakage.rays_per_right_angle", 1, 200).byDefault(8);
  public static final Key<Double> RAY_SPACING = Key.number("leakage.ray_spacing_km", 1e-3, 100);

  public static final Key<Symmetry> SYMMETRY =
      Key.choice("grid.symmetry", Symmetry.class).byDefault(Symmetry.OCTANT);
  public static final Key<Centring> CENTRING =
      Key.choice("grid.centring", Centring.class).byDefault(Centring.CELL);
  public static final Key<Double> SPACING = Key.number("grid.spacing_km", 1e-4, 100).byDefault(0.5);
  public static final Key<Double> FINEST_EXTENT = Key.number("grid.finest_extent_km", 1e-2, 1e5);
  public static final Key<Double> EXTENT = Key.number("grid.extent_km", 1e-2, 1e5);
  public static final Key<Integer> BLOCK_SIZE = Key.whole("grid.block_cells", 4, 256).byDefault(32);
  public static final Key<Integer> COLLAPSE_LEVELS =
      Key.whole("grid.collapse_levels", 0, 6).byDefault(0);

  public static final Key<Double> END = Key.number("time.end_ms", 0, 1e6);
  public static final Key<Double> AFTER_HORIZON = Key.number("time.after_horizon_ms", 0, 1e6);
  public static final Key<Double> AFTER_MERGER = Key.number("time.after_merger_ms", 0, 1e6);
  public static final Key<Double> COURANT =
      Key.number("time.courant_factor", 0.01, 0.6).byDefault(0.3);
  public static final Key<Double> ALIGN = Key.number("time.align_ms", 1e-5, 1e3).byDefault(0.05);

  public static final Key<Double> SHIFT_DAMPING =
      Key.number("gauge.eta_times_mass", 0.01, 10).byDefault(2.0);
  public static final Key<Boolean> SHIFT_ADVECTION =
      Key.flag("gauge.shift_advection").byDefault(true);
  public static final Key<Double> CONSTRAINT_DAMPING =
      Key.number("gauge.z4c_kappa1", 0, 10).byDefault(0.02);
  public static final Key<Double> DISSIPATION =
      Key.number("gauge.dissipation", 0, 1).byDefault(0.1);
  public static final Key<Reconstruction> RECONSTRUCTION =
      Key.choice("fluid.reconstruction", Reconstruction.class).byDefault(Reconstruction.PPM);
  public static final Key<DualEnergy> DUAL_ENERGY =
      Key.choice("fluid.dual_energy", DualEnergy.class).byDefault(DualEnergy.UNRESOLVED_GRAVITY);
  public static final Key<Double> ATMOSPHERE = Key.number("atmosphere.density_g_cm3", 1e-10, 1e14);

  public static final Key<Double> WAVE_RADIUS = Key.number("waves.radius_km", 1, 1e5);
  public static final Key<Integer> WAVE_SPHERES = Key.whole("waves.spheres", 1, 10).byDefault(2);
  public static final Key<Integer> WAVE_DEGREE =
      Key.whole("waves.degree", 2, Multipoles.MAXIMUM_DEGREE).byDefault(4);
  public static final Key<Double> WAVE_CUTOFF =
      Key.number("waves.lowest_khz", 1e-3, 1e3).byDefault(0.5);

  public static final Key<Double> OUTFLOW_RADIUS = Key.number("outflow.radius_km", 1, 1e5);
  public static final Key<Integer> OUTFLOW_SPHERES =
      Key.whole("outflow.spheres", 1, 10).byDefault(2);
  public static final Key<Integer> TRACERS = Key.whole("tracers.count", 0, 100_000).byDefault(0);
  public static final Key<Double> TRACER_START =
      Key.number("tracers.start_ms", 0, 1e6).byDefault(0.0);
  public static final Key<Double> TRACER_DENSITY =
      Key.number("tracers.below_density_g_cm3", 1e-10, 1e20);

  public static final Key<Double> SERIES_EVERY =
      Key.number("output.series_every_ms", 0, 1e6).byDefault(0.002);
  public static final Key<GridExtent> GRID_OUTPUT =
      Key.choice("output.grid", GridExtent.class).byDefault(GridExtent.PLANE);
  public static final Key<Double> GRID_EVERY = Key.number("output.grid_every_ms", 0, 1e6);
  public static final Key<Boolean> PARAVIEW = Key.flag("output.paraview").byDefault(false);
  public static final Key<Double> PROFILES_EVERY = Key.number("output.profiles_every_ms", 0, 1e6);
  public static final Key<Double> FILM_EVERY = Key.number("output.film_every_ms", 0, 1e6);
  public static final Key<Double> REPORT_EVERY =
      Key.number("output.report_every_s", 0, 1e9).byDefault(120.0);
  public static final Key<Double> CHECKPOINT_EVERY =
      Key.number("checkpoint.every_s", 0, 1e9).byDefault(600.0);

  /** All keys, in the order in which a scenario is written. */
  public static final List<Key<?>> ALL =
      List.of(
          FORMAT_VERSION,
          NULEAK_VERSION,
          NAME,
          DESCRIPTION,
          EOS,
          EOS_SHA256,
          EOS_EXTENDED,
          SPACETIME,
          FORMULATION,
          CENTRAL_DENSITY,
          CENTRAL_DENSITY_RATIO,
          MASS,
          TEMPERATURE,
          ENTROPY,
          AXIS_RATIO,
          SPIN,
          ROTATION_LAW,
          VELOCITY,
          FIRST_MASS,
          SECOND_MASS,
          FIRST_BARYON_MASS,
          SECOND_BARYON_MASS,
          SEPARATION,
          INSPIRAL,
          COLLISION_SEPARATION,
          PERTURBATION,
          PERTURBATION_MODE,
          PERTURBATION_VELOCITY,
          PRESSURE_DROP,
          NEUTRINO_SCHEME,
          REACTIONS,
          DEPTH,
          LEAKAGE,
          COMPOSITION,
          RATES,
          INTERPOLATION,
          RAYS,
          RAY_SPACING,
          SYMMETRY,
          CENTRING,
          SPACING,
          FINEST_EXTENT,
          EXTENT,
          BLOCK_SIZE,
          COLLAPSE_LEVELS,
          END,
          AFTER_HORIZON,
          AFTER_MERGER,
          COURANT,
          ALIGN,
          SHIFT_DAMPING,
          SHIFT_ADVECTION,
          CONSTRAINT_DAMPING,
          DISSIPATION,
          RECONSTRUCTION,
          DUAL_ENERGY,
          ATMOSPHERE,
          WAVE_RADIUS,
          WAVE_SPHERES,
          WAVE_DEGREE,
          WAVE_CUTOFF,
          OUTFLOW_RADIUS,
          OUTFLOW_SPHERES,
          TRACERS,
          TRACER_START,
          TRACER_DENSITY,
          SERIES_EVERY,
          GRID_OUTPUT,
          GRID_EVERY,
          PARAVIEW,
          PROFILES_EVERY,
          FILM_EVERY,
          REPORT_EVERY,
          CHECKPOINT_EVERY);

  /** The ways to say which star is meant, of which a scenario uses one. */
  public static final List<Key<?>> STAR_CHOICES =
      List.of(CENTRAL_DENSITY, CENTRAL_DENSITY_RATIO, MASS);

  /** The ways to say how hot it is, of which a scenario uses at most one. */
  public static final List<Key<?>> HEAT_CHOICES = List.of(TEMPERATURE, ENTROPY);

  /** The ways to say how fast it rotates, of which a scenario uses at most one. */
  public static final List<Key<?>> ROTATION_CHOICES = List.of(AXIS_RATIO, SPIN);

  /** The groups of keys that say one thing in several ways, and so exclude each other. */
  static final List<List<Key<?>>> RIVALS =
      List.of(
          STAR_CHOICES,
          HEAT_CHOICES,
          ROTATION_CHOICES,
          List.of(FIRST_MASS, FIRST_BARYON_MASS),
          List.of(SECOND_MASS, SECOND_BARYON_MASS));

  /** The keys that may differ when a run is resumed: they do not change the evolution. */
  public static final Set<Key<?>> FREE_ON_RESUME =
      Set.of(
          FORMAT_VERSION,
          NULEAK_VERSION,
          NAME,
          DESCRIPTION,
          END,
          AFTER_HORIZON,
          AFTER_MERGER,
          WAVE_CUTOFF,
          OUTFLOW_RADIUS,
          OUTFLOW_SPHERES,
          GRID_OUTPUT,
          GRID_EVERY,
          PARAVIEW,
          PROFILES_EVERY,
          FILM_EVERY,
          REPORT_EVERY,
          CHECKPOINT_EVERY);

  private Keys() {}
}
