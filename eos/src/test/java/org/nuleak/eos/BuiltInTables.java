package org.nuleak.eos;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nuleak.core.Progress;

/** The two built-in tables, loaded once for all tests of this module. */
public final class BuiltInTables {
  private static final Map<String, TabulatedEos> LOADED = new ConcurrentHashMap<>();

  private BuiltInTables() {}

  public static TabulatedEos named(String name) {
    NuclearModel model = name.equals("nl3") ? NuclearModel.nl3() : NuclearModel.ls220();
    return LOADED.computeIfAbsent(name, key -> new TabulatedEos(model.table(Progress.SILENT)));
  }
}
