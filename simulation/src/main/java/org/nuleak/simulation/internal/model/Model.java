package org.nuleak.simulation.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.nuleak.con2prim.Atmosphere;
import org.nuleak.con2prim.Con2Prim;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.core.internal.rows.Simd;
import org.nuleak.eos.EosState;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.hydro.Hydro;
import org.nuleak.leakage.CompositionSource;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.RateFormulas;
import org.nuleak.mesh.Symmetry;
import org.nuleak.radiation.internal.choice.DepthKind;
import org.nuleak.radiation.internal.choice.SchemeKind;
import org.nuleak.simulation.internal.Version;
import org.nuleak.simulation.internal.initial.Configurations;
import org.nuleak.simulation.internal.initial.InitialConfiguration;
import org.nuleak.simulation.internal.initial.StellarMatter;
import org.nuleak.simulation.internal.scenario.Key;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;

/**
 * A scenario checked whole and worked out, with nothing yet allocated on a grid.
 *
 * @param settings the scenario with every default and every automatic choice written out
 * @param notes what the user should know about the initial data and their matter
 */
public record Model(
    Settings settings,
    InitialConfiguration initial,
    GridPlan grid,
    Con2Prim recovery,
    Optional<Leakage> leakage,
    List<String> notes) {
  private static final double RAY_REACH_RADII = 2.5;

  public static Model of(Settings given, EosCache cache) {
    return of(given, cache, Configurations::choose);
  }

  /** Works out a scenario whose initial data the given function makes. */
  public static Model of(
      Settings given,
      EosCache cache,
      BiFunction<Settings, StellarMatter, InitialConfiguration> configure) {
    Simd.require();
    Settings completed = Configurations.withOwnDefaults(given).withDefaults();
    completed.get(Keys.END);
    String name = given.get(Keys.EOS);
    EosCache.Entry entry = cache.get(name);
    Settings settings = withEosChoices(completed, entry);
    ThermalEos eos = settings.get(Keys.EOS_EXTENDED) ? cache.extended(name) : entry.thermal();

    StellarMatter matter = StellarMatter.of(settings, entry.source(), entry.thermal(), eos);
    InitialConfiguration initial = configure.apply(settings, matter);
    requireSymmetry(initial, settings.get(Keys.SYMMETRY));
    requireSuitableDepth(settings, initial);
    GridPlan grid = GridPlan.of(settings, initial);
    WaveSpheres.requireUsable(settings, initial, grid);
    Con2Prim recovery = recovery(settings, eos, initial.greatestDensity());
    Optional<Leakage> leakage =
        settings.get(Keys.LEAKAGE) ? Optional.of(leakage(settings, recovery)) : Optional.empty();
    Settings resolved =
        OutflowSpheres.resolve(settings, initial, grid)
            .with(Keys.NULEAK_VERSION, Version.current())
            .orElse(Keys.FINEST_EXTENT, Units.lengthToKm(grid.finestExtent()))
            .orElse(Keys.EXTENT, Units.lengthToKm(grid.extent(0)))
            .orElse(Keys.RAY_SPACING, settings.get(Keys.SPACING));
    List<String> notes = Stream.concat(matter.notes().stream(), initial.notes().stream()).toList();
    return new Model(resolved, initial, grid, recovery, leakage, notes);
  }

  public boolean evolvesSpacetime() {
    return settings.evolvesSpacetime();
  }

  /** Returns whether the grid is one line of cells, which is too little to share among threads. */
  public boolean isOneDimensional() {
    return settings.get(Keys.SYMMETRY).axes().size() == 1;
  }

  public boolean isAxisymmetric() {
    return settings.get(Keys.SYMMETRY) == Symmetry.AXISYMMETRIC;
  }

  /** Returns whether the plane y = 0 shows what the equatorial one does not. */
  public boolean showsMeridionalPlane() {
    return isAxisymmetric() || initial.angularMomentum() != 0;
  }

  /** Returns what was repaired in the table of the EOS, and how it was processed. */
  public List<String> tableReport() {
    return recovery.eos() instanceof TabulatedEos eos ? eos.table().report().lines() : List.of();
  }

  public String name() {
    return settings.name();
  }

  /** Returns the coordinate radius out to which optical depths and profiles are taken. */
  public double reach() {
    double wanted = Math.max(RAY_REACH_RADII * initial.outerRadius(), 2 * grid.finestExtent());
    double farthest = initial.speed() > 0 ? Math.max(wanted, 0.75 * grid.extent(0)) : wanted;
    double ray = Units.lengthFromKm(settings.get(Keys.RAY_SPACING));
    return Math.min(farthest, grid.extent(0) - grid.spacing(0) - ray);
  }

  private static Settings withEosChoices(Settings given, EosCache.Entry entry) {
    Optional<EosTable> table = entry.source().table();
    Optional<String> recorded = given.find(Keys.EOS_SHA256);
    if (recorded.isPresent() && !recorded.equals(entry.checksum())) {
      throw new InputException(
          given.get(Keys.EOS)
              + " has the checksum "
              + entry.checksum().orElse("of no table")
              + " but "
              + Keys.EOS_SHA256
              + " is "
              + recorded.get()
              + "; remove that key to run with this table");
    }
    if (table.isEmpty() && given.find(Keys.EOS_EXTENDED).orElse(false)) {
      throw new InputException(Keys.EOS_EXTENDED + " needs a table in density, temperature and Ye");
    }
    Settings settings =
        given
            .orElse(Keys.EOS_EXTENDED, table.isPresent() && given.evolvesSpacetime())
            .orElse(
                Keys.LEAKAGE,
                table.isPresent() || given.get(Keys.NEUTRINO_SCHEME) != SchemeKind.LEAKAGE)
            .withTablePath(path -> path.toAbsolutePath().normalize());
    return entry.checksum().isPresent()
        ? settings.with(Keys.EOS_SHA256, entry.checksum().get())
        : settings;
  }

  private static void requireSymmetry(InitialConfiguration initial, Symmetry symmetry) {
    if (!initial.has(symmetry)) {
      throw new InputException(
          Keys.SYMMETRY
              + " is "
              + Key.format(symmetry)
              + ", which the initial data lack; use one of "
              + Arrays.stream(Symmetry.values()).filter(initial::has).map(Key::format).toList());
    }
  }

  private static void requireSuitableDepth(Settings settings, InitialConfiguration initial) {
    if (settings.get(Keys.LEAKAGE)
        && initial.moves()
        && settings.get(Keys.DEPTH) == DepthKind.RAYS) {
      throw new InputException(
          Keys.DEPTH
              + " is rays, which start at the origin and suit only a star that stays there; use local");
    }
  }

  private static Con2Prim recovery(Settings settings, ThermalEos eos, double greatestDensity) {
    Con2Prim usual = Hydro.usualRecovery(eos, greatestDensity);
    if (!settings.has(Keys.ATMOSPHERE)) {
      return usual;
    }
    double density = Units.densityFromCgs(settings.get(Keys.ATMOSPHERE));
    double most = 1e-3 * greatestDensity;
    if (density < eos.densityRange().min() || density > most) {
      throw new InputException(
          Keys.ATMOSPHERE
              + " is "
              + Key.format(settings.get(Keys.ATMOSPHERE))
              + " but must be from "
              + Key.format(Units.densityToCgs(eos.densityRange().min()))
              + " to "
              + Key.format(Units.densityToCgs(most))
              + " for this EOS and star");
    }
    EosState thin = usual.atmosphere().state();
    return usual.withAtmosphere(
        new Atmosphere(
            eos.atTemperature(density, thin.temperature(), thin.electronFraction()),
            density * usual.atmosphere().cutDensity() / thin.density()));
  }

  private static Leakage leakage(Settings settings, Con2Prim recovery) {
    CompositionSource composition = settings.get(Keys.COMPOSITION);
    return Leakage.builder(recovery.eos())
        .composition(composition)
        .method(settings.get(Keys.RATES))
        .formulas(
            RateFormulas.STANDARD
                .withReactions(settings.get(Keys.REACTIONS))
                .withPrescription(settings.get(Keys.INTERPOLATION)))
        .cutoffDensity(recovery.atmosphere().cutDensity())
        .build();
  }
}
