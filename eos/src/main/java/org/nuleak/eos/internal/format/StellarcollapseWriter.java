package org.nuleak.eos.internal.format;

import static org.nuleak.core.Units.SPECIFIC_ENERGY_ERG_G;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.IntToDoubleFunction;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.internal.math.TableSlopes;

/**
 * Writes a table in the layout of stellarcollapse.org. cs2 is Newtonian and flagged as such, which
 * both old and new readers take correctly. μ_n and μ_p are counted from the table's baryon mass.
 */
public final class StellarcollapseWriter {
  /** The difference between steps, relative to them, beyond which an axis counts as uneven. */
  private static final double EVENNESS = 1e-4;

  private final EosTable table;
  private final WritableHdfFile file;
  private final Progress progress;

  private StellarcollapseWriter(EosTable table, WritableHdfFile file, Progress progress) {
    this.table = table;
    this.file = file;
    this.progress = progress;
  }

  /** Writes the file, which appears whole or not at all. */
  public static void write(EosTable table, Path path, Progress progress) {
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw new InputException(path + ": this is a folder; name the file to write");
    }
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new InputException(path + ": this is not a regular file, so it is not replaced");
    }
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new InputException(path + ": the folder " + folder + " is missing or not writable");
    }
    Path partial = folder.resolve(".nuleak-" + UUID.randomUUID() + ".partial");
    try {
      try {
        try (WritableHdfFile file = HdfFile.write(partial)) {
          new StellarcollapseWriter(table, file, progress).putAll();
        }
        Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException | HdfException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new UncheckedIOException(
          path + ": cannot be written (" + cause.getMessage() + ")", new IOException(e));
    }
  }

  private void putAll() {
    double[] densities = table.densities().nodes();
    putAxis("logrho", "pointsrho", log10(densities, Units.DENSITY_G_CM3));
    putAxis("logtemp", "pointstemp", log10(table.temperatures().nodes(), 1));
    putAxis("ye", "pointsye", table.electronFractions().nodes());
    file.putDataset("energy_shift", new double[] {table.energyShift() * SPECIFIC_ENERGY_ERG_G});
    file.putDataset(Stellarcollapse.RELATIVISTIC_FLAG, new int[] {0});

    List<String> placeholders = new ArrayList<>();
    Stellarcollapse.DATASETS.forEach(
        (quantity, dataset) -> {
          put(dataset, node -> stored(quantity, node));
          if (!table.has(quantity)) {
            placeholders.add(dataset);
          }
        });
    put("muhat", this::potentialGap);
    put("munu", node -> stored(Quantity.ELECTRON_POTENTIAL, node) - potentialGap(node));
    putDerivatives();

    file.putDataset(Stellarcollapse.FORMAT_VERSION, new int[] {Stellarcollapse.VERSION});
    file.putDataset(Stellarcollapse.BARYON_MASS, new double[] {table.baryonMassMev()});
    file.putDataset(Stellarcollapse.SOURCE_BARYON_MASS, new double[] {table.sourceBaryonMassMev()});
    putText(Stellarcollapse.HISTORY, table.report().lines());
    putText(Stellarcollapse.PLACEHOLDERS, placeholders);
    if (!placeholders.isEmpty()) {
      progress.warn(
          (table.name() + " has no " + String.join(", ", placeholders) + ": the file holds")
              + " placeholders there (free nucleons, otherwise zeros), which other codes must not use");
    }
  }

  /** Keeps h cs² = ∂P/∂ρ at fixed ε + (P/ρ²) ∂P/∂ε at fixed ρ true at every node. */
  private void putDerivatives() {
    double[] temperatures = table.temperatures().nodes();
    TableSlopes slopes = new TableSlopes(table.densities().nodes(), temperatures);
    double[] heating =
        slopes.heating(TableSlopes.shiftedEnergy(table.values(Quantity.SPECIFIC_ENERGY)));
    double[] pressing =
        slopes.byLogTemperature(table.values(Quantity.PRESSURE), TableSlopes.LIMITED);
    int row = table.densities().size();
    put(
        "dedt",
        node ->
            SPECIFIC_ENERGY_ERG_G * heating[node] / temperatures[node / row % temperatures.length]);
    put("dpderho", node -> Units.DENSITY_G_CM3 * pressing[node] / heating[node]);
    put(
        "dpdrhoe",
        node ->
            SPECIFIC_ENERGY_ERG_G
                * (newtonianSoundSpeedSquared(node)
                    - pressureByDensity(node) / density(node) * pressing[node] / heating[node]));
    put("gamma", node -> newtonianSoundSpeedSquared(node) / pressureByDensity(node));
  }

  private double stored(Quantity quantity, int node) {
    if (!table.has(quantity)) {
      return placeholder(quantity, node);
    }
    double value = table.value(quantity, node);
    return switch (quantity) {
      case PRESSURE -> Math.log10(Units.pressureToCgs(value));
      case SPECIFIC_ENERGY -> Math.log10((value + table.energyShift()) * SPECIFIC_ENERGY_ERG_G);
      case SOUND_SPEED_SQUARED -> newtonianSoundSpeedSquared(node) * SPECIFIC_ENERGY_ERG_G;
      default -> Stellarcollapse.isOffset(quantity) ? value - table.baryonMassMev() : value;
    };
  }

  private double placeholder(Quantity quantity, int node) {
    int plane = table.densities().size() * table.temperatures().size();
    double electronFraction = table.electronFractions().node(node / plane);
    return switch (quantity) {
      case NEUTRON_FRACTION -> 1 - electronFraction;
      case PROTON_FRACTION -> electronFraction;
      case HEAVY_MASS_NUMBER -> 1;
      default -> 0;
    };
  }

  private double potentialGap(int node) {
    return stored(Quantity.NEUTRON_POTENTIAL, node) - stored(Quantity.PROTON_POTENTIAL, node);
  }

  private double newtonianSoundSpeedSquared(int node) {
    return table.value(Quantity.SOUND_SPEED_SQUARED, node)
        * (1 + table.value(Quantity.SPECIFIC_ENERGY, node) + pressureByDensity(node));
  }

  private double pressureByDensity(int node) {
    return table.value(Quantity.PRESSURE, node) / density(node);
  }

  private double density(int node) {
    return table.densities().node(node % table.densities().size());
  }

  private void put(String dataset, IntToDoubleFunction valueAtNode) {
    double[][][] values =
        new double[table.electronFractions().size()][table.temperatures().size()]
            [table.densities().size()];
    for (int k = 0; k < values.length; k++) {
      for (int j = 0; j < values[k].length; j++) {
        int start = table.index(0, j, k);
        Arrays.setAll(values[k][j], i -> valueAtNode.applyAsDouble(start + i));
      }
    }
    file.putDataset(dataset, values);
  }

  private void putAxis(String dataset, String countDataset, double[] axis) {
    file.putDataset(dataset, axis);
    file.putDataset(countDataset, new int[] {axis.length});
    double step = (axis[axis.length - 1] - axis[0]) / (axis.length - 1);
    for (int i = 1; i < axis.length; i++) {
      if (Math.abs(axis[i] - axis[i - 1] - step) > EVENNESS * step) {
        progress.warn(
            table.name() + ": the axis " + dataset + " is uneven, which most other codes misread");
        return;
      }
    }
  }

  private void putText(String dataset, List<String> lines) {
    if (!lines.isEmpty()) {
      file.putDataset(dataset, lines.toArray(String[]::new));
    }
  }

  private static double[] log10(double[] values, double unit) {
    return Arrays.stream(values).map(value -> Math.log10(value * unit)).toArray();
  }
}
