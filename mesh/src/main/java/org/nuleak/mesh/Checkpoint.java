package org.nuleak.mesh;

import java.nio.file.Path;
import org.nuleak.mesh.internal.checkpoint.Manifest;

/** A saved state of a mesh whose checksums have been verified. Immutable and thread-safe. */
public final class Checkpoint {
  private final Manifest manifest;

  Checkpoint(Manifest manifest) {
    this.manifest = manifest;
  }

  /** Returns the folder that holds its files. */
  public Path path() {
    return manifest.folder();
  }

  /** Returns the time of the mesh, in the unit of its layout. */
  public double time() {
    return manifest.time();
  }

  /** Returns the number of coarse steps that the mesh had taken. */
  public long iteration() {
    return manifest.iteration();
  }

  /** Returns the bytes that the writer stored with it. */
  public byte[] metadata() {
    return manifest.metadata();
  }

  /**
   * Gives a mesh the saved levels, values, time and iteration, in place of initial data. The time
   * step, threads and ranks may differ from the writer's. Collective.
   *
   * @throws org.nuleak.core.InputException naming the setting, if the layout differs in any other
   *     way or the fields differ; the mesh is then unchanged
   */
  public void restore(Mesh mesh) {
    manifest.restore(mesh.driver());
  }
}
