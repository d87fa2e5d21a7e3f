package org.nuleak.mesh.internal.checkpoint;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.nuleak.core.internal.io.Sha256;

/** Named flat arrays on their way into one HDF5 file. A name is "dataset" or "group/dataset". */
final class Archive {
  private final Map<String, Object> arrays = new LinkedHashMap<>();

  /** Adds an array that is not empty, by reference. */
  void put(String name, Object array) {
    arrays.put(name, array);
  }

  /**
   * Writes a new file, forces it to the disk and returns its checksum. The file is read back first,
   * because a write that is cut short by a full disk need not raise an error.
   */
  byte[] write(Path path) {
    try (WritableHdfFile file = HdfFile.write(path)) {
      Map<String, WritableGroup> groups = new HashMap<>();
      arrays.forEach(
          (name, array) -> {
            int slash = name.indexOf('/');
            WritableGroup group =
                slash < 0 ? file : groups.computeIfAbsent(name.substring(0, slash), file::putGroup);
            group.putDataset(name.substring(slash + 1), array);
          });
    }
    force(path);
    try (HdfFile file = new HdfFile(path)) {
      arrays.forEach(
          (name, array) -> {
            if (!Objects.deepEquals(array, read(file, name))) {
              throw new UncheckedIOException(
                  new IOException(name + " does not read back as written"));
            }
          });
    }
    return checksum(path);
  }

  static Object read(HdfFile file, String name) {
    return file.getDatasetByPath(name).getDataFlat();
  }

  /** Waits until the disk holds a file, or the entries of a folder. */
  static void force(Path path) {
    boolean folder = Files.isDirectory(path);
    try (FileChannel channel =
        FileChannel.open(path, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
      channel.force(true);
    } catch (IOException failure) {
      // Some systems cannot open or force a folder.
      if (!folder) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  static byte[] checksum(Path path) {
    MessageDigest digest = Sha256.newDigest();
    try (InputStream in = Files.newInputStream(path);
        OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
      in.transferTo(out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return digest.digest();
  }
}
