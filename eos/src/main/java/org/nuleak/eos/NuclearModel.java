package org.nuleak.eos;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.internal.nuclear.Axis;
import org.nuleak.eos.internal.nuclear.Force;
import org.nuleak.eos.internal.nuclear.ModelDefinition;
import org.nuleak.eos.internal.nuclear.ModelDefinition.Grid;
import org.nuleak.eos.internal.nuclear.TableCache;
import org.nuleak.eos.internal.nuclear.TableMaker;

/**
 * A model of hot nuclear matter from which an {@link EosTable} is computed: uniform nucleons with a
 * Skyrme or mean-field force, the compressible liquid drop of Lattimer and Swesty (1991) with α
 * particles below saturation, and electrons, positrons and photons. Immutable and thread-safe.
 *
 * <p>The table holds every {@link Quantity}. Its nodes are evenly spaced in ln ρ, ln T and Ye.
 */
public final class NuclearModel {
  private static final Range DENSITIES =
      new Range(Units.densityFromCgs(1e3), Units.densityFromCgs(1e16));
  private static final Range TEMPERATURES = new Range(0.01, 300);
  private static final Range ELECTRON_FRACTIONS = new Range(0, 0.6);
  private static final long MAX_NODES = 50_000_000;

  private static final NuclearModel LS220 =
      new NuclearModel(
          new ModelDefinition(
              "ls220",
              Force.of(SkyrmeForce.LS220),
              NuclearSurface.LS220,
              922.316,
              new Grid(
                  densityAxis(1e5, 3e15, 253),
                  new Axis(0.01, 250, 136),
                  new Axis(0.035, 0.55, 50))),
          null);

  private static final NuclearModel NL3 =
      new NuclearModel(
          new ModelDefinition(
              "nl3",
              Force.of(MeanFieldForce.NL3),
              NuclearSurface.NL3,
              930.267,
              new Grid(
                  densityAxis(1.65e7, 3e15, 332), new Axis(0.05, 150, 141), new Axis(0, 0.56, 57))),
          null);

  private final ModelDefinition definition;
  private final @Nullable Path cacheFolder;

  private NuclearModel(ModelDefinition definition, @Nullable Path cacheFolder) {
    this.definition = definition;
    this.cacheFolder = cacheFolder;
  }

  private static Axis densityAxis(double minCgs, double maxCgs, int count) {
    return new Axis(Units.densityFromCgs(minCgs), Units.densityFromCgs(maxCgs), count);
  }

  /**
   * Returns the model of Lattimer and Swesty with K = 220 MeV, for ρ from 1e5 to 3e15 g/cm³, T from
   * 0.01 to 250 MeV and Ye from 0.035 to 0.55. Its formal baryon mass is 922.316 MeV.
   */
  public static NuclearModel ls220() {
    return LS220;
  }

  /**
   * Returns the NL3 mean field with liquid-drop nuclei, for ρ from 1.65e7 to 3e15 g/cm³, T from
   * 0.05 to 150 MeV and Ye from 0 to 0.56. Its formal baryon mass is 930.267 MeV. It stands in for
   * the table of Shen, Horowitz and Teige, and is not that table.
   */
  public static NuclearModel nl3() {
    return NL3;
  }

  /**
   * Returns a model with this force, on the grid of {@link #ls220()}. It has that model's baryon
   * mass too, or a smaller one if ε ≥ 0 needs it; the density axis then shrinks in proportion.
   */
  public static NuclearModel skyrme(SkyrmeForce force, NuclearSurface surface) {
    return LS220.variant("skyrme", Force.of(force), surface);
  }

  /**
   * Returns a model with this force, on the grid of {@link #nl3()}. It has that model's baryon mass
   * too, or a smaller one if ε ≥ 0 needs it; the density axis then shrinks in proportion.
   */
  public static NuclearModel meanField(MeanFieldForce force, NuclearSurface surface) {
    return NL3.variant("mean-field", Force.of(force), surface);
  }

  /** Returns the name, which the table gets too. */
  public String name() {
    return definition.name();
  }

  @Override
  public String toString() {
    return name();
  }

  /** Returns this model under a name of 1 to 64 ASCII letters, digits, '.', '_' and '-'. */
  public NuclearModel named(String name) {
    if (!name.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,63}")) {
      throw new InputException(
          "the model name '"
              + name
              + "' must have 1 to 64 letters, digits, '.', '_' and '-', and start with a letter or"
              + " digit");
    }
    return variant(name, definition.force(), definition.surface());
  }

  /** Returns this model on another density axis, in code units, within 1e3 to 1e16 g/cm³. */
  public NuclearModel withDensities(Range range, int nodes) {
    Validity.density(name(), range.min(), DENSITIES);
    Validity.density(name(), range.max(), DENSITIES);
    Grid grid = definition.grid();
    return on(new Grid(axis(range, nodes), grid.temperatures(), grid.electronFractions()));
  }

  /** Returns this model on another temperature axis, within 0.01 to 300 MeV. */
  public NuclearModel withTemperatures(Range range, int nodes) {
    Validity.within(name(), "temperature in MeV", range.min(), TEMPERATURES);
    Validity.within(name(), "temperature in MeV", range.max(), TEMPERATURES);
    Grid grid = definition.grid();
    return on(new Grid(grid.densities(), axis(range, nodes), grid.electronFractions()));
  }

  /** Returns this model on another axis of electron fraction, within 0 to 0.6. */
  public NuclearModel withElectronFractions(Range range, int nodes) {
    Validity.within(name(), "electron fraction", range.min(), ELECTRON_FRACTIONS);
    Validity.within(name(), "electron fraction", range.max(), ELECTRON_FRACTIONS);
    Grid grid = definition.grid();
    return on(new Grid(grid.densities(), grid.temperatures(), axis(range, nodes)));
  }

  /** Returns this model with its own {@link #cacheFolder()}. */
  public NuclearModel withCacheFolder(Path folder) {
    return new NuclearModel(definition, folder);
  }

  /**
   * Returns where {@link #table} keeps its file. Unless one was given, that is the system property
   * {@code nuleak.cache}, else the environment variable {@code NULEAK_CACHE}, else {@code nuleak}
   * in the user's cache folder.
   */
  public Path cacheFolder() {
    return cacheFolder != null ? cacheFolder : TableCache.defaultFolder();
  }

  /**
   * Returns the table from the cache, where it takes 104 bytes a node. If it is missing or damaged,
   * it is {@linkplain #compute computed} and stored first. Any number of threads and processes may
   * do this at once. A cache that cannot be written causes a warning, not a failure.
   *
   * @throws InputException if the force does not saturate or binds no nuclei
   */
  public EosTable table(Progress progress) {
    return TableCache.table(definition, cacheFolder(), progress);
  }

  /**
   * Computes the table without touching the cache. It runs on the fork-join pool of the caller, or
   * else the common one, and the result does not depend on the number of threads.
   *
   * @throws InputException if the force does not saturate or binds no nuclei
   */
  public EosTable compute(Progress progress) {
    return TableMaker.table(definition, progress);
  }

  private NuclearModel variant(String name, Force force, NuclearSurface surface) {
    return new NuclearModel(
        new ModelDefinition(name, force, surface, definition.baryonMassMev(), definition.grid()),
        cacheFolder);
  }

  private Axis axis(Range range, int nodes) {
    if (nodes < 2 || range.min() == range.max()) {
      throw new InputException(
          name() + ": an axis needs 2 or more distinct nodes, but has " + nodes + " on " + range);
    }
    return new Axis(range.min(), range.max(), nodes);
  }

  private NuclearModel on(Grid grid) {
    double nodes =
        (double) grid.densities().count()
            * grid.temperatures().count()
            * grid.electronFractions().count();
    if (nodes > MAX_NODES) {
      throw new InputException(
          name() + ": the grid has " + (long) nodes + " nodes, but at most " + MAX_NODES + " fit");
    }
    return new NuclearModel(
        new ModelDefinition(
            name(), definition.force(), definition.surface(), definition.baryonMassMev(), grid),
        cacheFolder);
  }
}
