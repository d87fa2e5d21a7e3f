package org.nuleak.eos;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.eos.internal.format.EosFiles;

/**
 * What the name of an equation of state stands for, read or computed once by {@link Eos#open}. It
 * tells which kinds of EOS the name offers, and where they come from. Immutable and thread-safe.
 */
public final class EosSource {
  private final String format;
  private final Supplier<ThermalEos> thermal;
  private final @Nullable Barotrope barotrope;
  private final @Nullable EosTable table;
  private final @Nullable Path file;

  private EosSource(
      String format,
      Supplier<ThermalEos> thermal,
      @Nullable Barotrope barotrope,
      @Nullable EosTable table,
      @Nullable Path file) {
    this.format = format;
    this.thermal = thermal;
    this.barotrope = barotrope;
    this.table = table;
    this.file = file;
  }

  static EosSource ofTable(String format, EosTable table) {
    return new EosSource(format, () -> new TabulatedEos(table), null, table, null);
  }

  static EosSource of(String format, Supplier<ThermalEos> thermal, @Nullable Barotrope barotrope) {
    return new EosSource(format, thermal, barotrope, null, null);
  }

  EosSource readFrom(Path path) {
    return new EosSource(format, thermal, barotrope, table, path);
  }

  /** Returns the file's format, or the kind of model, in a few words. */
  public String format() {
    return format;
  }

  /**
   * Returns a new thermal EOS: that of a table in ρ, T and Ye; for a polytrope the Γ-law gas of the
   * same Γ; and for other cold matter a {@link HybridEos}.
   *
   * @throws InputException if cold matter cannot carry a thermal part
   */
  public ThermalEos thermal() {
    return thermal.get();
  }

  /**
   * Returns the one-parameter EOS of a cold table, a polytrope or a piecewise polytrope. Empty for
   * a table in ρ, T and Ye, of which {@link BetaEquilibrium} takes slices, and for the ideal gas.
   */
  public Optional<Barotrope> barotrope() {
    return Optional.ofNullable(barotrope);
  }

  /** Returns the table in ρ, T and Ye, if there is one. */
  public Optional<EosTable> table() {
    return Optional.ofNullable(table);
  }

  /** Returns the file or folder that was read, if any, as it was named. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /**
   * Computes a SHA-256, in hexadecimal, for the record of a run: of the file as it is now (for
   * CompOSE, of eos.t, eos.nb, eos.yq, eos.thermo and eos.compo joined), or of a built-in table's
   * {@linkplain EosTable#checksum() values}. Empty for an analytic EOS, which its name defines.
   *
   * @throws InputException if the file can no longer be read
   */
  public Optional<String> checksum() {
    return file().map(EosFiles::checksum).or(() -> table().map(EosTable::checksum));
  }
}
