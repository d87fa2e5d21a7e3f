package org.nuleak.hydro.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLongArray;
import org.nuleak.con2prim.Condition;
import org.nuleak.core.InputException;

/** The counts of corrections by kind: those of con2prim, then the use of entropy. Thread-safe. */
public final class CorrectionCounts {
  static final List<Condition> CONDITIONS = List.of(Condition.values());
  static final int ENTROPY = CONDITIONS.size();
  static final int KINDS = ENTROPY + 1;

  private final List<String> names = new ArrayList<>();
  private final AtomicLongArray counts = new AtomicLongArray(KINDS);

  public CorrectionCounts() {
    CONDITIONS.forEach(condition -> names.add(condition.name().toLowerCase(Locale.ROOT)));
    names.add("energy_from_entropy");
  }

  /** Moves one thread's counts here. */
  void absorb(long[] part) {
    for (int kind = 0; kind < KINDS; kind++) {
      if (part[kind] != 0) {
        counts.addAndGet(kind, part[kind]);
      }
    }
  }

  public Map<String, Long> snapshot() {
    Map<String, Long> byName = new LinkedHashMap<>();
    for (int kind = 0; kind < KINDS; kind++) {
      byName.put(names.get(kind), counts.get(kind));
    }
    return Collections.unmodifiableMap(byName);
  }

  public void restore(Map<String, Long> saved) {
    saved.forEach(
        (name, count) -> {
          if (!names.contains(name) || count < 0) {
            throw new InputException(
                "Cannot restore the count %s = %s: counts are >= 0, and the kinds are %s."
                    .formatted(name, count, names));
          }
        });
    for (int kind = 0; kind < KINDS; kind++) {
      counts.set(kind, saved.getOrDefault(names.get(kind), 0L));
    }
  }
}
