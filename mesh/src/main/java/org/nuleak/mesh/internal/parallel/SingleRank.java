package org.nuleak.mesh.internal.parallel;

import java.util.List;

/** The communicator of a program that runs alone. */
public enum SingleRank implements Transport {
  INSTANCE;

  @Override
  public int rank() {
    return 0;
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public void barrier() {}

  @Override
  public byte[] broadcast(byte[] data) {
    return data.clone();
  }

  @Override
  public List<double[]> gather(double[] values) {
    return List.of(values.clone());
  }

  @Override
  public void abort(int exitStatus) {}

  @Override
  public void close() {}
}
