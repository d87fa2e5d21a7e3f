package org.nuleak.simulation.internal.output;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.nuleak.core.Progress;
import org.nuleak.core.internal.text.Column;
import org.nuleak.core.internal.text.ColumnTable;
import org.nuleak.core.internal.text.CsvWriter;
import org.nuleak.leakage.Species;
import org.nuleak.simulation.internal.OutputFiles;

/** The state at some points at one time, stored as CSV. */
public final class Snapshot {
  private static final String FIRST_LINE = "# nuleak snapshot, format 1\n";

  /** A column; its name in lower case is its heading, and carries its unit. */
  public enum Value {
    TIME_MS,
    X_KM,
    Y_KM,
    DENSITY_G_CM3,
    TEMPERATURE_MEV,
    YE,
    ENTROPY_KB,
    LAPSE,
    /** √γ D. */
    MASS_DENSITY_G_CM3,
    /** √γ τ. */
    TAU_ERG_CM3,
    /** α √γ D Q/m_b, whose integral over coordinate volume is the luminosity. */
    EMISSIVITY_NUE_ERG_CM3_S,
    EMISSIVITY_ANUE_ERG_CM3_S,
    EMISSIVITY_NUX_ERG_CM3_S,
    Z_KM,
    /** Ω/2π about the z axis, as seen from infinity. */
    SPIN_HZ;

    public static Value emissivity(Species species) {
      return valueOf("EMISSIVITY_" + species.label().toUpperCase(Locale.ROOT) + "_ERG_CM3_S");
    }

    /** Files of earlier releases end before {@link #Z_KM}. */
    private Column column() {
      Column column = Column.number(heading(), "1").allowingNonFinite();
      return compareTo(Z_KM) < 0 ? column : column.dispensable();
    }

    private String heading() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Map<Value, double[]> columns;

  public Snapshot(Map<Value, double[]> columns) {
    this.columns = columns;
  }

  public static Snapshot read(Path file) {
    List<Column> wanted = Arrays.stream(Value.values()).map(Value::column).toList();
    ColumnTable table = ColumnTable.read(file, wanted, Progress.SILENT);
    Map<Value, double[]> columns = new EnumMap<>(Value.class);
    for (Value value : Value.values()) {
      Column column = wanted.get(columns.size());
      columns.put(value, table.has(column) ? table.numbers(column) : new double[table.rowCount()]);
    }
    return new Snapshot(columns);
  }

  public void write(Path file) {
    StringBuilder text = new StringBuilder(FIRST_LINE);
    CsvWriter csv = new CsvWriter(text);
    csv.header(Arrays.stream(Value.values()).map(Value::heading).toList());
    for (int point = 0; point < size(); point++) {
      for (Value value : Value.values()) {
        csv.number(get(value)[point]);
      }
      csv.endRow();
    }
    OutputFiles.write(file, text.toString());
  }

  public double[] get(Value value) {
    return Objects.requireNonNull(columns.get(value));
  }

  public int size() {
    return get(Value.X_KM).length;
  }

  public double timeMs() {
    return get(Value.TIME_MS)[0];
  }

  /** Returns the emissivity of all species together, erg/(cm³ s). */
  public double[] totalEmissivity() {
    double[] total = new double[size()];
    Arrays.setAll(
        total,
        n ->
            Arrays.stream(Species.values())
                .mapToDouble(species -> get(Value.emissivity(species))[n])
                .sum());
    return total;
  }
}
