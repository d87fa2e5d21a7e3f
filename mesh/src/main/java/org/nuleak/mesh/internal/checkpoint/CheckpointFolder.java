package org.nuleak.mesh.internal.checkpoint;

import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nuleak.core.ComputationException;
import org.nuleak.core.Progress;
import org.nuleak.mesh.internal.parallel.SharedFailure;
import org.nuleak.mesh.internal.parallel.Transport;
import org.nuleak.mesh.internal.stepping.Driver;

/**
 * Numbered checkpoints in a folder. One is built under a name that ends in ".partial" and renamed
 * when whole; one that is to go gets that ending back first. So whenever the process is killed,
 * each folder with a plain name is complete.
 */
public final class CheckpointFolder {
  private static final String PARTIAL = ".partial";
  private static final Pattern NAME = Pattern.compile("checkpoint-(\\d{6,9})(\\.partial)?");

  private final Path root;

  /** Checkpoints found damaged, which must not take the place of a sound one among those kept. */
  private final Set<Integer> damaged = new HashSet<>();

  public CheckpointFolder(Path root) {
    this.root = root;
  }

  /** Work on files that may fail. */
  private interface FileWork {
    void run() throws IOException;
  }

  private Path path(int number, String ending) {
    return root.resolve(String.format(Locale.ROOT, "checkpoint-%06d%s", number, ending));
  }

  /** Returns the numbers of the checkpoints whose names have an ending, newest first. */
  private List<Integer> list(String ending) throws IOException {
    if (!Files.exists(root)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(root)) {
      return entries
          .map(entry -> NAME.matcher(entry.getFileName().toString()))
          .filter(Matcher::matches)
          .map(name -> Integer.valueOf(name.group(1)))
          .distinct()
          .filter(number -> Files.isDirectory(path(number, ending)))
          .sorted(Comparator.reverseOrder())
          .toList();
    }
  }

  /** Returns on every rank the complete checkpoints that rank 0 sees, newest first. */
  private List<Integer> listTogether(Transport ranks) {
    List<Integer> found = new ArrayList<>();
    onRankZero(ranks, "Cannot read the checkpoints in " + root, () -> found.addAll(list("")));
    double[] own = found.stream().mapToDouble(Integer::doubleValue).toArray();
    double[] shared = ranks.gather(own).get(0);
    return IntStream.range(0, shared.length).mapToObj(n -> (int) shared[n]).toList();
  }

  public Optional<Manifest> newestSound(Transport ranks, Progress progress) {
    for (int number : listTogether(ranks)) {
      Path folder = path(number, "");
      try {
        SharedFailure.onAnyRank(ranks, () -> Checksums.verify(folder, ranks));
      } catch (ComputationException fault) {
        damaged.add(number);
        if (ranks.rank() == 0) {
          progress.warn(folder + " is damaged and is passed over: " + fault.getMessage() + ".");
        }
        continue;
      }
      return Optional.of(new Manifest(folder));
    }
    return Optional.empty();
  }

  public Path write(Driver driver, byte[] metadata) {
    Transport ranks = driver.transport();
    List<Integer> earlier = listTogether(ranks);
    int number = earlier.isEmpty() ? 1 : earlier.get(0) + 1;
    try {
      build(driver, metadata, number);
    } catch (ComputationException failure) {
      try {
        onRankZero(ranks, "Cannot clear " + root, this::removePartials);
      } catch (ComputationException leftOver) {
        failure.addSuppressed(leftOver);
      }
      throw new ComputationException(
          failure.getMessage() + " Is the disk full? Earlier checkpoints are unharmed.", failure);
    }
    int spared = earlier.stream().filter(n -> !damaged.contains(n)).findFirst().orElse(0);
    onRankZero(
        ranks,
        "Cannot remove old checkpoints from " + root,
        () -> {
          for (int old : earlier) {
            if (old != spared) {
              Files.move(path(old, ""), path(old, PARTIAL), StandardCopyOption.ATOMIC_MOVE);
            }
          }
          removePartials();
        });
    return path(number, "");
  }

  private void build(Driver driver, byte[] metadata, int number) {
    Transport ranks = driver.transport();
    Path partial = path(number, PARTIAL);
    String complaint = "Cannot write " + path(number, "");
    onRankZero(
        ranks,
        complaint,
        () -> {
          removePartials();
          Files.createDirectories(partial);
        });
    List<byte[]> own = new ArrayList<>();
    Path file = partial.resolve(Manifest.rankFile(ranks.rank()));
    onAllRanks(
        ranks, complaint, () -> own.add(Manifest.localBlocks(driver.hierarchy()).write(file)));
    List<byte[]> sums = gatherBytes(ranks, own.get(0));
    onRankZero(
        ranks,
        complaint,
        () -> {
          sums.add(Manifest.describe(driver, metadata).write(partial.resolve(Manifest.FILE)));
          Checksums.write(partial, sums);
          Archive.force(partial);
          Files.move(partial, path(number, ""), StandardCopyOption.ATOMIC_MOVE);
          Archive.force(root);
        });
  }

  private static List<byte[]> gatherBytes(Transport ranks, byte[] own) {
    List<byte[]> all = new ArrayList<>();
    for (double[] part :
        ranks.gather(IntStream.range(0, own.length).mapToDouble(n -> own[n]).toArray())) {
      byte[] bytes = new byte[part.length];
      for (int n = 0; n < bytes.length; n++) {
        bytes[n] = (byte) part[n];
      }
      all.add(bytes);
    }
    return all;
  }

  private void removePartials() throws IOException {
    for (int number : list(PARTIAL)) {
      try (Stream<Path> entries = Files.walk(path(number, PARTIAL))) {
        for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(entry);
        }
      }
    }
  }

  private static void onRankZero(Transport ranks, String complaint, FileWork work) {
    onAllRanks(ranks, complaint, ranks.rank() == 0 ? work : () -> {});
  }

  private static void onAllRanks(Transport ranks, String complaint, FileWork work) {
    SharedFailure.onAnyRank(
        ranks,
        () -> {
          try {
            work.run();
          } catch (IOException | UncheckedIOException | HdfException failure) {
            throw new ComputationException(complaint + ": " + reason(failure) + ".", failure);
          }
        });
  }

  /** Returns the system's own words for the failure at the bottom of a chain. */
  static String reason(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null) {
      return reason(cause);
    }
    String kind = failure.getClass().getSimpleName();
    String message = failure.getMessage();
    return message == null
        ? kind
        : failure instanceof FileSystemException ? kind + " " + message : message;
  }
}
