package org.nuleak.simulation.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nuleak.con2prim.Atmosphere;
import org.nuleak.con2prim.Con2Prim;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.core.internal.rows.Simd;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.EosState;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.hydro.Hydro;
import org.nuleak.leakage.CompositionSource;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.RateFormulas;
import org.nuleak.simulation.internal.Version;
import org.nuleak.simulation.internal.scenario.Key;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;

/**
 * A scenario checked whole and worked out, with nothing yet allocated on a grid.
 *
 * @param settings the scenario with every default and every automatic choice written out
 * @param notes what the user should know about the star's matter, such as edges of the table
 */
public record Model(
    Settings settings,
    InitialStar initial,
    GridPlan grid,
    Con2Prim recovery,
    Optional<Leakage> leakage,
    List<String> notes) {
  private static final double RAY_REACH_RADII = 2.5;

  public static Model of(Settings given, EosShelf shelf) {
    Simd.require();
    given.get(Keys.END);
    String name = given.get(Keys.EOS);
    EosShelf.Entry entry = shelf.get(name);
    Settings settings = withEosChoices(given.withDefaults(), entry);
    ThermalEos eos = settings.get(Keys.EOS_EXTENDED) ? shelf.extended(name) : entry.thermal();

    List<String> notes = new ArrayList<>();
    Barotrope matter = matter(settings, entry, notes);
    notes.addAll(matter.notes());
    InitialStar initial = new InitialStar(settings, matter, eos);
    GridPlan grid = GridPlan.of(settings, initial.star());
    Con2Prim recovery = recovery(settings, eos, initial.star().centralDensity());
    Optional<Leakage> leakage =
        settings.get(Keys.LEAKAGE) ? Optional.of(leakage(settings, recovery)) : Optional.empty();
    Settings resolved =
        settings
            .with(Keys.NULEAK_VERSION, Version.current())
            .orElse(Keys.FINEST_EXTENT, Units.lengthToKm(grid.finestExtent()))
            .orElse(Keys.EXTENT, Units.lengthToKm(grid.extent(0)))
            .orElse(Keys.RAY_SPACING, settings.get(Keys.SPACING));
    return new Model(resolved, initial, grid, recovery, leakage, List.copyOf(notes));
  }

  public boolean evolvesSpacetime() {
    return settings.get(Keys.SPACETIME) == Keys.SpacetimeKind.EVOLVED;
  }

  /** Returns what was repaired in the table of the EOS, and how it was processed. */
  public List<String> tableReport() {
    return recovery.eos() instanceof TabulatedEos eos ? eos.table().report().lines() : List.of();
  }

  public String name() {
    return settings.find(Keys.NAME).orElse("run");
  }

  /** Returns the coordinate radius out to which optical depths and profiles are taken. */
  public double reach() {
    double wanted =
        Math.max(RAY_REACH_RADII * initial.star().isotropicRadius(), 2 * grid.finestExtent());
    double ray = Units.lengthFromKm(settings.get(Keys.RAY_SPACING));
    return Math.min(wanted, grid.extent(0) - grid.spacing(0) - ray);
  }

  private static Settings withEosChoices(Settings given, EosShelf.Entry entry) {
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
    boolean evolved = given.get(Keys.SPACETIME) == Keys.SpacetimeKind.EVOLVED;
    Settings settings =
        given
            .orElse(Keys.EOS_EXTENDED, table.isPresent() && evolved)
            .orElse(Keys.LEAKAGE, table.isPresent());
    if (entry.source().file().isPresent()
        && entry.source().file().get().toString().equals(given.get(Keys.EOS))) {
      settings =
          settings.with(
              Keys.EOS, entry.source().file().get().toAbsolutePath().normalize().toString());
    }
    return entry.checksum().isPresent()
        ? settings.with(Keys.EOS_SHA256, entry.checksum().get())
        : settings;
  }

  private static Barotrope matter(Settings settings, EosShelf.Entry entry, List<String> notes) {
    Optional<Barotrope> cold = entry.source().barotrope();
    if (cold.isPresent()) {
      for (Key<?> key : Keys.HEAT_CHOICES) {
        if (settings.has(key)) {
          notes.add(key + " has no effect: " + settings.get(Keys.EOS) + " is cold matter.");
        }
      }
      return cold.get();
    }
    if (entry.source().table().isEmpty()) {
      throw new InputException(
          "eos is "
              + settings.get(Keys.EOS)
              + ", which defines no star; use polytrope:K=100,gamma=2 or the like, which evolves as an ideal gas");
    }
    if (settings.has(Keys.ENTROPY)) {
      return BetaEquilibrium.isentropic(entry.thermal(), settings.get(Keys.ENTROPY));
    }
    double temperature = settings.find(Keys.TEMPERATURE).orElse(0.0);
    return temperature == 0
        ? BetaEquilibrium.coldest(entry.thermal())
        : BetaEquilibrium.isothermal(entry.thermal(), temperature);
  }

  private static Con2Prim recovery(Settings settings, ThermalEos eos, double centralDensity) {
    Con2Prim usual = Hydro.usualRecovery(eos, centralDensity);
    if (!settings.has(Keys.ATMOSPHERE)) {
      return usual;
    }
    double density = Units.densityFromCgs(settings.get(Keys.ATMOSPHERE));
    double most = 1e-3 * centralDensity;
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
        .formulas(RateFormulas.STANDARD.withPrescription(settings.get(Keys.INTERPOLATION)))
        .cutoffDensity(recovery.atmosphere().cutDensity())
        .build();
  }
}
