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
  public byte[] broadcast(byte[] data, int root) {
    return data.clone();
  }

  @Override
  public List<double[]> gather(double[] values) {
    return List.of(values.clone());
  }

  @Override
  public double[] merge(double[] values) {
    return values;
  }

  @Override
  public double[] transpose(double[] values) {
    return values;
  }

  @Override
  public Message to(int peer, int length) {
    throw new IllegalArgumentException("There is no rank " + peer + " to send to.");
  }

  @Override
  public Message from(int peer, int length) {
    throw new IllegalArgumentException("There is no rank " + peer + " to receive from.");
  }

  @Override
  public void abort(int exitStatus) {}

  @Override
  public void close() {}
}
