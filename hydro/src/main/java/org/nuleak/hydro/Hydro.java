package org.nuleak.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nuleak.con2prim.Atmosphere;
import org.nuleak.con2prim.Con2Prim;
import org.nuleak.con2prim.Condition;
import org.nuleak.con2prim.ErrorPolicy;
import org.nuleak.core.InputException;
import org.nuleak.core.internal.rows.Simd;
import org.nuleak.eos.EosState;
import org.nuleak.eos.ThermalEos;
import org.nuleak.hydro.internal.AngularMomentumRepairs;
import org.nuleak.hydro.internal.CorrectionCounts;
import org.nuleak.hydro.internal.EscapedMass;
import org.nuleak.hydro.internal.InitialData;
import org.nuleak.hydro.internal.NeutrinoLosses;
import org.nuleak.hydro.internal.Recovery;
import org.nuleak.hydro.internal.RightHandSide;
import org.nuleak.hydro.internal.Setup;
import org.nuleak.hydro.internal.StressEnergyFormulas;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.internal.rows.PerThread;

/**
 * A perfect fluid with an electron fraction in the Valencia formulation, after Galeazzi et al.
 * (2013), Secs. II B and V: finite volumes with a {@link Reconstruction} and HLLE, under any
 * symmetry of the mesh. Give it to a mesh after the system that supplies its {@link Geometry}. Code
 * units, G = c = M☉ = 1.
 *
 * <p>A state that the error policy refuses stops the step with a {@link
 * org.nuleak.core.ComputationException} that gives the place, time, state and cause. Thread-safe,
 * and immutable apart from its counts of {@link #corrections} and of the {@link #takeEscapedMass
 * escaped mass}.
 *
 * <pre>{@code
 * Geometry geometry = Geometry.given();
 * Hydro hydro = Hydro.builder(Hydro.usualRecovery(gas, 10), geometry).build();
 * try (Mesh mesh = new Mesh(layout, List.of(geometry.flatSpace(), hydro))) {
 *   mesh.initialise(block -> hydro.initialise(block, (x, y, z) -> x < 0 ? left : right));
 *   mesh.advanceTo(0.4);
 * }
 * }</pre>
 */
public final class Hydro implements EvolutionSystem {
  private static final double ATMOSPHERE_RATIO = 1e-12;
  private static final double ATMOSPHERE_FRACTION = 0.4;
  private static final double CUT_RATIO = 1.1;
  private static final double STRICT_RATIO = 1e-4;
  private static final double BLACK_HOLE_LAPSE = 0.2;

  /** A state with S > τ + D is repaired at this W, which adds up to W times its rest mass. */
  private static final double GREATEST_LORENTZ_FACTOR = 10;

  private final Setup setup;
  private final CorrectionCounts corrections = new CorrectionCounts();
  private final EscapedMass escaped = new EscapedMass();
  private final PerThread<Recovery> recoveries;
  private final PerThread<RightHandSide> rightHandSides;

  private final @Nullable Field repairedAngularMomentum;
  private final @Nullable PerThread<AngularMomentumRepairs> angularMomentumRepairs;

  private Hydro(Setup setup, @Nullable Field repairedAngularMomentum) {
    this.repairedAngularMomentum = repairedAngularMomentum;
    angularMomentumRepairs =
        repairedAngularMomentum == null
            ? null
            : new PerThread<>(grid -> new AngularMomentumRepairs(setup, repairedAngularMomentum));
    this.setup = setup;
    recoveries = new PerThread<>(grid -> new Recovery(setup, grid, corrections));
    rightHandSides = new PerThread<>(grid -> new RightHandSide(setup, grid, escaped));
  }

  /**
   * Starts a fluid with PPM, {@link DualEnergy#UNRESOLVED_GRAVITY} and no neutrinos.
   *
   * @param recovery holds the EOS, the atmosphere and the error policy: see {@link #usualRecovery}
   * @param geometry the spacetime in which the fluid moves
   */
  public static Builder builder(Con2Prim recovery, Geometry geometry) {
    return new Builder(recovery, geometry);
  }

  /**
   * Returns the usual settings for matter of the given greatest density, such as a star's central
   * one. The atmosphere has 1e-12 of that density, the least temperature and Ye = 0.4, or the
   * nearest state that the EOS has, and takes over below 1.1 times its own density. The policy is
   * {@link ErrorPolicy#standard}, lenient below 1e-4 of the density and where the lapse is below
   * 0.2. There, deep inside a black hole, it also removes matter that piles up beyond the range of
   * the EOS. W is limited to 10: raise that with {@link Con2Prim#withMaxLorentzFactor} for faster
   * flows.
   *
   * @throws InputException unless the density is finite and positive
   */
  public static Con2Prim usualRecovery(ThermalEos eos, double greatestDensity) {
    if (!(greatestDensity > 0 && Double.isFinite(greatestDensity))) {
      throw new InputException(
          "The greatest density is " + greatestDensity + ": it must be finite and > 0.");
    }
    EosState thin =
        eos.atTemperature(
            eos.densityRange().clamp(ATMOSPHERE_RATIO * greatestDensity),
            eos.temperatureRange().min(),
            eos.electronFractionRange().clamp(ATMOSPHERE_FRACTION));
    ErrorPolicy standard = ErrorPolicy.standard(STRICT_RATIO * greatestDensity, BLACK_HOLE_LAPSE);
    return Con2Prim.of(eos)
        .withAtmosphere(new Atmosphere(thin, CUT_RATIO * thin.density()))
        .withMaxLorentzFactor(GREATEST_LORENTZ_FACTOR)
        .withPolicy(
            (condition, density, lapse) ->
                standard.allows(condition, density, lapse)
                    || (condition == Condition.DENSITY_TOO_HIGH && lapse < BLACK_HOLE_LAPSE));
  }

  /** Returns the EOS, the atmosphere and the error policy. */
  public Con2Prim recovery() {
    return setup.recovery();
  }

  /** Returns the fields of the metric. */
  public Geometry geometry() {
    return setup.geometry();
  }

  /** Returns the fields of the primitive variables. */
  public Primitives primitives() {
    return setup.primitives();
  }

  /** Returns the evolved fields. */
  public Conserved conserved() {
    return setup.conserved();
  }

  /**
   * Returns what repairs have added to {@link Conserved#angularMomentum} in each cell so far, if
   * {@link Builder#countRepairedAngularMomentum} asked for that.
   */
  public Optional<Field> repairedAngularMomentum() {
    return Optional.ofNullable(repairedAngularMomentum);
  }

  /**
   * Sets the fluid on the interior of a block; call it from {@link
   * org.nuleak.mesh.Mesh#initialise}. The metric may be set before or after: the conserved
   * variables are computed when the mesh synchronises, which throws an {@link InputException} if a
   * speed is not below that of light. Matter thinner than the atmosphere's cut becomes atmosphere.
   */
  public void initialise(Block block, InitialState.Profile profile) {
    InitialData.set(setup, block, profile);
  }

  /**
   * Returns how often each kind of correction was made on this rank, counting interior cells once a
   * stage. The keys are the names of the {@link Condition}s in lower case, and {@code
   * energy_from_entropy}. {@code density_too_low} counts matter that became atmosphere. The sums
   * over ranks depend on neither threads nor ranks.
   */
  public Map<String, Long> corrections() {
    return corrections.snapshot();
  }

  /**
   * Replaces the counts by saved ones, to resume a run; a kind that is missing counts as zero. Call
   * it between steps.
   *
   * @throws InputException if a kind is unknown or a count negative
   */
  public void restoreCorrections(Map<String, Long> counts) {
    corrections.restore(counts);
  }

  /**
   * Returns the baryon mass that has left the domain since the last call, less any that came in. On
   * a cell-centred mesh, it and {@link Conserved#repairedMass} account for every change of the mass
   * to rounding. Collective. For the same bits on any number of ranks, call it before each {@link
   * Mesh#rebalance} and checkpoint.
   */
  public double takeEscapedMass(Mesh mesh) {
    return escaped.take(mesh.layout());
  }

  @Override
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>(setup.geometry().fields());
    fields.addAll(setup.conserved().fields());
    fields.addAll(setup.primitives().fields());
    fields.add(setup.marks());
    repairedAngularMomentum().ifPresent(fields::add);
    StressEnergy projections = setup.stressEnergy();
    if (projections != null) {
      fields.addAll(projections.fields());
    }
    return List.copyOf(fields);
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {
    rightHandSides.on(block, stage).add(block, stage);
  }

  @Override
  public boolean readsGhosts(Field field) {
    return setup.readsGhosts(field);
  }

  /**
   * Returns a system that gives nuleak's spacetimes this fluid's stress-energy tensor as formulas,
   * in place of {@link Builder#stressEnergy}. List it in the mesh anywhere. The fields then take
   * neither memory nor time, and cannot be read from a block.
   */
  public EvolutionSystem stressEnergyOnDemand(StressEnergy fields) {
    return new StressEnergyFormulas(setup, fields);
  }

  @Override
  public void derive(Block block, Box cells, Stage stage) {
    Recovery recovery = recoveries.on(block, stage);
    if (angularMomentumRepairs == null || stage.cause() == Stage.Cause.PROLONGATION) {
      recovery.derive(block, cells, stage);
    } else {
      angularMomentumRepairs
          .on(block, stage)
          .around(block, cells, () -> recovery.derive(block, cells, stage));
    }
  }

  /** Collects the settings of a fluid. Not thread-safe. */
  public static final class Builder {
    private final Con2Prim recovery;
    private final Geometry geometry;
    private Reconstruction reconstruction = Reconstruction.PPM;
    private SurfaceFlattening surfaceFlattening = SurfaceFlattening.AT_REST;
    private DualEnergy dualEnergy = DualEnergy.UNRESOLVED_GRAVITY;
    private BooleanSupplier keepsEnergy = () -> false;
    private @Nullable StressEnergy stressEnergy;
    private boolean countsAngularMomentum;
    private @Nullable Function<Primitives, NeutrinoSources> neutrinos;
    private final List<BiFunction<Primitives, Conserved, MatterSources>> sources =
        new ArrayList<>();

    private Builder(Con2Prim recovery, Geometry geometry) {
      this.recovery = recovery;
      this.geometry = geometry;
    }

    /** Sets the reconstruction. */
    public Builder reconstruction(Reconstruction value) {
      reconstruction = value;
      return this;
    }

    /** Sets how the surfaces of stars are flattened; by default they are taken to be at rest. */
    public Builder surfaceFlattening(SurfaceFlattening value) {
      surfaceFlattening = value;
      return this;
    }

    /** Sets where the advected entropy replaces the energy. */
    public Builder dualEnergy(DualEnergy value) {
      dualEnergy = value;
      return this;
    }

    /**
     * Suspends the {@link #dualEnergy} while a condition holds, as stars that have collided need.
     * Only cells that come from a coarser level or have just left the atmosphere then follow their
     * entropy.
     *
     * @param condition is asked from several threads; it may change only between steps, and on all
     *     ranks at once
     */
    public Builder keepEnergyWhile(BooleanSupplier condition) {
      keepsEnergy = condition;
      return this;
    }

    /**
     * Adds the field {@link Hydro#repairedAngularMomentum}, which closes the budget in axisymmetry.
     */
    public Builder countRepairedAngularMomentum() {
      countsAngularMomentum = true;
      return this;
    }

    /** Has the fluid fill these fields on the interior after every stage. */
    public Builder stressEnergy(StressEnergy fields) {
      stressEnergy = fields;
      return this;
    }

    /**
     * Sets losses that are supplied as arrays, the simplest kind of {@link #addSources sources}.
     * {@link #build} calls the factory once, with the fluid's fields.
     */
    public Builder neutrinoSources(Function<Primitives, NeutrinoSources> factory) {
      neutrinos = factory;
      return this;
    }

    /**
     * Adds any exchange of energy, momentum and lepton number, beside those added before. {@link
     * #build} calls the factory once, with the fluid's fields.
     */
    public Builder addSources(BiFunction<Primitives, Conserved, MatterSources> factory) {
      sources.add(factory);
      return this;
    }

    /**
     * Returns a fluid with new fields of its own.
     *
     * @throws InputException if Java was started without the Vector API
     */
    public Hydro build() {
      Simd.require();
      Primitives primitives = new Primitives();
      Conserved conserved = new Conserved();
      List<MatterSources> all = new ArrayList<>();
      if (neutrinos != null) {
        all.add(new NeutrinoLosses(neutrinos.apply(primitives)));
      }
      sources.forEach(factory -> all.add(factory.apply(primitives, conserved)));
      return new Hydro(
          new Setup(
              recovery,
              geometry,
              primitives,
              conserved,
              Field.of("follows_entropy", Field.Role.LOCAL),
              reconstruction,
              surfaceFlattening,
              dualEnergy,
              keepsEnergy,
              stressEnergy,
              List.copyOf(all)),
          countsAngularMomentum
              ? Field.of("repaired_angular_momentum", Field.Role.CONSERVED)
              : null);
    }
  }
}
