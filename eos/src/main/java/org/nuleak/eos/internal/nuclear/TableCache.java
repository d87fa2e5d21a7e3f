package org.nuleak.eos.internal.nuclear;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.Progress;
import org.nuleak.eos.EosTable;

/**
 * Keeps computed tables in a folder. A file appears whole or not at all, and a lock lets one
 * process compute it while the others wait. Trouble with the folder costs time, and a warning, but
 * never the table.
 */
public final class TableCache {
  /** File locks belong to the process, so its threads take turns on these first. */
  private static final Map<String, Object> MONITORS = new ConcurrentHashMap<>();

  private static final String UNFINISHED = ".part";

  private final ModelDefinition definition;
  private final Progress progress;
  private final CacheFile layout;
  private final Path folder;
  private final String name;
  private final Path path;

  private TableCache(ModelDefinition definition, Path folder, Progress progress) {
    this.definition = definition;
    this.progress = progress;
    this.folder = folder;
    layout = new CacheFile(definition);
    name = layout.name();
    path = folder.resolve(name);
  }

  /** Returns the table from the folder, after computing and storing it if need be. */
  public static EosTable table(ModelDefinition definition, Path folder, Progress progress) {
    TableCache cache = new TableCache(definition, folder, progress);
    EosTable table = cache.load(Progress.SILENT);
    if (table != null) {
      return table;
    }
    synchronized (MONITORS.computeIfAbsent(cache.name, key -> new Object())) {
      return cache.loadOrMakeUnderLock();
    }
  }

  /** Returns the folder that the system properties and the environment choose. */
  public static Path defaultFolder() {
    return folder(System::getProperty, System::getenv);
  }

  static Path folder(
      Function<String, @Nullable String> properties,
      Function<String, @Nullable String> environment) {
    String chosen =
        orElse(properties.apply("nuleak.cache"), orElse(environment.apply("NULEAK_CACHE"), ""));
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    String home = orElse(properties.apply("user.home"), ".");
    String system = orElse(properties.apply("os.name"), "");
    if (system.startsWith("Windows")) {
      return Path.of(orElse(environment.apply("LOCALAPPDATA"), home), "nuleak", "cache");
    }
    String usual = system.startsWith("Mac") ? "/Library/Caches" : "/.cache";
    return Path.of(orElse(environment.apply("XDG_CACHE_HOME"), home + usual), "nuleak");
  }

  private static String orElse(@Nullable String value, String fallback) {
    return value == null || value.isBlank() ? fallback : value;
  }

  private @Nullable EosTable load(Progress listener) {
    try {
      return Files.exists(path) ? layout.read(path) : null;
    } catch (IOException e) {
      listener.warn(path + " is damaged (" + e.getMessage() + "), and is being made again");
      return null;
    }
  }

  private EosTable loadOrMakeUnderLock() {
    EosTable table = null;
    try (FileChannel lock = openLock()) {
      if (lock.tryLock() == null) {
        progress.warn("waiting for another process that is making " + path);
        lock.lock();
      }
      removeLeftovers();
      table = loadOrMake();
    } catch (IOException e) {
      progress.warn("cannot lock the table cache in " + folder + " (" + e + "); going on without");
    }
    return table != null ? table : loadOrMake();
  }

  private FileChannel openLock() throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return FileChannel.open(
        folder.resolve(name + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  /** Removes what processes that were killed had written. */
  private void removeLeftovers() throws IOException {
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, name + "*" + UNFINISHED)) {
      for (Path part : parts) {
        Files.deleteIfExists(part);
      }
    }
  }

  private EosTable loadOrMake() {
    EosTable table = load(progress);
    if (table != null) {
      return table;
    }
    double[][] nodes = TableMaker.nodes(definition, progress);
    try {
      store(nodes);
    } catch (IOException e) {
      progress.warn(
          "cannot store "
              + path
              + " ("
              + e
              + "), so the table will be made again next time; NULEAK_CACHE names another folder");
    }
    return TableMaker.assemble(definition, nodes);
  }

  private void store(double[][] nodes) throws IOException {
    Path part = Files.createTempFile(folder, name, UNFINISHED);
    try {
      layout.write(part, nodes);
      Files.move(part, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
