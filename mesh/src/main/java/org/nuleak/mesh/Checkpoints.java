package org.nuleak.mesh;

import java.nio.file.Path;
import java.util.Optional;
import org.nuleak.core.Progress;
import org.nuleak.mesh.internal.checkpoint.CheckpointFolder;
import org.nuleak.mesh.internal.parallel.Transport;

/**
 * The checkpoints of one run, in a folder that all ranks can reach. A checkpoint holds every field
 * of every block, so a run continues from it bit for bit on any number of threads and ranks. It
 * appears whole or not at all, and the last two are kept. All methods are collective, and none is
 * thread-safe.
 */
public final class Checkpoints {
  private final CheckpointFolder folder;

  /** Refers to the checkpoints in a folder, which is created when the first is written. */
  public Checkpoints(Path folder) {
    this.folder = new CheckpointFolder(folder);
  }

  /**
   * Saves a mesh, and then removes all but the last two checkpoints.
   *
   * @param metadata the caller's own state, of any length, which is taken from rank 0
   * @return the folder of the new checkpoint
   * @throws org.nuleak.core.ComputationException if it cannot be written, as on a full disk;
   *     earlier checkpoints are then untouched
   */
  public Path write(Mesh mesh, byte[] metadata) {
    return folder.write(mesh.driver(), metadata);
  }

  /**
   * Returns the newest checkpoint whose checksums hold, or nothing if there is none.
   *
   * @param progress is warned, on rank 0, of each damaged checkpoint that is passed over
   * @throws org.nuleak.core.InputException if that checkpoint has a format unknown to this release
   */
  public Optional<Checkpoint> newest(Communicator communicator, Progress progress) {
    return folder.newestSound(Transport.of(communicator), progress).map(Checkpoint::new);
  }

  /**
   * Restores a mesh from the {@link #newest} checkpoint and returns its metadata. If there is none,
   * it leaves the mesh alone and returns nothing.
   *
   * @throws org.nuleak.core.InputException as {@link Checkpoint#restore} does
   */
  public Optional<byte[]> restore(Mesh mesh, Progress progress) {
    Optional<Checkpoint> newest = newest(mesh.layout().communicator(), progress);
    newest.ifPresent(checkpoint -> checkpoint.restore(mesh));
    return newest.map(Checkpoint::metadata);
  }
}
