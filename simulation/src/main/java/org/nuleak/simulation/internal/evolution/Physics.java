package org.nuleak.simulation.internal.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nuleak.con2prim.Con2Prim;
import org.nuleak.con2prim.ErrorPolicy;
import org.nuleak.core.Units;
import org.nuleak.hydro.Geometry;
import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.MatterSources;
import org.nuleak.hydro.StressEnergy;
import org.nuleak.hydro.SurfaceFlattening;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.RayGrid;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;
import org.nuleak.radiation.internal.CellMask;
import org.nuleak.radiation.internal.NeutrinoMatter;
import org.nuleak.radiation.internal.NeutrinoScheme;
import org.nuleak.radiation.internal.depth.RayDepths;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;
import org.nuleak.spacetime.Bssn;
import org.nuleak.spacetime.EvolvedSpacetime;
import org.nuleak.spacetime.FixedSpacetime;
import org.nuleak.spacetime.Matter;
import org.nuleak.spacetime.ShiftCondition;
import org.nuleak.spacetime.Spacetime;
import org.nuleak.spacetime.WaveExtraction;

/** The systems of equations of a model, joined through the metric and the stress-energy tensor. */
public final class Physics {
  private final Optional<EvolvedSpacetime> evolved;
  private final Spacetime spacetime;
  private final Optional<WaveExtraction> waves;
  private final Hydro hydro;
  private final EvolutionSystem stressEnergy;
  private final Optional<NeutrinoScheme> neutrinos;
  private volatile Horizons horizons = Horizons.NONE;
  private volatile boolean isInContact;

  public Physics(Model model) {
    Matter matter = Matter.create();
    evolved =
        model.evolvesSpacetime() ? Optional.of(einsteinEquations(model, matter)) : Optional.empty();
    spacetime = evolved.isPresent() ? evolved.get() : new FixedSpacetime(model.initial()::metricAt);
    waves =
        evolved
            .filter(unused -> model.settings().has(Keys.WAVE_RADIUS))
            .map(EvolvedSpacetime::waveExtraction);
    Hydro.Builder fluid =
        Hydro.builder(
                lenientOnlyInsideHorizons(model.recovery()),
                new Geometry(
                    spacetime.lapse(),
                    spacetime.shift(),
                    spacetime.metric(),
                    spacetime.curvature()))
            .reconstruction(model.settings().get(Keys.RECONSTRUCTION))
            .surfaceFlattening(
                model.initial().moves() ? SurfaceFlattening.MOVING : SurfaceFlattening.AT_REST)
            .dualEnergy(model.settings().get(Keys.DUAL_ENERGY))
            .keepEnergyWhile(() -> isInContact);

    if (model.isAxisymmetric()) {
      fluid.countRepairedAngularMomentum();
    }
    if (model.leakage().isPresent()) {
      // The scheme is built around the fluid, so the fluid reaches it through this object.
      fluid.addSources((primitives, conserved) -> new NeutrinoExchange());
    }
    hydro = fluid.build();
    EvolutionSystem ofFluid =
        hydro.stressEnergyOnDemand(
            new StressEnergy(matter.energyDensity(), matter.momentumDensity(), matter.stress()));
    neutrinos = model.leakage().map(leakage -> neutrinoScheme(model, leakage, hydro));
    stressEnergy = neutrinos.map(scheme -> scheme.addStressEnergy(ofFluid)).orElse(ofFluid);
  }

  private static NeutrinoScheme neutrinoScheme(Model model, Leakage leakage, Hydro hydro) {
    Settings settings = model.settings();
    RayGrid rays =
        RayDepths.raysFor(settings.get(Keys.SYMMETRY))
            .outerRadius(model.reach())
            .radialSpacing(Units.lengthFromKm(settings.get(Keys.RAY_SPACING)))
            .angularSteps(settings.get(Keys.RAYS))
            .build();
    return settings
        .get(Keys.NEUTRINO_SCHEME)
        .create(new NeutrinoMatter(hydro, leakage, false), settings.get(Keys.DEPTH), rays);
  }

  private final class NeutrinoExchange implements MatterSources {
    @Override
    public void exchange(Block block, Stage stage, Gains gains) {
      neutrinos.orElseThrow().exchange(block, stage, gains);
    }

    @Override
    public boolean readsGhosts(Field field) {
      return neutrinos.orElseThrow().readsGhosts(field);
    }
  }

  private static EvolvedSpacetime einsteinEquations(Model model, Matter matter) {
    double damping = model.settings().get(Keys.SHIFT_DAMPING) / model.initial().mass();
    Bssn.Builder shared =
        Bssn.builder()
            .shift(
                model.settings().get(Keys.SHIFT_ADVECTION)
                    ? ShiftCondition.gammaDriver(damping)
                    : ShiftCondition.unadvectedGammaDriver(damping))
            .dissipation(model.settings().get(Keys.DISSIPATION))
            .matter(matter);
    return switch (model.settings().get(Keys.FORMULATION)) {
      case BSSN -> shared.build();
      case Z4C -> shared.buildZ4c(model.settings().get(Keys.CONSTRAINT_DAMPING), 0);
    };
  }

  /** The policy takes a small lapse for the inside of a hole, but a compact star has one too. */
  private Con2Prim lenientOnlyInsideHorizons(Con2Prim recovery) {
    ErrorPolicy policy = recovery.policy();
    return recovery.withPolicy(
        (condition, density, lapse) ->
            policy.allows(condition, density, horizons.isEmpty() ? 1 : lapse));
  }

  public Horizons horizons() {
    return horizons;
  }

  /** Tells the fluid and the neutrinos where the black holes are. Call it between steps. */
  public void setHorizons(Horizons found) {
    horizons = found;
    neutrinos.ifPresent(scheme -> scheme.exclude(found.isEmpty() ? CellMask.EMPTY : found));
  }

  /** Tells the fluid whether stars have touched. Call it between steps. */
  public void setInContact(boolean value) {
    isInContact = value;
  }

  /** Returns the systems in the order in which the mesh must call them. */
  public List<EvolutionSystem> systems() {
    List<EvolutionSystem> systems = new ArrayList<>(List.of(spacetime, hydro, stressEnergy));
    neutrinos.ifPresent(systems::add);
    waves.ifPresent(systems::add);
    return systems;
  }

  public Spacetime spacetime() {
    return spacetime;
  }

  /** Returns the spacetime, unless it is fixed. */
  public Optional<EvolvedSpacetime> evolvedSpacetime() {
    return evolved;
  }

  public Optional<WaveExtraction> waves() {
    return waves;
  }

  public Hydro hydro() {
    return hydro;
  }

  public Optional<NeutrinoScheme> neutrinos() {
    return neutrinos;
  }
}
