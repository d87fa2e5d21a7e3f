package org.nuleak.simulation.internal.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.nuleak.core.Progress;
import org.nuleak.eos.Eos;
import org.nuleak.eos.EosSource;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.TableProcessing;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.eos.ThermalEos;

/** Loads each equation of state once, for all the runs that share it. Thread-safe. */
public final class EosCache {
  /** How far beyond its own greatest density a table is extended for a collapse. */
  private static final double EXTENSION = 1e4;

  private final Progress progress;
  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<String, ThermalEos> extended = new HashMap<>();

  /** An equation of state with its origin. */
  public record Entry(EosSource source, ThermalEos thermal, Optional<String> checksum) {}

  public EosCache(Progress progress) {
    this.progress = progress;
  }

  public synchronized Entry get(String name) {
    return entries.computeIfAbsent(
        name,
        unused -> {
          EosSource source = Eos.open(name, progress);
          return new Entry(source, source.thermal(), source.checksum());
        });
  }

  /** Returns a table's EOS, continued at constant pressure to the densities of a collapse. */
  synchronized ThermalEos extended(String name) {
    Entry entry = get(name);
    EosTable table = entry.source().table().orElseThrow();
    double reach = EXTENSION * entry.thermal().densityRange().max();
    return extended.computeIfAbsent(
        name, unused -> new TabulatedEos(TableProcessing.extendToHighDensity(table, reach)));
  }
}
